// Answers come back in the unit that was asked in. A parsed network has only SI numbers, so this looks at the writing.
import { capacitorEnergy } from '../format/data-sheet.js';
import { isRecord } from '../format/fields.js';
import { fileReading } from '../format/parse-scenario.js';
import { asCapacitor, asPeriodic, isFarads, readCapacitor } from '../format/read-field.js';
import { QUANTITY, readUnit } from '../format/units.js';
import type { Network } from '../scenario/scenario.js';
import { isList } from '../wording.js';
import { describeField, rowOf } from './field.js';
import { asWritten } from './value.js';

/** The unit in which someone wrote a field. */
export interface AskedUnit {
  /** What follows a number: `mAh`, `%/day`, `cm²`, `F`, or `B every 10 min`. */
  readonly symbol: string;
  /** The number that was written. */
  readonly amount: number;
  /** The number in this unit for a value in SI units, or for a series, for a factor on what was written. */
  readonly of: (value: number) => number;
}

const child = (parent: unknown, key: string | number | undefined): unknown =>
  key === undefined
    ? parent
    : isRecord(parent) || isList(parent)
      ? (parent as Record<string, unknown>)[key]
      : undefined;

/** What a scenario file has for a field. For a bare name, that of the first user who has it. */
export function writtenValue(json: unknown, field: string): unknown {
  const { name, ofUser, index, entry, part } = describeField(field);
  if (!ofUser) return child(child(json, name), part ?? index);
  const users = child(json, 'users');
  const owners = Array.isArray(users) ? (index === undefined ? users : [users[index]]) : [];
  const held = owners.map((user) => child(user, name)).find((value) => value !== undefined);
  if (part === undefined || !Array.isArray(held)) return child(held, entry);
  const packet: unknown = held.find((each) => child(each, 'name') === entry) ?? held[Number(entry ?? 0)];
  return child(packet, part) ?? child(child(packet, 'lora'), part);
}

/**
 * The text of a value, or of a list or range of them, in which bare farads such as `10F:50F:10F` have gained the
 * voltages of the capacitor that the file has.
 */
export function withCapacitorVoltages(json: unknown, field: string, text: string): string {
  const capacitor =
    describeField(field).name === 'battery' && readCapacitor(fileReading(), writtenValue(json, field), field);
  if (!capacitor) return text;
  return text.replace(/[^,:]+/g, (one) => (isFarads(one) ? `${one} from ${capacitor.from}V to ${capacitor.to}V` : one));
}

function split(written: unknown, bare = ''): [amount: number, symbol: string] {
  if (typeof written === 'number') return [written, bare];
  const match = QUANTITY.exec(typeof written === 'string' ? written.trim() : '');
  return match ? [Number(match[1].replace('−', '-')), match.at(2) ?? bare] : [NaN, ''];
}

const timesWritten = (amount: number, symbol: string): AskedUnit => ({
  symbol,
  amount,
  of: (factor) => factor * amount,
});

/**
 * The unit in which a field was written, or `undefined` where it has none of its own. `written` is the text of a
 * setting, or the file's {@link writtenValue}. A current or a charge is at the voltage of the first user that is meant.
 */
export function askedUnit(network: Network, field: string, written: unknown): AskedUnit | undefined {
  const about = describeField(field);
  const row = rowOf(about);
  const input = asWritten(field, row, written);
  const area = child(input, 'area');
  if (area !== undefined) {
    const [amount, length] = split(typeof area === 'string' ? area.replace(/(?<=[mnt])(?:\^?2|²)\s*$/, '') : area, 'm');
    return timesWritten(amount, `${length}²`);
  }
  const periodic = about.isSeries && asPeriodic(input);
  if (isRecord(periodic) && periodic.every !== undefined) {
    const [amount, symbol] = split(periodic.amount, about.unit);
    return timesWritten(amount, `${symbol} every ${split(periodic.every, 's').join(' ')}`);
  }
  const capacitor = about.name === 'battery' && readCapacitor(fileReading(), input, field);
  const [amount, symbol] = split(capacitor ? child(asCapacitor(input), 'capacitance') : input, capacitor ? 'F' : '');
  const owners = about.index === undefined ? network.users : network.users.slice(about.index, about.index + 1);
  const volts = owners.find(({ voltage }) => voltage)?.voltage ?? 0;
  const unit = readUnit(symbol, capacitor ? 'capacitance' : row.kind, about.isSeries, volts);
  if (symbol === '' || typeof unit === 'string') return undefined;
  if (about.isSeries) return timesWritten(amount, symbol);
  const size = capacitor ? capacitorEnergy(unit.convert(1), capacitor.from, capacitor.to) : unit.convert(1);
  if (unit.logarithmic) return { symbol, amount, of: (value) => 10 * Math.log10(value / unit.convert(0)) };
  // A leak of x% in a period is a rate of −ln(1 − x/100) for each period, and `size` is that of 1%.
  const isLeak = unit.kind === 'leakage' && symbol.startsWith('%');
  return {
    symbol,
    amount,
    of: (value) => (isLeak ? -100 * Math.expm1((Math.log1p(-0.01) * value) / size) : value / size),
  };
}

/** Whether a unit is the SI unit with any prefix, so that an answer may as well choose its own. */
export const isPlainUnit = (symbol: string, unit: string): boolean =>
  unit !== '' && [symbol, symbol.replace(/^[afpnuµμmkMGT]/, '')].includes(unit);
