// Text files as rows of cells.
import { LIMITS, quote, type SeriesFile } from '@coopmac/model';
import Papa from 'papaparse';
import { isProse, isText, isValue, sampleRows, type Grid, type Row } from './cells.js';
import { counted, type Reporter } from '../messages.js';

type Options = Pick<SeriesFile, 'delimiter' | 'decimal' | 'column' | 'comments'>;

const LONGEST_LINE = 2 ** 20;
/** EPW and PVGIS files, whose titles may outnumber their rows. */
const COMMA_FORMATS = /^DATA PERIODS,\d+,\d+,|^time[^,;\n]*,(?:.*,)?Gb?\([hi]\),/m;
const COMMENT = /^\s*(?:#(?![\p{L}/0]+[!?]|N\/[AV])|%)[#%]* */u;

/** The cells of the record that starts with `line`, which ends at `end` in the text, and where the record ends. */
type Splitter = (line: string, text: string, end: number) => { cells: string[]; end: number };

const lineEnd = (text: string, from: number): number => {
  const end = text.indexOf('\n', from);
  return end < 0 ? text.length : end;
};

const splitAtBlanks: Splitter = (line, _, end) => {
  const words = line.match(/"[^"]*"|[^ \t]+/g) ?? [];
  return { cells: words.map((word) => (word.startsWith('"') ? word.replace(/^"(.*)"$/, '$1') : word).trim()), end };
};

/** Nearly every line has no quotes, or only around whole cells. Returns `undefined` for one that needs the parser. */
function splitSimply(line: string, delimiter: string): string[] | undefined {
  const cells: string[] = [];
  for (let from = 0, to = -1; to < line.length; from = to + 1) {
    to = line.indexOf(delimiter, from);
    if (to < 0) to = line.length;
    const cell = line.slice(from, to).trim();
    if (!cell.startsWith('"')) cells.push(cell);
    else if (cell.indexOf('"', 1) === cell.length - 1) cells.push(cell.slice(1, -1).trim());
    else return undefined;
  }
  return cells;
}

/** Records are parsed one by one, so that a stray quote in a title cannot swallow the rows below it. */
function splitAt(delimiter: string): Splitter {
  const parser = new Papa.Parser({ delimiter, newline: '\n' });
  const parse = (record: string): Papa.ParseResult<string[]> =>
    parser.parse(record.replaceAll(`${delimiter} "`, `${delimiter}"`), 0, false) as Papa.ParseResult<string[]>;
  const trimmed = (cells: string[]): string[] => cells.map((cell) => cell.trim());
  return (line, text, end) => {
    const cells = splitSimply(line, delimiter);
    if (cells) return { cells, end };
    // A quoted cell may hold line breaks: take in the lines up to the next quote until it closes.
    for (let last = end, tries = 20; tries > 0; tries--) {
      const { data, errors } = parse(line + text.slice(end, last));
      if (errors.length === 0 && data.length === 1) return { cells: trimmed(data[0]), end: last };
      const next = text.indexOf('"', last);
      if (errors[0]?.code !== 'MissingQuotes' || next < 0 || next - end > LONGEST_LINE) break;
      last = lineEnd(text, next);
    }
    return { cells: trimmed(line.split(delimiter)), end };
  };
}

function gridOf(text: string, delimiter: string, { comments = true }: Options, report: Reporter): Grid {
  // No text holds U+FFFF, so splitting there leaves one column and still takes off its quotes.
  const split = delimiter === ' ' ? splitAtBlanks : splitAt(delimiter || '\uFFFF');
  const scan = (visit: (row: Row) => boolean): void => {
    for (let start = 0, line = 1; start < text.length; line++) {
      const firstEnd = lineEnd(text, start);
      if (line > LIMITS.rows) throw report.error(`it has more than the limit of ${counted(LIMITS.rows, 'line')}.`);
      if (firstEnd - start > LONGEST_LINE)
        throw report.error('the line is longer than the limit of 1 MiB. Write each series down a column.', line);
      const content = text.slice(start, firstEnd);
      // Most lines begin with a digit, which settles it.
      const first = content.charCodeAt(0);
      const comment = comments && !(first >= 48 && first <= 57) ? COMMENT.exec(content)?.[0] : undefined;
      const { cells, end } = split(comment === undefined ? content : content.slice(comment.length), text, firstEnd);
      if (cells.length > LIMITS.columns)
        throw report.error(`it has more than the limit of ${counted(LIMITS.columns, 'column')}.`, line);
      if (!visit({ cells, line, isComment: comment !== undefined })) return;
      for (let at = firstEnd; at < end; at = lineEnd(text, at + 1)) line++;
      start = end + 1;
    }
  };
  return { delimiter, scan };
}

/** A cell that still holds several numbers, as it does where the delimiter is wrong. */
const UNSPLIT = /\d"?\s*[,;\t|]|(?:,|[;\t|] *)"?-?\d|^"?[-\d.,'\xa0]*\d"?\s+"?-?\d/;

/** How many of the first rows split into values, and how many of those have nothing left unsplit. */
function fit(grid: Grid): { grid: Grid; split: number; clean: number } {
  const isSplit = ({ cells }: Row): boolean => (grid.delimiter ? cells.length > 1 : !/\d[ \t]+\d/.test(cells[0]));
  const rows = sampleRows(grid, 200)
    .filter((row) => !row.isComment && isSplit(row))
    .map(({ cells }) => cells.slice(0, 12))
    .filter((cells) => cells.some(isValue) && !(grid.delimiter === ' ' && isProse(cells)));
  // A cell that holds the delimiter was in quotes, and is whole.
  const isUnsplit = (cell: string): boolean =>
    UNSPLIT.test(cell.slice(0, 100)) && isText(cell) && !(grid.delimiter && cell.includes(grid.delimiter));
  const clean = rows.filter((cells) => !cells.some(isUnsplit));
  return { grid, split: rows.length, clean: clean.length };
}

/** Blanks split "Energy 1,Energy 2" into words and a number, which is no row of data. */
function isHeaderAlone(byBlanks: Grid): boolean {
  const rows = sampleRows(byBlanks, 200).filter(({ isComment }) => !isComment);
  const [row, ...others] = rows.filter(({ cells }) => cells.some(isValue));
  if (others.length > 0 || row !== rows.at(-1) || rows.at(-2)?.cells.length === row.cells.length) return false;
  return isText(row.cells[0]) && /\d.*\p{L}{2}/u.test(row.cells.join().slice(0, 200));
}

/** One name above rows such as "1,5" may be one column with decimal commas, or a title above two columns. */
function isOneColumn(grid: Grid, { column }: Options, report: Reporter): boolean {
  const [top, ...rows] = sampleRows(grid, 200);
  const isPair = ({ cells }: Row): boolean =>
    /^-?[\d.]*\d,\d+(?:e[-+]?\d+)?$/i.test(cells.join()) && !/\.\d\d?,/.test(cells.join());
  if (top.cells.length > 1 || !isText(top.cells[0]) || !rows.some(isPair) || !rows.every(isPair)) return false;
  if (column !== 1) return column !== 2;
  const remedy = `Set ${report.option('decimal', ',')} for one, or ${report.option('delimiter', ',')} for two.`;
  throw report.error(`${quote(rows[0].cells.join())} may be one number or two. ${remedy}`, rows[0].line);
}

/** Splits text into columns by the delimiter that is given, that a `sep=` line names, or that fits it best. */
export function readDelimited(raw: string, options: Options, report: Reporter): Grid {
  // Python on Windows ends lines with \r\r\n, and loggers pad with NUL or end with Ctrl-Z.
  const lines = raw.includes('\r') ? raw.replace(/\r\r\n|\r\n?/g, '\n') : raw;
  const unified = lines.replaceAll('\0', '').replaceAll('\x1a', '');
  const declared = /^"?sep=(.)"?(?=\n)/i.exec(unified);
  const text = unified.slice(declared?.[0].length);
  const given = options.delimiter ?? declared?.[1];
  if (given !== undefined) return gridOf(text, { tab: '\t', space: ' ' }[given] ?? given, options, report);
  if (COMMA_FORMATS.test(text.slice(0, 4096))) return gridOf(text, ',', options, report);

  // In order of preference. A decimal comma leaves the comma as a delimiter only between quoted cells.
  const commas = options.decimal !== ',' || /",|,"/.test(text.slice(0, 65_536));
  const best = ['\t', ';', '|', ...(commas ? [','] : []), '']
    .filter((delimiter) => text.includes(delimiter))
    .map((delimiter) => fit(gridOf(text, delimiter, options, report)))
    .reduce((a, b) => (b.split + b.clean > a.split + a.clean ? b : a));
  // Blanks also split titles and notes, so they must fit far better than anything else does.
  const blanks = fit(gridOf(text, ' ', options, report));
  if (blanks.clean > 2 * best.clean && !isHeaderAlone(blanks.grid)) return blanks.grid;
  const isPairs = best.grid.delimiter === ',' && best.split > 0 && isOneColumn(best.grid, options, report);
  return isPairs ? gridOf(text, '', options, report) : best.grid;
}
