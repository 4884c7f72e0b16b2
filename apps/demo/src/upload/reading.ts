// What passes between the dialog for files and the worker that reads them.
import type { Notice, SeriesReading, TableReading } from '@coopmac/io';
import type { Scenario } from '@coopmac/model';

/** What has been typed or chosen: an option of all columns, such as `skip`, or of one, such as `users[0].energy.unit`. */
export type Form = Readonly<Partial<Record<string, string>>>;

export interface FileChoice {
  readonly files: readonly File[];
  /** The page's scenario, which gives what a table has no place for. */
  readonly base: Scenario;
}

export interface TableChoice {
  readonly file: File;
  readonly form: Form;
  readonly base: Scenario;
}

/** A warning or an error, which may propose values for an option. */
export interface Remark extends Notice {
  readonly isError: boolean;
  /** The series that it is about, such as `users[0].energy`. */
  readonly series?: string | undefined;
}

/** What a file gives, as far as it can be read. */
export interface Reading {
  readonly file: File;
  /** For a table: the choices that it was read with. */
  readonly form?: Form | undefined;
  /** For a table that can be split into columns. */
  readonly table?: TableReading | undefined;
  readonly series: readonly SeriesReading[];
  readonly remarks: readonly Remark[];
  /** Absent where anything is wrong. */
  readonly scenario?: Scenario | undefined;
}

const USER_SERIES = [
  ['energy', 'energy', 'energy'],
  ['data', 'data', 'data'],
  ['receiverGain', 'gain', 'gain to the receiver'],
  ['partnerGain', 'gain', 'gain to the partner'],
] as const;

/** All that a column can be. The durations come first, since the others are read into their slots. */
export const SERIES = [
  { path: 'durations', name: 'durations', kind: 'time', user: undefined, label: 'Slot durations' } as const,
  ...([0, 1] as const).flatMap((user) =>
    USER_SERIES.map(([name, kind, words]) => {
      return { path: `users[${user}].${name}`, name, kind, user, label: `User ${user + 1}’s ${words}` };
    }),
  ),
];

export type Series = (typeof SERIES)[number];

/** In place of a column: a weather file's own choice, its global irradiance. */
export const SUNLIGHT = 'sunlight';
/** In place of a column: the series that the page has, so that a second file can add to the first. */
export const FROM_PAGE = 'page';

/** Whether the table is read into the page's own slots. */
export const keepsSlots = (form: Form): boolean => SERIES.some(({ path }) => form[`${path}.column`] === FROM_PAGE);
