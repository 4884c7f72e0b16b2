import { presentUsers, replay, total, type Scenario, type Schedule, type UserReplay } from '@coopmac/model';
import { drawBars } from './bars.js';
import type { Chart, ChartOptions } from './chart.js';
import { defineChart } from './frame.js';
import { checkInputs } from './inputs.js';
import { layoutOf } from './layout.js';
import { displayUnit } from './units.js';

/** An entry below this share of its account is the solver's rounding. */
const NEGLIGIBLE = 1e-6;

interface Account {
  readonly quantity: string;
  readonly base: string;
  /** Amounts by name. The first is the useful one, which always has a bar. */
  entriesOf(user: UserReplay): Record<string, number>;
}

const ENERGY: Account = {
  quantity: 'Energy',
  base: 'J',
  entriesOf: ({ energy }) => ({
    Radiated: energy.radiated,
    Amplifier: energy.amplifier,
    Circuits: energy.circuits,
    Listening: energy.listening,
    'Storage loss': energy.storageLoss,
    Leaked: energy.leaked,
    Spilled: energy.spilled,
    'Passed on': energy.passedOn,
    Left: energy.left,
  }),
};

const DATA: Account = {
  quantity: 'Data',
  base: 'bit',
  entriesOf: ({ data }) => ({
    Delivered: data.delivered,
    Expired: data.expired,
    Overflowed: data.overflowed,
    Left: data.left,
  }),
};

function accountChart(title: string, scenario: Scenario, schedule: Schedule, account: Account): Chart {
  const { quantity, base } = account;
  const played = replay(scenario, schedule).users;
  const users = presentUsers(scenario).map((user) => {
    const entries = account.entriesOf(played[user]);
    return { user, entries, whole: total(Object.values(entries)) };
  });
  const names = Object.keys(users[0].entries).filter(
    (name, i) => i === 0 || users.some(({ entries, whole }) => entries[name] > NEGLIGIBLE * whole),
  );
  const unit = displayUnit(Math.max(...users.map(({ whole }) => whole)), base);
  return defineChart(title, (canvas) => {
    const { palette } = canvas;
    // A name and its amount do not fit in half of a column.
    const layout = layoutOf({ ...canvas, compact: false }, users.length);
    const panels = users.map(({ user, entries, whole }) => {
      const color = palette.users[user];
      const bars = names.map((name, i) => ({
        name,
        amount: entries[name] > NEGLIGIBLE * whole ? entries[name] : 0,
        color: i === 0 ? color : palette.muted,
      }));
      const heading = users.length > 1 ? { text: `User ${user + 1}`, color } : undefined;
      return drawBars(canvas, { width: layout.width, bars, quantity, unit, whole, heading });
    });
    return { legend: [], rows: layout.arrange(panels) };
  });
}

/**
 * Where each user's joules went: radiated, amplifier, circuits, listening, storage loss, leaked, spilled, passed on or
 * left. The bars add up to all that it had, and one that is empty for both users is left out.
 */
export function energyAccountChart(scenario: Scenario, schedule: Schedule, options: ChartOptions = {}): Chart {
  checkInputs('energyAccountChart', scenario, schedule, options);
  return accountChart(options.title ?? 'Where the energy went', scenario, schedule, ENERGY);
}

/** Where each user's bits went: delivered, expired, overflowed or left. The bars add up to all that arrived. */
export function dataAccountChart(scenario: Scenario, schedule: Schedule, options: ChartOptions = {}): Chart {
  checkInputs('dataAccountChart', scenario, schedule, options);
  return accountChart(options.title ?? 'Where the data went', scenario, schedule, DATA);
}
