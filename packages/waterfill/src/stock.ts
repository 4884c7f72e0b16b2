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
