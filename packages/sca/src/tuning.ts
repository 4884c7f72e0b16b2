/**
 * The constants of the rounds and of the search for prices. None bears on whether a result is feasible or its bound is
 * true: they decide how soon a gap is proven, and whether the rounds stall first.
 */
export const TUNING = {
  rounds: {
    /** The default of `maxIterations`. */
    most: 2000,
    /** So few slots are not merged, so that an optimizer meets a small problem as the paper states it. */
    fewSlots: 24,
    /** Gaps below this are rounding. */
    smallestGap: 1e-12,
    /** A gain of this share of the gap that was asked for does not matter. */
    negligible: 0.01,
    /** The rounds crawl when one closes less than this share of the open gap… */
    crawl: 0.05,
    /** …which is not asked before this round, and after a crawl not before twice as many. */
    firstCrawl: 3,
    /** They have stalled when more than so many in a row change nothing… */
    still: 6,
    /** …or when so many together… */
    fruitless: 10,
    /** …do not close this share of the gap. */
    fruit: 0.01,
    /** Momentum takes longer to show what it can do. */
    fruitlessWithMomentum: 20,
  },
  /** The tolerance of a round's convex problem. */
  tolerance: {
    /** A round is only a step on the way, so it is solved to this share of the last one's gain… */
    ofGain: 3e-3,
    /** …or to a negligible gain, but within this share of the last gain, since momentum would build on noise… */
    mostOfGain: 0.03,
    /** …and never beyond this share of a negligible gain. */
    leastOfNegligible: 0.01,
    /** The share of it to which the round's bound is lowered. */
    ofBound: 0.1,
  },
  /** The point of expansion. A tangent in ln q lets a common power q change only by factors. */
  point: {
    /** So q shrinks by at most this factor in a round, or it would take many to return… */
    mostShrinking: 100,
    /** …and keeps this share of the energy that has arrived, or it would never return. */
    floor: 1e-13,
    /** A q that has died out gets this share of what the prices ask for. The rounds do the rest. */
    revival: 0.1,
    /** A rate gets this share, of at most a nat: only enough for its split to have a scale. */
    rateRevival: 0.01,
    /** The most that momentum changes a power by. At a high SNR the own power would otherwise take all the energy. */
    mostMomentum: 2,
  },
  /** Lowering the bound. */
  prover: {
    /** Each pass finds anew where the prices may change. */
    passes: 6,
    /** A search that has come to rest is taken up again for a tolerance that is so much finer. */
    finer: 100,
    /** The coarsest tolerance, as a share of the optimum. A coarser search would rest on any plateau. */
    coarsest: 1e-6,
    /** At a low SNR the bound is nearly piecewise linear, and steps gain little for long. So a restart goes this much further. */
    thorough: 100,
    /** A restart moves this share of the way to the round's prices… */
    blend: 0.1,
    /** …and adds this share of a typical price. */
    tilt: 0.01,
    /** Among so few entries that share falls from one to the next, so that drops which only pay together can be found. */
    fewEntries: 40,
  },
  /** One pass of that search, over runs of entries that have one price. */
  search: {
    /** The most evaluations of the bound. */
    evaluations: 2000,
    /** Neighbouring prices that differ by less than this share are one run. */
    same: 1e-9,
    /** With more runs than this, a full matrix takes longer than the bound, so the memory is limited. */
    manyRuns: 300,
    /** Each needless end of a run is a kink, and a limited memory holds few of those. So long searches join more. */
    nearlySame: 1e-5,
    /** An energy price is measured in its first value, or in this share of a typical one if that is more. */
    leastUnit: 0.01,
    /** Free energy with worthless data is a saddle that only both prices together can leave, so all start this far from it. */
    clear: 0.1,
    /** The first step of a run of one slot. It is shorter where a slot carries less than a nat. */
    step: 0.03,
  },
} as const;
