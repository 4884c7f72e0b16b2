import { durationAt, printable, replay, type ChannelPhase, type Network, type NetworkSchedule } from '@coopmac/model';
import { isChannelPhase } from '@coopmac/model/internal';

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

interface Column {
  readonly header: string;
  readonly values: ArrayLike<number>;
}

/** A column for each user who has the series. An empty one would stop programs that read CSV as a matrix. */
function perUser<Part>(
  users: readonly Part[],
  header: string,
  seriesOf: (user: Part) => ArrayLike<number> | undefined,
): Column[] {
  return users.flatMap((user, k) => {
    const values = seriesOf(user);
    return values ? [{ header: header.replace('#', String(k + 1)), values }] : [];
  });
}

const scheduleColumns = ({ users }: NetworkSchedule): Column[] => [
  ...perUser(users, 'bits#', (user) => user.bits),
  ...perUser(users, 'ownPower# (W)', (user) => user.ownPower),
  ...perUser(users, 'commonPower# (W)', (user) => user.commonPower),
  ...perUser(users, 'energyPrice# (bit/J)', (user) => user.energyPrice),
  ...perUser(users, 'dataPrice#', (user) => user.dataPrice),
  ...perUser(users, 'airtimePrice# (bit/s)', (user) => user.airtimePrice),
];

function storeColumns(scenario: Network, schedule: NetworkSchedule): Column[] {
  // A caller may give `slots` only to count the rows. Such a scenario cannot be replayed.
  const { slots } = scenario;
  if (schedule.users[0].bits.length !== slots || scenario.users[0].energy.length < slots) return [];
  const { users } = replay(scenario, schedule);
  return [
    ...perUser(scenario.users, 'energy# (J)', (user) => user.energy),
    ...perUser(scenario.users, 'data# (bit)', (user) => user.data),
    ...perUser(users, 'battery# (J)', (user) => user.battery.level),
    ...perUser(users, 'queue# (bit)', (user) => user.queue?.level),
    ...perUser(schedule.users, 'passedEnergy# (J)', (user) => user.passedEnergy),
    ...(scenario.durations ? [{ header: 'durations (s)', values: scenario.durations }] : []),
  ];
}

/** A mode with several entries numbers the later ones. Where a slot has no setting, its numbers are 0. */
function settingColumns({ mode, share, setting }: ChannelPhase, entry: number): Column[] {
  const name = entry > 1 ? `${mode} #${entry}` : mode;
  const size = setting.reduce((most, numbers) => Math.max(most, numbers.length), 0);
  const numbers = Array.from({ length: size }, (_, at) => ({
    header: `${name} setting${at + 1}`,
    values: Float64Array.from(setting, (each) => each.at(at) ?? 0),
  }));
  return [{ header: `${name} share`, values: share }, ...numbers];
}

const phaseColumns = ({ phases = [] }: NetworkSchedule): Column[] =>
  phases.flatMap((phase, at) => {
    const { mode, share } = phase;
    if (isChannelPhase(phase))
      return settingColumns(phase, phases.slice(0, at + 1).filter((each) => each.mode === mode).length);
    return [
      { header: `${mode}Share`, values: share },
      ...perUser(phase.users, `${mode}Bits#`, (user) => user.bits),
      ...perUser(phase.users, `${mode}OwnPower# (W)`, (user) => user.ownPower),
      ...perUser(phase.users, `${mode}CommonPower# (W)`, (user) => user.commonPower),
    ];
  });

/** {@link scheduleToCsv} in pieces, for a schedule too long to hold as one string. */
export function* scheduleCsvChunks(scenario: Network, schedule: NetworkSchedule): Generator<string, void> {
  const columns = [...scheduleColumns(schedule), ...storeColumns(scenario, schedule), ...phaseColumns(schedule)];
  let chunk = csvLine(['slot', 'start (s)', ...columns.map(({ header }) => header)]);
  for (let slot = 0, elapsed = 0; slot < scenario.slots; elapsed += durationAt(scenario, slot++)) {
    const start = Number((scenario.durations ? elapsed : slot * scenario.slotDuration).toPrecision(15));
    chunk += csvLine([slot + 1, start, ...columns.map(({ values }) => values[slot])]);
    if (chunk.length < 65_536) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}

/**
 * One row for each slot, counted from 1: its start in seconds, and each user's bits, mean powers and any prices. Then
 * come the arrivals, the battery's and the queue's level at the slot's end, and each phase's share, with its bits
 * and powers or, on a channel, its setting.
 */
export function scheduleToCsv(scenario: Network, schedule: NetworkSchedule): string {
  return [...scheduleCsvChunks(scenario, schedule)].join('');
}
