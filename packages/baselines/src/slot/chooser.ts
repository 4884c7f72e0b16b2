import type { Network } from '@coopmac/model';
import { physicsOf, type Physics } from '@coopmac/model/internal';

/** What a hop towards the receiver is worth, beside a delivery. */
const HOP = 1e-2;
/** How many sets of users without energy keep their channel. */
const KEPT_CHANNELS = 64;

/** A network's channel, and what choosing needs of it in every slot. */
export interface Chooser {
  readonly physics: Physics;
  /** What a bit that leaves each queue is worth. */
  readonly worth: readonly number[];
  /** The channel in which users without joules are silent. A price, however high, would leave them a part of a beam. */
  withJoules(joules: readonly number[]): Physics;
}

/** The weights. Where bits are handed on, those that are further from the receiver are worth a little more to move. */
function worthOfLeaving({ network, modes }: Physics): number[] {
  const streams = modes.flatMap((mode) => mode.streams);
  let worth = network.weights.map((weight, user) =>
    streams.some(({ from, to }) => from === user && to === undefined) ? weight : undefined,
  );
  for (let hops = 1; hops < worth.length && worth.includes(undefined); hops++) {
    worth = worth.map((known, user, all) => {
      const next = streams.flatMap(({ from, to }) => (from === user && to !== undefined ? (all[to] ?? []) : []));
      return known ?? (next.length > 0 ? (1 + HOP) * Math.max(...next) : undefined);
    });
  }
  // Nothing should be handed to a user from whom it cannot go on.
  return worth.map((known, _, all) => known ?? 2 * Math.max(...all.map((each) => each ?? 0)));
}

export function chooserOf(network: Network): Chooser {
  const physics = physicsOf(network);
  const hasBeam = physics.modes.some(({ beam }) => beam);
  const kept = new Map<string, Physics>();
  return {
    physics,
    worth: worthOfLeaving(physics),
    withJoules(joules) {
      if (!hasBeam || !joules.includes(0)) return physics;
      const key = String(joules.map((each) => each > 0));
      if (kept.size > KEPT_CHANNELS) kept.clear();
      const users = network.users.map((user, k) => (joules[k] > 0 ? user : { ...user, peakPower: 0 }));
      const found = kept.get(key) ?? physicsOf({ ...network, users });
      kept.set(key, found);
      return found;
    },
  };
}
