import * as z from 'zod/mini';
import { InputError } from '../errors.js';
import {
  choice,
  count,
  field,
  isRecord,
  noted,
  plainField,
  problemsOf,
  quantity,
  record,
  type Notes,
} from './fields.js';
import { LIMITS } from '../scenario/limits.js';
import type { Column, SeriesFile } from './table-options.js';
import { quote } from '../wording.js';

export type { Column, SeriesFile, TableOptions } from './table-options.js';

const isText = (input: unknown): input is string => typeof input === 'string' && input !== '';
const isColumn = (input: unknown): input is Column => isText(input) || (Number.isInteger(input) && Number(input) >= 1);
const columnNotes: Notes[] = [
  { type: 'string', minLength: 1 },
  { type: 'integer', minimum: 1 },
];

const text = (description: string): z.ZodMiniType<string> =>
  plainField({ description, type: 'string', minLength: 1 }, 'text', isText);
const column = (description: string): z.ZodMiniType<Column> =>
  plainField({ description, anyOf: columnNotes }, 'a name, or a position counted from 1', isColumn);

const toggle = (description: string): z.ZodMiniType<boolean> =>
  plainField({ description, type: 'boolean' }, 'true or false', (input) => typeof input === 'boolean');

const isCell = (input: unknown): input is string | number => typeof input === 'string' || Number.isFinite(input);
const cellNotes: Notes = { anyOf: [{ type: 'string' }, { type: 'number' }] };

