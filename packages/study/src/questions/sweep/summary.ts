import { total } from '@coopmac/model';
import jStat from 'jstat';
import type { SweepAxes, SweepValue } from './axes.js';
import type { Outcome } from './contenders.js';
import { figureOf, isFailure, lackOf, warningsOf } from './warnings.js';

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
  /** That of the second field, where there is one. */
  readonly second?: SweepValue;
  /** The scheme or policy. */
  readonly name: string;
  /** Draws in the mean. All rows that have any have the same ones, but for those that are `dead` or `blank` here. */
  readonly count: number;
  /** Weighted bits, or the sweep's metric. `null` without a draw. */
  readonly mean: number | null;
  /** The lower end of Student's 95% interval of the mean, or `null` with fewer than two draws. */
  readonly low: number | null;
  /** The upper end of that interval. */
  readonly high: number | null;
  /** Draws in the mean whose schedule is feasible, but not proven optimal. */
  readonly approximate: number;
  /** Draws that failed in this row. */
  readonly failed: number;
  /** Draws in which a node dies even in silence, so that there is no schedule. They are not in the mean. */
  readonly dead: number;
  /** Draws in the mean in which a policy let a node go down, or miss its final charge. */
  readonly outages: number;
  /** Draws that have no figure, such as a delay where nothing is delivered, or a size where none is enough. */
  readonly blank: number;
}

/** Mean weighted bits, or another metric, against a field. Plain data, and `sweepChart(sweep.rows, sweep)` draws it. */
export interface Sweep extends SweepAxes {
  /** For each value, each value of any second field, and each name. */
  readonly rows: readonly SweepRow[];
  /** The places of the draws that failed somewhere, and so are left out everywhere. */
  readonly leftOut: readonly number[];
  /** What failed or died, and what is not proven. */
  readonly warnings: readonly string[];
  /** Each draw's own outcomes, in order, for merging and for statistics of your own. */
  readonly draws: readonly DrawOutcomes[];
}

/** mean ± t · s/√n, with s the sample's standard deviation and t the 97.5% point of Student's law with n − 1 degrees. */
function statistics(sample: readonly number[]): Pick<SweepRow, 'count' | 'mean' | 'low' | 'high'> {
  const count = sample.length;
  const mean = count > 0 ? total(sample) / count : null;
  if (mean === null || count === 1) return { count, mean, low: null, high: null };
  const variance = total(sample.map((bits) => (bits - mean) ** 2)) / (count - 1);
  const reach = jStat.studentt.inv(0.975, count - 1) * Math.sqrt(variance / count);
  return { count, mean, low: mean - reach, high: mean + reach };
}

/**
 * The rows of a sweep from its draws' outcomes, whose order does not matter. A draw that fails in one row is left out
 * of all, so that all rest on the same draws. A row in which every draw fails has no mean, and costs the others nothing.
 * That a node dies is no failure but a finding: its row counts it, and its mean is of the others.
 */
export function summarizeSweep(axes: SweepAxes, outcomes: readonly DrawOutcomes[]): Sweep {
  const { field, unit, scale, values, asked, names, second, metric } = axes;
  const draws = outcomes.toSorted((a, b) => a.draw - b.draw);
  const seconds = second?.values.map((value) => ({ second: value })) ?? [{}];
  const places = values.flatMap((value) =>
    seconds.flatMap((other) => names.map((name) => ({ value, ...other, name }))),
  );
  const failed = places.map((_, row) => draws.filter((draw) => isFailure(draw.outcomes[row])).length);
  const isLeftOut = (draw: DrawOutcomes): boolean =>
    draw.outcomes.some((outcome, row) => isFailure(outcome) && failed[row] < draws.length);
  const leftOut = draws.filter(isLeftOut).map(({ draw }) => draw);
  const kept = draws.filter((draw) => !isLeftOut(draw));
  const rows = places.map((place, row) => {
    const column = kept.map((draw) => draw.outcomes[row]);
    const figures = column.flatMap((outcome) => figureOf(outcome) ?? []);
    const lacking = (kind: string): number => column.filter((outcome) => lackOf(outcome)?.kind === kind).length;
    return {
      ...place,
      ...statistics(figures.map(({ bits }) => bits)),
      approximate: figures.filter(({ settled }) => !settled).length,
      failed: failed[row],
      dead: lacking('dead'),
      outages: figures.filter(({ outage }) => outage).length,
      blank: lacking('blank'),
    };
  });
  const layout = {
    field,
    unit,
    ...(scale && { scale }),
    values,
    ...(asked && { asked }),
    names,
    ...(second && { second }),
    ...(metric && { metric }),
  };
  return { ...layout, rows, leftOut, warnings: warningsOf({ ...layout, rows, leftOut, draws }, kept), draws };
}
