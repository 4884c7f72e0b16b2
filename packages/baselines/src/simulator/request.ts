// A policy is the user's own code, so whatever goes wrong in it is reported as input that names it.
import {
  InputError,
  isAwake,
  mapPair,
  SCHEME_MODES,
  wakingPower,
  type Mode,
  type Pair,
  type Scenario,
} from '@coopmac/model';
import type { Policy, Situation } from '../policy.js';
import { powerOf, SILENT, soloMode, type Sending, type SlotPhase, type SlotPlan } from '../slot/plan.js';

type Fields = Record<string, unknown>;
type Fault = (what: string, cause?: unknown) => InputError;

/** A burst whose numbers are checked, and whose mode is not yet. */
interface Asked extends Sending {
  readonly share: number;
  readonly mode: unknown;
}

const isRecord = (value: unknown): value is Fields => typeof value === 'object' && value !== null;
const shown = (value: unknown): string => (typeof value === 'string' ? JSON.stringify(value) : String(value));

/** Throws `InputError` for anything that is not a policy. */
export function checkPolicy(policy: unknown): asserts policy is Policy {
  if (!isRecord(policy) || typeof policy.name !== 'string' || typeof policy.decide !== 'function') {
    throw new InputError('A policy is an object with a name and a decide function: { name, decide(now) { … } }.');
  }
}

function answerOf(policy: Policy, now: Situation, fault: Fault): Pair<Fields> {
  let answer: unknown;
  try {
    answer = policy.decide(now);
  } catch (error) {
    throw fault(`failed: ${error instanceof Error ? error.message : String(error)}`, error);
  }
  if (answer instanceof Promise) {
    // Its rejection would otherwise end the process with a stack trace, after the message below.
    answer.catch(() => undefined);
    throw fault('returned a promise. Its decide function must not be async.');
  }
  if (Array.isArray(answer) && answer.length === 2 && isRecord(answer[0]) && isRecord(answer[1]))
    return [answer[0], answer[1]];
  throw fault(
    'did not return two actions. Return now.spend([joules1, joules2]), or { bits, ownPower, commonPower } for each user.',
  );
}

function readAction(
  scenario: Scenario,
  action: Fields,
  user: number,
  fault: Fault,
): { bursts: Asked[]; passed: number } {
  const checked = (field: string, value: unknown, most = Number.MAX_VALUE): number => {
    if (typeof value === 'number' && value >= 0 && value <= most) return value;
    const remedy = most === 1 ? 'a number from 0 to 1' : 'a finite number that is not negative';
    throw fault(`returned ${shown(value)} as ${field} of user ${user + 1}. Return ${remedy}.`);
  };
  const { more = [], passedEnergy = 0 } = action;
  if (!Array.isArray(more) || !more.every(isRecord)) {
    throw fault(
      `returned ${shown(more)} as more of user ${user + 1}. Return a list of { mode, share, bits, ownPower }.`,
    );
  }
  const passed = checked('passedEnergy', passedEnergy);
  if (passed > 0 && scenario.users[user].transferEfficiency === undefined) {
    throw fault(
      `passed energy from user ${user + 1}, which cannot. Give that user a transferEfficiency, or pass none.`,
    );
  }
  const bursts = [action, ...more].map(({ bits, ownPower, commonPower = 0, share = 1, mode }) => ({
    bits: checked('bits', bits, Infinity),
    ownPower: checked('ownPower', ownPower),
    commonPower: checked('commonPower', commonPower),
    share: checked('share', share, 1),
    mode,
  }));
  return { bursts: bursts.filter((burst) => burst.bits > 0 || powerOf(burst) > 0), passed };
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

/** Asks a policy for its decision, and returns a checked copy. */
export function ask(scenario: Scenario, policy: Policy, now: Situation): SlotPlan {
  const slot = now.slot + 1;
  const fault: Fault = (what, cause) =>
    new InputError(`In slot ${slot}, the policy "${policy.name}" ${what}`, { cause });
  const actions = mapPair(answerOf(policy, now, fault), (action, user) => readAction(scenario, action, user, fault));

  const byMode = new Map<Mode, [Asked | undefined, Asked | undefined]>();
  actions.forEach(({ bursts }, user) => {
    const allowed = SCHEME_MODES[scenario.scheme].filter((mode) => isAwake(mode, user));
    const partnerSends = actions[1 - user].bursts.some((burst) => burst.share > 0 && powerOf(burst) > 0);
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
  return {
    phases: Array.from(byMode, ([mode, bursts]) => joined(mode, bursts)),
    passed: mapPair(actions, ({ passed }) => passed),
  };
}
