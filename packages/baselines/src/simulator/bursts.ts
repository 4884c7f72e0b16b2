// What two users ask for in bits and powers, as one phase for each mode.
import { isAwake, mapPair, SCHEME_MODES, wakingPower, type Mode, type Pair, type Scenario } from '@coopmac/model';
import { powerOf, SILENT, soloMode, type Sending, type SlotPhase } from '../slot/plan.js';
import { shown, type Fault } from './ask.js';

/** A burst whose numbers are checked, and whose mode is not yet. */
export interface Asked extends Sending {
  readonly share: number;
  readonly mode: unknown;
}

function usualMode({ scheme, users }: Scenario, user: number, partnerSends: boolean): Mode {
  const modes = SCHEME_MODES[scheme];
  const sparesPartner = !partnerSends && modes.length > 1 && wakingPower(users[1 - user], modes[0]) > 0;
  return scheme === 'time-division' || sparesPartner ? soloMode(user) : modes[0];
}

/** Both users' bursts of one mode. The shorter one spreads its energy over the longer. */
function joined(mode: Mode, bursts: Pair<Asked | undefined>): SlotPhase {
  const share = Math.max(bursts[0]?.share ?? 0, bursts[1]?.share ?? 0);
  const users = mapPair(bursts, (burst) => {
    if (!burst) return SILENT;
    const spread = share > 0 ? burst.share / share : 0;
    return { bits: burst.bits, ownPower: spread * burst.ownPower, commonPower: spread * burst.commonPower };
  });
  return { mode, share, users };
}

/** Two users' bursts as one phase for each mode. */
export function phasesOfBursts(scenario: Scenario, actions: readonly { bursts: Asked[] }[], fault: Fault): SlotPhase[] {
  const byMode = new Map<Mode, [Asked | undefined, Asked | undefined]>();
  actions.forEach(({ bursts }, user) => {
    const allowed = SCHEME_MODES[scenario.scheme].filter((mode) => isAwake(mode, user));
    const partnerSends = actions.at(1 - user)?.bursts.some((burst) => burst.share > 0 && powerOf(burst) > 0) ?? false;
    for (const burst of bursts) {
      const mode =
        burst.mode === undefined
          ? usualMode(scenario, user, partnerSends)
          : allowed.find((each) => each === burst.mode);
      if (!mode) {
        const remedy = `In the ${scenario.scheme} scheme it can send in ${allowed.map(shown).join(' or ')}.`;
        throw fault(`returned ${shown(burst.mode)} as mode of user ${user + 1}. ${remedy}`);
      }
      const pair = byMode.get(mode) ?? [undefined, undefined];
      if (pair[user])
        throw fault(`gave user ${user + 1} two bursts in the mode "${mode}". Give each burst another mode.`);
      pair[user] = burst;
      byMode.set(mode, pair);
    }
  });
  return Array.from(byMode, ([mode, bursts]) => joined(mode, bursts));
}
