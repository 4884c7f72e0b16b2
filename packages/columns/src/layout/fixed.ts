// Modes without a setting, such as packets, need no pricing: all that can pay are in the program from the start.
import { durationAt, type ModeOutcome, type StoreRules } from '@coopmac/model';
import { netDraw, type Physics } from '@coopmac/model/internal';

/** A mode without a setting, and what it does in some slot. */
export interface Fixed {
  readonly mode: number;
  readonly outcome: ModeOutcome;
  /** If all that it does is to send one stream: for each bit its seconds, each user's seconds on air, and their joules. */
  readonly costs: readonly number[] | undefined;
}

function costsOf(physics: Physics, index: number, outcome: ModeOutcome): number[] | undefined {
  const mode = physics.modes[index];
  if (mode.streams.length !== 1 || outcome.draws?.some((watts) => watts < 0)) return undefined;
  const watts = mode.airtime.map((_, user) => netDraw(physics, mode, outcome, user));
  return [1, ...mode.airtime, ...watts].map((cost) => cost / outcome.rates[0]);
}

function beats({ costs: one = [] }: Fixed, { costs: other = [] }: Fixed): boolean {
  for (let at = 0; at < one.length; at++) if (one[at] > other[at]) return false;
  return true;
}

/** Those that send something, and that no other of the same stream beats in every cost. */
function unbeaten({ modes, network }: Physics, all: readonly Fixed[]): Fixed[] {
  const byStream = new Map<number, Fixed[]>();
  for (const each of all) {
    if (!each.costs || each.outcome.rates[0] === 0) continue;
    const { from, to = -1 } = modes[each.mode].streams[0];
    const stream = from + network.users.length * to;
    const rivals = byStream.get(stream) ?? [];
    if (!rivals.some((rival) => beats(rival, each)))
      byStream.set(stream, [...rivals.filter((rival) => !beats(each, rival)), each]);
  }
  return [all.filter(({ costs }) => !costs), ...byStream.values()].flat();
}

/** For each slot, the modes without a setting that can be the best. Slots in which nothing changes share one list. */
export function fixedModes(physics: Physics): (readonly Fixed[])[] {
  const { modes, network } = physics;
  const indexes = [...modes.keys()].filter((index) => modes[index].isFixed && !modes[index].redundant);
  const latest: Fixed[] = [];
  const bySlot: Fixed[][] = [];
  const none: number[] = [];
  for (let slot = 0; slot < network.slots; slot++) {
    let hasChanged = slot === 0;
    for (let at = 0; at < indexes.length; at++) {
      const mode = indexes[at];
      const outcome = modes[mode].at(slot, none);
      if (slot > 0 && latest[at].outcome === outcome && modes[mode].isBuiltIn) continue;
      latest[at] = { mode, outcome, costs: costsOf(physics, mode, outcome) };
      hasChanged = true;
    }
    bySlot.push(hasChanged ? unbeaten(physics, latest) : bySlot[slot - 1]);
  }
  return bySlot;
}

/**
 * The most of a slot that it takes packet radios to send all that their queues hold: in all, and then for each user on
 * air. A limit above that needs no row. It is `undefined` for any other network.
 */
export function mostShares(
  { network, modes }: Physics,
  fixed: readonly (readonly Fixed[])[],
  queues: readonly (StoreRules | undefined)[],
): number[] | undefined {
  const capacities = queues.map((rules) => rules?.capacities).filter((each) => each !== undefined);
  const count = queues.length;
  if (capacities.length < count || !modes.every(({ packets }) => packets)) return undefined;
  const most = new Array<number>(count + 1).fill(0);
  // For each of those limits, the most seconds that a bit of each user takes.
  const slowest = most.map(() => new Float64Array(count));
  for (let slot = 0; slot < network.slots; slot++) {
    if (slot === 0 || fixed[slot] !== fixed[slot - 1]) {
      for (const seconds of slowest) seconds.fill(0);
      for (const { mode, costs = [] } of fixed[slot]) {
        const { from } = modes[mode].streams[0];
        slowest.forEach((seconds, limit) => (seconds[from] = Math.max(seconds[from], costs[limit])));
      }
    }
    for (let limit = 0; limit <= count; limit++) {
      let seconds = 0;
      for (let user = 0; user < count; user++) seconds += slowest[limit][user] * capacities[user][slot];
      most[limit] = Math.max(most[limit], seconds / durationAt(network, slot));
    }
  }
  return most;
}
