/**
 * How closely {@link findCrossing} looks.
 *
 * @internal
 */
export interface Precision {
  /** What x is added to. Steps that rounding would lose in that sum are not taken. */
  readonly origin?: number;
  /** An excess closer to 0 than this is a hit. With 0, the bracket closes on the first x that is not below. */
  readonly tolerance?: number;
}

/**
 * Brackets the x > 0 at which a function that never falls crosses 0, by secant steps that fall back on bisection.
 * It copes with jumps, flat stretches and overflow, and with a guess that is wrong by hundreds of orders of magnitude.
 *
 * @param excess - Use over supply, less 1: so -1 at x = 0.
 * @returns The ends of the bracket. They are equal where the crossing was hit.
 * @internal
 */
export function findCrossing(
  excess: (x: number) => number,
  guess: number,
  { origin = 0, tolerance = 1e-13 }: Precision = {},
): [number, number] {
  let below = 0;
  let above = Infinity;
  let lastX = 0;
  let lastExcess = -1;
  let reach = 4;
  let slowSteps = 0;
  for (let x = guess; x < Infinity;) {
    const found = excess(x);
    if (Math.abs(found) < tolerance) return [x, x];
    if (found < 0) below = x;
    else above = x;
    const resolution = 2 * Number.EPSILON * (origin + x) + Number.MIN_VALUE;
    if (above - below <= 2 * resolution) return [below, above];

    let next = x - (found * (x - lastX)) / (found - lastExcess);
    if (Math.abs(next - x) < resolution) next = found < 0 ? x + resolution : x - resolution;
    slowSteps = Math.abs(found) <= 0.5 * Math.abs(lastExcess) && found < 1e3 ? 0 : slowSteps + 1;
    const trusted = next > below && next < above && (slowSteps < 2 || (slowSteps === 2 && found < 1e3));
    if (!trusted || next > x * reach || next < x / reach) {
      if (above === Infinity) next = x * reach;
      else if (below === 0) next = Math.max(x / reach, resolution);
      else next = above > 2 * below ? Math.sqrt(below) * Math.sqrt(above) : (below + above) / 2;
      reach = Math.min(reach * reach, 1e16);
    }
    lastX = x;
    lastExcess = found;
    x = next;
  }
  throw new RangeError('The cost does not grow with the rate. Give a cost that is increasing and convex.');
}
