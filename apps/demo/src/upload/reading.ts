// What passes between the dialog for files and the worker that reads them.
import type { Notice, SeriesReading, TableReading } from '@coopmac/io';
import type { Network, SeriesFile } from '@coopmac/model';
import { USER_FIELDS } from '@coopmac/model/internal';
import type { Spare } from '../session/spare.js';

/** What has been typed or chosen: an option of all columns, such as `skip`, or of one, such as `users[0].energy.unit`. */
export type Form = Readonly<Partial<Record<string, string>>>;

/** The files that series were read from, and how. */
export interface Origins {
  readonly files: Readonly<Record<string, File>>;
  /** By the paths of the series. */
  readonly references: Readonly<Partial<Record<string, SeriesFile>>>;
}

/** The page gives what a table has no place for. */
export interface PageState {
  readonly scenario: Network;
  readonly spare: Spare;
  /** Of those of its series that are still as they were read. */
  readonly earlier?: Origins | undefined;
}

export interface FileChoice {
  readonly files: readonly File[];
  readonly page: PageState;
}

export interface TableChoice {
  readonly file: File;
  readonly form: Form;
  readonly page: PageState;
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
  /** For a table: the reader's choices that it was read with. */
  readonly form?: Form | undefined;
  /** What was taken where the reader has chosen nothing. */
  readonly guessed?: Form | undefined;
  /** The scenario file that these choices make, and what it names. */
  readonly scenarioFile?: object;
  readonly origins?: Origins;
  /** For a table that can be split into columns. */
  readonly table?: TableReading | undefined;
  readonly series: readonly SeriesReading[];
  readonly remarks: readonly Remark[];
  /** Absent where anything is wrong. */
  readonly scenario?: Network | undefined;
}

const USER_SERIES = [
  ['energy', 'energy'],
  ['data', 'data'],
  ['receiverGain', 'gain'],
  ['partnerGain', 'gain'],
  ['sleepPower', 'power'],
] as const;

/** What a column can be. */
export interface Series {
  readonly path: string;
  readonly name: (typeof USER_SERIES)[number][0] | 'durations';
  readonly kind: 'energy' | 'data' | 'gain' | 'power' | 'time';
  /** From 0. The durations count as the first user's. */
  readonly user: number;
  readonly label: string;
}

/** The series of so many users. */
export const seriesOf = (users: number): Series[] => [
  { path: 'durations', name: 'durations', kind: 'time', user: 0, label: 'Slot durations' },
  ...Array.from({ length: users }, (_, user) =>
    USER_SERIES.map(([name, kind]) => {
      return {
        path: `users[${user}].${name}`,
        name,
        kind,
        user,
        label: `User ${user + 1}’s ${USER_FIELDS[name].label}`,
      };
    }),
  ).flat(),
];

/** How many users there are up to the last one that has a series. */
export const usersIn = (form: Form): number =>
  Math.max(
    0,
    ...Object.keys(form).map((key) => (form[key] ? 1 + Number(/^users\[(\d+)\].*column$/.exec(key)?.[1] ?? -1) : 0)),
  );

/** An empty list means none, but an empty slot duration means the guess, which shows in its place. */
export const withChoices = (guessed: Form | undefined, chosen: Form): Form => ({
  ...guessed,
  ...chosen,
  slotDuration: chosen.slotDuration?.trim() || guessed?.slotDuration,
});

/** In place of a column: a weather file's own choice, its global irradiance. */
export const SUNLIGHT = 'sunlight';
/** In place of a column: the series that the page has, so that a second file can add to the first. */
export const FROM_PAGE = 'page';

/** Whether the table is read into the page's own slots. */
export const keepsSlots = (form: Form): boolean =>
  Object.entries(form).some(([key, value]) => key.endsWith('.column') && value === FROM_PAGE);
