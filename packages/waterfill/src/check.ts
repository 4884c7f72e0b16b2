import { allocate } from './allocate.js';
import { shannonCost } from './shannon.js';
import { sum } from './stock.js';
import type { Allocation, InnerLink, InnerSolver, InvertibleCost, Link } from './types.js';
import { waterfill } from './waterfill.js';

/** The relative error that a solver is allowed. */
const TOLERANCE = 1e-6;

const energy = [4, 0, 1, 9, 0, 0, 3, 0];
const data = [0.3, 0, 2, 0, 0.2, 0, 0, 3];
const fading = shannonCost({ gain: [1, 0.2, 3, 0.5, 2, 0.05, 1, 4] });
const cubic: InvertibleCost = {
  energy: (rate, slot) => rate + (slot + 1) * rate ** 3,
  slope: (rate, slot) => 1 + 3 * (slot + 1) * rate ** 2,
  rateAt: (level, slot) => Math.sqrt(Math.max(0, level - 1) / (3 * (slot + 1))),
};

const LINKS: Readonly<Record<string, InnerLink>> = {
  'one slot': { energy: [3], cost: shannonCost() },
  'equal slots': { energy, data, cost: shannonCost() },
  'equal slots and a backlog': { energy, cost: shannonCost() },
  'a cheap slot before a dear one': { energy: [11, 0], data: [2, 0], cost: shannonCost({ gain: [1, 0.25] }) },
  fading: { energy, data, cost: fading },
  'fading and a backlog': { energy, cost: fading },
  'late arrivals': { energy: [0, 0, ...energy.slice(2)], data: [0, 0, 0, ...data.slice(3)], cost: fading },
  'no energy': { energy: energy.map(() => 0), data, cost: fading },
  'a low SNR': { energy: energy.map((each) => 1e-4 * each), cost: fading },
  'a high SNR': { energy: energy.map((each) => 1e6 * each), data: data.map((each) => 14 * each), cost: fading },
  'a cubic cost': { energy, data, cost: cubic },
};

const capacity = (most: number): Pick<InnerLink, 'energy' | 'battery'> => ({
  energy: energy.map((each) => Math.min(each, most)),
  battery: energy.map(() => most),
});
const outages = [1, 0, 3, 0.5, 0, 0.05, 1, 0];

/** Links for a solver that says it covers them. */
const COVERED_LINKS: Readonly<Record<'battery' | 'zero-gain', Record<string, InnerLink>>> = {
  battery: {
    'a battery and equal slots': { ...capacity(9), cost: shannonCost() },
    'a battery and fading': { ...capacity(4), cost: shannonCost({ gain: [0.1, 0.2, 0.1, 2, 2, 0.05, 1, 4] }) },
    'a battery that must spill': { ...capacity(4), data, cost: fading },
    'a capacity that changes': { energy, battery: [4, 1, 2, 9, 3, 3, 4, 1], cost: fading },
  },
  'zero-gain': {
    outages: { energy, data, cost: shannonCost({ gain: outages }) },
    'ceilings on the rates': { energy, cost: shannonCost({ peakPower: [1, 9, 0.5, 2, 0, 9, 2, 1] }) },
  },
};

const short = (value: number): number => Number(value.toPrecision(4));

/**
 * The first of the optimality conditions that these rates break. A schedule is optimal if it is feasible, if its
 * level never falls, and if the level rises, and the schedule ends, only where the battery or the queue is empty.
 */
