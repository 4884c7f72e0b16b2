import { rateFinder } from './cost.js';
import { waterfillWithLoan } from './loan.js';
import { oneLevel } from './one-level.js';
import { sum } from './stock.js';
import type { Allocation, Cost, InvertibleCost, Link } from './types.js';

function checkArrivals(name: string, series: ArrayLike<number> | undefined, slots: number): void {
  if (series?.length !== slots || slots === 0) {
    const found = series?.length === undefined ? 'is not a list' : `has ${series.length} slots`;
    throw new RangeError(`${name} ${found}. Give one number for each slot${slots > 0 ? `: ${slots} in all` : ''}.`);
  }
  for (let slot = 0; slot < slots; slot++) {
    if (!(Number.isFinite(series[slot]) && series[slot] >= 0)) {
      throw new RangeError(`${name}[${slot}] is ${series[slot]}. Give a finite number that is not negative.`);
    }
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
        `check that all ${slots} slots have a gain of at least 0.`,
    );
  });
}

/**
 * The schedule that sends the most data over one link, with its water levels and prices.
 *
 * @param solver - Another method than the exact one. Its rates are cut to what is feasible.
 * @throws RangeError for a link that is malformed, or whose energy does not pay even for silence.
 *
 * @example
 * ```ts
 * import { shannonCost, waterfill } from '@coopmac/waterfill';
 *
 * waterfill({ energy: [6, 0, 15], cost: shannonCost() }).rate; // 1, 1 and 2 bits
 * ```
 */
export function waterfill(link: Link, solver = oneLevel): Allocation {
  const { energy, data, cost } = link;
  const slots = (energy as ArrayLike<number> | undefined)?.length ?? 0;
  checkArrivals('energy', energy, slots);
  if (data) checkArrivals('data', data, slots);
  const idle = idleEnergy(cost, slots);

  const beyondIdle: InvertibleCost = {
    energy: (rate, slot) => cost.energy(rate, slot) - idle[slot],
    slope: cost.slope.bind(cost),
    rateAt: cost.rateAt?.bind(cost) ?? rateFinder(cost, sum(energy)),
    constant: cost.constant,
  };
  const { loan, ...allocation } = waterfillWithLoan(
    { energy, data, cost: beyondIdle, idle, loanPrice: Infinity },
    solver,
  );
  if (loan > 1e-12 * sum(energy)) {
    throw new RangeError(`Even at rate 0 the energy falls short by ${loan}. Add that much to the first slot.`);
  }
  if (Number.isNaN(allocation.total)) {
    throw new RangeError(`"${solver.name}" found no rates. It must return ${slots}, and the cost must never be NaN.`);
  }
  return { ...allocation, spent: allocation.spent.map((spent, slot) => spent + idle[slot]) };
}
