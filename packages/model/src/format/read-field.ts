// Reads one field by its row in a table. A file and a network in memory go through the same code and the same rules.
import type { Problem } from '../errors.js';
import { strayKeys, unknownField, type OptionRules } from '../keys.js';
import { LIMITS } from '../scenario/limits.js';
import { durationAt, type Network } from '../scenario/scenario.js';
import { closestName, isList, quote } from '../wording.js';
import { capacitorEnergy, fillPeriodic, type Time } from './data-sheet.js';
import { CAPACITOR_FIELDS, NETWORK_FIELDS, NOTE_FIELDS, PACKET_FIELDS, periodicFields } from './field-table.js';
import { USER_FIELDS, type Field, type Table } from './field-table.js';
import { isRecord, readAmount, readList } from './fields.js';
import { KINDS, RATES, readUnit } from './units.js';

/** An object that is not checked yet. */
export type Fields = Record<string, unknown>;

/** A series that was met. Its length is judged, and its rates become amounts, once the slots are known. */
export interface MetSeries {
  readonly path: string;
  readonly values: number[];
  /** As it was written. A steady series has none. */
  readonly length: number | undefined;
  readonly finish?: ((time: Time) => void) | undefined;
}

/** What one reading has found so far. */
export interface Reading {
  /** A file may have units and leave out defaults, and is copied. A network in memory must be in parsed form already. */
  readonly isFile: boolean;
  readonly problems: Problem[];
  readonly series: MetSeries[];
  /** Of the user that is being read, and 0 if it has none. Outside a user it is `undefined`. */
  volts: number | undefined;
  /** Whether every size so far is so near 1 that no product of five is past the limit on magnitudes. */
  isOrdinary: boolean;
  /** The fields that this file must give, though parsing fills them in for others. */
  readonly demanded?: readonly Field[];
  /** Where the keys that an object lacks do belong. */
  readonly rulesOf: (table: Table) => Omit<OptionRules, 'owner'>;
}

const ORDINARY = 1e19;
const PERIODIC = /^(.+?)\s*every\s*(.+)$/;
const CAPACITOR = /^(.+?)\s*from\s*(.+?)\s*to\s*(.+)$/;

/** Records a problem, as the rest of a sentence about its path. */
export function complain({ problems }: Reading, path: string, rest: string): undefined {
  problems.push({ path, message: `${path || 'The scenario'} ${rest}` });
}

/** The end of a complaint about a network in memory that would do as a file. */
export const unparsed = (what: string): string =>
  `${what}. Pass the scenario through parseScenario or parseNetwork, which convert units and fill in defaults.`;

/** Whether a number suits any field of this kind, and is of an ordinary size. */
const isOrdinary = (size: number, { kind }: Field): boolean =>
  size >= 1 / ORDINARY && size <= (kind === 'share' ? 1 : ORDINARY);

function noteSize(reading: Reading, size: number): void {
  if (size !== 0 && !(size <= ORDINARY && size >= 1 / ORDINARY)) reading.isOrdinary = false;
}

/** The number in SI units, or the complaint about it. */
function amountOf(reading: Reading, input: unknown, field: Field): number | string {
  const value = readAmount(input, field.kind, field.least ?? 'zero', field.isRadiated ? undefined : reading.volts);
  if (reading.isFile || typeof value === 'string' || typeof input === 'number') return value;
  return unparsed(`is ${quote(input)}, not a number in SI units`);
}

function readNumber(reading: Reading, input: unknown, field: Field, path: string): number | undefined {
  const value = input === null ? 'is null. Give a number, or leave the field out.' : amountOf(reading, input, field);
  if (typeof value === 'string') return complain(reading, path, value);
  noteSize(reading, value);
  return value;
}

/** Text such as "20 B every 10 min" as the object that it stands for. */
function spelledOut(input: unknown, pattern: RegExp, names: readonly string[]): unknown {
  const match = typeof input === 'string' && input.length <= 100 && pattern.exec(input);
  return match ? Object.fromEntries(names.map((name, at) => [name, match[at + 1]])) : input;
}

/** Text as the object of periodic arrivals, or of a capacitor. Anything else stays as it is. */
export const asPeriodic = (input: unknown): unknown => spelledOut(input, PERIODIC, ['amount', 'every']);
export const asCapacitor = (input: unknown): unknown => spelledOut(input, CAPACITOR, Object.keys(CAPACITOR_FIELDS));

/** Whether this is a capacitance without its voltages. */
export const isFarads = (input: unknown): input is string =>
  typeof input === 'string' && /^\s*[\d.]+\s*[mµμu]?F\s*$/.test(input);

