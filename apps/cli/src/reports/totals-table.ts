import { presentUsers, radioFeatures, replay, total } from '@coopmac/model';
import type { Network, NetworkReplay, NetworkSchedule, UserReplay } from '@coopmac/model';
import { ACCOUNT_ROWS, hasRow, isPairwise, type AccountKey, type AccountRow } from '@coopmac/model/internal';
import { formatQuantity } from './format.js';
import { ledgerRows, NEGLIGIBLE, withSum, type Entry } from './ledger.js';
import { modesTable, timeInModes } from './modes.js';
import { chargeSentences, packetTables } from './packets.js';
import { wideTable } from './text.js';
import type { Calendar } from './dates.js';

/** An amount for each user who is present. */
type Across = (amount: (user: UserReplay) => number) => number[];

const plainRow = (label: string, amounts: readonly number[], unit: string): string[] => [
  label,
  ...withSum(amounts).map((value) => (value === Infinity ? 'backlogged' : formatQuantity(value, unit))),
];

const remainder = (amount: number, arrived: number): number => (amount > NEGLIGIBLE * arrived ? amount : 0);

/** Ideal radios radiate all that they draw, and lose no data. */
function briefRows({ users }: Network, across: Across, meanRate: string[]): string[][] {
  const joules = (label: string, field: 'radiated' | 'left' | 'spilled'): string[] =>
    plainRow(
      label,
      across(({ energy }) => remainder(energy[field], field === 'radiated' ? 0 : energy.harvested)),
      'J',
    );
  return [
    plainRow(
      'Delivered',
      across(({ data }) => data.delivered),
      'bit',
    ),
    meanRate,
    plainRow(
      'Data left',
      across(({ data, queue }) => (queue ? remainder(data.left, data.arrived) : Infinity)),
      'bit',
    ),
    joules('Energy spent', 'radiated'),
    joules('Energy left', 'left'),
    ...(users.some((user) => user.battery !== undefined) ? [joules('Energy spilled', 'spilled')] : []),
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

function accountRows(scenario: Network, across: Across, meanRate: string[]): string[][] {
  const joules = (key: keyof UserReplay['energy']): number[] => across(({ energy }) => energy[key] ?? 0);
  const bits = (key: keyof UserReplay['data']): number[] => across(({ data }) => data[key] ?? 0);
  const [sources, uses] = [
    entriesOf(scenario, ACCOUNT_ROWS.sources, joules),
    entriesOf(scenario, ACCOUNT_ROWS.uses, joules),
  ];
  const energy = ledgerRows('J', [
    { label: sources.length > 1 ? 'Energy in' : 'Energy harvested', parts: sources },
    { label: 'Energy out', parts: uses },
  ]);
  const [origins, fates] = [
    entriesOf(scenario, ACCOUNT_ROWS.arrivals, bits),
    entriesOf(scenario, ACCOUNT_ROWS.fates, bits),
  ];
  const backlogged = withSum(across(({ queue }) => Number(!queue)));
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
  const data = across(({ queue }) => Number(queue !== undefined)).some(Boolean)
    ? ledgerRows('bit', breakdowns).map(unsized)
    : [plainRow('Data delivered', fates[0][1], 'bit')];
  return [...data, meanRate, [''], ...energy.filter(([label]) => sources.length > 1 || label !== 'Energy out')];
}

const secondsOf = ({ seconds }: NetworkReplay): number => total(Object.values(seconds));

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
  const isReal = radioFeatures(scenario).some((feature) => feature !== 'users');
  const table = isReal
    ? [[...heading, 'share'], ...accountRows(scenario, across, meanRate)]
    : [heading, ...briefRows(scenario, across, meanRate)];
  const time = isPairwise(scenario)
    ? (isReal || schedule.phases) && timeInModes(scenario, replayed.seconds)
    : scenario.users[0].packets && !scenario.channel
      ? packetTables(scenario, schedule)
      : modesTable(scenario, schedule, replayed.seconds);
  return [wideTable(table), time, chargeSentences(scenario, replayed, calendar)].filter(Boolean).join('\n\n');
}
