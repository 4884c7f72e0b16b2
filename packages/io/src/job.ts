// What every step of reading a table is given.
import type { TableColumn } from './columns/layout.js';
import { chooseSheet, type HeaderTest, type SeriesOptions, type Sheet } from './columns/sheet.js';
import type { Reporter } from './messages.js';
import type { Grid } from './rows/cells.js';
import type { SeriesKind } from './series/reading.js';
import type { Slots } from './series/slots.js';
import type { Calendar } from './time/calendar.js';

/** One read of one table, which also takes what there is to say of it. */
export interface Job extends Reporter {
  readonly sheet: Sheet;
  readonly options: SeriesOptions;
  readonly target: Slots;
  /** Present where the options name a pattern or a zone. */
  readonly calendar?: Calendar | undefined;
}

/** The cells of one column, with the line of each. */
export interface Cells {
  readonly column: TableColumn;
  readonly cells: readonly string[];
  readonly lines: readonly number[];
}

/** The kinds, and two more that are averaged over a slot: watts that are drawn, and a channel's own parameter. */
export type Kind = SeriesKind | 'power' | 'any';

/** The job of one column, with the options that apply to it. */
export interface Request extends Job {
  readonly column: TableColumn;
  readonly kind: Kind;
  /** Its place in the scenario, such as `users[0].energy`. */
  readonly field: string;
  /** Whether the user has the options `unit` and `scale`. A table as the scenario has only its header. */
  readonly canName: boolean;
  /** The voltage of its user. */
  readonly volts?: number | undefined;
}

/** Begins a job on the sheet that the options or the wanted header choose. The calendar is loaded only if needed. */
export async function openJob(grids: Grid[], isWanted: HeaderTest, job: Omit<Job, 'sheet'>): Promise<Job> {
  const sheet = chooseSheet(grids, isWanted, job);
  const isNeeded = (job.options.timeFormat ?? job.options.timeZone) !== undefined;
  return { ...job, sheet, calendar: isNeeded ? (await import('./time/calendar.js')).calendar : undefined };
}
