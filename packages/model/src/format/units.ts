import { InputError } from '../errors.js';
import { quote } from '../wording.js';

/**
 * What a number measures. A bare number is in joules, bits, watts, bits per second, hertz, seconds, volts or farads. A `gain` is a
 * ratio, a `share` is a ratio that may be written `35%`, and a `leakage` is per second or written `5 %/day`.
 */
export type QuantityKind =
  | 'energy'
  | 'data'
  | 'power'
  | 'dataRate'
  | 'frequency'
  | 'time'
  | 'gain'
  | 'share'
  | 'leakage'
  | 'voltage'
  | 'capacitance';

/**
 * A unit such as `mJ`, `dBm` or `kbit/s`.
 *
 * @internal
 */
export interface Unit {
  /** What it measures. */
  readonly kind: QuantityKind;
  /** Whether it counts in decibels, so that negative values are ordinary. */
  readonly logarithmic: boolean;
  /** Converts a value in this unit to the bare unit of its kind. */
  readonly convert: (value: number) => number;
}

/** Each kind as messages name it, and the symbol of its bare unit. */
export const KINDS: Record<QuantityKind, { noun: string; bare: string; units: string; example: string }> = {
  energy: { noun: 'an energy', bare: 'J', units: 'J, mJ, µJ, Wh or mWh', example: '5 mJ' },
  data: { noun: 'an amount of data', bare: 'bit', units: 'bit, kbit, Mbit, B, kB or KiB', example: '1.4 Mbit' },
  power: { noun: 'a power', bare: 'W', units: 'W, mW, µW or dBm', example: '10 mW' },
  dataRate: { noun: 'a data rate', bare: 'bit/s', units: 'bit/s, kbit/s or kB/s', example: '250 kbit/s' },
  frequency: { noun: 'a frequency', bare: 'Hz', units: 'Hz, kHz or MHz', example: '1 MHz' },
  time: { noun: 'a time', bare: 's', units: 'ms, s, min, h or d', example: '15 min' },
  gain: { noun: 'a gain', bare: '', units: 'dB or a bare ratio', example: '-3 dB' },
  share: { noun: 'a share', bare: '', units: '% or a bare ratio', example: '35%' },
  leakage: { noun: 'a leakage', bare: '/s', units: '%/h, %/day, %/month or /s', example: '5 %/day' },
  voltage: { noun: 'a voltage', bare: 'V', units: 'V or mV', example: '3.3 V' },
  capacitance: { noun: 'a capacitance', bare: 'F', units: 'F, mF or µF', example: '25 F' },
};

/** What each kind of arrival is called when it is given per second. */
export const RATES: Partial<Record<QuantityKind, QuantityKind>> = { energy: 'power', data: 'dataRate' };

type Prefixes = Record<string, number>;
const NONE: Prefixes = { '': 0 };
const SMALL: Prefixes = { ...NONE, m: -3, u: -6, µ: -6, μ: -6, n: -9, p: -12, f: -15, a: -18, z: -21, y: -24 };
const LARGE: Prefixes = { ...NONE, k: 3, M: 6, G: 9, T: 12, P: 15 };
const SPELT: Prefixes = { ...NONE, pico: -12, nano: -9, micro: -6, milli: -3, kilo: 3, mega: 6, giga: 9 };

/** Those that a double holds exactly. */
const POWERS_OF_TEN = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** value · 10^exponent, rounded once, so that "0.14 Mbit" is exactly 140000. */
function shift(value: number, exponent: number): number {
  if (exponent === 0 || !Number.isFinite(value)) return value;
  // Most values have few digits. Then both operands below are exact, and there is no need to go through text.
  const millionths = Math.round(value * 1e6);
  if (millionths / 1e6 === value && Math.abs(millionths) < 1e15 && Math.abs(exponent - 6) <= 22) {
    return exponent < 6 ? millionths / POWERS_OF_TEN[6 - exponent] : millionths * POWERS_OF_TEN[exponent - 6];
  }
  const [digits, own = 0] = String(value).split('e');
  return Number(`${digits}e${Number(own) + exponent}`);
}

