import { TUNING } from './tuning.js';

/** Watches the values of the rounds, in weighted nats, and says how hard to work in the next one. */
export interface Pace {
  /** Takes the value of a round's feasible schedule, and the lowest bound so far. */
  record(value: number, bound: number): void;
  /** A gain that does not matter for the gap that was asked for. */
  negligible(): number;
  /** For the next subproblem. */
  tolerance(): number;
  /** Whether the last round closed little of the gap. True again only after as many rounds once more. */
  crawling(): boolean;
  stalled(): boolean;
}

/**
 * @param gap - The relative gap to prove.
 * @param size - About the optimum.
 */
export function startPace(gap: number, size: number, accelerate: boolean): Pace {
  const { rounds, tolerance } = TUNING;
  let [round, best, last, gain] = [0, 0, 0, size];
  let [still, crawling] = [0, false];
  const patience = accelerate ? rounds.fruitlessWithMomentum : rounds.fruitless;
  let nextCrawl: number = rounds.firstCrawl;
  let milestone = { round, value: 0 };
  const negligible = (): number => rounds.negligible * Math.max(gap, rounds.smallestGap) * (best || size);

  return {
    record(value, bound) {
      round++;
      best = Math.max(best, value);
      const open = Math.max(0, bound - best);
      gain = Math.min(Math.abs(value - last), bound - value);
      still = gain > negligible() ? 0 : still + 1;
      crawling = round >= nextCrawl && gain < rounds.crawl * open;
      if (crawling) nextCrawl = 2 * round;
      if (best > milestone.value + rounds.fruit * open) milestone = { round, value: best };
      last = value;
    },
    negligible,
    tolerance: () =>
      Math.max(
        tolerance.ofGain * gain,
        Math.min(negligible(), tolerance.mostOfGain * gain),
        tolerance.leastOfNegligible * negligible(),
      ),
    crawling: () => crawling,
    stalled: () => still > rounds.still || round > milestone.round + patience,
  };
}
