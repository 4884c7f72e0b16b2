import { Scenario, Schedule, SeriesFile, TableOptions } from './model.js';
interface TableColumn {
  readonly position: number;
  readonly name: string;
  readonly unit: string;
  readonly numeric: boolean;
}
type OptionName = keyof SeriesFile;
type OptionValue = string | number | boolean | readonly (string | number)[] | Readonly<Record<string, string>>;
type NameOption = (name: OptionName, values: readonly OptionValue[]) => string;
interface Notice {
  readonly message: string;
  readonly line?: number;
  readonly option?: OptionName;
  readonly choices?: readonly OptionValue[];
}
interface PassedOver {
  readonly what: string;
  readonly lines: number;
  readonly firstLine: number;
}
type WeatherFormat = 'EPW' | 'TMY3' | 'NSRDB' | 'PVGIS';
type SeriesKind = 'energy' | 'data' | 'gain' | 'time';
interface SampleRow {
  readonly line: number;
  readonly stamp?: string;
  readonly cell: string;
}
interface SeriesReading {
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
interface LoadedScenario {
  readonly scenario: Scenario;
  readonly warnings: string[];
}
interface DescribedScenario extends LoadedScenario {
  readonly readings: SeriesReading[];
  readonly notices: Notice[];
}
type OpenFile = (path: string) => Uint8Array | Promise<Uint8Array>;
interface ResolveOptions {
  readonly overrides?: Readonly<Record<string, unknown>> | undefined;
  readonly openFile?: OpenFile | undefined;
  readonly nameOption?: NameOption | undefined;
}
interface ReadOptions extends ResolveOptions {
  readonly name: string;
  readonly table?: TableOptions | undefined;
}
export declare function readBytes(path: string, maxBytes?: number): Promise<Uint8Array>;
export declare function fileOpener(folder: string): OpenFile;
export declare function loadScenario(
  path: string,
  options?: Pick<ReadOptions, 'overrides' | 'table'>,
): Promise<DescribedScenario>;
export declare function loadSchedule(path: string): Promise<Schedule>;
export declare function writeFileAtomic(path: string, content: string | Uint8Array | Iterable<string>): Promise<void>;
export {};
