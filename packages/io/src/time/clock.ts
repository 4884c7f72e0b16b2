// What the readers of time stamps share.
import { quote } from '@coopmac/model';
import type { Cells, Job } from '../job.js';
import { columnLabel } from '../messages.js';

/** A column of stamps in milliseconds since 1970, in the file's order and before any time zone. */
export interface Clock {
  readonly times: Float64Array;
  /** Milliseconds that each row lasts, where the stamps are intervals. */
  readonly lengths?: Float64Array | undefined;
  /** `local` is a date without an offset. `daily` is a time of day, or an elapsed time written like one. */
  readonly form: 'absolute' | 'local' | 'daily';
  /** Midnight of the earliest row's date. */
  readonly firstDay: number;
  /** Milliseconds by which the first stamp is ahead of UTC, if it says. */
  readonly offset?: number | undefined;
  /** Converts a number in the column's own unit, where the stamps are numbers. */
  readonly convert?: (value: number) => number;
}

/** The complaint about a cell that is no stamp. */
export const notAStamp = ({ column, cells, lines }: Cells, row: number, job: Job, order = ''): Error =>
  job.error(
    `${quote(cells[row])} in ${columnLabel(column)} is not a date or time${order}. Write it as in 2024-01-31 13:00, ` +
      `or give its pattern, as with ${job.option('timeFormat', 'dd.MM.yy HH.mm')}.`,
    lines[row],
  );
