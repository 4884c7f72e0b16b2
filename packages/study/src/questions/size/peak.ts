// The greatest value of a concave function of a number that may span many decades.

/** The middle, on a logarithmic scale where the ends are far apart. */
export const middleOf = (low: number, high: number): number =>
  high > 4 * low ? (low > 0 ? Math.sqrt(low) * Math.sqrt(high) : high / 1024) : (low + high) / 2;

/** The best point that was seen, and a height that the function exceeds nowhere. */
export interface Peak {
  readonly at: number;
  readonly height: number;
  readonly atMost: number;
}

const MOST_PROBES = 120;

/** Closes in on the peak between `low` and `high` until `isSettled`, or until rounding ends it. */
export function findPeak(
  concave: (value: number) => number,
  low: number,
  high: number,
  isSettled: (peak: Peak) => boolean,
): Peak {
  const xs = low < high ? [low, middleOf(low, high), high] : [low];
  const ys = xs.map(concave);
  /** Outside of a chord, a concave function lies below its line. */
  const beyond = (near: number, far: number, x: number): number =>
    far in xs ? ys[near] + Math.max(0, ((ys[near] - ys[far]) * (x - xs[near])) / (xs[near] - xs[far]) || 0) : Infinity;
  const roofOver = (i: number): number =>
    i in xs && i + 1 in xs ? Math.min(beyond(i, i - 1, xs[i + 1]), beyond(i + 1, i + 2, xs[i])) : -Infinity;
  for (;;) {
    const best = ys.indexOf(Math.max(...ys));
    const side = roofOver(best - 1) > roofOver(best) ? best - 1 : best;
    const peak = { at: xs[best], height: ys[best], atMost: Math.max(ys[best], roofOver(side)) };
    const x = middleOf(xs[side], xs[side + 1]);
    if (
      isSettled(peak) ||
      peak.atMost === peak.height ||
      xs.length > MOST_PROBES ||
      !(x > xs[side] && x < xs[side + 1])
    )
      return peak;
    xs.splice(side + 1, 0, x);
    ys.splice(side + 1, 0, concave(x));
  }
}
