// Reads the columns that the reader has picked.
import {
  describeSeries,
  describeTable,
  readTable,
  type Notice,
  type SeriesOptions,
  type SeriesReading,
  type Table,
} from '@coopmac/io';
import { getField, InputError, LIMITS, quote, type Scenario } from '@coopmac/model';
import { formatAmount } from '../format.js';
import { isFormOption, nameOption, OPTIONS, optionsOf } from '../upload/options.js';
import {
  FROM_PAGE,
  keepsSlots,
  SERIES,
  SUNLIGHT,
  type Form,
  type Reading,
  type Remark,
  type TableChoice,
} from '../upload/reading.js';
import { inPageWords } from '../words.js';
import { scenarioOf, slotsOf, type Picked } from './table-scenario.js';

export async function bytesOf(file: File): Promise<Uint8Array> {
  if (file.size > LIMITS.fileBytes) {
    throw new InputError(`${quote(file.name)} is larger than ${LIMITS.fileBytes / 2 ** 20} MiB. Use a part of it.`);
  }
  return new Uint8Array(await file.arrayBuffer());
}

/** The problems of an `InputError`. One about an option's own value gets that option's label. */
export function errorsOf(error: unknown): Notice[] {
  if (!(error instanceof InputError)) throw error;
  return (error.problems as readonly (Notice & { path: string })[]).map(({ path, ...notice }) => {
    if (!isFormOption(path)) return notice;
    return { ...notice, message: notice.message.replace(path, OPTIONS[path].label), option: path };
  });
}

export const openTable = async (file: File, form: Form): Promise<Table> =>
  readTable(await bytesOf(file), file.name, optionsOf(form), nameOption);

/** Each series is read by itself, so that the others still show where one is refused. */
function readSeriesOf(
  table: Table,
  { form, base }: TableChoice,
  series: SeriesReading[],
  remarks: Remark[],
): Scenario | undefined {
  const slots = slotsOf(form, base);
  const picked: Picked = {};
  const tell = (notices: readonly Notice[], isError: boolean, path: string): void => {
    for (const notice of notices) {
      const isOwn = notice.option !== undefined && isFormOption(notice.option) && OPTIONS[notice.option].isOwn;
      if (isOwn || !remarks.some(({ message }) => message === notice.message))
        remarks.push({ ...notice, isError, series: path });
    }
  };
  for (const { path, kind } of SERIES) {
    const column = form[`${path}.column`];
    if (column === FROM_PAGE) picked[path] = getField(base, path) as Picked[string];
    if (!column || column === FROM_PAGE) continue;
    const options: SeriesOptions = { ...optionsOf(form, path), ...(column === SUNLIGHT && { column: undefined }) };
    try {
      const { values, reading, notices } = describeSeries(table, options, {
        ...slots,
        durations: picked.durations ?? slots.durations,
        kind,
      });
      picked[path] = values;
      series.push({ ...reading, field: path });
      tell(notices, false, path);
    } catch (error) {
      tell(errorsOf(error), true, path);
    }
  }
  if (remarks.some(({ isError }) => isError)) return undefined;
  if (new Set(series.map(({ span }) => span.from)).size > 1) {
    const message = `The series begin at different times, and each is read into slot 1. Set ${nameOption('start', [])} to line them up.`;
    remarks.push({ message, option: 'start', isError: false });
  }
  return scenarioOf(base, picked, picked.durations ? { slots: slots.slots, durations: picked.durations } : slots);
}

/** The page's slots may end long before the table does. */
function cutShort({ slots, slotDuration }: Scenario, series: readonly SeriesReading[], rows: number): Remark[] {
  const seconds = Math.max(
    0,
    ...series.map(({ timing, span }) => (timing === 'slots' ? rows * slotDuration : span.seconds)),
  );
  if (seconds < (slots + 1) * slotDuration) return [];
  const [long, short] = [seconds, slots * slotDuration].map((time) => formatAmount(time, 's'));
  const message = `The table covers ${long}, but the page’s slots only ${short}. The rest is left out. To use it all, open the table of energy first.`;
  return [{ message, isError: false }];
}

export async function readColumns(choice: TableChoice): Promise<Reading> {
  const { file, form } = choice;
  const series: SeriesReading[] = [];
  const remarks: Remark[] = [];
  let table: Reading['table'];
  let scenario: Scenario | undefined;
  try {
    const opened = await openTable(file, form);
    table = describeTable(opened);
    remarks.push(...table.notices.map((notice) => ({ ...notice, isError: false })));
    scenario = readSeriesOf(opened, choice, series, remarks);
    if (scenario && keepsSlots(form)) remarks.push(...cutShort(scenario, series, table.rows));
  } catch (error) {
    remarks.push(...errorsOf(error).map((notice) => ({ ...notice, isError: true })));
  }
  const worded = remarks.map((remark) => ({ ...remark, message: inFormWords(remark.message, file.name) }));
  return { file, form, table, series, scenario, remarks: worded };
}

/** The dialog's title has the file's name already. */
function inFormWords(message: string, name: string): string {
  const rest = message.startsWith(name) ? message.slice(name.length).replace(/^[:,] /, '') : message;
  const text = inPageWords(rest)
    .replace(/(?:set|lower) "slots"(?::| to) (\d+)/, 'set “Number of slots” to $1')
    .replace(/\b(with|see|as in|Try) (“[^”]+”) to /g, '$1 $2 set to ');
  return text.charAt(0).toUpperCase() + text.slice(1);
}
