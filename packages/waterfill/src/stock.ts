/** Use that differs from supply by less than this share is rounding. */
export const ROUNDING = 1e-11;

/** What is left of a supply after some use. The crumbs of rounding count as nothing. */
export function leftOver(supply: number, used: number): number {
  return used > supply * (1 - 1e-12) ? 0 : supply - used;
}

/** The sum of a series from `start` to `end − 1`. */
export function sum(series: ArrayLike<number>, start = 0, end = series.length): number {
  let total = 0;
  for (let slot = start; slot < end; slot++) total += series[slot];
  return total;
}

/** The ends of the runs of one level, last first. */
export function endsOfRuns(slots: number, level: ArrayLike<number> | undefined): number[] {
  const ends = [slots];
  if (level) for (let slot = slots - 1; slot > 0; slot--) if (level[slot] !== level[slot - 1]) ends.push(slot);
  return ends;
}
