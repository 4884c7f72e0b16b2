import { TUNING } from './tuning.js';

const { SMALLEST_BLOCK, LARGEST_KEPT, CLEARED_AHEAD } = TUNING.memory;
const NOTHING = new Float64Array(0);
const NO_INDEXES = new Int32Array(0);

/** The memory of the last solve. Fresh pages cost more than a short solve's arithmetic, and keep the collector busy. */
let spare: Float64Array | undefined;

/** Hands out arrays of zeros that are cut from a few large blocks. None of them may outlive `release`. */
export class Workspace {
  private block = spare ?? new Float64Array(SMALLEST_BLOCK);
  private buffer = this.block.buffer;
  /** Numbers used of this block, and of all blocks. */
  private used = 0;
  private total = 0;
  /** Numbers of this block that hold nothing of an earlier solve. */
  private cleared = spare ? 0 : SMALLEST_BLOCK;

  constructor() {
    // An observer may start another solve meanwhile.
    spare = undefined;
  }

  numbers(count: number): Float64Array {
    if (count === 0) return NOTHING;
    const offset = this.claim(count);
    return new Float64Array(this.buffer, offset, count);
  }

  indexes(count: number): Int32Array {
    if (count === 0) return NO_INDEXES;
    const offset = this.claim((count + 1) >> 1);
    return new Int32Array(this.buffer, offset, count);
  }

  release(): void {
    if (this.total > LARGEST_KEPT) return;
    spare = this.total > this.block.length ? new Float64Array(this.total) : this.block;
  }

  private claim(count: number): number {
    if (this.used + count > this.block.length) {
      this.block = new Float64Array(Math.max(count, Math.min(this.total, LARGEST_KEPT)));
      this.buffer = this.block.buffer;
      this.used = 0;
      this.cleared = this.block.length;
    }
    this.used += count;
    this.total += count;
    if (this.used > this.cleared) this.block.fill(0, this.cleared, (this.cleared = this.used + CLEARED_AHEAD));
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
