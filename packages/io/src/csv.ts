import { printable, type Scenario, type Schedule } from '@coopmac/model';

/** A cell to write. `null` and `undefined` are empty. */
export type CsvCell = string | number | null | undefined;

function csvCell(cell: CsvCell): string {
  if (typeof cell !== 'string') return String(cell ?? '');
  // A spreadsheet runs text that starts with one of these as a formula. An apostrophe keeps it text.
  const text = printable(/^\s*[=+\-@＝＋－＠]/.test(cell) ? `'${cell}` : cell);
  return /[",;]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

const csvLine = (cells: readonly CsvCell[]): string => `${cells.map(csvCell).join(',')}\n`;

/** Writes CSV. Numbers keep every digit, and text stays text: it cannot become a formula or an escape code. */
export function toCsv(header: readonly string[], rows: Iterable<readonly CsvCell[]>): string {
  return csvLine(header) + Array.from(rows, csvLine).join('');
}

const SCHEDULE_COLUMNS = [
  ['bits', ''],
  ['ownPower', ' (W)'],
  ['commonPower', ' (W)'],
  ['energyPrice', ' (bit/J)'],
  ['dataPrice', ''],
] as const;

/** {@link scheduleToCsv} in pieces, for a schedule too long to hold as one string. */
export function* scheduleCsvChunks(scenario: Scenario, schedule: Schedule): Generator<string, void> {
  const columns = SCHEDULE_COLUMNS.flatMap(([name, unit]) =>
    schedule.users.flatMap(({ [name]: values }, k) => (values ? [{ header: `${name}${k + 1}${unit}`, values }] : [])),
  );
  let chunk = csvLine(['slot', 'start (s)', ...columns.map(({ header }) => header)]);
  for (let slot = 0; slot < scenario.slots; slot++) {
    const start = Number((slot * scenario.slotDuration).toPrecision(15));
    chunk += csvLine([slot + 1, start, ...columns.map(({ values }) => values[slot])]);
    if (chunk.length < 65_536) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}

/** One row for each slot, counted from 1: its start in seconds, and each user's bits, powers and any prices. */
export function scheduleToCsv(scenario: Scenario, schedule: Schedule): string {
  return [...scheduleCsvChunks(scenario, schedule)].join('');
}
