import { presentUsers, radioFeatures, replay, total } from '@coopmac/model';
import type { DataAccount, EnergyAccount, Replay, Scenario, Schedule, User, UserReplay } from '@coopmac/model';
import { formatQuantity } from './format.js';
import { ledgerRows, NEGLIGIBLE, withSum, type Entry } from './ledger.js';
import { timeInModes } from './modes.js';
import { textTable } from './text.js';

/** A line of an account: its label, its field, and whether a user's radio can have any of it. */
type Line<Account> = readonly [label: string, field: keyof Account, applies?: (user: User) => unknown];

const transfers = (user: User): boolean => user.transferEfficiency !== undefined;

const SOURCES: Line<EnergyAccount>[] = [
  ['harvested', 'harvested'],
  ['initial energy', 'initial', (user) => user.initialEnergy],
  ['from the partner', 'received', transfers],
];

const USES: Line<EnergyAccount>[] = [
  ['radiated', 'radiated'],
  ['amplifier loss', 'amplifier', ({ amplifierEfficiency = 1 }) => amplifierEfficiency < 1],
  ['circuits', 'circuits', (user) => user.circuitPower],
  ['listening', 'listening', (user) => user.listenPower],
  ['storage loss', 'storageLoss', ({ storageEfficiency = 1 }) => storageEfficiency < 1],
  ['leaked', 'leaked', (user) => user.leakage],
  ['spilled', 'spilled', (user) => user.battery !== undefined],
  ['passed on', 'passedOn', transfers],
  ['left', 'left'],
];

const FATES: Line<DataAccount>[] = [
  ['delivered', 'delivered'],
  ['expired', 'expired', (user) => user.deadline !== undefined],
  ['overflowed', 'overflowed', (user) => user.buffer !== undefined],
  ['left', 'left'],
];

/** An amount for each user who is present. */
type Across = (amount: (user: UserReplay) => number) => number[];

const plainRow = (label: string, amounts: readonly number[], unit: string): string[] => [
  label,
  ...withSum(amounts).map((value) => (value === Infinity ? 'backlogged' : formatQuantity(value, unit))),
];

const remainder = (amount: number, arrived: number): number => (amount > NEGLIGIBLE * arrived ? amount : 0);

/** Ideal radios radiate all that they draw, and lose no data. */
function briefRows({ users }: Scenario, across: Across, meanRate: string[]): string[][] {
  const joules = (label: string, field: keyof EnergyAccount): string[] =>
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

function accountRows(scenario: Scenario, across: Across, meanRate: string[]): string[][] {
  const entries = <Account extends Record<keyof Account, number>>(
    lines: Line<Account>[],
    accountOf: (user: UserReplay) => Account,
  ): Entry[] =>
    lines
      .filter(([, , applies]) => !applies || scenario.users.some(applies))
      .map(([label, field]) => [label, across((user) => accountOf(user)[field])]);
  const [sources, uses] = [SOURCES, USES].map((lines) => entries(lines, ({ energy }) => energy));
  const energy = ledgerRows('J', [
    { label: sources.length > 1 ? 'Energy in' : 'Energy harvested', parts: sources },
    { label: 'Energy out', parts: uses },
  ]);
  const fates = entries(FATES, ({ data }) => data);
  const backlogged = withSum(across(({ queue }) => Number(!queue)));
  // A backlogged user's arrivals and queue have no size, and so neither have their sums.
  const unsized = ([label, ...cells]: string[]): string[] => {
    const hidden = label === 'Data arrived' || label === '  left';
    const shown = backlogged.map((count, column) => (count > 0 && hidden ? 'backlogged' : cells[column]));
    return [label, ...shown, ...(backlogged.some(Boolean) ? [] : cells.slice(shown.length))];
  };
  const data = presentUsers(scenario).some((user) => scenario.users[user].data)
    ? ledgerRows('bit', [{ label: 'Data arrived', parts: fates }]).map(unsized)
    : [plainRow('Data delivered', fates[0][1], 'bit')];
  return [...data, meanRate, [''], ...energy.filter(([label]) => sources.length > 1 || label !== 'Energy out')];
}

const secondsOf = ({ seconds }: Replay): number => total(Object.values(seconds));

/** Where each user's data and energy went, in a few lines for ideal radios, and the time in each mode. */
export function totalsTable(scenario: Scenario, schedule: Schedule): string {
  const replayed = replay(scenario, schedule);
  const users = presentUsers(scenario);
  const across: Across = (amount) => users.map((user) => amount(replayed.users[user]));
  const meanRate = plainRow(
    'Mean rate',
    across(({ data }) => data.delivered / secondsOf(replayed)),
    'bit/s',
  );
  const heading = users.length > 1 ? ['', 'user 1', 'user 2', 'both'] : ['', 'user 1'];
  const isReal = radioFeatures(scenario).length > 0;
  const table = isReal
    ? [[...heading, 'share'], ...accountRows(scenario, across, meanRate)]
    : [heading, ...briefRows(scenario, across, meanRate)];
  return textTable(table) + (isReal || schedule.phases ? `\n\n${timeInModes(scenario, replayed.seconds)}` : '');
}
