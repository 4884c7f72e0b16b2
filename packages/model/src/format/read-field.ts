// Reads one field by its row in a table. A file and a network in memory go through the same code and the same rules.
import { strayKeys, unknownField } from '../keys.js';
import { LIMITS } from '../scenario/limits.js';
import { closestName, isList, quote } from '../wording.js';
import { capacitorEnergy, fillPeriodic } from './data-sheet.js';
import { CAPACITOR_FIELDS, NETWORK_FIELDS, NOTE_FIELDS, PACKET_FIELDS, periodicFields } from './field-table.js';
import { USER_FIELDS, type Field, type Table } from './field-table.js';
import { isRecord, readAmount } from './fields.js';
import { met, overSlots, readEntries, readWithUnit } from './read-list.js';
import { complain, isOrdinary, readNumber, unparsed, type Fields, type Reading } from './reading.js';
import { RATES } from './units.js';

const PERIODIC = /^(.+?)\s*every\s*(.+)$/;
const CAPACITOR = /^(.+?)\s*from\s*(.+?)\s*to\s*(.+)$/;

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

/** The parts of a capacitor in SI units, or `null` where this is none, or a faulty one. */
export function readCapacitor(reading: Reading, input: unknown, path: string): Record<string, number> | null {
  const before = reading.problems.length;
  const parts = readFields(reading, asCapacitor(input), CAPACITOR_FIELDS, path);
  if (reading.problems.length > before) return null;
  const { from, to } = parts as Record<string, number>;
  if (to < from) return parts as Record<string, number>;
  return complain(
    reading,
    `${path}.to`,
    `is ${to} V, but must be below "from", which is the ${from} V when it is full.`,
  );
}

function readBattery(reading: Reading, input: unknown, path: string): number | null {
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

/** A rate such as "20 uW", or an amount with its period. */
function readSteady(reading: Reading, input: unknown, field: Field, path: string): number[] | null {
  const kind = field.kind === 'energy' ? 'energy' : 'data';
  const values: number[] = [];
  const periodic = asPeriodic(input);
  if (isRecord(periodic)) {
    const { amount, every } = readFields(reading, periodic, periodicFields(kind), path) as Record<string, number>;
    return met(reading, path, undefined, values, (time) => {
      fillPeriodic(values, time, amount, every);
    });
  }
  if (typeof input === 'string' && typeof readAmount(input, kind, 'any', 1) === 'string' && /\d/.test(input)) {
    const rate = readNumber(reading, input, { ...field, kind: RATES[kind] ?? kind }, path);
    return met(reading, path, undefined, values, overSlots(values, rate));
  }
  const steady = kind === 'energy' ? '"20 uW"' : '"1.6 bit/s" or "20 B every 10 min"';
  return complain(reading, path, `is ${quote(input)}, but must be a list with one entry for each slot, or ${steady}.`);
}

function readSeries(reading: Reading, input: unknown, field: Field, path: string): number[] | null {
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

const readVarying = (reading: Reading, input: unknown, field: Field, path: string): number | number[] | null =>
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

const mustBe = (reading: Reading, input: unknown, path: string, what: string): null =>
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

/** An object's fields in SI units, with the defaults that the table fills in. A faulty field is `null`. */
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
