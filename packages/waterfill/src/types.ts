/**
 * The energy that a rate costs in each slot: increasing and convex in the rate. Slots are counted from 0. Any units
 * will do, as long as the energy arrivals share the cost's and the data arrivals share the rate's.
 */
export interface Cost {
  /** The energy that this rate takes. */
  energy(rate: number, slot: number): number;
  /** The derivative of the energy by the rate, from the right at a kink. This is the water level. */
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
  /** The energy that a rate takes. */
  readonly cost: Cost;
}

/** A link as an {@link InnerSolver} gets it: already checked. */
export interface InnerLink extends Link {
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

/** A method for one link. It returns rates, and the energy and the prices are worked out from them. */
export interface InnerSolver {
  /** Shown in results and messages. */
  readonly name: string;
  /** `battery` if it heeds `link.battery`, and `zero-gain` if it takes slots whose rate has a ceiling. Default: neither. */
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
  /** The water level: the energy that one more unit of data costs. It never falls. */
  readonly level: Float64Array;
  /** What one more unit of arriving energy adds to the total, at most. It never rises. */
  readonly energyPrice: Float64Array;
  /** What one more unit of arriving data adds to the total, at most: from 0 to 1. It never rises. */
  readonly dataPrice: Float64Array;
}
