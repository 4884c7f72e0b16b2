// A policy is the user's own code, so whatever goes wrong in it is reported as input that names it.
import {
  durationAt,
  InputError,
  isAwake,
  mapPair,
  SCHEME_MODES,
  wakingPower,
  type Mode,
  type Pair,
  type Scenario,
} from '@coopmac/model';
import type { NetworkPolicy, NetworkSituation } from '../policy.js';
import { powerOf, SILENT, soloMode, type Sending, type SlotPhase, type SlotPlan } from '../slot/plan.js';
import { merged, packetSeconds, pointOf, type Use } from '../slot/points.js';
import { phaseOf, type Radios } from '../slot/spend.js';

type Fields = Record<string, unknown>;
/** Makes the error for what a policy did, as in "returned NaN". */
export type Fault = (what: string, cause?: unknown) => InputError;

const MOST_NAMES = 8;

/** A burst whose numbers are checked, and whose mode is not yet. */
interface Asked extends Sending {
  readonly share: number;
  readonly mode: unknown;
}

const isRecord = (value: unknown): value is Fields => typeof value === 'object' && value !== null;
const shown = (value: unknown): string => (typeof value === 'string' ? JSON.stringify(value) : String(value));

/** Throws `InputError` for anything that is not a policy. */
export function checkPolicy(policy: unknown): asserts policy is NetworkPolicy {
  if (!isRecord(policy) || typeof policy.name !== 'string' || typeof policy.decide !== 'function') {
    throw new InputError('A policy is an object with a name and a decide function: { name, decide(now) { … } }.');
  }
}

/** What a policy decides, unchecked. */
export function answerOf(policy: NetworkPolicy, now: NetworkSituation, fault: Fault): unknown {
  let answer: unknown;
  try {
    answer = policy.decide(now);
  } catch (error) {
    throw fault(`failed: ${error instanceof Error ? error.message : String(error)}`, error);
  }
  if (!(answer instanceof Promise)) return answer;
  // Its rejection would otherwise end the process with a stack trace, after the message below.
  answer.catch(() => undefined);
  throw fault('returned a promise. Its decide function must not be async.');
}

function readAction(
  radios: Radios,
  slot: number,
  action: Fields,
  user: number,
  fault: Fault,
): { bursts: Asked[]; uses: Use[]; passed: number } {
  const { network, pair, chooser } = radios;
  const checked = (field: string, value: unknown, most = Number.MAX_VALUE): number => {
    if (typeof value === 'number' && value >= 0 && value <= most) return value;
    const remedy = most === 1 ? 'a number from 0 to 1' : 'a finite number that is not negative';
    throw fault(`returned ${shown(value)} as ${field} of user ${user + 1}. Return ${remedy}.`);
  };
  const listed = (field: string, list: unknown, shape: string): Fields[] => {
    if (Array.isArray(list) && list.every(isRecord)) return list;
    throw fault(`returned ${shown(list)} as ${field} of user ${user + 1}. Return a list of ${shape}.`);
  };
  const useOf = ({ mode: name, share = 1, packets, setting = [] }: Fields): Use => {
    const { physics } = chooser();
    const mode = physics.modes.find((each) => each.name === name);
    if (!mode) {
      const names = physics.modes
        .slice(0, MOST_NAMES)
        .map((each) => shown(each.name))
        .join(' or ');
      throw fault(
        `returned ${shown(name)} as mode of user ${user + 1}. Use ${names}${physics.modes.length > MOST_NAMES ? ', and so on' : ''}.`,
      );
    }
    if (!mode.accepts(setting) || (packets !== undefined && !mode.packets)) {
      const given = mode.accepts(setting) ? 'a count of packets' : `the setting [${String(setting)}]`;
      throw fault(
        `returned ${given} for the mode ${shown(name)}, which does not take it. Return a share and one of its settings, or use now.spend.`,
      );
    }
    const point = pointOf(physics, slot, mode, [...(setting as number[])]);
    if (packets === undefined) return { point, share: checked('share', share, 1) };
    const seconds = checked('packets', packets, Infinity) * packetSeconds(mode);
    return { point, share: Math.min(seconds / durationAt(network, slot), Number.MAX_SAFE_INTEGER) };
  };

  const { more = [], phases, passedEnergy = 0 } = action;
  const passed = checked('passedEnergy', passedEnergy);
  if (passed > 0 && network.users.at(user)?.transferEfficiency === undefined) {
    throw fault(
      `passed energy from user ${user + 1}, which cannot. Give that user a transferEfficiency, or pass none.`,
    );
  }
  if (phases !== undefined)
    return { bursts: [], uses: listed('phases', phases, '{ mode, share, setting }').map(useOf), passed };
  const bursts = [action, ...listed('more', more, '{ mode, share, bits, ownPower }')]
    .map(({ bits, ownPower, commonPower = 0, share = 1, mode }) => ({
      bits: checked('bits', bits, Infinity),
      ownPower: checked('ownPower', ownPower),
      commonPower: checked('commonPower', commonPower),
      share: checked('share', share, 1),
      mode,
    }))
    .filter((burst) => burst.bits > 0 || powerOf(burst) > 0);
  if (pair || bursts.length === 0) return { bursts, uses: [], passed };
  throw fault(
    `returned bits and powers for user ${user + 1}, which fit only one or two users without a channel or packets. Return now.spend(joules), or { phases: [{ mode, share, setting }] }.`,
  );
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
function phasesOf(scenario: Scenario, actions: readonly { bursts: Asked[] }[], fault: Fault): SlotPhase[] {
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

/** A checked copy of what was asked for. `least` is the count of users, without a single link's empty partner. */
export function readActions(radios: Radios, least: number, slot: number, answer: unknown, fault: Fault): SlotPlan {
  const { network, pair } = radios;
  const most = Math.max(least, 2);
  if (!Array.isArray(answer) || answer.length < least || answer.length > most || !Array.from(answer).every(isRecord)) {
    const own = pair ? '{ bits, ownPower, commonPower }' : '{ phases: [{ mode, share, setting }] }';
    const wanted = least === 1 ? 'a list of one action' : `${least === 2 ? 'two' : least} actions`;
    throw fault(
      `did not return ${wanted}. Return now.spend(joules), with the joules of each user in a list, or ${own} for each user.`,
    );
  }
  const actions = (answer as Fields[]).map((action, user) => readAction(radios, slot, action, user, fault));
  const passed = network.users.map((_, user) => actions.at(user)?.passed ?? 0);
  const uses = actions.flatMap((action) => action.uses).filter(({ share }) => share > 0);
  if (!pair) return { phases: [], uses, passed };
  const phases = phasesOf(pair, actions, fault);
  if (uses.length === 0) return { phases, uses, passed };
  if (phases.length > 0)
    throw fault('returned phases for one user, and bits and powers for the other. Use one form for both.');
  return {
    phases: merged(radios.chooser().physics, slot, uses).map((use) => phaseOf(pair, slot, use)),
    uses: [],
    passed,
  };
}
