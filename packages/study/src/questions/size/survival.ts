// The values at which every node survives in silence. They take no solve, and form an interval: the least room above a
// floor never falls as a supply grows, and is concave in the capacity.
import { batteryRules, InfeasibleError, Store, type Network } from '@coopmac/model';
import { checkAlive, floorAt, mustSurvive, sleepEnergy } from '@coopmac/model/internal';
import type { SizeFamily } from './family.js';
import { findPeak, middleOf } from './peak.js';

/** The ends of the interval are placed to this share of themselves. */
const RESOLUTION = 1e-10;
/** A level may be this share of its floor below it by rounding. The model allows more. */
const ROUNDING = 1e-15;
/** A value that is this share of another stands for 0. */
const VANISHING = 1e-18;

/** The least joules by which a silent node ends a slot above its floor. It is negative where one dies. */
function marginOf(network: Network): number {
  let margin = Infinity;
  network.users.forEach((radio, user) => {
    if (!mustSurvive(radio)) return;
    const rules = batteryRules(network, user);
    const store = new Store(rules);
    for (let slot = 0; slot < network.slots; slot++) {
      store.receive(slot);
      const level = store.take(slot, sleepEnergy(network, user, slot)) + store.leaked;
      margin = Math.min(margin, level - (1 - ROUNDING) * floorAt(rules, slot, network.slots));
    }
  });
  return margin;
}

/** What keeps a silent node from surviving, if anything does. */
export function deathIn(network: Network): InfeasibleError | undefined {
  try {
    checkAlive(network);
    return undefined;
  } catch (error) {
    if (error instanceof InfeasibleError) return error;
    throw error;
  }
}

/** A family that is cut down to the values that survive. */
export interface Survivors {
  readonly family: SizeFamily;
  /** A node dies with this value and any less, which is just below the family's least. */
  readonly diesUpTo?: number | undefined;
  /** A node dies with any more than this. */
  readonly diesFrom?: number | undefined;
}

/** The values that survive, or `undefined` where none does. Throws `InfeasibleError` where the field has no say. */
export function survivorsOf(whole: SizeFamily): Survivors | undefined {
  const { least, includesLeast, most, first, hasPeak, sustains } = whole;
  if (!sustains) {
    checkAlive(whole.at(first));
    return { family: whole };
  }
  const margin = (value: number): number => marginOf(whole.at(value));
  const living =
    [first, most].find((value) => margin(value) >= 0) ??
    (hasPeak ? findPeak(margin, least, most, ({ height, atMost }) => height >= 0 || atMost < 0).at : most);
  if (margin(living) < 0) return undefined;

  function edgeTowards(end: number): { alive: number; dead?: number } {
    if (margin(end) >= 0) return { alive: end };
    let [alive, dead] = [living, end];
    while (Math.abs(alive - dead) > (alive > 0 ? RESOLUTION * alive : VANISHING * end)) {
      const middle = middleOf(Math.min(alive, dead), Math.max(alive, dead));
      if (margin(middle) >= 0) alive = middle;
      else dead = middle;
    }
    return { alive, dead };
  }
  const low = edgeTowards(includesLeast ? least : VANISHING * living);
  const high = hasPeak ? edgeTowards(most) : { alive: most };
  const start = first < low.alive ? 2 * low.alive : first > high.alive ? middleOf(low.alive, high.alive) : first;
  const family = {
    ...whole,
    ...(low.dead !== undefined && { least: low.alive, includesLeast: true }),
    most: high.alive,
    first: Math.min(start, high.alive),
  };
  return { family, diesUpTo: low.dead, diesFrom: high.alive > 0 ? high.dead : 0 };
}
