// More whole slots never deliver less. But where a deadline falls inside a slot, ending just then may deliver more than
// all of the slot, and more than any later one. Those endings are ruled out by bounds, and solved where that fails.
import { upperBound, type Network, type Prices } from '@coopmac/model';
import type { Cuts } from './cut.js';
import { GOAL_TOLERANCE, type NetworkChecked, type Series } from './series.js';

/** What the endings at deadlines add to a search of whole slots. */
export interface AtDeadlines {
  /** The earliest that delivers what is needed. */
  readonly first?: { slots: number; time: number; solved: NetworkChecked } | undefined;
  /** All that lie in fewer slots than this are proven to deliver less. */
  readonly atLeast: number;
  /** Bits that none of them exceeds. */
  readonly most: number;
}

/** A bound from the prices of more slots. */
function boundBy(cut: Network, { result }: NetworkChecked): number {
  const first = (series?: readonly number[]): number[] | undefined => series?.slice(0, cut.slots);
  const prices = result.users.map((user): Prices => ({
    energyPrice: first(user.energyPrice),
    dataPrice: first(user.dataPrice),
    airtimePrice: first(user.airtimePrice),
  }));
  return upperBound(cut, prices) ?? Infinity;
}

/**
 * Searches the deadlines inside the first `slots` slots, from the last back.
 *
 * @param whole - A solve of at least these slots. If it lacks data, the most that any ending delivers is wanted too.
 * @param arrived - The bits that have arrived in so many slots.
 */
export function searchDeadlines(
  cuts: Cuts,
  {
    slots: last,
    needed,
    whole,
    arrived,
  }: { slots: number; needed: number; whole: NetworkChecked; arrived: Float64Array },
  series: Series,
  afterSolve: () => void,
): AtDeadlines {
  let first: AtDeadlines['first'];
  let [atLeast, most, reached] = [Infinity, 0, whole.objective];
  /** Of whole slots, as many as are in hand or fewer. */
  let ceiling = whole.upperBound ?? Infinity;
  let latest = whole;
  const matters = (bound: number): boolean => bound >= needed || bound > (1 + GOAL_TOLERANCE) * reached;

  for (let slots = last; slots > 0; slots--) {
    const expiries = cuts.expiries(slots);
    if (expiries.length === 0) continue;
    // Without the bits that expire in it, a schedule that ends early is one of whole slots.
    const expiring = expiries.reduce((sum, { bits }) => sum + bits, 0);
    const rough = (): number => Math.min(arrived[slots], ceiling + expiring);
    if (matters(rough()) && !series.interruption()) ceiling = Math.min(ceiling, boundBy(cuts.at(slots), whole));

    for (const { time } of expiries) {
      let bound = rough();
      if (matters(bound) && !series.interruption()) {
        const cut = cuts.at(slots, time);
        bound = Math.min(bound, boundBy(cut, whole), latest === whole ? Infinity : boundBy(cut, latest));
        if (matters(bound)) {
          latest = series.decide(cut, needed);
          bound = Math.min(bound, latest.upperBound ?? Infinity);
          reached = Math.max(reached, latest.objective);
          if (latest.objective >= needed) [first, bound] = [{ slots, time, solved: latest }, Infinity];
          afterSolve();
        }
      }
      most = Math.max(most, bound);
      if (bound >= needed) atLeast = slots;
      if (first?.slots === slots) break;
    }
  }
  return { first, atLeast, most };
}
