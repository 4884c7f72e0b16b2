/**
 * Reads scenarios, tables and measured traces from bytes, and writes CSV. It runs in a browser too.
 *
 * @example
 * ```ts
 * import { readSeries, readTable } from '@coopmac/io';
 *
 * const table = await readTable(new TextEncoder().encode('Power (mW)\n2\n4\n'), 'panel.csv');
 * const { values } = readSeries(table, { step: '30 s' }, { kind: 'energy', slotDuration: 60 }); // [0.18]
 * ```
 *
 * @module
 */
export type { Slots } from './series/read-columns.js';
export { scheduleCsvChunks, scheduleToCsv, toCsv, type CsvCell } from './csv.js';
export { parseJson } from './bytes/json.js';
export type { TableColumn } from './columns/layout.js';
export {
  readScenario,
  resolveScenario,
  type LoadedScenario,
  type OpenFile,
  type ReadOptions,
  type ResolveOptions,
} from './scenario/scenario.js';
export type { SeriesOptions, SeriesTarget } from './series/series.js';
export { readSeries, readTable, type LoadedSeries, type Table } from './series/table.js';
