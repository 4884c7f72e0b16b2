/** Numbers in the first block of a workspace, and in the largest that is kept for the next solve (32 MB). */
const SMALLEST_BLOCK = 2 ** 13;
const LARGEST_KEPT = 2 ** 22;
const NOTHING = new Float64Array(0);

/** The memory of the last solve. Fresh pages cost more than a short solve's arithmetic, and keep the collector busy. */
let spare: ArrayBuffer | undefined;

/** Hands out arrays of zeros that are cut from a few large blocks. None of them may outlive `release`. */
export class Workspace {
  private block = spare ?? new ArrayBuffer(8 * SMALLEST_BLOCK);
  /** Numbers used of this block, and of all blocks. */
  private used = 0;
  private total = 0;
  private recycled = spare !== undefined;

  constructor() {
    // An observer may start another solve meanwhile.
    spare = undefined;
  }

  numbers(count: number): Float64Array {
    if (count === 0) return NOTHING;
    const offset = this.claim(count);
    const array = new Float64Array(this.block, offset, count);
    return this.recycled ? array.fill(0) : array;
  }

  indexes(count: number): Int32Array {
    const offset = this.claim((count + 1) >> 1);
    return new Int32Array(this.block, offset, count).fill(0);
  }

  release(): void {
    if (this.total > LARGEST_KEPT) return;
    spare = 8 * this.total > this.block.byteLength ? new ArrayBuffer(8 * this.total) : this.block;
  }

  private claim(count: number): number {
    if (8 * (this.used + count) > this.block.byteLength) {
      this.block = new ArrayBuffer(8 * Math.max(count, Math.min(this.total, LARGEST_KEPT)));
      this.used = 0;
      this.recycled = false;
    }
    this.used += count;
    this.total += count;
    return 8 * (this.used - count);
  }
}

/** A function that returns the next so many numbers of a vector, each time that it is called. */
export function cutter(vector: Float64Array): (count: number) => Float64Array {
  const { buffer } = vector;
  let offset = vector.byteOffset;
  return (count) => (count === 0 ? NOTHING : new Float64Array(buffer, (offset += 8 * count) - 8 * count, count));
}

/** A plain array to be filled. It is born holding doubles: `new Array(n)` would be allocated again at the first one. */
export function blankSeries(length: number): number[] {
  const series = [NaN];
  series.length = length;
  return series;
}

/** Sets the slots from `start` up to `end`. `Array.prototype.fill` takes longer to call than most runs take to write. */
export function fillSlots(series: number[], start: number, end: number, value: number): void {
  for (let slot = start; slot < end; slot++) series[slot] = value;
}
