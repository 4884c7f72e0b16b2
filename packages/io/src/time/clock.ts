// What the readers of time stamps share.
import { quote } from '@coopmac/model';
import { columnLabel } from '../columns/find-column.js';
import type { Cells } from '../columns/numbers.js';
import type { Reporter } from '../messages.js';

/** A column of stamps in milliseconds since 1970, in the file's order and before any time zone. */
export interface Clock {
  readonly times: Float64Array;
  /** Milliseconds that each row lasts, where the stamps are intervals. */
  readonly lengths?: Float64Array;
  /** `local` is a date without an offset. `daily` is a time of day, or an elapsed time written like one. */
  readonly form: 'absolute' | 'local' | 'daily';
  /** Midnight of the earliest row's date. */
  readonly firstDay: number;
  /** Converts a number in the column's own unit, where the stamps are numbers. */
  readonly convert?: (value: number) => number;
}

/** The complaint about a cell that is no stamp. */
export const notAStamp = ({ column, cells, lines }: Cells, row: number, report: Reporter, order = ''): Error =>
  report.error(
    `${quote(cells[row])} in ${columnLabel(column)} is not a date or time${order}. Write it as in 2024-01-31 13:00, ` +
      `or give its pattern, as with ${report.option('timeFormat', 'dd.MM.yy HH.mm')}.`,
    lines[row],
  );
