const SHRINK = (Math.sqrt(5) - 1) / 2;

/**
 * Where a function that rises and then falls is greatest between `start` and `end`, by golden section. Every five steps
 * narrow the interval elevenfold.
 */
export function peakOf(value: (x: number) => number, start: number, end: number, steps: number): number {
  let [low, high] = [start, end];
  let [left, right] = [start + (1 - SHRINK) * (end - start), start + SHRINK * (end - start)];
  let [atLeft, atRight] = [value(left), value(right)];
  for (let step = 0; step < steps; step++) {
    if (atLeft < atRight) {
      low = left;
      left = right;
      atLeft = atRight;
      right = low + SHRINK * (high - low);
      atRight = value(right);
    } else {
      high = right;
      right = left;
      atRight = atLeft;
      left = high - SHRINK * (high - low);
      atLeft = value(left);
    }
  }
  // The two differ by more than rounding only where the function jumps at its peak.
  let [best, atBest] = atLeft < (1 - 1e-9) * atRight ? [right, atRight] : [left, atLeft];
  // An end that is as good is taken exactly, so that a queue is emptied and a silent user is silent.
  for (const x of [start, end]) {
    const atEnd = value(x);
    if (atEnd >= atBest) [best, atBest] = [x, atEnd];
  }
  return best;
}
