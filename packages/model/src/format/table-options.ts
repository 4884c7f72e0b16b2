/** A header name, or a position counted from 1. */
export type Column = string | number;

/** How to read a table where the file alone does not say. */
export interface TableOptions {
  /** The sheet of a workbook, by name or by position from 1. Needed only where several sheets hold data. */
  readonly sheet?: string | number | undefined;
  /** The code page of a text file that is not Unicode, such as `windows-1251`. */
  readonly encoding?: string | undefined;
  /** What separates the columns: one character, `tab` or `space`. */
  readonly delimiter?: string | undefined;
  /** The decimal mark. It settles whether `1,234` is about one or about a thousand. */
  readonly decimal?: '.' | ',' | undefined;
  /** Which of several tables below each other, counted from 1. Needed only where they share the column's name. */
  readonly table?: number | undefined;
  /** Whether the first row is names. */
  readonly header?: boolean | undefined;
  /** Whether each series runs across a row. Rows and columns then change places. */
  readonly across?: boolean | undefined;
  /** `false` reads lines that start with `#` or `%` as data. */
  readonly comments?: boolean | undefined;
  /** Data rows to pass over. */
  readonly skip?: number | undefined;
  /** `zero` reads negative values as 0. Without it they are an error. */
  readonly negative?: 'zero' | undefined;
  /** What stands in for an empty cell or a marker such as -9999, or `drop` to leave its row out. */
  readonly missing?: 'zero' | 'previous' | 'interpolate' | 'drop' | undefined;
  /** More values that mean "missing", such as `[9999, 'ERR']`. */
  readonly markers?: readonly (number | string)[] | undefined;
  /** Only the rows that hold these texts in these columns, such as `{ sensor: 'pv' }`. */
  readonly where?: Readonly<Record<string, string | number>> | undefined;
  /** The column is a running total: what arrives between two readings is their difference. */
  readonly cumulative?: boolean | undefined;
  /** Each row is an amount that arrives whole, in the slot of its stamp. */
  readonly events?: boolean | undefined;
  /** Multiplies a column that is per area, such as W/m². In square metres, or as in `10 cm2`. */
  readonly area?: number | string | undefined;
  /** Multiplies the joules, after the unit. A share such as 0.2 or `20%`. */
  readonly efficiency?: number | string | undefined;
  /**
   * Multiplies a current or a charge, row by row: an amount such as `3.3 V`, or a column of the same table, in volts
   * unless its header says `mV`. By default the user's `voltage`. A whole number is a position where that column is
   * named as a voltage or has no name, and otherwise volts.
   */
  readonly voltage?: number | string | undefined;
  /** Divides a received power, such as an RSSI, to give a gain. In watts, or as in `14 dBm`. */
  readonly sentPower?: number | string | undefined;
  /**
   * The column of time stamps; or a date and a time column; or year, month, day, and optionally hour, minute and
   * second. With it, rows are resampled onto slots.
   */
  readonly time?: Column | readonly Column[] | undefined;
  /** In place of `time`: rows are this far apart, in seconds or with a unit. */
  readonly step?: number | string | undefined;
  /** The order of day, month and year in dates such as 01/02/2024. */
  readonly dateOrder?: 'dmy' | 'mdy' | 'ymd' | undefined;
  /** The pattern of the stamps in Unicode's letters, such as `HHmm` or `dd.MM.yy HH.mm`. */
  readonly timeFormat?: string | undefined;
  /** Stamps without an offset are local time in this zone, such as `Europe/Vienna`. */
  readonly timeZone?: string | undefined;
  /** The unit of time stamps that are plain numbers, such as `ms`, or `d` for a spreadsheet's serial dates. */
  readonly timeUnit?: string | undefined;
  /** Whether a time stamp marks the `start` of its row's interval or the `end`. By default the start, unless the file says. */
  readonly stamp?: 'start' | 'end' | undefined;
  /** In a gap between time stamps nothing arrives (`zero`), or the row lasts (`hold`). By default short gaps hold. */
  readonly gaps?: 'zero' | 'hold' | undefined;
  /** The time at which the first slot begins, such as `2024-03-01 06:00`. By default, where the trace does. */
  readonly start?: string | number | undefined;
  /**
   * What follows the last row, where the series is shorter than the scenario: nothing (`zero`), or its rows again
   * (`repeat`). The scenario lasts for its `slots`, or else as long as its longest series. Events repeat by whole slots.
   */
  readonly after?: 'zero' | 'repeat' | undefined;
}

/** One column of a file, in place of a series. `@coopmac/io` reads it. */
export interface SeriesFile extends TableOptions {
  /** The path, relative to the scenario file. */
  readonly file: string;
  /** The column. It may be left out where only one holds numbers. */
  readonly column?: Column | undefined;
  /** Multiplies each value as it is written, before its unit. */
  readonly scale?: number | undefined;
  /** The unit after scaling. A rate is integrated over each slot, and an amount is summed. */
  readonly unit?: string | undefined;
}
