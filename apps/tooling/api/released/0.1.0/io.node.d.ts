import { Scenario, Schedule, TableOptions } from './model.js';
interface LoadedScenario {
  readonly scenario: Scenario;
  readonly warnings: string[];
}
type OpenFile = (path: string) => Uint8Array | Promise<Uint8Array>;
interface ResolveOptions {
  readonly overrides?: Readonly<Record<string, unknown>> | undefined;
  readonly openFile?: OpenFile | undefined;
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
): Promise<LoadedScenario>;
export declare function loadSchedule(path: string): Promise<Schedule>;
export declare function writeFileAtomic(path: string, content: string | Uint8Array | Iterable<string>): Promise<void>;
export {};
