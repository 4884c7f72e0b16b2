import { InputError, type Problem } from '../errors.js';
import { isRecord, problemsOf, versionProblems } from './fields.js';
import { LIMITS } from '../scenario/limits.js';
import { magnitudeProblems } from '../scenario/magnitudes.js';
import { scenarioFormat, type Series } from './scenario-format.js';
import { mapPair, type Gain, type Scenario } from '../scenario/scenario.js';
import { isList } from '../wording.js';

/** Looks at the raw input, so that lengths are reported together with whatever else is wrong. */
function lengthProblems(json: unknown): Problem[] {
  if (!isRecord(json) || !Array.isArray(json.users)) return [];
  const lengths = json.users.slice(0, 2).flatMap((user: unknown, k) =>
    ['energy', 'data', 'receiverGain', 'partnerGain'].flatMap((name) => {
      const series = isRecord(user) ? user[name] : undefined;
      const list = isRecord(series) ? series.values : series;
      return isList(list) && list.length > 0 ? [{ path: `users[${k}].${name}`, length: list.length }] : [];
    }),
  );
  const { slots } = json;
  const shortest = Math.min(...lengths.map(({ length }) => length));
  return lengths.flatMap(({ path, length }) => {
    const has = `${path} has ${length} ${length === 1 ? 'slot' : 'slots'}`;
    if (slots === undefined && length !== lengths[0].length) {
      const remedy = `Give them one length, or set "slots": ${shortest} to use the first ${shortest}.`;
      return [{ path, message: `${has}, ${lengths[0].path} has ${lengths[0].length}. ${remedy}` }];
    }
    if (typeof slots === 'number' && length < slots && slots <= LIMITS.slots) {
      return [{ path, message: `${has}, but slots is ${slots}. Lengthen it, or lower "slots" to ${shortest}.` }];
    }
    return [];
  });
}

/**
 * Checks a scenario, converts its units and fills in its defaults. It takes parsed JSON, a scenario that was parsed
 * before, and typed arrays as series, and shares no array with its input. Series in files are read by `@coopmac/io`.
 *
 * @throws `InputError` with every problem at once, each with its path.
 *
 * @example
 * ```ts
 * import { parseScenario } from '@coopmac/model';
 *
 * const scenario = parseScenario({
 *   bandwidth: '1 MHz',
 *   receiverNoise: '10 mW',
 *   partnerNoise: '5 mW',
 *   users: [{ energy: { values: [5, 0, 5], unit: 'mJ' } }, { energy: [0.005, 0, 0] }],
 * });
 * ```
 */
export function parseScenario(json: unknown): Scenario {
  refuse(versionProblems(json, 'scenario'));
  const { data, error } = scenarioFormat.safeParse(json);
  const problems = [...problemsOf(error, 'The scenario'), ...lengthProblems(json)];
  if (!data || problems.length > 0) throw new InputError(problems);

  const { scheme, weights, slotDuration, bandwidth, receiverNoise, partnerNoise } = data;
  const slots = data.slots ?? data.users[0].energy.values.length;
  const perSlot = ({ values, isRate }: Series): number[] => {
    values.length = slots;
    if (isRate) for (let slot = 0; slot < slots; slot++) values[slot] *= slotDuration;
    return values;
  };
  const gain = (value: Series | number): Gain => (typeof value === 'number' ? value : perSlot(value));
  const users = mapPair(data.users, (user) => ({
    energy: perSlot(user.energy),
    ...(user.data && { data: perSlot(user.data) }),
    receiverGain: gain(user.receiverGain),
    partnerGain: gain(user.partnerGain),
    ...(user.battery !== undefined && { battery: user.battery }),
  }));
  const scenario: Scenario = {
    version: 1,
    scheme,
    weights,
    slotDuration,
    bandwidth,
    receiverNoise,
    partnerNoise,
    slots,
    users,
  };
  refuse(magnitudeProblems(scenario));
  return scenario;
}

function refuse(problems: readonly Problem[]): void {
  if (problems.length > 0) throw new InputError(problems);
}
