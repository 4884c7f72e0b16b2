import { mapPair, total, type Scenario, type Schedule, type User, type UserSchedule } from '@coopmac/model';
import { formatQuantity } from './format.js';
import { textTable } from './text.js';

/** A remainder below this share of what arrived is the solver's rounding. */
const NEGLIGIBLE = 1e-6;

const remainder = (amount: number, arrived: number): number => (amount > NEGLIGIBLE * arrived ? amount : 0);

type Total = 'delivered' | 'rate' | 'dataLeft' | 'spent' | 'energyLeft' | 'spilled';

function userTotals(user: User, part: UserSchedule, slotDuration: number): Record<Total, number> {
  const { energy, data, battery = Infinity } = user;
  let level = 0;
  let spilled = 0;
  for (let slot = 0; slot < energy.length; slot++) {
    const charged = Math.min(battery, level + energy[slot]);
    spilled += level + energy[slot] - charged;
    level = charged - (part.ownPower[slot] + part.commonPower[slot]) * slotDuration;
  }
  const [delivered, harvested, offered] = [total(part.bits), total(energy), data ? total(data) : Infinity];
  return {
    delivered,
    rate: delivered / (energy.length * slotDuration),
    dataLeft: data ? remainder(offered - delivered, offered) : Infinity,
    spent: (total(part.ownPower) + total(part.commonPower)) * slotDuration,
    energyLeft: remainder(level, harvested),
    spilled: remainder(spilled, harvested),
  };
}

/** What each user delivers and spends, and what it is left with. */
export function totalsTable(scenario: Scenario, schedule: Schedule): string {
  const totals = mapPair(scenario.users, (user, k) => userTotals(user, schedule.users[k], scenario.slotDuration));
  const row = (label: string, key: Total, unit: string): string[] => {
    const [first, second] = mapPair(totals, (own) => own[key]);
    const cells = [first, second, first + second];
    return [label, ...cells.map((value) => (value === Infinity ? 'backlogged' : formatQuantity(value, unit)))];
  };
  return textTable([
    ['', 'user 1', 'user 2', 'both'],
    row('Delivered', 'delivered', 'bit'),
    row('Mean rate', 'rate', 'bit/s'),
    row('Data left', 'dataLeft', 'bit'),
    row('Energy spent', 'spent', 'J'),
    row('Energy left', 'energyLeft', 'J'),
    ...(scenario.users.some((user) => user.battery !== undefined) ? [row('Energy spilled', 'spilled', 'J')] : []),
  ]);
}
