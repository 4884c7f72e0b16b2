import { allocate } from './allocate.js';
import { bestLoan, type Trial } from './best-loan.js';
import type { Allocation, InnerLink, InnerSolver } from './types.js';

/**
 * A link that takes energy even at rate 0, and may borrow it.
 *
 * @internal
 */
export interface LoanLink extends InnerLink {
  /** The energy that each slot takes at rate 0. The link's cost is what comes on top. */
  readonly idle: ArrayLike<number>;
  /**
   * The data that it costs to borrow one unit of energy in the first slot. A full battery could not carry a loan to
   * where it is needed, so the loan also adds its own size to the capacity in every slot.
   */
  readonly loanPrice: number;
}

/**
 * The answer to a {@link LoanLink}. `spent` leaves out the idle energy.
 *
 * @internal
 */
export interface LoanAllocation extends Allocation {
  /** The energy that was borrowed. */
  readonly loan: number;
}

/** What the idle slots take: `need` must be in the battery in each slot, and the least loan is for the slot `tightest`. */
function reserve({ energy, idle, battery }: LoanLink): { need: Float64Array; least: number; tightest: number } {
  const need = new Float64Array(idle.length);
  let least = 0;
  let tightest = -1;
  for (let slot = idle.length - 1, owed = 0; slot >= 0; slot--) {
    need[slot] = idle[slot] + owed;
    owed = Math.max(0, need[slot] - energy[slot]);
    const lack = slot === 0 ? owed : battery ? need[slot] - battery[slot] : 0;
    if (lack > least) [least, tightest] = [lack, slot];
  }
  return { need, least, tightest };
}

/**
 * Water-filling for a caller that solves many links, feasible or not, and so checks nothing. It maximises
 * `total − loanPrice · loan`, which is finite and concave for any idle energy, and in which no price exceeds the loan's.
 *
 * @param previous - The answer to a similar link, which saves time.
 * @internal
 */
export function waterfillWithLoan(link: LoanLink, solver: InnerSolver, previous?: Allocation): LoanAllocation {
  const { loanPrice, data, durations, cost } = link;
  const { need, least, tightest } = reserve(link);
  const slots = need.length;
  const energy = new Float64Array(slots);
  for (let slot = 0; slot < slots; slot++) energy[slot] = Math.max(0, link.energy[slot] - need[slot]);
  const battery = link.battery && new Float64Array(slots);
  const net = { energy, data, battery, durations, cost };

  /** Solves the link of what is left once the idle slots are paid, with this much more than the least loan. */
  function solve(extra: number, near: Allocation | undefined): Trial {
    energy[0] = Math.max(0, link.energy[0] - need[0] + least) + extra;
    for (let slot = 0; link.battery && battery && slot < slots; slot++) {
      battery[slot] = Math.max(energy[slot], Math.max(0, link.battery[slot] - need[slot] + least) + extra);
    }
    const allocation = allocate(net, solver.solve(net, near), link.idle);
    // A slot with nothing to spare draws on the slot before it. It shares that price, and pays for the room it takes.
    const price = allocation.energyPrice;
    let worth = price[0];
    for (let slot = 1, before = price[0]; slot < slots; slot++) {
      const rise = price[slot] > before ? price[slot] - before : 0;
      before = price[slot];
      worth += rise;
      if (energy[slot] === 0) price[slot] = price[slot - 1] + rise;
    }
    return { allocation, extra, worth };
  }

  const none = solve(0, previous);
  const { allocation, extra, worth } = none.worth > loanPrice ? bestLoan(solve, none, loanPrice) : none;
  // The slots that force the loan make up the rest of its price.
  for (let slot = tightest; slot >= 0 && slot < slots && (slot === tightest || energy[slot] === 0); slot++) {
    if (worth < loanPrice) allocation.energyPrice[slot] += loanPrice - worth;
  }
  const { total, rate, spent, level, energyPrice, dataPrice } = allocation;
  return { total, rate, spent, level, energyPrice, dataPrice, loan: least + extra };
}
