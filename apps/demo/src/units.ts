// The unit beside a field is a symbol such as `mJ`, `dBm` or `%/day`. It changes only when the reader types another.
import {
  describeField,
  findUnit,
  getField,
  parseQuantity,
  total,
  type QuantityKind,
  type Scenario,
} from '@coopmac/model';
import { displayUnit } from '@coopmac/plot';

const PERIODS = Object.entries({ day: 86_400, h: 3600, min: 60, s: 1, ms: 1e-3, µs: 1e-6 });
/** Gains and watts below these are usually given in decibels. */
const [FAINT_GAIN, FAINT_POWER] = [1e-3, 1e-9];

export const isDecibels = (unit: string): boolean => findUnit(unit)?.logarithmic ?? false;

/** A value in SI units as a number in this unit. */
export function numberIn(value: number, unit: string, kind: QuantityKind | undefined): number {
  if (!kind) return value;
  const worth = (number: number): number => parseQuantity(`${number} ${unit}`, kind, unit);
  if (isDecibels(unit)) return Number((10 * Math.log10(value / worth(0))).toFixed(9));
  // Half is gone after the unit's period at the rate ln 2 / period.
  if (kind === 'leakage' && unit.startsWith('%')) return -100 * Math.expm1((-value * Math.LN2) / worth(50));
  return value / worth(1);
}

/** A size that suits this scenario, for a field that has no value yet. */
export function typicalValue({ users, slots, slotDuration, bandwidth }: Scenario, kind: QuantityKind): number {
  const meanOf = (series: 'energy' | 'data'): number =>
    Math.max(...users.map((user) => total(user[series] ?? []))) / slots;
  if (kind === 'energy') return meanOf('energy') || 1;
  if (kind === 'power') return meanOf('energy') / slotDuration || 1;
  if (kind === 'data') return meanOf('data') || bandwidth * slotDuration;
  if (kind === 'time') return 3 * slotDuration;
  return kind === 'leakage' ? 1 / (slots * slotDuration) : 1;
}

/** The unit that suits a field, such as `users[0].battery`, of this scenario. A bare ratio has the empty one. */
export function usualUnit(scenario: Scenario, field: string): string {
  const { kind, unit } = describeField(field);
  if (kind === undefined) return '';
  if (kind === 'share') return '%';
  const held = getField(scenario, field);
  const largest = typeof held === 'object' ? held.reduce((a, b) => Math.max(a, b)) : Number(held);
  const size = largest || typicalValue(scenario, kind);
  if (kind === 'gain') return size < FAINT_GAIN ? 'dB' : '';
  if (kind === 'power' && size < FAINT_POWER) return 'dBm';
  if (kind !== 'leakage') return displayUnit(size, unit).name;
  // The longest period that leaves most of the charge.
  const period = PERIODS.find(([, seconds]) => size * seconds <= 1);
  return period ? `%/${period[0]}` : '/s';
}
