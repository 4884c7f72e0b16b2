// The options of a series from a file, as fields of a form.
import type { NameOption, OptionName, OptionValue, SeriesOptions } from '@coopmac/io';
import type { Form } from './reading.js';

/** A field with `choices` is a list, and any other is typed. `blank` says what holds while it is empty. */
export interface OptionField {
  readonly label: string;
  readonly blank: string;
  readonly choices?: Readonly<Record<string, string>>;
  /** Whether each series has its own. */
  readonly isOwn?: boolean;
  /** Whether the file cannot tell, so that a value in a message is only an example. */
  readonly isUnknowable?: boolean;
}

const toggle = (label: string, blank = 'Detect'): OptionField => ({
  label,
  blank,
  choices: { true: 'Yes', false: 'No' },
});
const zero = 'Read as zero';

export const OPTIONS: Readonly<Record<Exclude<OptionName, 'file'>, OptionField>> = {
  column: { label: 'Column', blank: 'None', isOwn: true },
  unit: { label: 'Unit', blank: 'from the header', isOwn: true },
  scale: { label: 'Scale', blank: '1', isOwn: true },
  area: { label: 'Panel area', blank: 'such as 10 cm2', isOwn: true, isUnknowable: true },
  efficiency: { label: 'Efficiency', blank: '100%', isOwn: true },
  voltage: { label: 'Voltage', blank: 'such as 3.3 V, or a column', isOwn: true, isUnknowable: true },
  sentPower: { label: 'Power sent', blank: 'such as 14 dBm', isOwn: true, isUnknowable: true },
  after: {
    label: 'After the last row',
    blank: 'Not said',
    isOwn: true,
    choices: { zero: 'Nothing arrives', repeat: 'Repeat the rows' },
  },
  cumulative: { ...toggle('Running total', 'Not said'), isOwn: true },
  events: { ...toggle('Single events', 'Not said'), isOwn: true },
  where: { label: 'Only rows with', blank: 'such as sensor=pv', isOwn: true },
  time: { label: 'Time stamps', blank: 'None' },
  step: { label: 'Fixed step', blank: 'none' },
  negative: { label: 'Negative values', blank: 'Refuse', choices: { zero } },
  missing: {
    label: 'Missing values',
    blank: 'Refuse',
    choices: { zero, previous: 'Repeat the last', interpolate: 'Interpolate', drop: 'Drop the row' },
  },
  markers: { label: 'Marks for missing', blank: 'such as 9999' },
  gaps: { label: 'Gaps in time', blank: 'Not said', choices: { zero: 'Nothing arrives', hold: 'Hold the row' } },
  stamp: { label: 'A stamp marks', blank: 'Not said', choices: { start: 'The start', end: 'The end' } },
  start: { label: 'Start at', blank: 'such as 2024-01-31 13:00', isUnknowable: true },
  dateOrder: {
    label: 'Date order',
    blank: 'Detect',
    choices: { dmy: 'Day first', mdy: 'Month first', ymd: 'Year first' },
  },
  timeFormat: { label: 'Time format', blank: 'detect' },
  timeZone: { label: 'Time zone', blank: 'such as Europe/Vienna', isUnknowable: true },
  timeUnit: { label: 'Unit of the stamps', blank: 'detect' },
  skip: { label: 'Rows to skip', blank: '0' },
  header: toggle('First row is names'),
  across: toggle('Series run across'),
  comments: toggle('# starts a comment'),
  decimal: { label: 'Decimal mark', blank: 'Detect', choices: { '.': 'Point', ',': 'Comma' } },
  delimiter: { label: 'Separator', blank: 'detect' },
  table: { label: 'Table', blank: '1' },
  sheet: { label: 'Sheet', blank: 'name or number' },
  encoding: { label: 'Encoding', blank: 'detect' },
};

export type FormOption = keyof typeof OPTIONS;
export const OPTION_NAMES = Object.keys(OPTIONS) as FormOption[];
export const isFormOption = (name: string): name is FormOption => Object.hasOwn(OPTIONS, name);

/** A value as it stands in its field. */
export function textOf(value: OptionValue): string {
  if (typeof value !== 'object') return String(value);
  return (Array.isArray(value) ? value : Object.entries(value).map((pair) => pair.join('='))).join('; ');
}

const numberOr = (text: string): string | number =>
  Number.isFinite(Number(text)) && text !== '' ? Number(text) : text;

/** The inverse of {@link textOf}. */
function valueOf(name: FormOption, text: string): unknown {
  const items = text.split(';').map((item) => item.trim());
  if (name === 'time') return items.length === 1 ? numberOr(text) : items.map(numberOr);
  if (name === 'markers') return items.flatMap((item) => item.split(/,\s+/)).map(numberOr);
  if (name === 'where') return Object.fromEntries(items.map((item) => item.split(/\s*=\s*(.*)/, 2))) as unknown;
  if (OPTIONS[name].choices?.true) return text === 'true';
  return name === 'timeFormat' ? text : numberOr(text);
}

/** The options of all columns, or with a `path` those of that series too. They are as typed: reading checks them. */
export function optionsOf(form: Form, path?: string): SeriesOptions {
  const given = OPTION_NAMES.flatMap((name) => {
    const text = form[OPTIONS[name].isOwn ? `${path ?? ''}.${name}` : name]?.trim();
    return text ? [[name, valueOf(name, text)] as const] : [];
  });
  return Object.fromEntries(given);
}

/** A proposed value as the form shows it. */
export const choiceWords = (name: FormOption, value: OptionValue): string =>
  OPTIONS[name].choices?.[textOf(value)] ?? textOf(value);

/** Words an option inside a message by its label, as in: set “Negative values” to “Read as zero”. */
export const nameOption: NameOption = (name, values) => {
  if (!isFormOption(name)) return 'the file';
  const proposed = (OPTIONS[name].isUnknowable ? [] : values)
    .map((value) => `“${choiceWords(name, value)}”`)
    .join(' or ');
  return `“${OPTIONS[name].label}”${proposed && ` to ${proposed}`}`;
};
