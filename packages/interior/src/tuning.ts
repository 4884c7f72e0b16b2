/** The method's constants. They decide how soon a gap is proven, and never whether a proof holds. */
export const TUNING = {
  problem: {
    /** Up to this many slots, one solve of them all is quicker than several of a few. */
    FEWEST_SLOTS: 24,
    /** Past this many epochs for each slot, too. */
    MOST_EPOCHS: 0.2,
    /** A smaller violation inside an epoch, as a share of its use of the store, is rounding. */
    ROUNDING: 1e-12,
    /** A store this near to empty or full, in slots of its use, is likely to get there in the next round. */
    NEAR: 0.1,
    /** Less room than this share of the capacity is what rounding leaves of none. */
    NO_ROOM: 1e-14,
    /** A leak has emptied a battery once this little of its unit can be left. Much less would underflow when it is squared. */
    LEAKED_AWAY: 1e-80,
    /** While that leaves nothing to send with, the limit falls by this factor. */
    FAINTER: 1e-55,
    /** A store that staying alive drains keeps this share of the drain as its reach, since it still has a balance to keep. */
    DRAINED: 1e-9,
  },

  choice: {
    /** Up to this many epochs, choosing phases costs more than carrying them all. */
    FEWEST_CHOOSING: 24,
    /** A phase is carried if it would pay with bits worth this share more. A miss costs a second path. */
    THRIFTY_MARGIN: 0.02,
    /** Missed phases are looked for each time that the gap has fallen by this factor, and before a finish. */
    CHOICE_AGAIN: 0.01,
    /** They are taken in once they would earn this share of the gap. Less may be an error of the prices. */
    MISSED: 0.3,
  },

  start: {
    /** The share of its partner's harvest that a user counts on. All of it would count each joule twice. */
    GIVEN: 0.25,
    /** A store begins with at least this share of its reach, so that a dry spell does not set the scale of all prices. */
    LEAST_INCOME: 0.01,
  },

  path: {
    /** The share of the way to the boundary that a step may go. */
    BOUNDARY_SHARE: 0.999,
    /** However short the predictor falls, the corrector aims at no more than this share of the products. */
    HIGHEST_AIM: 0.2,
    /** A predictor that gets less far than this says little about the second-order terms, and is scaled down. */
    SHORT_REACH: 0.3,
    /** Each step leaves a new residual, since rates are not linear in power. The products must not fall far below it. */
    PRODUCTS_PER_ERROR: 0.1,
    CAREFUL_PRODUCTS_PER_ERROR: 30,
    /** A step past the boundary is at most this multiple of the one that stays inside, and at most this long. */
    OVERSHOOT: 3,
    LONGEST_OVERSHOOT: 0.9,
    /** Nats by which one step may change a rate. Further off, the tangent of e^x says little. */
    LARGEST_RATE_CHANGE: 2,
    /** Where a phase's or a solo's time falls below this share, dividing by it would throw the rates far beyond their tangents. */
    LEAST_DIVISOR: 0.3,
    SOLO_DIVISOR: 0.6,
    /** This share of the price is added to a flow's loss in its ease. A greater ease would turn the prices' rounding into flow. */
    FRICTION: 5e-8,
    /** A path ends after so many steps, or at a step this short. */
    MAX_STEPS: 300,
    SHORTEST_STEP: 1e-10,
    /** It also ends after so many steps that do not halve the gap. A careful one does so only when it is this close. */
    PATIENCE: 20,
    CLOSE: 1e-9,
  },

  warm: {
    /** A guess whose own gap is below this is offered as it is. */
    RIGHT_GUESS: 1e-9,
    /** A warm path begins with products of this multiple of its guess's gap. With less, its first steps are short. */
    WARM_PRODUCTS: 30,
    /** And it begins at least this far inside. */
    WARM_GAP: 1e-6,
    /** It gives way to a cold one at a step that is shorter than this. */
    SHORTEST_WARM_STEP: 0.01,
    /** A guess's power or rate this near to its peak is at it. */
    AT_PEAK: 1 - 1e-6,
    /** Its flow or level below this share of the store's reach is none. One more would pin a price that is free. */
    IDLE_SHARE: 1e-6,
    /** Nats that stand for the best rate where energy is free. */
    HIGHEST_RATE: 50,
  },

  search: {
    /** A solve this rough already shows nearly all the places where epochs must be split. */
    ROUGH_GAP: 1e-4,
    /** At this gap it is usually clear which variables of a phase are zero. More phases have more that are in doubt. */
    CLEAR_GAP: 2e-2,
    /** After a finish that fails, the next is tried once the gap has fallen by this factor. */
    FINISH_AGAIN: 1e-3,
    /** Past this, rounding may spoil the next step, so every point is offered even if a smaller gap is asked for. */
    FINE_GAP: 1e-10,
    /** A proof costs about as much, for each slot, as this share of an iteration does for each epoch. */
    PROOF_COST: 0.25,
  },

  finish: {
    /** The losers' traces make up about this gap, and are at most this share of their bases. */
    TRACE_GAP: 1e-12,
    LARGEST_TRACE: 1e-2,
    /** A step has arrived when it goes from below the first gap to below the second, or changes the gap by less than this share. */
    NEARLY_GAP: 1e-8,
    ARRIVED_GAP: 1e-9,
    STEADY: 1e-2,
    /** And no value may have crossed zero by more than this share of its base. */
    ARRIVED_CROSSING: 1e-4,
    /** It gives up after so many steps, or at this multiple of the base's gap. */
    MOST_STEPS: 8,
    ASTRAY: 1000,
    /** A winner below this share of its base is zero too. */
    NEGLIGIBLE: 1e-9,
    /** In a matrix that is not diagonal, a smaller share of the other eigenvalue would leave the determinant no digits. */
    SMALLEST_EIGENVALUE: 1e-12,
    /** A loser must stay below its base even so. */
    SMALLEST_BASE: 1e-10,
  },

  ties: {
    /** A price below this share of what a joule earns on average is no price. */
    FREE: 1e-6,
    /** The charges, if all energy were passed or drawn, as shares of the objective. Passing goes before drawing. */
    PASSED_CHARGE: 3e-6,
    DRAWN_CHARGE: 2e-7,
    /** The charges show only at a gap far below them, and move the optimum far from its guess. */
    GOALS: { gap: 1e-11, finishGap: 1e-9, warmGap: 1e-3 },
    /** The second solve gives up after so many iterations, or so many schedules that are not proven. */
    MOST_ITERATIONS: 100,
    MOST_REFUSED: 3,
  },

  answer: {
    /** A pass below this share of the partner's own use is rounding. */
    DUST: 1e-11,
    /** So is an overdraft of this share of an epoch's use, which is far inside what `verify` allows. */
    OVERDRAFT: 1e-12,
    /** A partner that is cut gives less than planned. A user that then fails to survive counts on ever less of its help. */
    TRUST: [1, 1 - 1e-9, 1 - 1e-6, 0.99, 0],
    /**
     * The beam grows with the square root of a user's power, so its first joule has no finite price. This multiple of what
     * a joule earns alone is infinite to rounding. Without a beam, any multiple above 1 is exact.
     */
    FIRST_JOULE: { beam: 1e15, alone: 2 },
    /** Such prices are so high that even their rounding would let an empty battery trade at a profit. */
    CLEARLY_ABOVE: 1 + 1e-9,
    /** Where a bit still pays, energy at a price of 0 would prove nothing. At this price it earns only a logarithm. */
    ALMOST_FREE: 1e-100,
    /** Where less is sent than that, the price is this share of it. */
    FREE_SHARE: 1e-20,
    /** Past this multiple of what a joule earns on average, a price leaves the bound too few digits. */
    HIGHEST_CEILING: 1e12,
  },

  memory: {
    /** Numbers in the first block of a workspace, and in the largest that is kept for the next solve (32 MB). */
    SMALLEST_BLOCK: 2 ** 13,
    LARGEST_KEPT: 2 ** 22,
    /** A kept block is cleared this far ahead, since one call for each short array costs more than the zeros. */
    CLEARED_AHEAD: 1024,
  },
} as const;
