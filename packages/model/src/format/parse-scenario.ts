import type * as z from 'zod/mini';
import { InputError, refuse, type Problem } from '../errors.js';
import { isRecord, problemsOf, readAmount, versionProblems } from './fields.js';
import { LIMITS } from '../scenario/limits.js';
import { magnitudeProblems } from '../scenario/magnitudes.js';
import { namesOf, USER_SERIES } from './quantities.js';
import { scenarioFormat, type Series, type userFormat } from './scenario-format.js';
import type { Gain, Scenario, User } from '../scenario/scenario.js';
import { meanDuration } from '../scenario/series.js';
import { replacedSlotDurations } from '../scenario/warnings.js';
import { isList, shown } from '../wording.js';

/** Looks at the raw input, so that lengths are reported together with whatever else is wrong. */
function lengthProblems(json: unknown): Problem[] {
  if (!isRecord(json) || !Array.isArray(json.users)) return [];
  const lengthOf = (path: string, series: unknown): { path: string; length: number }[] => {
    const list = isRecord(series) ? series.values : series;
    return isList(list) && list.length > 0 ? [{ path, length: list.length }] : [];
  };
  const lengths = json.users
    .slice(0, 2)
    .flatMap((user: unknown, k) =>
      isRecord(user) ? namesOf(USER_SERIES).flatMap((name) => lengthOf(`users[${k}].${name}`, user[name])) : [],
    )
    .concat(lengthOf('durations', json.durations));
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

/** The fields that are valid alone but not together. It too looks at the raw input. */
function conflicts(json: unknown): Problem[] {
  if (!isRecord(json) || !Array.isArray(json.users)) return [];
  const isSingle = json.users.length === 1;
  return json.users.slice(0, 2).flatMap((user: unknown, k) => {
    if (!isRecord(user)) return [];
    const problems: Problem[] = [];
    const complain = (name: string, rest: string): number =>
      problems.push({ path: `users[${k}].${name}`, message: `users[${k}].${name} ${rest}` });
    for (const name of ['deadline', 'buffer']) {
      if (user[name] === undefined || user.data !== undefined) continue;
      complain(name, `needs data that arrives, but this user is backlogged. Give it "data", or leave "${name}" out.`);
    }
    if (isSingle && user.transferEfficiency !== undefined) {
      complain('transferEfficiency', 'needs a partner, but this is a single link. Add a second user, or leave it out.');
    }
    const [initial, battery] = [user.initialEnergy, user.battery].map((joules) => readAmount(joules, 'energy', 'zero'));
    if (typeof initial === 'number' && typeof battery === 'number' && initial > battery) {
      const sizes = `is ${shown(initial)} J, more than the battery of ${shown(battery)} J holds`;
      complain('initialEnergy', `${sizes}. Lower it, or give a larger "battery".`);
    }
    return problems;
  });
}

function userOf(fields: z.infer<typeof userFormat>, perSlot: (series: Series) => number[]): User {
  const { energy, data, receiverGain, partnerGain, ...others } = fields;
  const gain = (value: Series | number): Gain => (typeof value === 'number' ? value : perSlot(value));
  const given = Object.entries(others).filter(([name, value]) => value !== undefined && name !== 'description');
  return {
    energy: perSlot(energy),
    ...(data && { data: perSlot(data) }),
    receiverGain: gain(receiverGain),
    partnerGain: gain(partnerGain),
    ...Object.fromEntries(given),
  };
}

/** The partner of a single link, who has nothing and is heard by nobody. */
function absentPartner(slots: number): User {
  const zeros = (): number[] => new Array<number>(slots).fill(0);
  return { energy: zeros(), data: zeros(), receiverGain: 0, partnerGain: 0 };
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
  const problems = [...problemsOf(error, 'The scenario'), ...lengthProblems(json), ...conflicts(json)];
  if (!data || problems.length > 0) throw new InputError(problems);

  const { weights, bandwidth, receiverNoise, partnerNoise } = data;
  const [first, second] = data.users;
  const slots = data.slots ?? first.energy.values.length;
  const durations = data.durations?.values.slice(0, slots);
  const slotDuration = durations ? meanDuration(durations) : (data.slotDuration ?? 1);
  if (durations && data.slotDuration !== undefined) replacedSlotDurations.set(durations, data.slotDuration);
  const perSlot = ({ values, isRate }: Series): number[] => {
    values.length = slots;
    if (isRate) for (let slot = 0; slot < slots; slot++) values[slot] *= durations ? durations[slot] : slotDuration;
    return values;
  };
  const scenario: Scenario = {
    version: 1,
    scheme: data.scheme ?? (second ? 'cooperative' : 'independent'),
    weights,
    slotDuration,
    ...(durations && { durations }),
    bandwidth,
    receiverNoise,
    partnerNoise,
    slots,
    users: [userOf(first, perSlot), second ? userOf(second, perSlot) : absentPartner(slots)],
  };
  refuse(magnitudeProblems(scenario));
  return scenario;
}
