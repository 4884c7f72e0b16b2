import { presentUsers, replay, total, type Network, type NetworkSchedule, type UserReplay } from '@coopmac/model';
import { ACCOUNT_ROWS, hasRow, type AccountKey, type AccountRow } from '@coopmac/model/internal';
import { drawBars } from './bars.js';
import type { Chart, ChartOptions } from './chart.js';
import { defineChart } from './frame.js';
import { checkInputs } from './inputs.js';
import { layoutOf } from './layout.js';
import { userColor } from './palette.js';
import { capitalized } from './text.js';
import { displayUnit } from './units.js';
import { usersWith } from './user-panels.js';

/** An entry below this share of its account is the solver's rounding. */
const NEGLIGIBLE = 1e-6;

/** Pixels that a bar's name and amount need. */
const NARROWEST = { ofTwo: 260, ofMany: 220 };

interface Account {
  readonly quantity: string;
  readonly base: string;
  /** The first that the network has is the useful one, which always has a bar. */
  readonly rows: readonly AccountRow[];
  of(user: UserReplay): Partial<Record<AccountKey, number>>;
}

const ENERGY: Account = { quantity: 'Energy', base: 'J', rows: ACCOUNT_ROWS.uses, of: ({ energy }) => energy };
const DATA: Account = { quantity: 'Data', base: 'bit', rows: ACCOUNT_ROWS.fates, of: ({ data }) => data };

function accountChart(title: string, scenario: Network, schedule: NetworkSchedule, account: Account): Chart {
  const { quantity, base, rows } = account;
  const accounts = replay(scenario, schedule).users.map((played) => {
    const entries = account.of(played);
    return { entries, whole: total(rows.map(({ key }) => entries[key] ?? 0)) };
  });
  const users = usersWith(scenario, (user) => accounts[user].whole > 0).map((user) => ({ user, ...accounts[user] }));
  const amountOf = ({ entries, whole }: (typeof accounts)[number], { key }: AccountRow): number =>
    (entries[key] ?? 0) > NEGLIGIBLE * whole ? (entries[key] ?? 0) : 0;
  const useful = rows.find(({ key }) => hasRow(scenario, key));
  const shown = rows.filter((row) => row === useful || users.some((user) => amountOf(user, row) > 0));
  const unit = displayUnit(Math.max(...users.map(({ whole }) => whole)), base);
  return defineChart(title, (canvas) => {
    const { palette } = canvas;
    const layout = layoutOf(canvas, users.length, users.length > 2 ? NARROWEST.ofMany : NARROWEST.ofTwo);
    const panels = users.map((own) => {
      const { user, whole } = own;
      const color = userColor(palette, user);
      const bars = shown.map((row) => ({
        name: capitalized(row.label),
        amount: amountOf(own, row),
        color: row === useful ? color : palette.muted,
      }));
      const heading = presentUsers(scenario).length > 1 ? { text: `User ${user + 1}`, color } : undefined;
      return drawBars(
        { ...canvas, compact: canvas.compact || users.length > 2 },
        { width: layout.width, bars, quantity, unit, whole, heading },
      );
    });
    return { legend: [], rows: layout.arrange(panels) };
  });
}

/**
 * Where each user's joules went: radiated or spent on packets, lost in the amplifier, drawn awake or asleep, lost in the
 * battery, passed on or left. The bars add up to all that it had, and one that is empty for all users is left out.
 */
export function energyAccountChart(scenario: Network, schedule: NetworkSchedule, options: ChartOptions = {}): Chart {
  checkInputs('energyAccountChart', scenario, schedule, options);
  return accountChart(options.title ?? 'Where the energy went', scenario, schedule, ENERGY);
}

/** Where each user's bits went: delivered, handed on, expired, overflowed or left. The bars add up to all that it got. */
export function dataAccountChart(scenario: Network, schedule: NetworkSchedule, options: ChartOptions = {}): Chart {
  checkInputs('dataAccountChart', scenario, schedule, options);
  return accountChart(options.title ?? 'Where the data went', scenario, schedule, DATA);
}
