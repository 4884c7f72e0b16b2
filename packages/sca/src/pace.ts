/** Watches the values of the rounds, in weighted nats, and says how hard to work in the next one. */
export interface Pace {
  /** Takes the value of a round's feasible schedule, and the lowest bound so far. */
  record(value: number, bound: number): void;
  /** A gain that does not matter for the gap that was asked for. */
  negligible(): number;
  /** For the next subproblem. It is only a step on the way, so it need not be solved much better than it gains. */
  tolerance(): number;
  /** Whether the last round closed little of the gap. True again only after as many rounds once more. */
  crawling(): boolean;
  stalled(): boolean;
}

/** Gaps below this are rounding. */
const SMALLEST_GAP = 1e-12;
/** The rounds have stalled when so many in a row change nothing… */
const STILL_ROUNDS = 6;
/** …or when so many together do not close a hundredth of the gap. */
const FRUITLESS_ROUNDS = 10;
/** Momentum takes longer to show what it can do. */
const FRUITLESS_WITH_MOMENTUM = 20;

/**
 * @param gap - The relative gap to prove.
 * @param size - About the optimum.
 */
export function startPace(gap: number, size: number, accelerate: boolean): Pace {
  let [round, best, last, gain] = [0, 0, 0, size];
  let [still, crawling] = [0, false];
  const patience = accelerate ? FRUITLESS_WITH_MOMENTUM : FRUITLESS_ROUNDS;
  let nextCrawl = 3;
  let milestone = { round, value: 0 };
  const negligible = (): number => 0.01 * Math.max(gap, SMALLEST_GAP) * (best || size);

  return {
    record(value, bound) {
      round++;
      best = Math.max(best, value);
      const open = Math.max(0, bound - best);
      gain = Math.min(Math.abs(value - last), bound - value);
      still = gain > negligible() ? 0 : still + 1;
      crawling = round >= nextCrawl && gain < 0.05 * open;
      if (crawling) nextCrawl = 2 * round;
      if (best > milestone.value + 0.01 * open) milestone = { round, value: best };
      last = value;
    },
    negligible,
    // Where rounds gain little, momentum builds on what they do gain, and so that must not be noise.
    tolerance: () => Math.max(3e-3 * gain, Math.min(negligible(), 0.03 * gain), 0.01 * negligible()),
    crawling: () => crawling,
    stalled: () => still > STILL_ROUNDS || round > milestone.round + patience,
  };
}
