/** The kind of a row's slack. The kind of a point is the index of its mode. */
export const SLACK = -1;
/** The kind of the joules that user k passes to its partner is `PASSED − k`. */
export const PASSED = -2;

export type Setting = readonly number[];
export const NO_SETTING: Setting = [];

function longer<T extends Float64Array | Int32Array>(old: T, length: number): T {
  const made = new (old.constructor as new (length: number) => T)(length);
  made.set(old);
  return made;
}

/** The sparse columns of a program, slot after slot, with their part of the iterate. */
export class Columns {
  count = 0;
  /** The columns of a slot are those from `first[slot]` to before `first[slot + 1]`. */
  readonly first: Int32Array;
  /** The entries of column j are those from `start[j]` to before `start[j + 1]`, in rising order of `row`. */
  start: Int32Array;
  row: Int32Array;
  value: Float64Array;
  gain: Float64Array;
  /** The amount of each column: for a point, its share of the slot. */
  x: Float64Array;
  /** By how much its cost at the rows' prices exceeds its gain. */
  z: Float64Array;
  kind: Int32Array;
  readonly setting: Setting[] = [];
  private entries = 0;

  constructor(slots: number, columns = 4 * slots, entries = 2 * columns) {
    this.first = new Int32Array(slots + 1);
    this.start = new Int32Array(columns + 1);
    this.row = new Int32Array(entries);
    this.value = new Float64Array(entries);
    this.gain = new Float64Array(columns);
    this.x = new Float64Array(columns);
    this.z = new Float64Array(columns);
    this.kind = new Int32Array(columns);
  }

  clear(): void {
    this.count = this.entries = 0;
  }

  /** Adds an entry to the column that the next `add` completes. */
  entry(row: number, value: number): void {
    if (this.entries === this.row.length) this.widen();
    this.row[this.entries] = row;
    this.value[this.entries++] = value;
  }

  /** Completes a column, and returns its index. */
  add(kind: number, gain: number, setting: Setting): number {
    if (this.count === this.gain.length) this.lengthen();
    const j = this.count++;
    this.start[j + 1] = this.entries;
    this.kind[j] = kind;
    this.gain[j] = gain;
    this.setting[j] = setting;
    return j;
  }

  /** Adds the columns of another list from `first` to before `last`. */
  append(other: Columns, first: number, last: number): void {
    const [from, to] = [other.start[first], other.start[last]];
    while (this.entries + to - from > this.row.length) this.widen();
    while (this.count + last - first > this.gain.length) this.lengthen();
    const { start, row, value, gain, x, z, kind, setting } = this;
    const shift = this.entries - from;
    for (let e = from; e < to; e++) {
      row[e + shift] = other.row[e];
      value[e + shift] = other.value[e];
    }
    for (let i = first, j = this.count; i < last; i++, j++) {
      start[j + 1] = other.start[i + 1] + shift;
      gain[j] = other.gain[i];
      x[j] = other.x[i];
      z[j] = other.z[i];
      kind[j] = other.kind[i];
      setting[j] = other.setting[i];
    }
    this.count += last - first;
    this.entries += to - from;
  }

  /** A copy of those that pass. */
  filter(passes: (j: number) => boolean): Columns {
    const { first, count, entries } = this;
    const kept = new Columns(first.length - 1, count, entries);
    for (let slot = 0; slot < first.length - 1; slot++) {
      for (let j = first[slot]; j < first[slot + 1]; j++) if (passes(j)) kept.append(this, j, j + 1);
      kept.endSlot(slot);
    }
    return kept;
  }

  endSlot(slot: number): void {
    this.first[slot + 1] = this.count;
  }

  /** Takes what the columns use from what is left in each row. */
  subtractFrom(left: Float64Array): void {
    const { count, start, row, value, x } = this;
    for (let j = 0, e = 0; j < count; j++) for (const end = start[j + 1]; e < end; e++) left[row[e]] -= value[e] * x[j];
  }

  /** Σ gain·x. */
  objective(): number {
    let sum = 0;
    for (let j = 0; j < this.count; j++) sum += this.gain[j] * this.x[j];
    return sum;
  }

  /** Σ |gain|·x, of which a gap is a share. */
  turnover(): number {
    let sum = 0;
    for (let j = 0; j < this.count; j++) sum += Math.abs(this.gain[j]) * this.x[j];
    return sum;
  }

  private widen(): void {
    const length = 2 * this.row.length + 16;
    this.row = longer(this.row, length);
    this.value = longer(this.value, length);
  }

  private lengthen(): void {
    const length = 2 * this.gain.length + 16;
    this.start = longer(this.start, length + 1);
    this.gain = longer(this.gain, length);
    this.x = longer(this.x, length);
    this.z = longer(this.z, length);
    this.kind = longer(this.kind, length);
  }
}
