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
export { parseJson } from './bytes/json.js';
export type { TableColumn } from './columns/layout.js';
export type { SeriesOptions } from './columns/sheet.js';
export type { WeatherFormat } from './columns/weather.js';
export { scheduleCsvChunks, scheduleToCsv, toCsv, type CsvCell } from './csv.js';
export { asFlag as optionAsFlag } from './messages.js';
export type { NameOption, Notice, OptionName, OptionValue, PassedOver } from './messages.js';
export type * from './scenario/loading.js';
export { namesSeries } from './scenario/roles.js';
export { isJsonFile, readNetwork, readScenario, resolveNetwork, resolveScenario } from './scenario/scenario.js';
export { describeTable, previewSeries, type TableReading } from './series/describe-table.js';
export type { SampleRow, SeriesKind, SeriesReading } from './series/reading.js';
export type { SeriesTarget } from './series/read-columns.js';
export type { Slots } from './series/slots.js';
export { describeSeries, readSeries, readTable } from './series/table.js';
export type { DescribedSeries, LoadedSeries, Table } from './series/table.js';
