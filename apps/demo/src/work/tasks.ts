import type { Problem } from '@coopmac/model';
import type { DeathRequest } from './death.js';
import { baselines, regions, solve } from './studies.js';
import type { SweepRequest, Swept } from './sweeps.js';
import type { FileChoice, TableChoice } from '../upload/reading.js';

// Each lane has a worker of its own, so what only one needs is fetched by that one.
const definitions = {
  solve,
  regions,
  baselines,
  rescues: async (request: DeathRequest) => (await import('./death.js')).rescues(request),
  sweepSetting: async (request: SweepRequest, report: (partial: Swept) => void) =>
    (await import('./sweeps.js')).sweepSetting(request, report),
  openFiles: async (choice: FileChoice) => (await import('./files.js')).openFiles(choice),
  readColumns: async (choice: TableChoice) => (await import('./columns.js')).readColumns(choice),
};

export type TaskName = keyof typeof definitions;
export type InputOf<Name extends TaskName> = Parameters<(typeof definitions)[Name]>[0];
export type OutputOf<Name extends TaskName> = Awaited<ReturnType<(typeof definitions)[Name]>>;

/** Everything that runs off the page's thread. A task may report partial outputs before it returns. */
export const tasks: {
  [Name in TaskName]: (
    input: InputOf<Name>,
    report: (partial: OutputOf<Name>) => void,
  ) => OutputOf<Name> | Promise<OutputOf<Name>>;
} = definitions;

export interface Request<Name extends TaskName> {
  readonly task: Name;
  readonly input: InputOf<Name>;
}

export type Reply<Name extends TaskName> =
  | { readonly output: OutputOf<Name>; readonly done: boolean }
  | { readonly problems: readonly Problem[]; readonly done: true };
