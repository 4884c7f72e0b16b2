// A scenario from the columns that the reader has picked.
import {
  describeSeries,
  describeTable,
  readTable,
  type Notice,
  type SeriesOptions,
  type SeriesReading,
  type Table,
} from '@coopmac/io';
import {
  InputError,
  LIMITS,
  parseQuantity,
  parseScenario,
  presentUsers,
  quote,
  total,
  type Gain,
  type Scenario,
} from '@coopmac/model';
import { isFormOption, nameOption, OPTIONS, optionsOf } from '../upload/options.js';
import { SERIES, SUNLIGHT, type Form, type Reading, type Remark, type TableChoice } from '../upload/reading.js';
import { inPageWords } from '../words.js';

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

type Picked = Partial<Record<string, number[]>>;

/** The page's radios with the table's series. Without a second user's energy it is a single link. */
function scenarioOf(base: Scenario, picked: Picked, time: object): Scenario {
  if (!picked['users[0].energy']) throw new InputError('Choose the column of user 1’s energy.');
  const isPair = Object.keys(picked).some((path) => path.startsWith('users[1]'));
  if (isPair && !picked['users[1].energy']) throw new InputError('Choose the column of user 2’s energy too.');
  const wasPair = presentUsers(base).length === 2;
  const constant = (gain: Gain): number => (typeof gain === 'number' ? gain : total(gain) / gain.length);
  const users = (isPair ? [0, 1] : [0]).map((user) => {
    const radio = base.users[wasPair ? user : 0];
    const own = (name: string): number[] | undefined => picked[`users[${user}].${name}`];
    return {
      ...radio,
      energy: own('energy'),
      data: own('data'),
      receiverGain: own('receiverGain') ?? constant(radio.receiverGain),
      partnerGain: own('partnerGain') ?? constant(radio.partnerGain),
      ...(!own('data') && { deadline: undefined, buffer: undefined }),
      ...(!isPair && { transferEfficiency: undefined }),
    };
  });
  const { bandwidth, receiverNoise, partnerNoise, scheme, weights } = base;
  return parseScenario({
    bandwidth,
    receiverNoise,
    partnerNoise,
    ...(isPair && wasPair && { scheme, weights }),
    ...time,
    users,
  });
}

function slotsOf(form: Form): { slotDuration: number; slots?: number } {
  const slotDuration = parseQuantity(form.slotDuration?.trim() || '1 s', 'time', 'Slot duration');
  if (slotDuration <= 0) throw new InputError('Slot duration must be above 0.');
  if (!form.slots?.trim()) return { slotDuration };
  const slots = Number(form.slots);
  if (!Number.isInteger(slots) || slots < 1) throw new InputError('Number of slots must be a whole number above 0.');
  return { slotDuration, slots };
}

/** Each series is read by itself, so that the others still show where one is refused. */
function readSeriesOf(
  table: Table,
  { form, base }: TableChoice,
  series: SeriesReading[],
  remarks: Remark[],
): Scenario | undefined {
  const slots = slotsOf(form);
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
    if (!column) continue;
    const options: SeriesOptions = { ...optionsOf(form, path), ...(column === SUNLIGHT && { column: undefined }) };
    try {
      const { values, reading, notices } = describeSeries(table, options, {
        ...slots,
        durations: picked.durations,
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
