/**
 * Every constant of column generation. Gaps are shares of the objective. A heuristic stays only if awkward or long
 * networks are slower, less plain or unproven without it.
 */
export const TUNING = {
  // The run

  /** The gap to prove where settings are continuous, unless another is asked for. Each further digit takes three rounds. */
  gap: 1e-6,
  rounds: 1000,
  /** A tighter gap than this is reached by way of it, so that a proof is in hand before rounding spoils the iterate. */
  safeGap: 1e-8,
  /** A proof is tried at this share of the goal. The rest is for making the schedule feasible and plain. */
  finish: 0.6,
  /** After a proof that fails, the goal falls by this factor, until it is at `tightest` of the first. */
  tighten: 0.3,
  tightest: 1e-3,
  /** It has stalled after so many rounds that do not bring the gap below `progress` of its least. */
  patience: 50,
  progress: 0.9,
  /** After so many it starts afresh on the points that it has: an iterate can be too near the boundary to take in new ones. */
  restart: 10,
  /** An observer gets a new proof whenever the gap has fallen by this factor. Each costs as much as three rounds. */
  shown: 100,

  // A step

  /** A step aims no lower than this share of the gap that is wanted: going further only makes new points harder to take in. */
  aim: 0.3,
  /** For the same reason, it aims no lower than so many times what the last round's new points promise. */
  follow: 2,
  /** The share of the way to the boundary that a step takes. */
  toBoundary: 0.995,
  /**
   * A shorter step than `stretchTo` is made up to `stretch` times as long, and no variable falls below `held` of itself.
   * That breaks the rows in a few slots, which the next step mends. Otherwise the worst of all slots sets the pace.
   */
  stretch: 4,
  stretchTo: 0.85,
  held: 0.1,
  /** The corrector is scaled by the predictor's two lengths to this power: a short predictor says little about the step. */
  trustPower: 0.4,
  /** The rows hold once what they miss is worth this share of the gap. */
  unmet: 0.1,
  /** The most steps on the same columns: within a round, and for a mix that has no rounds. */
  settleSteps: 12,
  mixSteps: 80,
  /** A pivot is at least this share of its diagonal. Below that it is rounding. */
  leastPivot: 1e-14,

  // Pricing

  /** The most new points for a slot in a round. With hundreds of modes, more only swell the program. */
  perRound: 3,
  /** A new point takes over this much of its mode's share. */
  newShare: 0.3,
  /** The points that it beats gain at most so many products x·z: near a price of 0 the excess is vast, and says little. */
  mostLift: 1000,
  /** A point is dropped once it has less than this part in every row, unless it is its mode's nearest to paying. */
  idleShare: 0.003,
  /** The slots that are asked for the scale of the first prices. */
  sample: 24,
  /** The first products x·z, in a slot's worth. From well inside, the first steps are long. */
  startGap: 5,

  // A plain schedule

  /** A speck moves less than this share of a mean slot's worth, and a step to the optimum would take half of it. */
  speck: 0.02,
  /** Where removing the specks loses too much, it is tried again so often, each time at a tenth of the gap. */
  tidyTries: 3,
  /** Points of a user's own mode merge where they differ by the first of these shares that keeps the gap. */
  closenesses: [1, 0.1, 0.01, 0.001, 0],
  /** Ties are broken where there are this many more phases than one for each slot. */
  crowded: 0.25,
  /** The charge that breaks them, in roots of the gap: what it loses is about its square. */
  tieCharge: 0.01,
  /** That program is solved to this share of the gap that it had, so that the charge and not the barrier decides. */
  tieGap: 0.03,

  // Rows with nothing in them

  /** Such a row is given this share of all the supply, so that the program has an interior. */
  trace: 1e-45,
  /** Above a floor it is this share of that. With less, the price would be so vast that the floor cancels the bound's digits. */
  floorTrace: 1e-13,
  /** Where nothing pays at this share of the usual prices, nothing does at all. */
  faintest: 1e-30,
  /** A difference below this share of its terms is rounding. */
  rounding: 1e-12,
  /** At this price a mode uses exactly none of a user's energy, even where the first joule is worth any finite amount. */
  prohibitive: 1e250,
  /** A user's own channel gets one whose square is still finite. */
  vast: 1e100,
  /** A mode has no best at a price of 0, so it is asked at this one. */
  nextToFree: 1e-100,

  // Cutting back

  /** Cuts that cause each other are followed so often, and then the slot is silent. */
  cuts: 40,
  /** An excess below this share of what is drawn needs no cut. */
  overdrawn: 1e-14,
  /** Up to so many traces may add up, and are not really there. A battery that counts on being repaid keeps them back. */
  traces: 10,
} as const;
