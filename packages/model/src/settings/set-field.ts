import { InputError } from '../errors.js';
import { workedOut } from '../format/data-sheet.js';
import { LORA_FIELDS, USER_FIELDS } from '../format/field-table.js';
import { remedyFor } from '../keys.js';
import { checkScenario } from '../scenario/check-scenario.js';
import { presentUsers } from '../scenario/features.js';
import { gainBetween, type Gain, type Network, type Packet, type Scenario, type User } from '../scenario/scenario.js';
import { mapSeries, meanDuration, without } from '../scenario/series.js';
import { isList, quote } from '../wording.js';
import { describeField, refuseField, type FieldDescription } from './field.js';
import { isFactor, readFieldValue, refuseOneNumber, resolveValue, type FieldValue } from './value.js';

/** A field with its new value. */
export interface Setting {
  /** Such as `receiverNoise`, `battery` or `users[0].battery`. */
  readonly field: string;
  /** Text such as `6mJ` or `2x`, or a value in SI units. */
  readonly value: FieldValue;
}

/** Gives a field's new value from its old one. `undefined` is a field that is not there. */
type Change = (old: unknown, volts?: number) => unknown;

/** Fields that say one thing in two ways. A new value for the first sets the second aside. */
const REPLACES: Partial<Record<string, string>> = {
  initialEnergy: 'initialCharge',
  initialCharge: 'initialEnergy',
  partnerGain: 'partnerGains',
  scheme: 'channel',
  airtime: 'lora',
};

/** A copy with one field set, or taken away. */
function withField<T extends object>(object: T, name: string, value: unknown): T {
  if (value === undefined) return without(object, name as keyof T);
  return { ...without(object, REPLACES[name] as keyof T), [name]: value };
}

const scaled = (old: unknown, factor: number): unknown =>
  typeof old === 'number' ? old * factor : isList(old) ? Array.from(old, (entry) => scaled(entry, factor)) : old;

/** A bare name means each user to whom it can apply. */
function usersMeant(network: Network, field: string, { name, index }: FieldDescription): number[] {
  const { users, channel } = network;
  if (index !== undefined) {
    if (index < users.length) return [index];
    refuseField(field, `names no user. The first has the index 0, and the last has ${users.length - 1}.`);
  }
  const present = presentUsers(network);
  const queued = present.filter(
    (k) => users[k].data ?? (name === 'buffer' && channel && channel !== 'broadcast' && k > 0),
  );
  return USER_FIELDS[name as keyof User].needs === 'data' && queued.length > 0 ? queued : present;
}

/** The packets of a user that a field means: all of them, or one by its name or its index. */
function packetsMeant({ packets }: User, field: string, { entry }: FieldDescription): readonly Packet[] {
  if (!packets) refuseField(field, 'needs a radio that has "packets". Give it some first.');
  if (entry === undefined) return packets;
  const meant = packets.find(({ name }) => name === entry) ?? packets.find((_, at) => String(at) === entry);
  if (meant) return [meant];
  refuseField(field, `names no packet. The packets are ${packets.map(({ name }) => quote(name)).join(', ')}.`);
}

const partOf = (packet: Packet, part: string): unknown =>
  part in LORA_FIELDS ? packet.lora?.[part as keyof typeof LORA_FIELDS] : packet[part as keyof Packet];

/** The airtime and the energy follow what they were worked out from, until they are set themselves. */
function withPart(packet: Packet, field: string, part: string, value: unknown): Packet {
  if (part === 'energy') return { ...without(packet, 'draw', 'overhead'), energy: value as number };
  if (!(part in LORA_FIELDS)) return workedOut(withField(packet, part, value));
  if (packet.lora) return workedOut({ ...packet, lora: { ...packet.lora, [part]: value } });
  refuseField(field, `needs a packet that has "lora", and ${quote(packet.name)} has an airtime of its own. Set that.`);
}

function heldBy(network: Network, k: number, field: string, about: FieldDescription): unknown {
  const { name, entry, part } = about;
  const user = network.users[k];
  if (part !== undefined) return partOf(packetsMeant(user, field, about)[0], part);
  if (entry === undefined) return user[name as keyof User] ?? USER_FIELDS[name as keyof User].neutral;
  usersMeant(network, field, { ...about, index: Number(entry) });
  return gainBetween(network, k, Number(entry));
}

