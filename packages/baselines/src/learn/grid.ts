// The states at which a link's values are kept, and the values between them.
import type { Link } from './link.js';

/** A slot below the reserve, or a missed final charge, costs as much as the best slot brings in so many whole runs. */
const OUTAGE_COST = 1;

/** A table lists its states by the class of harvest, that of gain, the queue, and last the battery. */
export interface Grid {
  /** Whether the state has the harvest's class: where it tells of the next, or bypasses the battery. */
  readonly seesHarvest: boolean;
  /** How many there are of each of those four. */
  readonly H: number;
  readonly G: number;
  readonly Q: number;
  readonly B: number;
  /** Bits from one point of the queue to the next. */
  readonly step: number;
  /** The value at some joules, in the row of `table` that starts at `row`. */
  readonly along: (table: Float64Array, row: number, joules: number) => number;
  /** The bits that it costs to fall short of a floor by so many joules. */
  readonly cost: (short: number) => number;
}

export function gridOf({ rules, harvest, batteries, queues, moves, slots }: Link): Grid {
  const seesHarvest = harvest.remembers || rules.bypass;
  const B = batteries.length;
  const top = batteries[B - 1];
  const outage = OUTAGE_COST * slots * Math.max(...moves.flat().map((each) => each[each.length - 1].bits));
  return {
    seesHarvest,
    H: seesHarvest ? harvest.edges.length + 1 : 1,
    G: moves.length,
    Q: queues.length,
    B,
    step: queues.at(1) ?? Infinity,
    along(table, row, joules) {
      if (joules >= top) return table[row + B - 1];
      if (!(joules > 0)) return table[row];
      const at = Math.min(Math.floor(Math.sqrt(joules / top) * (B - 1)), B - 2);
      const part = (joules - batteries[at]) / (batteries[at + 1] - batteries[at]);
      return table[row + at] + part * (table[row + at + 1] - table[row + at]);
    },
    // Without sleep or a leak, a level at the reserve stays there.
    cost: (short) => (short > 1e-9 * top ? outage * (1 + short / top) : 0),
  };
}
