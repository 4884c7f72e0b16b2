import { Scenario, Schedule, SeriesFile, TableOptions } from './model.js';
export interface TableColumn {
  readonly position: number;
  readonly name: string;
  readonly unit: string;
  readonly numeric: boolean;
}
export interface Slots {
  readonly slotDuration: number;
  readonly slots?: number | undefined;
}
export type CsvCell = string | number | null | undefined;
export declare function toCsv(header: readonly string[], rows: Iterable<readonly CsvCell[]>): string;
export declare function scheduleCsvChunks(scenario: Scenario, schedule: Schedule): Generator<string, void>;
export declare function scheduleToCsv(scenario: Scenario, schedule: Schedule): string;
export declare function parseJson(input: Uint8Array | string, name: string, maxBytes?: number): unknown;
export interface LoadedScenario {
  readonly scenario: Scenario;
  readonly warnings: string[];
}
export type OpenFile = (path: string) => Uint8Array | Promise<Uint8Array>;
export interface ResolveOptions {
  readonly overrides?: Readonly<Record<string, unknown>> | undefined;
  readonly openFile?: OpenFile | undefined;
}
export interface ReadOptions extends ResolveOptions {
  readonly name: string;
  readonly table?: TableOptions | undefined;
}
export declare function resolveScenario(
  json: unknown,
  { overrides, openFile }?: ResolveOptions,
): Promise<LoadedScenario>;
export declare function readScenario(bytes: Uint8Array, options: ReadOptions): Promise<LoadedScenario>;
export type SeriesOptions = Omit<SeriesFile, 'file'>;
export interface SeriesTarget extends Slots {
  readonly kind: 'energy' | 'data' | 'gain';
}
export interface Table {
  readonly name: string;
  readonly columns: readonly TableColumn[];
}
export interface LoadedSeries {
  readonly values: number[];
  readonly warnings: string[];
}
export declare function readTable(bytes: Uint8Array, name: string, options?: SeriesOptions): Promise<Table>;
export declare function readSeries(table: Table, options: SeriesOptions, target: SeriesTarget): LoadedSeries;
export {};
