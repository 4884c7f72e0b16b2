// Minus the bound, as the concave function that an outer optimizer gets.
import type { ConcaveProblem } from '@coopmac/decomp';
import { durationAt, total } from '@coopmac/model';
import { hasDutyCycle, initialEnergyOf } from '@coopmac/model/internal';
import type { Lagrangian, ROWS, Witness } from './lagrangian.js';
import { TUNING } from './tuning.js';

/** A price that the optimizer chooses, and its place in the vector. */
export interface Coordinate {
  readonly kind: keyof typeof ROWS;
  readonly user: number;
  readonly slot: number;
  readonly at: number;
}

/** Prices, and the bound there. */
export interface Standing {
  readonly prices: Float64Array;
  readonly bound: number;
}

/** Every price but those that are known: of energy where there can be none, and of data before any arrives. */
export function coordinatesOf(lagrangian: Lagrangian): Coordinate[] {
  const { users, slots } = lagrangian.physics.network;
  return users.flatMap((radio, user) => {
    const queue = lagrangian.queues[user];
    const firstData = lagrangian.isHanded(user) ? 0 : (queue?.arrivals.findIndex((bits) => bits > 0) ?? -1);
    const row = (kind: Coordinate['kind'], isFree: (slot: number) => boolean): Coordinate[] =>
      Array.from({ length: slots }, (_, slot) => ({
        kind,
        user,
        slot,
        at: lagrangian.rowOf(kind, user) + slot,
      })).filter(({ slot }) => isFree(slot));
    return [
      ...row('energy', (slot) => lagrangian.powered[user][slot] === 1),
      ...row('data', (slot) => firstData >= 0 && slot >= firstData),
      ...row('airtime', () => hasDutyCycle(radio)),
    ];
  });
}

/** Each user's joules. One that has none of its own may get those of the others, or of a beacon. */
function supplies({ physics: { network } }: Lagrangian): number[] {
  const own = network.users.map((user) => initialEnergyOf(user) + total(user.energy.slice(0, network.slots)));
  return own.map((joules) => joules || total(own) || 1);
}

/** One price for all energy, at the best power of ten, and half its weight for all data. It only sets the scale. */
export function firstStanding(lagrangian: Lagrangian, coordinates: readonly Coordinate[]): Standing {
  const { users, slots, slotDuration, weights, bandwidth, receiverNoise } = lagrangian.physics.network;
  const weight = Math.max(...weights);
  const slope = new Float64Array(lagrangian.length);
  const standingAt = (price: number): Standing => {
    const prices = new Float64Array(lagrangian.length).fill(TUNING.darkPrice, 0, users.length * slots);
    lagrangian.queues.forEach((queue, user) => {
      if (queue) prices.fill(weight, lagrangian.rowOf('data', user), lagrangian.rowOf('data', user) + slots);
    });
    for (const { kind, user, at } of coordinates)
      prices[at] = kind === 'energy' ? price : kind === 'data' ? weights[user] / 2 : 0;
    return { prices, bound: lagrangian.evaluate(prices, slope) };
  };
  let price = (weight * bandwidth) / (total(supplies(lagrangian)) / (slots * slotDuration) + receiverNoise);
  lagrangian.limitStores(users.map(() => price));
  let best = standingAt(price);
  for (const factor of [10, 0.1]) {
    for (let step = 0; step < 30; step++) {
      const next = standingAt(price * factor);
      if (!(next.bound < 0.99 * best.bound)) break;
      [best, price] = [next, price * factor];
    }
  }
  return best;
}

/** Nearly the same prices, no two of them equal. Equal ones lie on many kinks at once, where a search finds no way up. */
export function offKinks(
  { prices, bound }: Standing,
  coordinates: readonly Coordinate[],
  gap: number,
  turn: number,
): Standing {
  const moved = prices.slice();
  for (const { at } of coordinates) moved[at] *= 1 + TUNING.nudge * gap * Math.sin(turn * (at + 1) ** 2);
  return { prices: moved, bound };
}

/**
 * The function around these prices. Each is held at a lower limit, beyond which the function falls more steeply than any
 * use of that store. `gap` sets that limit for energy. `observe` sees the prices and the bound of each evaluation.
 */
export function concaveProblem(
  lagrangian: Lagrangian,
  coordinates: readonly Coordinate[],
  { prices: from, bound }: Standing,
  gap: number,
  witness: Witness,
  observe: (prices: Float64Array, bound: number) => void,
): ConcaveProblem {
  const { network } = lagrangian.physics;
  const { users, weights, slots, slotDuration } = network;
  const usual = supplies(lagrangian).map((joules) => bound / (joules * users.length));
  const lowest = usual.map((price) => TUNING.floorShare * gap * price);
  const { drawn, bits } = lagrangian.limitStores(lowest);
  const sizes = {
    energy: usual,
    data: users.map(() => Math.max(...weights)),
    airtime: users.map(({ dutyCycle = 1 }) => bound / (users.length * dutyCycle * slots * slotDuration)),
  };
  const limits = coordinates.map(({ kind, user }) => (kind === 'energy' ? lowest[user] : 0));
  const penalties = coordinates.map(({ kind, user, slot }) => {
    const seconds = durationAt(network, slot);
    if (kind === 'airtime') return 2 * seconds;
    return 2 * seconds * (kind === 'data' ? bits : drawn)[slot] + lagrangian.mostBought(kind, user, slot);
  });
  const prices = from.slice();
  const slope = new Float64Array(lagrangian.length);
  return {
    start: Float64Array.from(coordinates, ({ at }, index) => Math.max(from[at], limits[index])),
    scale: Float64Array.from(
      coordinates,
      ({ kind, user, at }) =>
        TUNING.step * (kind === 'data' ? sizes.data[user] : Math.max(from[at], Math.sqrt(gap) * sizes[kind][user])),
    ),
    evaluate(point) {
      coordinates.forEach(({ at }, index) => (prices[at] = Math.max(point[index], limits[index])));
      const atLimits = lagrangian.evaluate(prices, slope, witness);
      observe(prices, atLimits);
      let value = -atLimits;
      const supergradient = Float64Array.from(coordinates, ({ at }, index) => {
        if (point[index] >= limits[index]) return -slope[at];
        value -= penalties[index] * (limits[index] - point[index]);
        return penalties[index];
      });
      return { value, supergradient };
    },
  };
}
