// The report of `coopmac inspect`.
import type { PassedOver, SeriesReading, TableReading } from '@coopmac/io';
import { printable, quote } from '@coopmac/model';
import { formatCount, formatNumber, formatSeconds } from './format.js';
import { columnName, formatValue, sizeText, unitText } from './reading.js';
import { styled, textTable } from './text.js';

const MEANINGS: Record<SeriesReading['meaning'], string> = {
  amount: 'amounts, which are summed',
  rate: 'rates, which are integrated over time',
  level: 'gains, which are averaged',
  'running total': 'a running total, whose differences arrive',
  event: 'events, each of which arrives whole',
};

const DELIMITERS: Partial<Record<string, string>> = { ',': 'commas', ';': 'semicolons', '\t': 'tabs', ' ': 'blanks' };

type Fact = readonly [label: string, text: string];

const factList = (facts: readonly Fact[]): string =>
  facts.map(([label, text]) => `  ${styled('dim', label.padEnd(13))}${printable(text)}`).join('\n');

const indented = (rows: readonly (readonly string[])[]): string => textTable(rows).replace(/^/gm, '  ');

function passedFacts(passedOver: readonly PassedOver[]): Fact[] {
  if (passedOver.length === 0) return [['passed over', 'nothing']];
  return passedOver.map(({ what, lines, firstLine }, i) => [
    i === 0 ? 'passed over' : '',
    `${what}: ${lines === 1 ? 'line' : `${formatCount(lines, 'line')} from line`} ${formatNumber(firstLine)}`,
  ]);
}

function timeText({ timing, span: { seconds, from = '', to = '' } }: SeriesReading): string {
  const how = { stamps: `with stamps from ${from} to ${to}`, step: 'in even steps', slots: 'one row for each slot' };
  return `${formatSeconds(seconds)}, ${how[timing]}`;
}

/** All that is known of how one series was read, with its first rows. */
export function seriesParagraphs(reading: SeriesReading): string[] {
  const { field, file, sheet, weather, kind, column, rows, lines, slots, firstRows, firstSlots, passedOver } = reading;
  const place = [file, ...(sheet === undefined ? [] : [`sheet ${quote(sheet)}`]), columnName(reading)].join(', ');
  const more = slots > firstSlots.length ? ', …' : '';
  const facts = factList([
    ...(weather ? [['format', `${weather} weather file`] as const] : []),
    ['unit', `${unitText(reading)}: ${kind === 'time' ? 'the length of each slot' : MEANINGS[reading.meaning]}`],
    ['rows', `${formatNumber(rows)}, on lines ${lines.map(formatNumber).join(' to ')}`],
    ['time', timeText(reading)],
    [
      'slots',
      `${formatNumber(slots)} of ${formatSeconds(reading.slotDuration)}: ${firstSlots.map((value) => formatValue(value, kind)).join(', ')}${more}`,
    ],
    ['size', sizeText(reading)],
    ...passedFacts(passedOver),
  ]);
  const isStamped = reading.timing === 'stamps';
  const table = indented([
    ['line', ...(isStamped ? ['stamp'] : []), column.name || 'value'],
    ...firstRows.map(({ line, stamp = '', cell }) => [String(line), ...(isStamped ? [stamp] : []), cell]),
  ]);
  return [`${printable(field ? `${field}: ${place}` : place)}\n${facts}`, table];
}

function formatText({ delimiter = '', sheet, sheets, weather, isAcross }: TableReading): string {
  const others = sheets
    .filter(({ name }) => name !== sheet)
    .map(({ name, isHidden }) => quote(name) + (isHidden ? ' (hidden)' : ''));
  const text = delimiter === '' ? 'text in one column' : `text split by ${DELIMITERS[delimiter] ?? quote(delimiter)}`;
  const book = `workbook, sheet ${quote(sheet)}${others.length > 0 ? `; it also has ${others.join(', ')}` : ''}`;
  return (
    (weather ? `${weather} weather file, ` : '') +
    (sheet === undefined ? text : book) +
    (isAcross ? ', read across' : '')
  );
}

/** A table's shape, and each column with its unit and its first cells. */
export function tableParagraphs(table: TableReading): string[] {
  const { file, headerLine, tables, columns, rows, firstRows, passedOver } = table;
  const starts = tables.map(({ line }, i) => `${i + 1} on line ${formatNumber(line)}`).slice(0, 20);
  const facts = factList([
    ['format', formatText(table)],
    ['header', headerLine === undefined ? 'none' : `line ${formatNumber(headerLine)}`],
    ...(tables.length > 1 ? [['tables', starts.join(', ')] as const] : []),
    ...passedFacts(passedOver),
  ]);
  const short = (cell: string): string => (cell.length > 26 ? `${cell.slice(0, 25)}…` : cell);
  // One column to a line, since a weather file has dozens.
  const first = firstRows.slice(0, 3);
  const list = indented([
    ['column', 'unit', ...first.map(({ line }) => `line ${line}`)],
    ...columns.map(({ position, name, unit }, k) => [
      `${position} ${name}`,
      unit,
      ...first.map(({ cells }) => short(cells[k])),
    ]),
  ]);
  return [
    `${printable(file)}: ${formatCount(rows, 'row')} in ${formatCount(columns.length, 'column')}\n${facts}`,
    list,
  ];
}