function setInUser(network: Network, k: number, field: string, about: FieldDescription, change: Change): User {
  const { name, entry, part } = about;
  const user = network.users[k];
  if (part !== undefined) {
    const meant = packetsMeant(user, field, about);
    const changed = (packet: Packet): Packet =>
      withPart(packet, field, part, change(partOf(packet, part), user.voltage));
    return { ...user, packets: user.packets?.map((packet) => (meant.includes(packet) ? changed(packet) : packet)) };
  }
  const value = change(heldBy(network, k, field, about), user.voltage);
  if (entry === undefined)
    return withField(user, name, name === 'packets' ? (value as Packet[] | undefined)?.map(workedOut) : value);
  const partnerGains = network.users.map((_, to) =>
    to === Number(entry) ? (value as Gain) : gainBetween(network, k, to),
  );
  return { ...user, partnerGains };
}

function setInUsers(
  network: Network,
  field: string,
  about: FieldDescription,
  value: FieldValue,
  change: Change,
): Network {
  const { name } = about;
  const meant = usersMeant(network, field, about);
  if (name === 'transferEfficiency' && value !== null && presentUsers(network).length === 1) {
    refuseField(field, 'needs a partner, but this is a single link. Add a second user, or leave it out.');
  }
  if (isFactor(value) && meant.every((k) => heldBy(network, k, field, about) === undefined)) refuseFactor(field, name);
  const users = network.users.map((user, k) => {
    if (!meant.includes(k)) return user;
    const changed = setInUser(network, k, field, about, change);
    // A factor multiplies what is there, whichever of two fields holds it.
    const twin = (REPLACES[name] ?? '') as keyof User;
    if (!isFactor(value) || user[twin] === undefined) return changed;
    return { ...(name === 'partnerGain' ? changed : user), [twin]: change(user[twin]) };
  });
  return { ...network, users };
}

function refuseFactor(field: string, name: string): never {
  const remedy = name === 'data' ? 'A backlogged user has none.' : 'Give it a value, without the x.';
  refuseField(field, `is not in this scenario, so there is nothing to multiply. ${remedy}`);
}

/** `slotDuration` and `durations` say one thing in two ways, so each follows the other. */
function setTime(network: Network, change: Change): Network {
  const time = change(network.durations ?? network.slotDuration) as number | readonly number[];
  if (typeof time === 'number') return { ...network, slotDuration: time };
  const slotDuration = meanDuration(time.slice(0, network.slots));
  return { ...without(network, 'ignoredSlotDuration'), durations: time, slotDuration };
}

function keepUsers(network: Network, count: number): Network {
  const { users, weights } = network;
  const most = presentUsers(network).length;
  if (!Number.isInteger(count) || count > most) {
    refuseField(
      'users',
      `is ${count}, but it keeps the first so many of the ${most} that there are. Add users to the file.`,
    );
  }
  const kept = users
    .slice(0, count)
    .map((user) => (user.partnerGains ? { ...user, partnerGains: user.partnerGains.slice(0, count) } : user));
  return { ...network, weights: weights.slice(0, count), users: kept };
}

function setParameter(network: Network, field: string, name: string, value: FieldValue, change: Change): Network {
  const { parameters = {} } = network;
  const isNew = !Object.hasOwn(parameters, name);
  const slip = isNew && remedyFor(name, { keys: Object.keys(parameters) });
  if (slip) refuseField(field, `is not among the parameters. ${slip}`);
  if (isNew && isFactor(value)) refuseFactor(field, name);
  const changed = change(isNew ? undefined : parameters[name]) as Gain | undefined;
  return {
    ...network,
    parameters: changed === undefined ? without(parameters, name) : { ...parameters, [name]: changed },
  };
}

