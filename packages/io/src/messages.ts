import { InputError, printable, quote, type SeriesFile } from '@coopmac/model';
import type { TableColumn } from './columns/layout.js';

/** The name of an option of a series from a file. */
export type OptionName = keyof SeriesFile;

/** A value that a message proposes for an option. */
export type OptionValue = string | number | boolean | readonly (string | number)[] | Readonly<Record<string, string>>;

/** Words an option inside a message, with the values that are proposed for it, which may be none. */
export type NameOption = (name: OptionName, values: readonly OptionValue[]) => string;

/** A warning about a file, with its parts apart so that a form can word it or point at a field. */
export interface Notice {
  /** The whole warning, with the file's name and the line. */
  readonly message: string;
  /** The series that it is about, such as `users[0].energy`, where a scenario file names several. */
  readonly path?: string;
  /** Counted from 1. */
  readonly line?: number;
  /** The option that settles it. */
  readonly option?: OptionName;
  /** The values that the message proposes for that option. */
  readonly choices?: readonly OptionValue[];
}

/** Lines of a file that gave no values. */
export interface PassedOver {
  /** Why, as a phrase such as "notes below the table". */
  readonly what: string;
  /** How many lines. */
  readonly lines: number;
  /** The first of them, counted from 1. */
  readonly firstLine: number;
}

/** Words errors and warnings about one file. */
export interface Reporter {
  readonly file: string;
  /** Warnings so far. */
  readonly notices: Notice[];
  /** What was passed over so far, with a warning or without. */
  readonly passedOver: PassedOver[];
  /** Has messages count the file's columns in place of its lines, as where series run across. */
  turn(): void;
  /** An error that names the file, and the line if there is one. */
  error(message: string, line?: number): InputError;
  /** Adds a warning that names the file, and the line if there is one. */
  warn(message: string, line?: number): void;
  /** Records lines that gave no values. */
  pass(what: string, firstLine: number, lines?: number): void;
  /** An option with its possible values, as this user would write it. The next message carries the first one. */
  option(name: OptionName, ...values: OptionValue[]): string;
}

const isList = (value: OptionValue): value is readonly (string | number)[] => Array.isArray(value);

function asJson(value: OptionValue): string {
  if (typeof value !== 'object') return quote(value);
  if (isList(value)) return `[${value.map(quote).join(', ')}]`;
  const pairs = Object.entries(value).map((pair) => pair.map(quote).join(': '));
  return `{ ${pairs.join(', ')} }`;
}

function asArgument(value: OptionValue): string {
  if (typeof value !== 'object') return /^[\w-]+$/.test(String(value)) ? String(value) : quote(value);
  return asArgument((isList(value) ? value : Object.entries(value).map((pair) => pair.join('='))).join());
}

/** Options as the fields of a series. */
export const asField: NameOption = (name, values) =>
  values.length === 0 ? `"${name}"` : `"${name}": ${listed(values.map(asJson), 'or')}`;

/** Options as flags, where the table is the whole scenario. */
export const asFlag: NameOption = (name, values) => {
  const flag = name.replace(/[A-Z]/g, '-$&').toLowerCase();
  if (values[0] === false) return `--no-${flag}`;
  return values.length === 0 || values[0] === true ? `--${flag}` : `--${flag} ${listed(values.map(asArgument), 'or')}`;
};

/** A reporter for the file of this name. */
export function reporter(file: string, nameOption: NameOption = asField): Reporter {
  const notices: Notice[] = [];
  const passedOver: PassedOver[] = [];
  let named: { option: OptionName; choices: OptionValue[]; words: string }[] = [];
  let place = 'line';
  const noticeOf = (text: string, line?: number): Notice => {
    const mentioned = named.filter(({ words }) => text.includes(words));
    mentioned.sort((a, b) => text.indexOf(a.words) - text.indexOf(b.words));
    // An option with a value is the remedy, where one without may be only the subject.
    const remedy = mentioned.find(({ choices }) => choices.length > 0) ?? mentioned.at(0);
    named = [];
    return {
      message: `${printable(file)}${line === undefined ? '' : `, ${place} ${line}`}: ${text}`,
      ...(line !== undefined && { line }),
      ...(remedy && { option: remedy.option, choices: remedy.choices }),
    };
  };
  return {
    file,
    turn: () => (place = 'column'),
    notices,
    passedOver,
    error: (message, line) => new InputError([{ path: file, ...noticeOf(message, line) }]),
    warn(message, line) {
      const notice = noticeOf(message, line);
      if (!notices.some((other) => other.message === notice.message)) notices.push(notice);
    },
    pass(what, firstLine, lines = 1) {
      const at = passedOver.findIndex((other) => other.what === what);
      if (at >= 0) passedOver[at] = { ...passedOver[at], lines: passedOver[at].lines + lines };
      else if (lines > 0) passedOver.push({ what, lines, firstLine });
    },
    option(option, ...choices) {
      const words = nameOption(option, choices);
      named.push({ option, choices, words });
      return words;
    },
  };
}

/** A column as messages name it. */
export const columnLabel = ({ name, position }: TableColumn): string => `column ${name ? quote(name) : position}`;

/** A column as an option names it. */
export const columnKey = ({ name, position }: TableColumn): string => name || String(position);

/** "a, b and c", cut short where it is long. */
export function listed(items: readonly string[], conjunction = 'and'): string {
  const shown = items.length > 12 ? [...items.slice(0, 10), `${items.length - 10} more`] : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1) ?? ''}`;
}

/** "1 row", "2,000 rows". */
export const counted = (count: number, noun: string): string =>
  `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${noun}${count === 1 ? '' : 's'}`;

/** Seconds in a unit that suits them. */
export function duration(seconds: number, digits = 3): string {
  const units = Object.entries({ d: 86_400, h: 3600, min: 60 });
  const [unit, size] = units.find(([, least]) => seconds >= least) ?? ['s', 1];
  return `${Number((seconds / size).toPrecision(digits))} ${unit}`;
}

/** The complaint about a file of more than `limit` bytes. */
export const tooLarge = (limit: number): string =>
  `it is larger than the limit of ${limit / 2 ** 20} MiB. Keep only the rows and columns that you need.`;