/** The parts of a capacitor in SI units, or `undefined` where this is none, or a faulty one. */
export function readCapacitor(reading: Reading, input: unknown, path: string): Record<string, number> | undefined {
  const before = reading.problems.length;
  const parts = readFields(reading, asCapacitor(input), CAPACITOR_FIELDS, path);
  if (reading.problems.length > before) return undefined;
  const { from, to } = parts as Record<string, number>;
  if (to < from) return parts as Record<string, number>;
  return complain(
    reading,
    `${path}.to`,
    `is ${to} V, but must be below "from", which is the ${from} V when it is full.`,
  );
}

function readBattery(reading: Reading, input: unknown, path: string): number | undefined {
  if (isFarads(input)) {
    const remedy = `Write "${input} from 2.7 V to 1.8 V", with the volts when it is full and the least that will do.`;
    return complain(reading, path, `is ${quote(input)}, a capacitance, which needs its voltages. ${remedy}`);
  }
  if (!isRecord(input) && !(typeof input === 'string' && input.includes('from'))) {
    return readNumber(reading, input, USER_FIELDS.battery, path);
  }
  const parts = readCapacitor(reading, input, path);
  return parts && capacitorEnergy(parts.capacitance, parts.from, parts.to);
}

/** Whether each entry is a number that `amountOf` takes as it is. This spares a network in memory the copy. */
function isPlain(reading: Reading, list: ArrayLike<unknown>, { least }: Field): boolean {
  const lowest = least === 'positive' ? 1 / ORDINARY : 0;
  let sum = 0;
  for (let slot = 0; slot < list.length; slot++) {
    const value = list[slot];
    if (typeof value !== 'number' || !(value >= lowest && value < Infinity)) return false;
    sum += value;
  }
  // The largest entry lies between the mean and the total.
  noteSize(reading, sum);
  noteSize(reading, sum / list.length);
  return true;
}

/** The entries of a list. `read` converts those that share a unit. */
function readEntries(
  reading: Reading,
  list: unknown,
  field: Field,
  path: string,
  read?: (entry: unknown) => number | string,
): number[] {
  if (!isList(list)) complain(reading, path, `is ${quote(list)}, but must be a list with one entry for each slot.`);
  else if (list.length === 0) complain(reading, path, 'is empty. Give one entry for each slot.');
  else if (list.length > LIMITS.slots) {
    const limit = LIMITS.slots.toLocaleString('en-US');
    complain(reading, path, `has ${list.length} entries, past the limit of ${limit} slots.`);
  } else if (!reading.isFile && isPlain(reading, list, field)) return list as number[];
  else {
    reading.isOrdinary = false;
    return readList(list, read ?? ((entry) => amountOf(reading, entry, field)), (rest, at) => {
      const isEmptySlot = field === NETWORK_FIELDS.durations && rest.endsWith('above 0.');
      const remedy = isEmptySlot ? ' Leave that slot out, and add its arrivals to the next.' : '';
      complain(reading, at === undefined ? path : `${path}[${String(at)}]`, rest + remedy);
    });
  }
  return [];
}

function met(reading: Reading, path: string, list: unknown, values: number[], finish?: MetSeries['finish']): number[] {
  reading.series.push({ path, values, length: isList(list) && list.length > 0 ? list.length : undefined, finish });
  return values;
}

/** Turns a rate for each slot, or one for all, into amounts. */
const overSlots =
  (values: number[], steady?: number) =>
  (time: Time): void => {
    for (let slot = 0; slot < time.slots; slot++) {
      values[slot] = (steady ?? values[slot]) * durationAt(time as Network, slot);
    }
  };

function readWithUnit(reading: Reading, input: Fields, field: Field, path: string): number[] | undefined {
  const { kind, least = 'zero' } = field;
  const { values: list, unit: symbol, ...others } = input;
  for (const key of Object.keys(others).slice(0, 5)) {
    complain(reading, path, unknownField(key, { keys: ['values', 'unit', 'file'] }));
  }
  if (list === undefined) return complain(reading, `${path}.values`, 'is missing. Give one entry for each slot.');
  if (symbol === undefined) return met(reading, path, list, readEntries(reading, list, field, `${path}.values`));
  const unit =
    typeof symbol === 'string'
      ? readUnit(symbol, kind, true, reading.volts)
      : `is ${quote(symbol)}. Use ${KINDS[kind ?? 'gain'].units}.`;
  if (typeof unit === 'string') return complain(reading, `${path}.unit`, unit);
  const values = readEntries(reading, list, field, `${path}.values`, (entry) => {
    const value = typeof entry === 'number' ? unit.convert(entry) : NaN;
    if (!Number.isFinite(value)) return `is ${quote(entry)}, but must be a finite number.`;
    if (value > 0 || least === 'any' || (value === 0 && least === 'zero')) return value;
    return `is ${quote(entry)}, but must be ${least === 'zero' ? '0 or more' : 'above 0'}.`;
  });
  return met(reading, path, list, values, kind && unit.kind !== kind ? overSlots(values) : undefined);
}