const DELIMITER = /^(?:tab|space|[^"\r\n\d])$/;

const METRES: Record<string, number> = { m: 1, dm: 0.1, cm: 0.01, mm: 0.001, in: 0.0254, ft: 0.3048 };
const AREA = String.raw`^\s*((?=[\d.]*[1-9])(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)\s*(?:(m|dm|cm|mm|in|ft)(?:\^?2|²))?\s*$`;

/**
 * Square metres in a number, or in text such as `10 cm2`. NaN where that is no area.
 *
 * @internal
 */
export function squareMetres(area: unknown): number {
  if (typeof area !== 'string') return typeof area === 'number' ? area : NaN;
  const match = new RegExp(AREA).exec(area);
  // Rounded, so that 10 cm² is the same number as 0.001.
  return match ? Number((Number(match[1]) * METRES[match.at(2) ?? 'm'] ** 2).toPrecision(15)) : NaN;
}

const area = field<number>(
  {
    description: 'Multiplies a column that is per area, such as W/m². In square metres, or with a unit.',
    anyOf: [
      { type: 'number', exclusiveMinimum: 0 },
      { type: 'string', pattern: AREA, examples: ['10 cm2'] },
    ],
  },
  (input, complain) => {
    const value = squareMetres(input);
    if (value > 0 && value < Infinity) return value;
    complain(`is ${quote(input)}, but must be an area above 0: square metres, or text such as "10 cm2" or "50 mm2".`);
    return undefined;
  },
);

const tableOptions = {
  sheet: z.optional(column('The sheet of a workbook, by name or by position from 1.')),
  encoding: z.optional(text('The code page of a file that is not Unicode, such as "windows-1251".')),
  delimiter: z.optional(
    plainField(
      {
        description: 'What separates the columns.',
        type: 'string',
        pattern: DELIMITER.source,
        examples: [',', ';', 'tab', 'space'],
      },
      'one character, "tab" or "space"',
      (input): input is string => isText(input) && DELIMITER.test(input),
    ),
  ),
  decimal: z.optional(choice(['.', ','], 'The decimal mark.')),
  table: z.optional(count(1, LIMITS.rows, 'Which of several tables below each other.')),
  header: z.optional(toggle('Whether the first row is names.')),
  across: z.optional(toggle('Whether each series runs across a row.')),
  comments: z.optional(toggle('Whether lines that start with # or % are comments.')),
  skip: z.optional(count(0, LIMITS.rows, 'Data rows to pass over.')),
  negative: z.optional(choice(['zero'], 'Reads negative values as 0.')),
  missing: z.optional(choice(['zero', 'previous', 'interpolate', 'drop'], 'What becomes of a missing value.')),
  markers: z.optional(
    plainField(
      { description: 'More values that mean "missing".', type: 'array', items: cellNotes },
      'a list such as [9999, "ERR"]',
      (input): input is (string | number)[] => Array.isArray(input) && input.every(isCell),
    ),
  ),
  where: z.optional(
    plainField(
      {
        description: 'Only the rows that hold these texts in these columns.',
        type: 'object',
        additionalProperties: cellNotes,
      },
      'columns with their texts, as in { "sensor": "pv" }',
      (input): input is Record<string, string | number> => isRecord(input) && Object.values(input).every(isCell),
    ),
  ),
  cumulative: z.optional(toggle('The column is a running total, whose differences arrive.')),
  events: z.optional(toggle('Each row is an amount that arrives whole, in the slot of its stamp.')),
  area: z.optional(area),
  efficiency: z.optional(quantity('share', 'positive', 'Multiplies the joules, after the unit.')),
  voltage: z.optional(
    plainField(
      {
        description: "Multiplies a current or a charge: an amount, or a column. By default the user's voltage.",
        anyOf: [
          { type: 'string', minLength: 1, examples: ['3.3 V'] },
          { type: 'number', exclusiveMinimum: 0 },
        ],
      },
      'a voltage such as "3.3 V", or a column',
      (input): input is string | number =>
        isText(input) || (typeof input === 'number' && input > 0 && input < Infinity),
    ),
  ),
  sentPower: z.optional(quantity('power', 'positive', 'Divides a received power, such as an RSSI, to give a gain.')),
  time: z.optional(
    plainField(
      {
        description: 'The column of time stamps, or the columns of their parts. Rows are then resampled onto slots.',
        anyOf: [...columnNotes, { type: 'array', items: { anyOf: columnNotes }, minItems: 1, maxItems: 6 }],
      },
      'a column, or a list: a date and a time, or year, month, day and optionally hour, minute and second',
      (input): input is Column | Column[] =>
        isColumn(input) || (Array.isArray(input) && input.length >= 1 && input.length <= 6 && input.every(isColumn)),
    ),
  ),
  step: z.optional(quantity('time', 'positive', 'In place of "time": rows are this far apart.')),
  dateOrder: z.optional(choice(['dmy', 'mdy', 'ymd'], 'The order of day, month and year in dates.')),
  timeFormat: z.optional(text('The pattern of the stamps in Unicode letters, such as "HHmm".')),
  timeZone: z.optional(text('Stamps without an offset are local time in this zone, such as "Europe/Vienna".')),
  timeUnit: z.optional(text('The unit of time stamps that are plain numbers, such as "ms".')),
  stamp: z.optional(choice(['start', 'end'], "Which end of its row's interval a time stamp marks.")),
  gaps: z.optional(choice(['zero', 'hold'], 'Whether nothing arrives in a gap, or the row is held across it.')),
  start: z.optional(
    plainField(
      {
        description: 'The time at which the first slot begins.',
        anyOf: [{ type: 'string', minLength: 1 }, { type: 'number' }],
      },
      'a time such as "2024-03-01 06:00"',
      (input): input is string | number => isText(input) || Number.isFinite(input),
    ),
  ),
  after: z.optional(choice(['zero', 'repeat'], 'What follows the last row, where the scenario is longer.')),
};

/** The validator of a {@link SeriesFile}. */
export const seriesFile: z.ZodMiniType<SeriesFile> = noted(
  record({
    file: text('The path of a CSV, TSV, space-separated, EPW or xlsx file, relative to the scenario file.'),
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

/**
 * Checks a reference to a file without opening it. Throws an `InputError` whose paths start with `path`.
 *
 * @internal
 */
export function parseSeriesFile(json: unknown, path: string): SeriesFile {
  const { data, error } = seriesFile.safeParse(json);
  if (error) throw new InputError(problemsOf(error, 'The series', path));
  return data;
}
