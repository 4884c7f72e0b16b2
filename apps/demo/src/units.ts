// The unit beside a field is a symbol such as `mJ`, `dBm` or `%/day`. It changes only when the reader types another.
import { describeField, findUnit, getField, InputError, total, type Network, type QuantityKind } from '@coopmac/model';
import { PACKET_FIELDS, readQuantity, type Field } from '@coopmac/model/internal';
import { displayUnit } from '@coopmac/plot';

const PERIODS = Object.entries({ day: 86_400, h: 3600, min: 60, s: 1, ms: 1e-3, µs: 1e-6 });
/** Gains and watts below these are usually given in decibels. */
const [FAINT_GAIN, FAINT_POWER] = [1e-3, 1e-9];

const isRadiated = (part = ''): boolean => (PACKET_FIELDS as Partial<Record<string, Field>>)[part]?.isRadiated ?? false;

export const isDecibels = (unit: string): boolean => findUnit(unit)?.logarithmic ?? false;

/** The voltage at which a field may be a current or a charge: 0 where its user has none. Other fields have no voltage. */
export function voltsOf({ users }: Network, field: string): number | undefined {
  const { ofUser, index = 0, part } = describeField(field);
  return ofUser && !isRadiated(part) ? (users.at(index)?.voltage ?? 0) : undefined;
}

/** Text with a unit as a number in SI units. Throws an `InputError` that begins with the label. */
export function quantityOf(text: string, kind: QuantityKind, label: string, volts?: number): number {
  const value = readQuantity(text, kind, volts);
  if (typeof value === 'string') throw new InputError(`${label} ${value}`);
  return value;
}

/** A value in SI units as a number in this unit. */
export function numberIn(value: number, unit: string, kind: QuantityKind | undefined, volts?: number): number {
  if (!kind) return value;
  const worth = (number: number): number => quantityOf(`${number} ${unit}`, kind, unit, volts);
  if (isDecibels(unit)) return Number((10 * Math.log10(value / worth(0))).toFixed(9));
  // Half is gone after the unit's period at the rate ln 2 / period.
  if (kind === 'leakage' && unit.startsWith('%')) return -100 * Math.expm1((-value * Math.LN2) / worth(50));
  return value / worth(1);
}

/** A size that suits this scenario, for a field that has no value yet. */
export function typicalValue({ users, slots, slotDuration, bandwidth }: Network, kind: QuantityKind): number {
  const meanOf = (series: 'energy' | 'data'): number =>
    Math.max(...users.map((user) => total(user[series] ?? []))) / slots;
  if (kind === 'energy') return meanOf('energy') || 1;
  if (kind === 'power') return meanOf('energy') / slotDuration || 1;
  if (kind === 'data') return meanOf('data') || bandwidth * slotDuration;
  if (kind === 'time') return 3 * slotDuration;
  return kind === 'leakage' ? 1 / (slots * slotDuration) : 1;
}

/** Whether a unit can be shown. A current no longer can once its user has lost its voltage. */
export const isUsable = (network: Network, field: string, unit: string): boolean =>
  typeof readQuantity(`1 ${unit}`, describeField(field).kind, voltsOf(network, field)) === 'number';

/** The size of a field's value, where the scenario has that field. A user that was added has not. */
function sizeOf(network: Network, field: string): number {
  try {
    const held = getField(network, field);
    return typeof held === 'object' ? held.reduce((a, b) => Math.max(a, b)) : Number(held);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const ofFirst = field.replace(/^users\[\d+\]/, 'users[0]').replace(/partnerGains.*/, 'partnerGain');
    return ofFirst === field ? 0 : sizeOf(network, ofFirst);
  }
}

/** The unit that suits a field, such as `users[0].battery`, of this scenario. A bare ratio has the empty one. */
export function usualUnit(scenario: Network, field: string): string {
  const { kind, unit, part } = describeField(field);
  if (kind === undefined) return '';
  if (kind === 'share') return '%';
  // A data sheet has bytes, milliseconds and millijoules for a packet.
  const size = (part === undefined ? sizeOf(scenario, field) : 0.01) || typicalValue(scenario, kind);
  if (part !== undefined && kind === 'data') return 'B';
  if (kind === 'gain') return size < FAINT_GAIN ? 'dB' : '';
  if (kind === 'power' && (size < FAINT_POWER || isRadiated(part))) return 'dBm';
  const volts = voltsOf(scenario, field);
  if (kind === 'power' && volts) return displayUnit(size / volts, 'A').name;
  if (kind !== 'leakage') return displayUnit(size, unit).name;
  // The longest period that leaves most of the charge.
  const period = PERIODS.find(([, seconds]) => size * seconds <= 1);
  return period ? `%/${period[0]}` : '/s';
}
