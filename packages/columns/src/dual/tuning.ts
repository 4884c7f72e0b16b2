/** Every constant of the search over prices. */
export const TUNING = {
  /** The gap to prove, unless another is asked for. Past it a search without derivatives of second order crawls. */
  gap: 1e-6,
  /** Seconds, unless another limit is given: on thousands of slots the search would otherwise go on for days. */
  timeLimit: 60,
  /** The share of the time limit that the search gets. The rest is for mixing the schedule. */
  searchShare: 0.8,
  rounds: 60,
  /** A round restarts the optimizer from the best point, since what it has learnt of kinks goes out of date. */
  evaluationsPerPrice: 50,
  fewestEvaluations: 200,
  /** The most best responses in a round, so that a long scenario still reports its progress. */
  responsesPerRound: 4e6,
  /** The solve ends after so many rounds in a row that each leave this share of the gap. */
  idleRounds: 4,
  idleShare: 0.95,
  /** After such a round the start moves each price by up to this share of the gap. */
  nudge: 0.01,
  /** The lower limit on the price of energy adds at most this share of the present gap to the bound. */
  floorShare: 0.1,
  /** A round is asked to come within this share of the present gap. */
  toleranceShare: 1e-3,
  /** A first step, as a share of a price. */
  step: 0.3,
  /** The price of energy where there can be none. At this one, even a user's part of a beam comes to exactly 0. */
  darkPrice: 1e250,
  /** The points kept for the mix: in each slot, and in all. */
  pointsPerSlot: 80,
  pointsInAll: 100_000,
} as const;
