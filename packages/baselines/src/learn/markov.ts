// A Markov chain of a series, estimated from draws: its values fall into a few classes, whose chances may depend on the
// class before and on the time within a period. A dependence is kept only where it earns its parameters by Schwarz's
// criterion, since one that is noise makes the table larger and the policy worse.
import { total } from '@coopmac/model';

/** One series from each draw. */
export type Samples = readonly (readonly number[])[];

const ESTIMATE = {
  /** The most parts into which a period is cut. */
  times: 48,
  /** The longest period that is sought, beside a day. */
  longestPeriod: 200,
  /** How many observations the coarser estimate counts for in a finer one. */
  prior: 1,
  lloydSteps: 20,
};

/** A period of so many slots, cut into `times` equal parts. Without one both are 1. */
export interface Clock {
  readonly period: number;
  readonly times: number;
}

export const clockOf = (period: number): Clock => ({ period, times: Math.min(period, ESTIMATE.times) });

export const timeOf = ({ period, times }: Clock, slot: number): number =>
  Math.floor(((slot % period) * times) / period);

/** How many of the rising edges are at or below a value. */
export function classOf(edges: readonly number[], value: number): number {
  let found = 0;
  while (found < edges.length && value >= edges[found]) found++;
  return found;
}

const zeros = (length: number): number[] => new Array<number>(length).fill(0);

/** Edges of at most so many classes, by Lloyd's method from equal counts. Zero has a class of its own. */
export function edgesOf(samples: Samples, most: number, steps = ESTIMATE.lloydSteps): number[] {
  const sorted = Float64Array.from(samples.flat()).sort();
  const between = (values: number[]): number[] => values.slice(1).map((value, at) => (values[at] + value) / 2);
  const distinct = [...new Set(sorted)];
  if (distinct.length <= most) return between(distinct);
  const positive = sorted.filter((value) => value > 0);
  const count = positive.length < sorted.length ? most - 1 : most;
  let means = [...new Set(zeros(count).map((_, at) => positive[Math.floor(((at + 0.5) / count) * positive.length)]))];
  for (let step = 0; step < steps; step++) {
    const [edges, sums, counts] = [between(means), zeros(means.length), zeros(means.length)];
    for (const value of positive) {
      const found = classOf(edges, value);
      sums[found] += value;
      counts[found]++;
    }
    means = sums.flatMap((sum, at) => (counts[at] > 0 ? sum / counts[at] : []));
  }
  return [...(count < most ? [positive[0] / 2] : []), ...between(means)];
}

/** Schwarz's criterion for a mean at each time of a period, against one mean. Below 0 speaks for the period. */
function periodScore(samples: Samples, clock: Clock): number {
  const [sums, counts] = [zeros(clock.times), zeros(clock.times)];
  let squares = 0;
  for (const series of samples) {
    series.forEach((value, slot) => {
      const time = timeOf(clock, slot);
      sums[time] += value;
      counts[time]++;
      squares += value * value;
    });
  }
  const count = total(counts);
  const spread = squares - total(sums) ** 2 / count;
  if (count < 2 * clock.period || !(spread > 1e-9 * squares)) return 0;
  const left = squares - total(sums.map((sum, time) => (counts[time] > 0 ? sum ** 2 / counts[time] : 0)));
  return count * Math.log(Math.max(left / spread, 1e-9)) + clock.times * Math.log(count);
}

/** The period of a series in slots: a day if it shows, else whichever fits best, or 1 for none. */
export function periodOf(samples: Samples, day: number): number {
  const longest = samples.reduce((most, { length }) => Math.max(most, length), 0);
  if (Number.isInteger(day) && day <= longest && periodScore(samples, clockOf(day)) < 0) return day;
  let [best, least] = [1, 0];
  for (let period = 2; period <= Math.min(longest / 2, ESTIMATE.longestPeriod); period++) {
    const score = periodScore(samples, clockOf(period));
    if (score < least) [best, least] = [period, score];
  }
  return best;
}

export interface Chain {
  readonly edges: readonly number[];
  /** Whether a class tells something of the next. */
  readonly remembers: boolean;
  /** The mean of each class, at each time. */
  readonly values: readonly (readonly number[])[];
  /** `chances[time][from][to]`, of the class `to` in a slot at that time, after the class `from`. */
  readonly chances: readonly (readonly (readonly number[])[])[];
}

/** The shares of some counts, drawn towards a coarser estimate where they are few. */
function shares(counts: readonly number[], coarser: readonly number[], prior: number): number[] {
  const sum = total(counts);
  return sum > 0 ? counts.map((count, at) => (count + prior * coarser[at]) / (sum + prior)) : [...coarser];
}

/** The sum of each column. */
const pooled = (table: number[][]): number[] => table[0].map((_, at) => total(table.map((row) => row[at])));

/** Schwarz's criterion for chances that depend on the class before. `moves[time][from][to]` counts so many samples. */
function earnsMemory(moves: number[][][], samples: number): boolean {
  let [evidence, parameters] = [0, 0];
  for (const rows of moves) {
    const after = pooled(rows);
    parameters += Math.max(rows.filter(total).length - 1, 0) * Math.max(after.filter(Boolean).length - 1, 0);
    for (const row of rows) {
      for (const [to, count] of row.entries()) {
        if (count > 0) evidence += 2 * count * Math.log((count * total(after)) / (total(row) * after[to]));
      }
    }
  }
  return parameters > 0 && evidence > parameters * Math.log(samples / moves.length + 1);
}

export function chainOf(samples: Samples, edges: readonly number[], clock: Clock, mayRemember = true): Chain {
  const classes = edges.length + 1;
  const grid = (): number[][] => zeros(clock.times).map(() => zeros(classes));
  const [seen, sums] = [grid(), grid()];
  const moves = seen.map((row) => row.map(() => zeros(classes)));
  for (const series of samples) {
    series.forEach((value, slot) => {
      const [time, to] = [timeOf(clock, slot), classOf(edges, value)];
      seen[time][to]++;
      sums[time][to] += value;
      if (slot > 0) moves[time][classOf(edges, series[slot - 1])][to]++;
    });
  }
  const [allSeen, allSums] = [pooled(seen), pooled(sums)];
  const overall = allSeen.map((count) => count / total(allSeen));
  const usual = seen.map((counts) => shares(counts, overall, 0));

  const remembers = mayRemember && earnsMemory(moves, total(allSeen));
  // A class that never occurred stands at its lower edge.
  const mean = (at: number): number =>
    allSeen[at] > 0 ? allSums[at] / allSeen[at] : (edges.at(at - 1) ?? 0) * Math.sign(at);
  return {
    edges,
    remembers,
    values: sums.map((row, time) => row.map((sum, at) => (seen[time][at] > 0 ? sum / seen[time][at] : mean(at)))),
    chances: moves.map((rows, time) =>
      rows.map((row) => (remembers ? shares(row, usual[time], ESTIMATE.prior) : usual[time])),
    ),
  };
}
