import { InputError, refuse } from '../errors.js';
import { allGoIn, type OptionRules } from '../keys.js';
import { magnitudeProblems } from '../scenario/magnitudes.js';
import { asScenario } from '../scenario/pair.js';
import { TIME_TOLERANCE, type Network, type Scenario, type User } from '../scenario/scenario.js';
import { meanDuration } from '../scenario/series.js';
import { workedOut, type Time } from './data-sheet.js';
import { LORA_FIELDS, namesOf, NETWORK_FIELDS, PACKET_FIELDS, USER_FIELDS, type Table } from './field-table.js';
import { isRecord, versionProblems } from './fields.js';
import { readFields } from './read-field.js';
import type { Reading } from './reading.js';
import { checkLengths, checkRules, demandedOf } from './rules.js';

/** The keys of an object in a file, and the places of those that are put there by mistake. */
export function fileRules(table: Table): Omit<OptionRules, 'owner'> {
  const keys = namesOf(table).filter((name) => name !== 'ignoredSlotDuration');
  if (table === NETWORK_FIELDS) return { keys, elsewhere: allGoIn(namesOf(USER_FIELDS), () => 'a user') };
  if (table === PACKET_FIELDS) return { keys, elsewhere: allGoIn(namesOf(LORA_FIELDS), () => '"lora"') };
  if (table !== USER_FIELDS) return { keys };
  const outside = namesOf(NETWORK_FIELDS).filter((name) => name !== 'version');
  return { keys, elsewhere: { ...allGoIn(outside, () => 'the scenario itself'), weight: 'the scenario\'s "weights"' } };
}

/** A fresh reading of what a person wrote. `volts` is for one field of a user that is read on its own. */
export function fileReading(volts?: number): Reading {
  return { isFile: true, problems: [], series: [], volts, isOrdinary: false, rulesOf: fileRules };
}

/** Gives each series that was met its final length and values, in place. */
export function finishSeries({ series }: Reading, time: Time): void {
  for (const { values, length, finish } of series) {
    if (length !== undefined) values.length = time.slots;
    finish?.(time);
  }
}

/** The network, in which a single link still has any second weight that it was given. */
function readNetwork(json: unknown): Network {
  refuse(versionProblems(json, 'scenario'));
  const reading = { ...fileReading(), demanded: demandedOf(isRecord(json) ? json : {}) };
  const fields = readFields(reading, json, NETWORK_FIELDS, '');
  if (!isRecord(json)) throw new InputError(reading.problems);
  checkRules(reading, json, fields);
  const slots = checkLengths(reading, json.slots);
  refuse(reading.problems);

  const read = fields as Omit<Network, 'scheme' | 'weights'> & Partial<Network>;
  const slotDuration = read.durations ? meanDuration(read.durations.slice(0, slots)) : read.slotDuration;
  finishSeries(reading, { slots, slotDuration, durations: read.durations });
  const users = read.users.map((user: Partial<User>) => ({
    ...user,
    energy: user.energy ?? new Array<number>(slots).fill(0),
    ...(user.packets && { packets: user.packets.map(workedOut) }),
  })) as User[];
  const isContradicted =
    json.slotDuration !== undefined && Math.abs(read.slotDuration - slotDuration) > TIME_TOLERANCE * slotDuration;
  const isPaperPair = users.length === 2 && !users[0].packets && !read.channel;
  const network: Network = {
    ...{ version: 1 as const },
    ...read,
    scheme: read.scheme ?? (isPaperPair ? 'cooperative' : 'independent'),
    weights: read.weights ?? users.map(() => 1),
    slotDuration,
    slots,
    users,
    ...(isContradicted && { ignoredSlotDuration: read.slotDuration }),
  };
  refuse(magnitudeProblems(network));
  return network;
}

/**
 * Checks a scenario with any number of users, converts its units and fills in its defaults. A single link stays one
 * user. It takes parsed JSON, a network that was parsed before, typed arrays as series, and a {@link Channel} of your
 * own as `channel`. It shares no array with its input. Series in files are read by `@coopmac/io`.
 *
 * @throws `InputError` with every problem at once, each with its path.
 *
 * @example
 * ```ts
 * import { parseNetwork } from '@coopmac/model';
 *
 * const node = { energy: '20 uW', data: '20 B every 10 min', voltage: '3.3 V', sleepPower: '2 uA' };
 * const network = parseNetwork({ receiverNoise: '-120 dBm', slotDuration: '1 h', slots: 24, users: [node, node, node] });
 * console.log(network.users[2].data?.[0]); // 960
 * ```
 */
export function parseNetwork(json: unknown): Network {
  const network = readNetwork(json);
  const { users, weights } = network;
  return weights.length > users.length && weights[0] > 0 ? { ...network, weights: [weights[0]] } : network;
}

/**
 * {@link parseNetwork} for the paper's two users. A single link gains an empty partner, and more users are refused.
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
  const network = readNetwork(json);
  const { users, channel } = network;
  if (users.length === 2 || (users.length === 1 && !channel)) return asScenario(network);
  const cause = users.length > 2 ? `there are ${users.length}` : 'a channel would take the empty partner for one';
  const message = `parseScenario gives exactly two users, and ${cause}. Use parseNetwork, which takes any number.`;
  throw new InputError([{ path: 'users', message }]);
}