function listUnits(): Map<string, Unit> {
  const units = new Map<string, Unit>();
  const add = (kind: QuantityKind, factor: number, symbols: string, prefixes: Prefixes): void => {
    for (const [prefix, exponent] of Object.entries(prefixes)) {
      const unit = { kind, logarithmic: false, convert: (value: number) => shift(value, exponent) * factor };
      for (const symbol of symbols.split(' ')) units.set(prefix + symbol, unit);
    }
  };
  const addDecibels = (kind: QuantityKind, symbol: string, offset: number): void => {
    units.set(symbol, { kind, logarithmic: true, convert: (value) => 10 ** ((value + offset) / 10) });
  };
  const any = { ...SMALL, ...LARGE, K: 3 };
  add('energy', 1, 'J Ws', any);
  add('energy', 3600, 'Wh Whr', any);
  add('energy', 1, 'joule joules Joule Joules', SPELT);
  add('power', 1, 'W', any);
  add('power', 1, 'watt watts Watt Watts', SPELT);
  add('frequency', 1, 'Hz', any);
  add('frequency', 1, 'hertz', SPELT);
  // No small prefixes for data, where "mb" is a slip for "Mb". No "KB" either: it is 1000 bytes to some, 1024 to others.
  add('data', 1, 'bit bits Bit Bits b', { ...LARGE, K: 3, kilo: 3, mega: 6, giga: 9 });
  add('data', 8, 'B byte bytes Byte Bytes', { ...LARGE, kilo: 3, mega: 6, giga: 9 });
  add('dataRate', 1, 'bps', { ...LARGE, K: 3 });
  add('dataRate', 8, 'Bps', LARGE);
  ['Ki', 'Mi', 'Gi', 'Ti'].forEach((prefix, i) => {
    add('data', 1024 ** (i + 1), `${prefix}bit`, NONE);
    add('data', 8 * 1024 ** (i + 1), `${prefix}B`, NONE);
  });
  add('time', 1, 's', SMALL);
  add('time', 1, 'sec secs second seconds', SPELT);
  add('time', 60, 'min mins minute minutes', NONE);
  add('time', 3600, 'h hr hrs hour hours', NONE);
  add('time', 86_400, 'd day days', NONE);
  add('gain', 1, 'linear ratio', NONE);
  addDecibels('gain', 'dB', 0);
  addDecibels('power', 'dBW', 0);
  addDecibels('power', 'dBm', -30);
  return units;
}

let knownUnits: Map<string, Unit> | undefined;
const units = (): Map<string, Unit> => (knownUnits ??= listUnits());

/** Symbols with their sizes. A current stands for a power and a charge for an energy, each at 1 V. */
const ELECTRICAL: Partial<Record<QuantityKind, Record<string, number>>> = {
  power: { A: 1 },
  energy: { Ah: 3600, As: 1, C: 1 },
  voltage: { V: 1 },
  capacitance: { F: 1 },
};
const ELECTRICAL_PREFIXES = ['', 'm', 'u', 'µ', 'μ', 'n', 'p'];

/** The electrical symbols of a kind. They mean something only in a field, so `findUnit` does not know them. */
export function electricalSymbols(kind: QuantityKind): string[] {
  return Object.keys(ELECTRICAL[kind] ?? {}).flatMap((symbol) => ELECTRICAL_PREFIXES.map((prefix) => prefix + symbol));
}

/** `volts` multiplies a current or a charge. */
function findElectricalUnit(symbol: string, volts: number): Unit | undefined {
  const prefix = ELECTRICAL_PREFIXES.includes(symbol[0]) ? symbol[0] : '';
  for (const [kind, sizes] of Object.entries(ELECTRICAL) as [QuantityKind, Record<string, number>][]) {
    if (!Object.hasOwn(sizes, symbol.slice(prefix.length))) continue;
    const factor = sizes[symbol.slice(prefix.length)] * (kind === 'power' || kind === 'energy' ? volts : 1);
    return { kind, logarithmic: false, convert: (value) => shift(value, SMALL[prefix]) * factor };
  }
  return undefined;
}

/** The symbols of a kind's units: those in decibels, or the others. */
export function unitSymbols(kind: QuantityKind, logarithmic: boolean): string[] {
  return [...units()]
    .filter(([, unit]) => unit.kind === kind && unit.logarithmic === logarithmic)
    .map(([name]) => name);
}

/** Seconds of the long periods over which data sheets give a battery's self-discharge. */
export const LEAK_PERIODS = new Map([
  ['week', 7 * 86_400],
  ['month', 30 * 86_400],
  ['year', 365 * 86_400],
]);

/** A unit with a percent sign or without a numerator. It means something only in its own field, not in a table. */
function findRatioUnit(symbol: string, kind: QuantityKind): Unit | undefined {
  if (kind === 'share' && symbol === '%') return { kind, logarithmic: false, convert: (value) => shift(value, -2) };
  const match = kind === 'leakage' ? /^(%?) *\/ *(\S+)$/.exec(symbol) : null;
  if (!match) return undefined;
  const time = units().get(match[2]);
  const seconds = time?.kind === 'time' ? time.convert(1) : LEAK_PERIODS.get(match[2]);
  if (seconds === undefined) return undefined;
  // So much is gone after the period: 1 − exp(−leakage · seconds).
  const convert = (value: number): number => (match[1] ? -Math.log1p(-value / 100) : value) / seconds;
  return { kind, logarithmic: false, convert };
}

/**
 * The unit with this symbol, or `undefined`. Letter case matters. An amount per time, such as `kB/min`, is a rate.
 *
 * @internal
 */
export function findUnit(symbol: string): Unit | undefined {
  const parts = symbol.split('/', 3).map((part) => units().get(part.trim()));
  const [amount, time] = parts;
  if (parts.length === 1) return amount;
  const kind = amount && RATES[amount.kind];
  if (parts.length > 2 || !amount || !kind || time?.kind !== 'time') return undefined;
  const seconds = time.convert(1);
  return { kind, logarithmic: false, convert: (value) => amount.convert(value) / seconds };
}