/** A rate such as "20 uW", or an amount with its period. */
function readSteady(reading: Reading, input: unknown, field: Field, path: string): number[] | undefined {
  const kind = field.kind === 'energy' ? 'energy' : 'data';
  const values: number[] = [];
  const periodic = asPeriodic(input);
  if (isRecord(periodic)) {
    const { amount, every } = readFields(reading, periodic, periodicFields(kind), path) as Record<string, number>;
    return met(reading, path, undefined, values, (time) => void fillPeriodic(values, time, amount, every));
  }
  if (typeof input === 'string' && typeof readAmount(input, kind, 'any', 1) === 'string' && /\d/.test(input)) {
    const rate = readNumber(reading, input, { ...field, kind: RATES[kind] ?? kind }, path);
    return met(reading, path, undefined, values, overSlots(values, rate));
  }
  const steady = kind === 'energy' ? '"20 uW"' : '"1.6 bit/s" or "20 B every 10 min"';
  return complain(reading, path, `is ${quote(input)}, but must be a list with one entry for each slot, or ${steady}.`);
}

function readSeries(reading: Reading, input: unknown, field: Field, path: string): number[] | undefined {
  if (!isList(input)) {
    if (!reading.isFile)
      return complain(reading, path, unparsed(`is ${quote(input)}, not a list of numbers in SI units`));
    if (isRecord(input) && 'file' in input) {
      const remedy =
        'Use loadScenario from @coopmac/io/node or readScenario from @coopmac/io, or put the values inline.';
      return complain(
        reading,
        path,
        `refers to the file ${quote(input.file)}, and parseScenario opens no files. ${remedy}`,
      );
    }
    const arrives = field.kind !== undefined && field.kind in RATES;
    if (arrives && (!isRecord(input) || 'amount' in input || 'every' in input))
      return readSteady(reading, input, field, path);
    if (isRecord(input)) return readWithUnit(reading, input, field, path);
  }
  return met(reading, path, input, readEntries(reading, input, field, path));
}

const readVarying = (reading: Reading, input: unknown, field: Field, path: string): number | number[] | undefined =>
  (typeof input === 'object' && input !== null ? readSeries : readNumber)(reading, input, field, path);

function readUser(reading: Reading, input: unknown, path: string): Fields {
  // Other fields need the voltage first. A faulty one gets its own complaint, and no more for each current.
  const volts = isRecord(input) && input.voltage !== undefined ? readAmount(input.voltage, 'voltage', 'positive') : 0;
  reading.volts = typeof volts === 'number' ? volts : 1;
  const user = readFields(reading, input, USER_FIELDS, path);
  reading.volts = undefined;
  return user;
}

function readWord(reading: Reading, input: unknown, field: Field, path: string): unknown {
  const { words = [] } = field;
  if (words.includes(input as string)) return input;
  const isChannel = field === NETWORK_FIELDS.channel;
  if (isChannel && isRecord(input) && typeof input.modes === 'function' && typeof input.name === 'string') return input;
  const meant = typeof input === 'string' ? closestName(input, words) : undefined;
  const own =
    ' A channel of your own is an object with a name and modes(network), which the command takes by --channel.';
  const remedy = meant ? ` Did you mean "${meant}"?` : isChannel ? own : '';
  return complain(reading, path, `is ${quote(input)}, but must be ${words.map(quote).join(' or ')}.${remedy}`);
}

const mustBe = (reading: Reading, input: unknown, path: string, what: string): undefined =>
  complain(reading, path, `is ${quote(input)}, but must be ${what}.`);

