import {
  presentUsers,
  radioFeatures,
  replay,
  total,
  type Network,
  type NetworkReplay,
  type NetworkSchedule,
  type UserReplay,
} from '@coopmac/model';
import { ACCOUNT_ROWS, hasRow, isPairwise, type AccountKey, type AccountRow } from '@coopmac/model/internal';
import type { Calendar } from './dates.js';
import { formatQuantity } from './format.js';
import { ledgerRows, NEGLIGIBLE, withSum, type Entry } from './ledger.js';
import { modesTable, timeInModes } from './modes.js';
import { chargeSentences, packetTables } from './packets.js';
import { wideTable } from './text.js';

/** An amount for each user who is present. */
type Across = (amount: (user: UserReplay) => number) => number[];

const plainRow = (label: string, amounts: readonly number[], unit: string): string[] => [
  label,
  ...withSum(amounts).map((value) => (value === Infinity ? 'backlogged' : formatQuantity(value, unit))),
];

const remainder = (amount: number, arrived: number): number => (amount > NEGLIGIBLE * arrived ? amount : 0);

/** Ideal radios radiate all that they draw, and lose no data. */
function briefRows({ users }: Network, across: Across, meanRate: string[]): string[][] {
  const row = (label: string, unit: string, amount: (user: UserReplay) => number): string[] =>
    plainRow(label, across(amount), unit);
  const spilled = row('Energy spilled', 'J', ({ energy }) => remainder(energy.spilled, energy.harvested));
  return [
    row('Delivered', 'bit', ({ data }) => data.delivered),
    meanRate,
    row('Data left', 'bit', ({ data, queue }) => (queue ? remainder(data.left, data.arrived) : Infinity)),
    row('Energy spent', 'J', ({ energy }) => remainder(energy.radiated, 0)),
    row('Energy left', 'J', ({ energy }) => remainder(energy.left, energy.harvested)),
    ...(users.some((user) => user.battery !== undefined) ? [spilled] : []),
  ];
}

function entriesOf<Key extends AccountKey>(
  network: Network,
  rows: readonly AccountRow<Key>[],
  amounts: (key: Key) => number[],
): Entry[] {
  // Whether a user's own channel draws or gives any energy shows only in the schedule.
  const isIdle = (key: Key): boolean =>
    network.channel !== undefined && (key === 'channel' || key === 'received') && !amounts(key).some(Boolean);
  return rows.filter(({ key }) => hasRow(network, key) && !isIdle(key)).map(({ key, label }) => [label, amounts(key)]);
}

function energyRows(scenario: Network, across: Across): string[][] {
  const joules = (key: keyof UserReplay['energy']): number[] => across(({ energy }) => energy[key] ?? 0);
  const sources = entriesOf(scenario, ACCOUNT_ROWS.sources, joules);
  const rows = ledgerRows('J', [
    { label: sources.length > 1 ? 'Energy in' : 'Energy harvested', parts: sources },
    { label: 'Energy out', parts: entriesOf(scenario, ACCOUNT_ROWS.uses, joules) },
  ]);
  return rows.filter(([label]) => sources.length > 1 || label !== 'Energy out');
}

function dataRows(scenario: Network, across: Across): string[][] {
  const bits = (key: keyof UserReplay['data']): number[] => across(({ data }) => data[key] ?? 0);
  const origins = entriesOf(scenario, ACCOUNT_ROWS.arrivals, bits);
  const fates = entriesOf(scenario, ACCOUNT_ROWS.fates, bits);
  const isBacklogged = across(({ queue }) => Number(!queue));
  if (isBacklogged.every(Boolean)) return [plainRow('Data delivered', fates[0][1], 'bit')];
  const backlogged = withSum(isBacklogged);
  // A backlogged user's arrivals and queue have no size, and so neither have their sums.
  const unsized = ([label, ...cells]: string[]): string[] => {
    const hidden = ['Data arrived', 'Data in', '  arrived', '  left'].includes(label);
    const shown = backlogged.map((count, column) => (count > 0 && hidden ? 'backlogged' : cells[column]));
    return [label, ...shown, ...(backlogged.some(Boolean) ? [] : cells.slice(shown.length))];
  };
  const breakdowns =
    origins.length > 1
      ? [
          { label: 'Data in', parts: origins },
          { label: 'Data out', parts: fates },
        ]
      : [{ label: 'Data arrived', parts: fates }];
  return ledgerRows('bit', breakdowns).map(unsized);
}

const secondsOf = ({ seconds }: NetworkReplay): number => total(Object.values(seconds));

const isReal = (network: Network): boolean => radioFeatures(network).some((feature) => feature !== 'users');

/** The time in each mode, or the packets. Two ideal radios that stay in one mode have nothing to tell. */
function timeReport(network: Network, schedule: NetworkSchedule, { seconds }: NetworkReplay): string {
  if (isPairwise(network)) return isReal(network) || schedule.phases ? timeInModes(network, seconds) : '';
  if (network.users[0].packets && !network.channel) return packetTables(network, schedule);
  return modesTable(network, schedule, seconds);
}

/**
 * Where each user's data and energy went, in a few lines for ideal radios. Then come the time in each mode, or the
 * packets, and the lowest charge of a node that must stay alive.
 */
export function totalsTable(scenario: Network, schedule: NetworkSchedule, calendar?: Calendar): string {
  const replayed = replay(scenario, schedule);
  const users = presentUsers(scenario);
  const across: Across = (amount) => users.map((user) => amount(replayed.users[user]));
  const meanRate = plainRow(
    'Mean rate',
    across(({ data }) => data.delivered / secondsOf(replayed)),
    'bit/s',
  );
  const sum = users.length > 2 ? ['all'] : users.length > 1 ? ['both'] : [];
  const heading = ['', ...users.map((user) => `user ${user + 1}`), ...sum];
  const table = isReal(scenario)
    ? [[...heading, 'share'], ...dataRows(scenario, across), meanRate, [''], ...energyRows(scenario, across)]
    : [heading, ...briefRows(scenario, across, meanRate)];
  const time = timeReport(scenario, schedule, replayed);
  return [wideTable(table), time, chargeSentences(scenario, replayed, calendar)].filter(Boolean).join('\n\n');
}
