import * as z from 'zod/mini';
import { InputError } from '../errors.js';
import { choice, count, noted, plainField, problemsOf, quantity, record, type Notes } from './fields.js';
import { LIMITS } from '../scenario/limits.js';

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
  /** Data rows to pass over. */
  readonly skip?: number | undefined;
  /** `zero` reads negative values as 0. Without it they are an error. */
  readonly negative?: 'zero' | undefined;
  /** What stands in for an empty cell or a marker such as -9999, or `drop` to leave its row out. */
  readonly missing?: 'zero' | 'previous' | 'interpolate' | 'drop' | undefined;
  /** The column of time stamps, or a date and a time column. With it, rows are resampled onto slots. */
  readonly time?: Column | readonly Column[] | undefined;
  /** In place of `time`: rows are this far apart, in seconds or with a unit. */
  readonly step?: number | string | undefined;
  /** The order of day, month and year in dates such as 01/02/2024. */
  readonly dateOrder?: 'dmy' | 'mdy' | 'ymd' | undefined;
  /** The unit of time stamps that are plain numbers, such as `ms`, or `d` for a spreadsheet's serial dates. */
  readonly timeUnit?: string | undefined;
  /** Whether a time stamp marks the `start` of its row's interval (the default) or the `end`. */
  readonly stamp?: 'start' | 'end' | undefined;
  /** In a gap between time stamps nothing arrives (`zero`), or the row lasts (`hold`). By default short gaps hold. */
  readonly gaps?: 'zero' | 'hold' | undefined;
  /** The time at which the first slot begins, such as `2024-03-01 06:00`. By default, where the trace does. */
  readonly start?: string | number | undefined;
}

/** One column of a file, in place of a series. `@coopmac/io` reads it. */
export interface SeriesFile extends TableOptions {
  /** The path, relative to the scenario file. */
  readonly file: string;
  /** The column. It may be left out where only one holds numbers. */
  readonly column?: Column | undefined;
  /** Multiplies each value. */
  readonly scale?: number | undefined;
  /** The unit after scaling. A rate is integrated over each slot, and an amount is summed. */
  readonly unit?: string | undefined;
}

const isText = (input: unknown): input is string => typeof input === 'string' && input !== '';
const isColumn = (input: unknown): input is Column => isText(input) || (Number.isInteger(input) && Number(input) >= 1);
const columnNotes: Notes[] = [{ type: 'string' }, { type: 'integer', minimum: 1 }];

const text = (description: string): z.ZodMiniType<string> =>
  plainField({ description, type: 'string' }, 'text', isText);
const column = (description: string): z.ZodMiniType<Column> =>
  plainField({ description, anyOf: columnNotes }, 'a name, or a position counted from 1', isColumn);

const tableOptions = {
  sheet: z.optional(column('The sheet of a workbook, by name or by position from 1.')),
  encoding: z.optional(text('The code page of a file that is not Unicode, such as "windows-1251".')),
  delimiter: z.optional(
    plainField(
      { description: 'What separates the columns.', type: 'string', examples: [',', ';', 'tab', 'space'] },
      'one character, "tab" or "space"',
      (input): input is string => isText(input) && /^(?:tab|space|[^"\r\n\d])$/.test(input),
    ),
  ),
  decimal: z.optional(choice(['.', ','], 'The decimal mark.')),
  skip: z.optional(count(0, LIMITS.rows, 'Data rows to pass over.')),
  negative: z.optional(choice(['zero'], 'Reads negative values as 0.')),
  missing: z.optional(choice(['zero', 'previous', 'interpolate', 'drop'], 'What becomes of a missing value.')),
  time: z.optional(
    plainField(
      {
        description: 'The column of time stamps, or a date and a time column. Rows are then resampled onto slots.',
        anyOf: [...columnNotes, { type: 'array', items: { anyOf: columnNotes }, minItems: 1, maxItems: 2 }],
      },
      'a column, or a list of a date and a time column',
      (input): input is Column | Column[] =>
        isColumn(input) || (Array.isArray(input) && [1, 2].includes(input.length) && input.every(isColumn)),
    ),
  ),
  step: z.optional(quantity('time', 'positive', 'In place of "time": rows are this far apart.')),
  dateOrder: z.optional(choice(['dmy', 'mdy', 'ymd'], 'The order of day, month and year in dates.')),
  timeUnit: z.optional(text('The unit of time stamps that are plain numbers, such as "ms".')),
  stamp: z.optional(choice(['start', 'end'], "Which end of its row's interval a time stamp marks.")),
  gaps: z.optional(choice(['zero', 'hold'], 'Whether nothing arrives in a gap, or the row is held across it.')),
  start: z.optional(
    plainField(
      { description: 'The time at which the first slot begins.', anyOf: [{ type: 'string' }, { type: 'number' }] },
      'a time such as "2024-03-01 06:00"',
      (input): input is string | number => isText(input) || Number.isFinite(input),
    ),
  ),
};

/** The validator of a {@link SeriesFile}. */
export const seriesFile: z.ZodMiniType<SeriesFile> = noted(
  record({
    file: text('The path of a CSV, TSV, space-separated or xlsx file, relative to the scenario file.'),
    column: z.optional(column('A header name, or a position counted from 1.')),
    scale: z.optional(
      plainField(
        { description: 'Multiplies each value.', type: 'number' },
        'a finite number',
        (input): input is number => Number.isFinite(input),
      ),
    ),
    unit: z.optional(text('The unit after scaling. A rate such as "mW" is integrated over each slot.')),
    ...tableOptions,
  }),
  { description: 'One column of a file.' },
);

/** Checks a reference to a file without opening it. Throws an `InputError` whose paths start with `path`. */
export function parseSeriesFile(json: unknown, path: string): SeriesFile {
  const { data, error } = seriesFile.safeParse(json);
  if (error) throw new InputError(problemsOf(error, 'The series', path));
  return data;
}