/** A field's value in SI units. After a complaint it means nothing. */
export function readField(reading: Reading, input: unknown, field: Field, path: string): unknown {
  switch (field.shape) {
    case undefined:
      if (field === USER_FIELDS.battery && reading.isFile) return readBattery(reading, input, path);
      return readNumber(reading, input, field, path);
    case 'series':
      return readSeries(reading, input, field, path);
    case 'varying':
      return readVarying(reading, input, field, path);
    case 'switch':
      return typeof input === 'boolean' ? input : mustBe(reading, input, path, 'true or false');
    case 'text':
      return typeof input === 'string' ? input : mustBe(reading, input, path, 'text');
    case 'word':
      return readWord(reading, input, field, path);
    case 'count': {
      const [least, most] = field.range ?? [0, Infinity];
      if (Number.isInteger(input) && Number(input) >= least && Number(input) <= most) return input;
      const limit = most < 1000 ? most : `the limit of ${most.toLocaleString('en-US')}`;
      return mustBe(reading, input, path, least === most ? String(least) : `a whole number from ${least} to ${limit}`);
    }
    case 'object':
      return readFields(reading, input, field.parts ?? {}, path);
    case 'named':
      if (!isRecord(input)) return mustBe(reading, input, path, 'an object of numbers or series by name');
      return Object.fromEntries(
        Object.entries(input).map(([name, value]) => [
          name,
          readVarying(reading, value, field, `${path}.${quote(name).slice(1, -1)}`),
        ]),
      );
    case 'gains':
      if (!isList(input) || input.length > LIMITS.users)
        return mustBe(reading, input, path, 'a list with one gain for each user');
      return Array.from(input, (gain, to) => readVarying(reading, gain, field, `${path}[${to}]`));
    case 'weights':
      if (!isList(input) || input.length === 0)
        return mustBe(reading, input, path, 'a list with one number for each user, such as [1, 0.5]');
      return readEntries(reading, input, field, path, (entry) =>
        typeof entry === 'number' && entry >= 0 && entry < Infinity
          ? entry
          : `is ${quote(entry)}, but must be a finite number, 0 or more.`,
      );
    case 'packets':
      if (!Array.isArray(input) || input.length === 0)
        return mustBe(reading, input, path, 'a list of at least one packet');
      return Array.from(input, (packet, at) => readFields(reading, packet, PACKET_FIELDS, `${path}[${at}]`));
    case 'users': {
      if (!Array.isArray(input) || input.length === 0 || input.length > LIMITS.users) {
        return mustBe(reading, input, path, `a list of 1 to ${LIMITS.users} users, each with its "energy"`);
      }
      const users: Fields[] = [];
      for (let k = 0; k < input.length; k++) users.push(readUser(reading, input[k], `users[${k}]`));
      return users;
    }
  }
}

/** The fields that a parsed object always has. */
const presentIn = (table: Table): string[] => Object.keys(table).filter((name) => table[name].presence);
const [OF_NETWORK, OF_USER] = [NETWORK_FIELDS, USER_FIELDS].map(presentIn);

/** Checks an object in memory. It has few of the optional fields, so it is quicker to visit those that it has. */
function checkFields(reading: Reading, input: Fields, table: Table, path: string): void {
  const present = table === USER_FIELDS ? OF_USER : table === NETWORK_FIELDS ? OF_NETWORK : presentIn(table);
  const prefix = path && `${path}.`;
  const isPlainObject = Object.getPrototypeOf(input) === Object.prototype;
  let hasOthers = !isPlainObject;
  let found = 0;
  // An instance of a class may have its fields on its prototype.
  const fields = isPlainObject ? input : Object.fromEntries(Object.keys(table).map((name) => [name, input[name]]));
  for (const name in fields) {
    const field = table[name] as Field | undefined;
    const value = fields[name];
    if (field?.label === undefined) hasOthers = true;
    else if (value !== undefined) {
      if (field.presence) found++;
      // This spares most fields the making of their path.
      const isNumber = typeof value === 'number' && (field.shape === undefined || field.shape === 'varying');
      if (!isNumber || !isOrdinary(value, field)) readField(reading, value, field, prefix + name);
    }
  }
  if (found < present.length) {
    for (const name of present) if (input[name] === undefined) complain(reading, prefix + name, unparsed('is missing'));
  }
  if (!hasOthers) return;
  reading.problems.push(
    ...strayKeys(input, { owner: path || 'A scenario', ...reading.rulesOf(table) }, 'field', prefix),
  );
}

/** An object's fields in SI units, with the defaults that the table fills in. A faulty field is `undefined`. */
export function readFields(reading: Reading, input: unknown, table: Table, path: string): Fields {
  if (!isRecord(input)) {
    complain(reading, path, `is ${quote(input)}, but must be an object with named fields.`);
    return {};
  }
  if (!reading.isFile) {
    checkFields(reading, input, table, path);
    return input;
  }
  const fields: Fields = {};
  const prefix = path && `${path}.`;
  for (const [name, field] of Object.entries(table)) {
    if (input[name] !== undefined) fields[name] = readField(reading, input[name], field, prefix + name);
    else if (field.presence === 'filled' && !reading.demanded?.includes(field)) fields[name] = field.neutral;
    else if (field.presence) complain(reading, prefix + name, `is missing. ${field.description}`);
  }
  const others = Object.keys(input).filter((key) => !Object.hasOwn(table, key) && input[key] !== undefined);
  for (const key of others.slice(0, 20)) {
    const isNote = key === 'description' || (key === '$schema' && path === '');
    if (isNote) readField(reading, input[key], NOTE_FIELDS[key], prefix + key);
    else complain(reading, path, unknownField(key, reading.rulesOf(table), table));
  }
  return fields;
}
