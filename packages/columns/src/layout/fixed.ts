// Modes without a setting, such as packets, need no pricing: all that can pay are in the program from the start.
import { durationAt, type ModeOutcome, type StoreRules, type User } from '@coopmac/model';
import { netDraw, type Physics } from '@coopmac/model/internal';

/** A mode without a setting, and what it does in some slot. */
export interface Fixed {
  readonly mode: number;
  readonly outcome: ModeOutcome;
  /** If all that it does is to send one stream: for each bit its seconds, each user's seconds on air, and their joules. */
  readonly costs: Float64Array | undefined;
}

function costsOf(physics: Physics, index: number, outcome: ModeOutcome): Float64Array | undefined {
  const mode = physics.modes[index];
  if (mode.streams.length !== 1 || outcome.draws?.some((watts) => watts < 0)) return undefined;
  const count = mode.airtime.length;
  const costs = new Float64Array(1 + 2 * count);
  costs[0] = 1 / outcome.rates[0];
  for (let user = 0; user < count; user++) {
    costs[1 + user] = mode.airtime[user] / outcome.rates[0];
    costs[1 + count + user] = netDraw(physics, mode, outcome, user) / outcome.rates[0];
  }
  return costs;
}

function beats({ costs: one }: Fixed, { costs: other }: Fixed): boolean {
  if (!one || !other) return false;
  for (let at = 0; at < one.length; at++) if (one[at] > other[at]) return false;
  return true;
}

const hasSteadyGains = ({ receiverGain, partnerGain, partnerGains = [] }: User): boolean =>
  [receiverGain, partnerGain, ...partnerGains].every((gain) => typeof gain === 'number');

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
  const isSteady = modes.every(({ isBuiltIn }) => isBuiltIn) && network.users.every(hasSteadyGains);
  for (let slot = 0; slot < network.slots; slot++) {
    let hasChanged = slot === 0;
    for (let at = 0; at < indexes.length && (slot === 0 || !isSteady); at++) {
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

/** The most of a slot that it takes to send all that the queues hold, by the slowest packets in one of their `costs`. */
function mostShare(
  { network, modes }: Physics,
  fixed: readonly (readonly Fixed[])[],
  capacities: readonly Float64Array[],
  cost: number,
): number {
  const slowest = new Float64Array(capacities.length);
  let most = 0;
  for (let slot = 0; slot < fixed.length; slot++) {
    if (slot === 0 || fixed[slot] !== fixed[slot - 1]) {
      slowest.fill(0);
      for (const { mode, costs } of fixed[slot]) {
        const { from } = modes[mode].streams[0];
        slowest[from] = Math.max(slowest[from], costs ? costs[cost] : Infinity);
      }
    }
    let seconds = 0;
    for (let user = 0; user < slowest.length; user++) seconds += slowest[user] * capacities[user][slot];
    most = Math.max(most, seconds / durationAt(network, slot));
  }
  return most;
}

/**
 * The most of a slot that it takes packet radios to send all that their queues hold: in all, and then for each user on
 * air. A limit above that needs no row. It is `undefined` for any other network.
 */
export function mostShares(
  physics: Physics,
  fixed: readonly (readonly Fixed[])[],
  queues: readonly (StoreRules | undefined)[],
): number[] | undefined {
  const capacities: Float64Array[] = [];
  for (const rules of queues) if (rules?.capacities) capacities.push(rules.capacities);
  if (capacities.length < queues.length || !physics.modes.every(({ packets }) => packets)) return undefined;
  return Array.from({ length: queues.length + 1 }, (_, cost) => mostShare(physics, fixed, capacities, cost));
}