function set(network: Network, field: string, given: unknown): Network {
  const about = describeField(field);
  const { name, index, part, kind } = about;
  const isOwnChannel = name === 'channel' && typeof given === 'object' && given !== null;
  if (isOwnChannel) return withField(network, name, given);
  const value = readFieldValue(field, about, given);
  const change: Change = (old, volts = 0) => {
    if (isFactor(value)) return scaled(old, value.factor);
    if (typeof value === 'string') return resolveValue(field, about, value, volts, network);
    if (typeof value === 'number' && isList(old) && (kind === 'gain' || kind === 'time')) refuseOneNumber(field, value);
    return value ?? undefined;
  };
  if (about.ofUser) return setInUsers(network, field, about, value, change);
  if (name === 'slotDuration' || name === 'durations') return setTime(network, change);
  if (name === 'users') return keepUsers(network, change(network.users.length) as number);
  if (part !== undefined) return setParameter(network, field, part, value, change);
  if (index === undefined) return withField(network, name, change(network[name as keyof Network]));
  usersMeant(network, field, about);
  return { ...network, weights: network.weights.map((old, k) => (k === index ? (change(old) as number) : old)) };
}

/** Splits text such as `battery=6mJ`, and reads its value. Throws an `InputError` where either side is wrong. */
export function parseSetting(text: string): Setting {
  const at = text.indexOf('=');
  if (at < 1 || text.slice(at + 1).trim() === '') {
    throw new InputError(`${quote(text)} is not FIELD=VALUE. Write it as in battery=6mJ or energy=2x.`);
  }
  const field = text.slice(0, at).trim();
  return { field, value: readFieldValue(field, describeField(field), text.slice(at + 1)) };
}

/**
 * A copy of the scenario with these settings made in order, each an object or text such as `battery=6mJ`. Only the
 * outcome has to be valid, so an initial energy may be set before the battery that holds it.
 */
export function setFields(scenario: Scenario, settings: readonly (Setting | string)[]): Scenario;
export function setFields(network: Network, settings: readonly (Setting | string)[]): Network;
export function setFields(network: Network, settings: readonly (Setting | string)[]): Network {
  checkScenario(network);
  const all = settings.map((setting) => (typeof setting === 'string' ? parseSetting(setting) : setting));
  // A current is read at the voltage that is set beside it, wherever that stands.
  const voltages = all.filter(({ field }) => describeField(field).name === 'voltage');
  let outcome = network;
  for (const { field, value } of [...voltages, ...all.filter((setting) => !voltages.includes(setting))]) {
    outcome = set(outcome, field, value);
  }
  checkScenario(outcome);
  return outcome.slots < network.slots ? mapSeries(outcome, (series) => series) : outcome;
}

/**
 * A copy of the scenario with one field replaced, or multiplied by a factor such as `2x`. Series stay amounts for each
 * slot, so a new `slotDuration` changes no arrival, and a new `voltage` changes no power. `users` keeps the first so
 * many. Where two fields say one thing, such as `initialEnergy` and `initialCharge`, or `scheme` and `channel`, the one
 * that is set counts. Throws an `InputError` with the cause and the remedy.
 *
 * @example
 * ```ts
 * import { paperExample, setField } from '@coopmac/model';
 *
 * const small = setField(paperExample, 'battery', '6 mJ');
 * const sunny = setField(small, 'users[0].energy', '2x');
 * console.log(setField(sunny, 'battery', { factor: 0.5 }).users[1].battery); // 0.003
 * ```
 */
export function setField(scenario: Scenario, field: string, value: FieldValue | object): Scenario;
export function setField(network: Network, field: string, value: FieldValue | object): Network;
export function setField(network: Network, field: string, value: FieldValue | object): Network {
  return setFields(network, [{ field, value: value as FieldValue }]);
}

/**
 * A field's value in SI units, with its default where it was not given, or `undefined` for a limit that is not there.
 * A bare name gives the value of the first user to whom it applies. `users` gives their number and `channel` its name.
 * What is more than a list of numbers, such as `packets`, comes as the JSON that `setField` takes.
 */
export function getField(scenario: Network, field: string): number | readonly number[] | string | boolean | undefined {
  const about = describeField(field);
  const { name, index, part } = about;
  const { channel, parameters = {} } = scenario;
  if (name === 'users') return presentUsers(scenario).length;
  if (name === 'channel') return typeof channel === 'object' ? channel.name : channel;
  if (name === 'parameters')
    return part !== undefined && Object.hasOwn(parameters, part) ? parameters[part] : undefined;
  if (!about.ofUser) return index === undefined ? (scenario[name as keyof Network] as Gain) : scenario.weights[index];
  const held = heldBy(scenario, usersMeant(scenario, field, about)[0], field, about);
  return Array.isArray(held) && held.some((entry) => typeof entry !== 'number') ? JSON.stringify(held) : (held as Gain);
}
