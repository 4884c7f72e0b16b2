/**
 * Named arrays of zeros with `width` numbers for each epoch, cut from one buffer. Short solves would otherwise spend
 * more time allocating than computing.
 */
export function allocate<Name extends string>(
  epochs: number,
  widths: Record<Name, number>,
): Record<Name, Float64Array> {
  let size = 0;
  for (const name in widths) size += widths[name] * epochs;
  const buffer = new ArrayBuffer(size * Float64Array.BYTES_PER_ELEMENT);
  const arrays = { ...widths } as Record<Name, unknown>;
  let offset = 0;
  for (const name in widths) {
    arrays[name] = new Float64Array(buffer, offset, widths[name] * epochs);
    offset += widths[name] * epochs * Float64Array.BYTES_PER_ELEMENT;
  }
  return arrays as Record<Name, Float64Array>;
}

/** A plain array to be filled. It is born holding doubles: `new Array(n)` would be allocated again at the first one. */
export function blankSeries(length: number): number[] {
  const series = [NaN];
  series.length = length;
  return series;
}
