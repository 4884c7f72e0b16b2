import type * as Plot from '@observablehq/plot';
import { powerOfTen } from './text.js';
import { largestOf } from './units.js';

const MOST_DECADE_TICKS = 6;
const MULTIPLES = [2, 3, 4, 5, 6, 7, 8, 9];

export interface Axis {
  /** With the unit. */
  readonly label: string;
  readonly scale: Plot.ScaleOptions;
  readonly ticks?: number[];
  /** Short ones, without labels. */
  readonly minorTicks?: number[] | undefined;
  readonly format?: (value: number) => string;
}

/** An axis from 0 to a round number at or above `largest`. */
export function axisFromZero(label: string, largest: number): Axis {
  // Rounding error must not push the end of the axis on to the next round number.
  return { label, scale: { domain: [0, largest > 0 ? largest * (1 - 1e-6) : 1], nice: 5 } };
}

/** An axis of things that are counted, which has no ticks between whole numbers. */
export function countAxis(label: string, counts: readonly number[]): Axis {
  return axisFromZero(label, Math.max(10, largestOf(counts)));
}

/** The least and the largest of some values. */
export function rangeOf(values: readonly number[]): [number, number] {
  return [values.reduce((a, b) => Math.min(a, b), Infinity), values.reduce((a, b) => Math.max(a, b), -Infinity)];
}

/** Whole decades around the values, of which there is at least one, and all above 0. */
export function logAxis(label: string, values: readonly number[]): Axis {
  const [least, largest] = rangeOf(values).map(Math.log10);
  const high = Math.ceil(largest - 1e-9);
  const low = Math.min(Math.floor(least + 1e-9), high - 1);
  const step = Math.ceil((high - low) / MOST_DECADE_TICKS);
  const powers = Array.from({ length: high - low + 1 }, (_, i) => low + i).filter((power) => power % step === 0);
  return {
    label,
    scale: { type: 'log', domain: [10 ** low, 10 ** high] },
    ticks: powers.map((power) => 10 ** power),
    minorTicks: step === 1 ? powers.slice(0, -1).flatMap((power) => MULTIPLES.map((k) => k * 10 ** power)) : undefined,
    format: (tick) => powerOfTen(Math.round(Math.log10(tick))),
  };
}
