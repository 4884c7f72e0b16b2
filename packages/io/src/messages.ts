import { InputError, printable, quote, type SeriesFile } from '@coopmac/model';

/** Words errors and warnings about one file. */
export interface Reporter {
  /** Warnings so far. */
  readonly warnings: string[];
  /** An error that names the file, and the line if there is one. */
  error(message: string, line?: number): InputError;
  /** Adds a warning that names the file, and the line if there is one. */
  warn(message: string, line?: number): void;
  /** An option with its possible values, as this user would write it. */
  option(name: keyof SeriesFile, ...values: string[]): string;
}

/** Options are fields of a series, or flags where the table is the whole scenario. */
export function reporter(file: string, style: 'field' | 'flag' = 'field'): Reporter {
  const warnings: string[] = [];
  const place = (line?: number): string => printable(file) + (line === undefined ? '' : `, line ${line}`);
  return {
    warnings,
    error: (message, line) => new InputError([{ path: file, message: `${place(line)}: ${message}` }]),
    warn(message, line) {
      const warning = `${place(line)}: ${message}`;
      if (!warnings.includes(warning)) warnings.push(warning);
    },
    option(name, ...values) {
      const shown = values.map((value) => (style === 'flag' && /^[\w-]+$/.test(value) ? value : quote(value)));
      const label = style === 'flag' ? `--${name.replace(/[A-Z]/g, '-$&').toLowerCase()}` : `"${name}"`;
      return values.length === 0 ? label : `${label}${style === 'flag' ? '' : ':'} ${listed(shown, 'or')}`;
    },
  };
}

/** "a, b and c", cut short where it is long. */
export function listed(items: readonly string[], conjunction = 'and'): string {
  const shown = items.length > 12 ? [...items.slice(0, 10), `${items.length - 10} more`] : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1) ?? ''}`;
}

/** "1 row", "2,000 rows". */
export const counted = (count: number, noun: string): string =>
  `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${noun}${count === 1 ? '' : 's'}`;

/** Seconds in a unit that suits them. */
export function duration(seconds: number): string {
  const units = [
    [86_400, 'd'],
    [3600, 'h'],
    [60, 'min'],
  ] as const;
  const [size, unit] = units.find(([least]) => seconds >= least) ?? [1, 's'];
  return `${Number((seconds / size).toPrecision(3))} ${unit}`;
}

/** The complaint about a file of more than `limit` bytes. */
export const tooLarge = (limit: number): string =>
  `it is larger than the limit of ${limit / 2 ** 20} MiB. Keep only the rows and columns that you need.`;
