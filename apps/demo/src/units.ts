import { describeField, total, type QuantityKind, type Scenario } from '@coopmac/model';
import { displayUnit, type DisplayUnit } from '@coopmac/plot';

/** The unit beside a field. */
export interface FieldUnit extends DisplayUnit {
  /** Turns a value in SI units into this one, where dividing by `size` does not. */
  readonly show?: (value: number) => number;
}

const PERIODS = Object.entries({ day: 86_400, h: 3600, min: 60, s: 1, ms: 1e-3, µs: 1e-6 });

/** The share that leaks in the longest period that leaves most of the charge. */
function leakUnit(leakage: number): FieldUnit {
  const found = PERIODS.find(([, seconds]) => leakage * seconds <= 1);
  if (!found) return { name: '/s', size: 1 };
  const [period, seconds] = found;
  return { name: `%/${period}`, size: 0.01 / seconds, show: (value) => -100 * Math.expm1(-value * seconds) };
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

/** The unit in which to show a field, such as `users[0].battery`, at this value. A bare ratio has none. */
export function unitOf(scenario: Scenario, field: string, value: number | undefined): FieldUnit | undefined {
  const { kind, unit } = describeField(field);
  if (kind === undefined || kind === 'gain') return undefined;
  if (kind === 'share') return { name: '%', size: 0.01 };
  const size = value || typicalValue(scenario, kind);
  return kind === 'leakage' ? leakUnit(size) : displayUnit(size, unit);
}
