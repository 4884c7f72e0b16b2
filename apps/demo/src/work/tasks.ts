import type { Problem } from '@coopmac/model';
import { openFiles, readColumns } from './files.js';
import { race } from './race.js';
import { baselines, regions, solve } from './studies.js';

const definitions = { solve, regions, baselines, race, openFiles, readColumns };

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