function brokenCondition({ energy, data, cost }: Link, rate: readonly number[]): string | undefined {
  const spent = rate.map((each, slot) => cost.energy(each, slot));
  const nudge = TOLERANCE * Math.max(...rate);
  let dearest = { slot: 0, level: 0 };
  let cheapest: typeof dearest | undefined;
  for (let slot = 0; slot < rate.length; slot++) {
    if (rate[slot] < 0) return `its rate in slot ${slot} is negative`;
    const battery = sum(energy, 0, slot + 1) - sum(spent, 0, slot + 1);
    const queue = data ? sum(data, 0, slot + 1) - sum(rate, 0, slot + 1) : Infinity;
    const [someEnergy, someData] = [TOLERANCE * sum(energy), TOLERANCE * sum(data ?? [])];
    if (battery < -someEnergy) return `by slot ${slot} it spends ${short(-battery)} more energy than has arrived`;
    if (queue < -someData) return `by slot ${slot} it sends ${short(-queue)} more data than has arrived`;

    const lower = rate[slot] > nudge ? cost.slope(rate[slot] - nudge, slot) : 0;
    const upper = cost.slope(rate[slot] + nudge, slot);
    if (upper < dearest.level) {
      return `its level falls from ${short(dearest.level)} in slot ${dearest.slot} to ${short(upper)} in slot ${slot}`;
    }
    if (cheapest && lower > cheapest.level) {
      const rise = `its level rises from ${short(cheapest.level)} in slot ${cheapest.slot} to ${short(lower)}`;
      return `${rise} in slot ${slot}, though neither the battery nor the queue is empty in between`;
    }
    if (lower > dearest.level) dearest = { slot, level: lower };
    if (battery <= someEnergy || queue <= someData) cheapest = undefined;
    else if (upper < (cheapest?.level ?? Infinity)) cheapest = { slot, level: upper };
  }
  return cheapest && 'it ends with both energy and data left';
}

/** The prices are read from the levels, so levels that do not match the rates mislead the outer search. */
function wrongLevel({ cost }: Link, rate: readonly number[], level: ArrayLike<number>): string | undefined {
  const slot = rate.findIndex((each, i) => {
    const ratio = level[i] / cost.slope(each, i);
    return !(each > 0 ? Math.abs(ratio - 1) < 100 * TOLERANCE : ratio < 1 + 100 * TOLERANCE);
  });
  return slot < 0
    ? undefined
    : `its level in slot ${slot} is ${level[slot]}, which is not the cost's slope at its rate`;
}

/** The first store that these rates overdraw, or else how far they fall short of the exact method. */
function shortfall(link: InnerLink, rate: readonly number[]): string | undefined {
  const kept = allocate(link, { rate });
  const cut = rate.findIndex((each, slot) => Math.abs(each - kept.rate[slot]) > TOLERANCE * kept.total);
  if (cut >= 0) return `its rate in slot ${cut} is ${short(rate[cut])}, where ${short(kept.rate[cut])} is possible`;
  return kept.total < (1 - TOLERANCE) * waterfill(link).total ? 'it is feasible but not optimal' : undefined;
}

function faultOn(solver: InnerSolver, link: InnerLink, previous: Allocation | undefined): string | undefined {
  let solution: Partial<ReturnType<InnerSolver['solve']>>;
  try {
    solution = { ...solver.solve(link, previous) };
  } catch (error) {
    return `it throws: ${error instanceof Error ? error.message : String(error)}`;
  }
  const rate = Array.from(solution.rate ?? []);
  if (rate.length !== link.energy.length) return `it returns ${rate.length} rates for ${link.energy.length} slots`;
  if (!rate.every(Number.isFinite)) return 'it returns a rate that is not a finite number';
  const plain = Object.values(LINKS).includes(link);
  const broken = plain ? brokenCondition(link, rate) : shortfall(link, rate);
  if (broken) return `${broken}. It sends ${short(sum(rate))}, and the optimum is ${short(waterfill(link).total)}`;
  return solution.level && plain ? wrongLevel(link, rate, solution.level) : undefined;
}

/**
 * Tests an inner solver against the optimality conditions on a range of links, both from nothing and from a misleading
 * previous answer. A battery and zero gains are tried if it says that it covers them. Returns a sentence for each link that it gets wrong, with slots counted from 0.
 *
 * @example
 * ```ts
 * import { checkInnerSolver, oneLevel } from '@coopmac/waterfill';
 *
 * checkInnerSolver(oneLevel); // []
 * ```
 */
export function checkInnerSolver(solver: InnerSolver): string[] {
  const covered = Object.entries(COVERED_LINKS).filter(([trait]) => solver.covers?.some((each) => each === trait));
  const links = [LINKS, ...covered.map(([, more]) => more)].flatMap((each) => Object.entries(each));
  return links.flatMap(([name, link]) => {
    const other = waterfill({ energy: Array.from(link.energy, (_, slot) => slot + 1), cost: link.cost });
    const fault = faultOn(solver, link, undefined) ?? faultOn(solver, link, other);
    return fault ? [`With ${name}, ${fault}.`] : [];
  });
}
