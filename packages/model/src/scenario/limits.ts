/** The largest inputs that are accepted. Anything past them is refused before the work starts. */
export const LIMITS = {
  /** Slots in a scenario. */
  slots: 2_000_000,
  /** Users in a network. */
  users: 32,
  /** A channel's modes times the slots. */
  modeSlots: 20_000_000,
  /** Bytes in a scenario or table file, and in an xlsx workbook once it is unpacked: 256 MiB. */
  fileBytes: 256 * 2 ** 20,
  /** Bytes in a result file, which holds ten numbers for each slot: 500 MiB. */
  resultBytes: 500 * 2 ** 20,
  /** Lines in a table. */
  rows: 10_000_000,
  /** Columns in a table: as many as a spreadsheet has. */
  columns: 16_384,
  /** Levels of nesting in a JSON file. */
  depth: 32,
  /** Totals, signal-to-noise ratios and bit counts are 0, or lie between the inverse of this and this. */
  magnitude: 1e100,
} as const;
