import { rateFinder } from './cost.js';
import { AMOUNT, checkNumber, checkSeries, inSlot, isList, LIMIT, strayKey } from './input.js';
import { waterfillWithLoan } from './loan.js';
import { oneLevel } from './one-level.js';
import { sum } from './stock.js';
import type { Cost, InnerSolver, InvertibleCost, Link, LinkSchedule } from './types.js';

const OF_THE_COST = ['gain', 'bandwidth', 'durations', 'peakPower', 'circuitPower'];
const ELSEWHERE = {
  ...Object.fromEntries(OF_THE_COST.map((key) => [key, `It belongs to the cost: shannonCost({ ${key} }).`])),
  capacity: 'Give the capacity as "battery".',
  initialEnergy: 'Add it to the first slot of "energy".',
  solver: 'It is the second argument: waterfill(link, solver).',
};

function check(link: Link | undefined, solver: Partial<InnerSolver> | null): void {
  if (typeof link !== 'object' || isList(link)) throw new RangeError('Give a link: waterfill({ energy, cost }).');
  const stray = strayKey('A link', link, ['energy', 'data', 'battery', 'cost'], ELSEWHERE);
  if (stray) throw new RangeError(stray);
  const { energy, data, battery } = link;
  const slots = isList(energy) ? energy.length : 0;
  checkSeries('energy', energy, AMOUNT, slots);
  if ((data ?? undefined) !== undefined) checkSeries('data', data, AMOUNT, slots);
  if (isList(battery)) checkSeries('battery', battery, LIMIT, slots);
  else if (battery !== undefined) checkNumber('battery', battery, LIMIT);
  if (typeof solver?.solve !== 'function') {
    throw new RangeError('The second argument is no inner solver. Give an object with a name and a function solve.');
  }
}

/** The energy at rate 0 in each slot, once the cost is seen to be defined there. */
function idleEnergy(cost: Cost | undefined, slots: number): Float64Array {
  if (typeof cost?.energy !== 'function' || typeof cost.slope !== 'function') {
    throw new RangeError('cost needs the functions energy and slope. For a Gaussian link, give shannonCost().');
  }
  return new Float64Array(slots).map((_, slot) => {
    const [energy, slope] = [cost.energy(0, slot), cost.slope(0, slot)];
    if (energy >= 0 && energy < Infinity && slope >= 0) return energy;
    throw new RangeError(
      `At rate 0 in slot ${slot}, the cost is ${energy} and its slope is ${slope}. Neither may be negative or NaN: ` +
        `check that each list in the cost has all ${slots} slots.`,
    );
  });
}

/** The capacity in each slot. Nothing where the battery could hold all that has arrived by then. */
function capacities({ energy, battery = Infinity }: Link): Float64Array | undefined {
  const all = sum(energy);
  const capacity = Float64Array.from(energy, (_, slot) => Math.min(inSlot(battery, slot), 2 * all));
  let arrived = 0;
  return capacity.some((most, slot) => (arrived += energy[slot]) > most) ? capacity : undefined;
}

function replay({ energy, battery = Infinity }: Link, spent: Float64Array): Pick<LinkSchedule, 'stored' | 'spilled'> {
  const [stored, spilled] = [new Float64Array(spent.length), new Float64Array(spent.length)];
  for (let slot = 0, level = 0; slot < spent.length; slot++) {
    spilled[slot] = Math.max(0, level + energy[slot] - inSlot(battery, slot));
    stored[slot] = level = Math.max(0, Math.min(level + energy[slot], inSlot(battery, slot)) - spent[slot]);
  }
  return { stored, spilled };
}

function toJSON(this: LinkSchedule): object {
  const plain = ([key, value]: [string, unknown]): unknown[] => [key, isList(value) ? Array.from(value) : value];
  return Object.fromEntries(Object.entries(this).map(plain)) as object;
}

/**
 * The schedule that sends the most data over one link, with its water levels and prices.
 *
 * @param solver - Another method than the exact one. Its rates are cut to what is feasible.
 * @throws RangeError for a link that is malformed, whose energy does not pay even for silence, or that has a
 * battery which the solver does not cover.
 *
 * @example
 * ```ts
 * import { shannonCost, waterfill } from '@coopmac/waterfill';
 *
 * waterfill({ energy: [6, 0, 15], cost: shannonCost() }).rate; // 1, 1 and 2 bits
 * waterfill({ energy: [3, 3, 0], battery: 3, cost: shannonCost() }).spent; // 3, 1.5 and 1.5
 * ```
 */
export function waterfill(link: Link, solver = oneLevel): LinkSchedule {
  check(link, solver);
  const { data, cost } = link;
  const slots = link.energy.length;
  const idle = idleEnergy(cost, slots);
  const battery = capacities(link);
  if (battery && !solver.covers?.includes('battery')) {
    throw new RangeError(`The inner solver "${solver.name}" does not cover a battery limit. Use the default solver.`);
  }
  const energy = battery ? battery.map((most, slot) => Math.min(link.energy[slot], most)) : link.energy;

  const beyondIdle: InvertibleCost = {
    energy: (rate, slot) => cost.energy(rate, slot) - idle[slot],
    slope: cost.slope.bind(cost),
    rateAt: cost.rateAt?.bind(cost) ?? rateFinder(cost, sum(energy)),
    constant: cost.constant,
  };
  const net = { energy, data, battery, cost: beyondIdle, idle, loanPrice: Infinity };
  const { loan, ...allocation } = waterfillWithLoan(net, solver);
  if (loan > 1e-12 * sum(energy)) {
    const where = battery ? 'the first slot and to the battery' : 'the first slot';
    throw new RangeError(`Even at rate 0 the energy falls short by ${loan}. Add that much to ${where}.`);
  }
  if (Number.isNaN(allocation.total)) {
    throw new RangeError(`"${solver.name}" found no rates. It must return ${slots}, and the cost must never be NaN.`);
  }
  const spent = allocation.spent.map((each, slot) => each + idle[slot]);
  // Not enumerable, so that the schedule can still be copied to a worker.
  return Object.defineProperty({ ...allocation, spent, ...replay(link, spent) }, 'toJSON', { value: toJSON });
}