/**
 * The unit, or what is wrong with it as the rest of a sentence about its field. Without a `kind` any unit will do.
 * `volts` is given for a field of a user, and is 0 where that user has no voltage.
 */
export function readUnit(
  symbol: string,
  kind: QuantityKind | undefined,
  allowRate: boolean,
  volts?: number,
): Unit | string {
  if (kind === undefined) {
    const unit = findUnit(symbol) ?? findRatioUnit(symbol, 'share') ?? findElectricalUnit(symbol, 1);
    return unit ?? `has the unknown unit ${quote(symbol)}. Give a bare number, or a unit such as mW, dB or ms.`;
  }
  const fits = (unit?: Unit): boolean => unit?.kind === kind || (allowRate && !!unit && unit.kind === RATES[kind]);
  const { noun, units: usual } = KINDS[kind];
  const takesElectrical = volts !== undefined || kind === 'voltage' || kind === 'capacitance';
  const electrical = takesElectrical ? findElectricalUnit(symbol, volts ?? 1) : undefined;
  const unit = findUnit(symbol) ?? findRatioUnit(symbol, kind) ?? electrical;
  if (unit) {
    const supplied = electrical && { power: 'a current', energy: 'a charge' }[unit.kind as string];
    const isIn = `is in ${quote(symbol)}, ${supplied ?? KINDS[unit.kind].noun}`;
    if (!fits(unit)) return `${isIn}, but must be ${noun}. Use ${usual}.`;
    if (!supplied || volts !== 0) return unit;
    return `${isIn}, which needs a voltage. Give this user a "voltage", such as "3.3 V", or use ${KINDS[unit.kind].units}.`;
  }
  const lower = symbol.toLowerCase();
  const alike = [...units().keys(), ...(takesElectrical ? electricalSymbols(kind) : [])].filter(
    (name) => name.toLowerCase() === lower && fits(findUnit(name) ?? findElectricalUnit(name, 1)),
  );
  if (symbol === 'KB' && kind === 'data') alike.splice(0, alike.length, 'kB', 'KiB');
  const remedy = alike.length > 0 ? `Did you mean ${alike.map(quote).join(' or ')}?` : `Use ${usual}.`;
  return `has the unknown unit ${quote(symbol)}. ${remedy}`;
}

/**
 * The unit of a whole series of this kind. Energy and data may also be given as a rate, such as `mW` or `kbit/s`.
 * Throws an `InputError` that starts with `name`.
 *
 * @internal
 */
export function parseSeriesUnit(symbol: string, kind: QuantityKind, name: string): Unit {
  return orThrow(readUnit(symbol, kind, true), name);
}

/** A number and an optional unit. */
export const QUANTITY = /^\s*([-+−]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?)\s*([A-Za-zµμ%/][A-Za-zµμ/ ]*)?$/;

/** The finite value in the bare unit, or what is wrong with it as the rest of a sentence about its field. */
export function readQuantity(input: unknown, kind: QuantityKind | undefined, volts?: number): number | string {
  let value = input;
  const match = typeof input === 'string' && input.length <= 100 ? QUANTITY.exec(input.trim()) : null;
  if (match) {
    const symbol = match.at(2);
    const unit = symbol === undefined ? undefined : readUnit(symbol, kind, false, volts);
    if (typeof unit === 'string') return unit;
    const number = Number(match[1].replace('−', '-'));
    if (kind === 'leakage' && symbol?.startsWith('%') && number >= 100) {
      return `is ${quote(input)}, but a leak takes less than 100% in any time. Give the share of a shorter time.`;
    }
    value = unit ? unit.convert(number) : number;
  }
  if (typeof value === 'number') {
    return Number.isFinite(value) ? value : `is ${quote(input)}, but must be a finite number.`;
  }
  const { noun, example } = kind ? KINDS[kind] : { noun: 'a quantity', example: '10 mW' };
  const commas = typeof input === 'string' && /\d,\d/.test(input) ? ' Use a decimal point, and no commas.' : '';
  return `is ${quote(input)}, but must be ${noun}: a number, or text such as "${example}".${commas}`;
}

/**
 * Reads a number, or text with a unit, as a finite number in the bare unit of its kind. Throws an `InputError` that
 * starts with `name`, the field or flag that the value came from.
 *
 * @example
 * ```ts
 * import { parseQuantity } from '@coopmac/model';
 *
 * parseQuantity('15 min', 'time', '--time-limit'); // 900
 * ```
 */
export function parseQuantity(value: string | number, kind: QuantityKind, name: string): number {
  return orThrow(readQuantity(value, kind), name);
}

function orThrow<T>(outcome: T | string, name: string): T {
  if (typeof outcome === 'string') throw new InputError([{ path: name, message: `${name} ${outcome}` }]);
  return outcome;
}
