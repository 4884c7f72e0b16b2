/**
 * A linear program in the order of the slots: maximise Σ gain·x, where every row adds up to its supply and no x is
 * negative. Each slot has the same rows. Its columns touch only those, and the slots are joined only by carries.
 */
export interface Program {
  readonly slots: number;
  /** Rows in each slot. Row `place` of a slot has the index `slot · width + place`. */
  readonly width: number;
  /** The first so many rows of a slot have no carry. */
  readonly locals: number;
  /** The right side of each row. */
  readonly supply: Float64Array;
  readonly carries: Carries;
}

/** What a store keeps for the next slot: it takes 1 from its row, and gives `kept` to the same row there. */
export interface Carries {
  /** In rising order. */
  readonly row: Int32Array;
  readonly kept: Float64Array;
  /** The most that it can be, or `Infinity`. */
  readonly room: Float64Array;
}
