import { Scenario, Schedule, SeriesFile, TableOptions } from './model.js';
export declare function parseJson(input: Uint8Array | string, name: string, maxBytes?: number): unknown;
export interface TableColumn {
  readonly position: number;
  readonly name: string;
  readonly unit: string;
  readonly numeric: boolean;
}
export type OptionName = keyof SeriesFile;
export type OptionValue = string | number | boolean | readonly (string | number)[] | Readonly<Record<string, string>>;
export type NameOption = (name: OptionName, values: readonly OptionValue[]) => string;
export interface Notice {
  readonly message: string;
  readonly line?: number;
  readonly option?: OptionName;
  readonly choices?: readonly OptionValue[];
}
export interface PassedOver {
  readonly what: string;
  readonly lines: number;
  readonly firstLine: number;
}
declare const asFlag: NameOption;
export type WeatherFormat = 'EPW' | 'TMY3' | 'NSRDB' | 'PVGIS';
export type SeriesOptions = Omit<SeriesFile, 'file'>;
export type CsvCell = string | number | null | undefined;
export declare function toCsv(header: readonly string[], rows: Iterable<readonly CsvCell[]>): string;
export declare function scheduleCsvChunks(scenario: Scenario, schedule: Schedule): Generator<string, void>;
export declare function scheduleToCsv(scenario: Scenario, schedule: Schedule): string;
export type SeriesKind = 'energy' | 'data' | 'gain' | 'time';
export interface SampleRow {
  readonly line: number;
  readonly stamp?: string;
  readonly cell: string;
}
export interface SeriesReading {
  readonly field: string;
  readonly kind: SeriesKind;
  readonly file: string;
  readonly sheet?: string;
  readonly weather?: WeatherFormat;
  readonly column: TableColumn;
  readonly unit: string;
  readonly isUnitAssumed: boolean;
  readonly meaning: 'amount' | 'rate' | 'level' | 'running total' | 'event';
  readonly factors: {
    readonly scale?: number;
    readonly area?: number;
    readonly efficiency?: number;
  };
  readonly rows: number;
  readonly lines: readonly [number, number];
  readonly timing: 'stamps' | 'step' | 'slots';
  readonly span: {
    readonly seconds: number;
    readonly from?: string;
    readonly to?: string;
  };
  readonly slots: number;
  readonly slotDuration: number;
  readonly total: number;
  readonly peak: number;
  readonly firstRows: readonly SampleRow[];
  readonly firstSlots: readonly number[];
  readonly passedOver: readonly PassedOver[];
}
export interface LoadedScenario {
  readonly scenario: Scenario;
  readonly warnings: string[];
}
export interface DescribedScenario extends LoadedScenario {
  readonly readings: SeriesReading[];
  readonly notices: Notice[];
}
export type OpenFile = (path: string) => Uint8Array | Promise<Uint8Array>;
export interface ResolveOptions {
  readonly overrides?: Readonly<Record<string, unknown>> | undefined;
  readonly openFile?: OpenFile | undefined;
  readonly nameOption?: NameOption | undefined;
}
export interface ReadOptions extends ResolveOptions {
  readonly name: string;
  readonly table?: TableOptions | undefined;
}
export declare function resolveScenario(
  json: unknown,
  { overrides, openFile, nameOption }?: ResolveOptions,
): Promise<DescribedScenario>;
export declare const namesSeries: (columns: readonly TableColumn[]) => boolean;
export declare const isJsonFile: (bytes: Uint8Array, name: string) => boolean;
export declare function readScenario(bytes: Uint8Array, options: ReadOptions): Promise<DescribedScenario>;
export interface Slots {
  readonly slotDuration: number;
  readonly durations?: ArrayLike<number> | undefined;
  readonly slots?: number | undefined;
}
export interface SeriesTarget extends Slots {
  readonly kind: SeriesKind;
}
export interface Table {
  readonly name: string;
  readonly columns: readonly TableColumn[];
}
export interface LoadedSeries {
  readonly values: number[];
  readonly warnings: string[];
}
export interface DescribedSeries extends LoadedSeries {
  readonly reading: SeriesReading;
  readonly notices: Notice[];
}
export declare function readTable(
  bytes: Uint8Array,
  name: string,
  options?: SeriesOptions,
  nameOption?: NameOption,
): Promise<Table>;
export declare function describeSeries(table: Table, options: SeriesOptions, target: SeriesTarget): DescribedSeries;
export declare function readSeries(table: Table, options: SeriesOptions, target: SeriesTarget): LoadedSeries;
export interface TableReading {
  readonly file: string;
  readonly delimiter?: string;
  readonly sheet?: string;
  readonly sheets: readonly {
    readonly name: string;
    readonly isHidden: boolean;
  }[];
  readonly weather?: WeatherFormat;
  readonly isAcross: boolean;
  readonly headerLine?: number;
  readonly tables: readonly {
    readonly line: number;
    readonly names: readonly string[];
  }[];
  readonly columns: readonly TableColumn[];
  readonly rows: number;
  readonly firstRows: readonly {
    readonly line: number;
    readonly cells: readonly string[];
  }[];
  readonly passedOver: readonly PassedOver[];
  readonly notices: readonly Notice[];
}
export declare function describeTable(table: Table): TableReading;
export declare function previewSeries(
  table: Table,
  options: SeriesOptions,
  target?: {
    readonly [Name in keyof SeriesTarget]?: SeriesTarget[Name] | undefined;
  },
): DescribedSeries;
export { asFlag as optionAsFlag };
export {};
