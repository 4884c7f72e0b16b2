/**
 * The energy that a rate costs in each slot: increasing and convex in the rate. Slots are counted from 0. Any units
 * will do, as long as the energy arrivals share the cost's and the data arrivals share the rate's.
 */
export interface Cost {
  /** The energy that this rate takes. It is infinite for a rate above the slot's ceiling, if it has one. */
  energy(rate: number, slot: number): number;
  /** The derivative of the energy by the rate, from the right at a kink, and so infinite at a ceiling. This is the water level. */
  slope(rate: number, slot: number): number;
  /** The finite rate, at least 0, at which the slope reaches this level. Optional: without it there is a search. */
  rateAt?(level: number, slot: number): number;
  /** Set it where every slot has the same cost. The schedule then takes O(N). */
  readonly constant?: boolean;
}

/** A {@link Cost} that can be turned round. */
export interface InvertibleCost extends Cost {
  /** The finite rate, at least 0, at which the slope reaches this level. */
  rateAt(level: number, slot: number): number;
}

/** One link: send as much as possible, and use neither energy nor data before it arrives. */
export interface Link {
  /** Energy that arrives at the start of each slot. */
  readonly energy: ArrayLike<number>;
  /** Data that arrives at the start of each slot. Absent where the queue never empties. */
  readonly data?: ArrayLike<number> | undefined;
  /**
   * The most energy that the battery holds once a slot's arrival is in it: one number, or one for each slot. The rest
   * spills before any is spent. Absent where there is no limit.
   */
  readonly battery?: number | ArrayLike<number> | undefined;
  /** The energy that a rate takes. */
  readonly cost: Cost;
}

/** A link as an {@link InnerSolver} gets it: already checked. */
export interface InnerLink extends Link {
  /** The capacity in each slot, which is never below that slot's arrival. Only a solver that covers `battery` gets it. */
  readonly battery?: ArrayLike<number> | undefined;
  /** Where slots were merged, how many each stands for. The cost allows for it, so an exact method need not look. */
  readonly durations?: ArrayLike<number> | undefined;
  /** It is 0 at rate 0. */
  readonly cost: InvertibleCost;
}

/** What an {@link InnerSolver} returns. */
export interface InnerSolution {
  /** Data sent in each slot. */
  readonly rate: ArrayLike<number>;
  /** The water level in each slot. Optional: without it the levels are read from the cost's slope. */
  readonly level?: ArrayLike<number> | undefined;
}

/**
 * A method for one link: it finds the rates that send the most. `waterfill(link, solver)` calls it once, and
 * `primalDecomposition({ inner })` calls it for each user at every split.
 *
 * **What it gets.** Arrivals that are finite and not negative, and a cost that is 0 at rate 0, convex and never falling.
 * The cost may differ from slot to slot, have kinks and straight pieces, and be flat at first. The solver must not
 * change or keep the link, whose arrays and cost are used again. During one `solve`, the same arguments always give the
 * same number, though `rateAt` rises with the level only to rounding. After a time limit the cost may throw: let that pass.
 *
 * **What it returns.** One finite rate for each slot, at once and not as a promise. By the end of each slot the rates
 * must use no more energy and data than have arrived. Rates that use more are cut, so a careless solver costs quality
 * and never feasibility. The energy and the prices are worked out from the rates. If the solver knows its water levels
 * it should return them too, since at a kink of the cost they cannot be read from the rate.
 *
 * **What it covers.** It gets a battery, or a slot in which a gain is 0, only if it lists that in `covers`. Otherwise
 * such a problem is refused in its name. {@link checkInnerSolver} tests it on all that it claims.
 *
 * @example
 * ```ts
 * import { checkInnerSolver, type InnerSolver } from '@coopmac/waterfill';
 *
 * // Bisect for the highest level that the open slots can all have, fix the first of them, and go on from the next.
 * const risingLevel: InnerSolver = {
 *   name: 'rising-level',
 *   solve({ energy, data, cost }) {
 *     const rate = Array.from(energy, () => 0);
 *     const within = (arrivals: ArrayLike<number>, use: (rate: number, slot: number) => number, left = 0) =>
 *       rate.every((x, i) => (left += arrivals[i] - use(x, i)) >= 0);
 *     for (let slot = 0; slot < rate.length; slot++) {
 *       const pour = (level: number) => rate.forEach((_, i) => i >= slot && (rate[i] = cost.rateAt(level, i)));
 *       let level = 2 ** -128;
 *       for (let factor = 2 ** 128; factor > 1 + 1e-14; factor **= 0.5) {
 *         pour(level * factor);
 *         if (within(energy, cost.energy) && (!data || within(data, (x) => x))) level *= factor;
 *       }
 *       pour(level);
 *     }
 *     return { rate };
 *   },
 * };
 * console.log(checkInnerSolver(risingLevel)); // []
 * ```
 */
export interface InnerSolver {
  /** Shown in results and messages. */
  readonly name: string;
  /**
   * `battery` if it heeds `link.battery`. `zero-gain` if it takes slots whose rate has a ceiling, which may be 0: the
   * slope is infinite there, and `rateAt` never goes beyond it. Default: neither.
   */
  readonly covers?: readonly ('battery' | 'zero-gain')[] | undefined;
  /**
   * The rates that send the most.
   *
   * @param previous - The answer to a similar link of the same length, to start from or to ignore.
   */
  solve(link: InnerLink, previous?: Allocation): InnerSolution;
}

/** A feasible schedule for one link, with one entry for each slot. */
export interface Allocation {
  /** Data sent in all slots together. */
  readonly total: number;
  /** Data sent. */
  readonly rate: Float64Array;
  /** Energy spent. */
  readonly spent: Float64Array;
  /** The water level: the energy that one more unit of data costs. It falls only where the battery is full. */
  readonly level: Float64Array;
  /** What one more unit of energy in the battery adds to the total, at most. It rises only where the battery is full. */
  readonly energyPrice: Float64Array;
  /** What one more unit of arriving data adds to the total, at most: from 0 to 1. It never rises. */
  readonly dataPrice: Float64Array;
}

/** What {@link waterfill} returns. `JSON.stringify` writes its series as plain arrays, and `Infinity` as `null`. */
export interface LinkSchedule extends Allocation {
  /** Energy in the battery at the end of the slot. */
  readonly stored: Float64Array;
  /** Energy that is lost at the start of the slot, because the battery cannot hold it. */
  readonly spilled: Float64Array;
}
