/** Longer series are not kept, so that one huge scenario does not hold on to its memory. */
const MOST_KEPT = 1 << 17;

/**
 * A source of working space that returns the same array each time, at least as long as asked and with any content.
 * A solve verifies many times, and for a short scenario allocating would cost more than the arithmetic.
 */
export function scratch(): (length: number) => Float64Array {
  let kept = new Float64Array(0);
  return (length) => {
    if (length <= kept.length) return kept;
    const array = new Float64Array(length);
    if (length <= MOST_KEPT) kept = array;
    return array;
  };
}
