import { total } from '@coopmac/model';
import jStat from 'jstat';
import type { Outcome } from './contenders.js';
import type { SweepAxes, SweepValue } from './plan.js';

/** What one draw gave. */
export interface DrawOutcomes {
  /** Its place among all draws, counted from 1. In a file it is the line. */
  readonly draw: number;
  /** One for each row. */
  readonly outcomes: readonly Outcome[];
}

/** One line at one value, over the draws. */
export interface SweepRow {
  /** The field's value in SI units, or its factor. */
  readonly value: SweepValue;
  /** The scheme or policy. */
  readonly name: string;
  /** Draws in the mean. All rows that have any have the same ones. */
  readonly count: number;
  /** Weighted bits, or `null` without a draw. */
  readonly mean: number | null;
  /** The lower end of Student's 95% interval of the mean, or `null` with fewer than two draws. */
  readonly low: number | null;
  /** The upper end of that interval. */
  readonly high: number | null;
  /** Draws in the mean whose schedule is feasible, but not proven optimal. */
  readonly approximate: number;
  /** Draws that failed in this row. */
  readonly failed: number;
}

/** Mean weighted bits against a field. Plain data, and `sweepChart(sweep.rows, sweep)` draws it. */
export interface Sweep extends SweepAxes {
  /** For each value, each name. */
  readonly rows: readonly SweepRow[];
  /** The places of the draws that failed somewhere, and so are left out everywhere. */
  readonly leftOut: readonly number[];
  /** What failed, and what is not proven. */
  readonly warnings: readonly string[];
  /** Each draw's own outcomes, in order, for merging and for statistics of your own. */
  readonly draws: readonly DrawOutcomes[];
}

/** Causes of failure that are spelt out. */
const CAUSES_TOLD = 5;

const errorOf = (outcome: Outcome): string | undefined =>
  typeof outcome === 'object' && 'error' in outcome ? outcome.error : undefined;
const bitsOf = (outcome: Outcome): number[] =>
  typeof outcome === 'number' ? [outcome] : 'bits' in outcome ? [outcome.bits] : [];
/** 1 stands for no bound. */
const gapOf = (outcome: Outcome): number[] =>
  typeof outcome === 'object' && 'bits' in outcome ? [outcome.relativeGap ?? 1] : [];

/** mean ± t · s/√n, with s the sample's standard deviation and t the 97.5% point of Student's law with n − 1 degrees. */
function statistics(sample: readonly number[]): Pick<SweepRow, 'count' | 'mean' | 'low' | 'high'> {
  const count = sample.length;
  const mean = count > 0 ? total(sample) / count : null;
  if (mean === null || count === 1) return { count, mean, low: null, high: null };
  const variance = total(sample.map((bits) => (bits - mean) ** 2)) / (count - 1);
  const reach = jStat.studentt.inv(0.975, count - 1) * Math.sqrt(variance / count);
  return { count, mean, low: mean - reach, high: mean + reach };
}

/** One sentence for each cause, at the first place where it was met. */
function causesOf({ field, unit }: SweepAxes, rows: readonly SweepRow[], draws: readonly DrawOutcomes[]): string[] {
  const causes = new Map<string, string>();
  for (const { draw, outcomes } of draws) {
    const errors = outcomes.map(errorOf);
    const isWholeDraw = errors.every((error) => error === errors[0]);
    errors.forEach((error, row) => {
      if (error === undefined || causes.has(error)) return;
      const { name, value } = rows[row];
      const amount = typeof value === 'number' ? `${value} ${unit}`.trim() : String(value);
      causes.set(error, `Draw ${draw} failed${isWholeDraw ? '' : ` for ${name} at ${field} = ${amount}`}: ${error}`);
    });
  }
  const more = causes.size - CAUSES_TOLD;
  return [
    ...[...causes.values()].slice(0, CAUSES_TOLD),
    ...(more > 0 ? [`There were ${more} more causes of failure.`] : []),
  ];
}

/**
 * The rows of a sweep from its draws' outcomes, whose order does not matter. A draw that fails in one row is left out
 * of all, so that all rest on the same draws. A row in which every draw fails has no mean, and costs the others nothing.
 */
export function summarizeSweep(axes: SweepAxes, outcomes: readonly DrawOutcomes[]): Sweep {
  const { field, unit, scale, values, names } = axes;
  const draws = outcomes.toSorted((a, b) => a.draw - b.draw);
  const places = values.flatMap((value) => names.map((name) => ({ value, name })));
  const failed = places.map((_, row) => draws.filter((draw) => errorOf(draw.outcomes[row]) !== undefined).length);
  const isLeftOut = (draw: DrawOutcomes): boolean =>
    draw.outcomes.some((outcome, row) => errorOf(outcome) !== undefined && failed[row] < draws.length);
  const leftOut = draws.filter(isLeftOut).map(({ draw }) => draw);
  const kept = draws.filter((draw) => !isLeftOut(draw));
  const rows = places.map((place, row) => {
    const column = kept.map((draw) => draw.outcomes[row]);
    return {
      ...place,
      ...statistics(column.flatMap(bitsOf)),
      approximate: column.flatMap(gapOf).length,
      failed: failed[row],
    };
  });

  const gaps = kept.flatMap((draw) => draw.outcomes.flatMap(gapOf));
  const worst = gaps.reduce((a, b) => Math.max(a, b), 0);
  const empty = draws.length > 0 ? failed.filter((count) => count === draws.length).length : 0;
  const warnings = [
    leftOut.length > 0 &&
      `${leftOut.length} of ${draws.length} draws failed. They are left out of every row, so that all rows rest on the same draws.`,
    empty > 0 && `In ${empty} of ${rows.length} rows every draw failed, so they have no mean.`,
    ...causesOf(axes, rows, draws),
    gaps.length > 0 &&
      `${gaps.length} solves ended approximate, and are in the means with the bits that they reached. So a mean may be too low${worst < 1 ? `, by at most ${(1.05 * worst).toExponential(1)} of the optimum` : ''}.`,
  ].filter((warning) => warning !== false);
  return { field, unit, ...(scale && { scale }), values, names, rows, leftOut, warnings, draws };
}
