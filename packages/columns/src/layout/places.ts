// Which rows a slot needs. One that can never bind is left out.
import { total, type StoreRules } from '@coopmac/model';
import type { Physics, PricedMode } from '@coopmac/model/internal';
import { mostShares, type Fixed } from './fixed.js';

/** Where a slot has each row, or −1. Lists are by user. */
export interface Places {
  readonly time: number;
  readonly duty: Int32Array;
  /** Limits the joules that the users pass each other, far above any use. Without loss they would circle for ever. */
  readonly passing: number;
  readonly loss: Int32Array;
  readonly battery: Int32Array;
  readonly queue: Int32Array;
  /** By place: for a battery the place of its losses or −1, and 1 for such a place. */
  readonly lossOf: Int32Array;
  readonly isLoss: Uint8Array;
  /** The places before this one have no carry. */
  readonly locals: number;
  readonly width: number;
}

/** `receives` says which users can be given energy. */
export function placesOf(
  physics: Physics,
  fixed: readonly (readonly Fixed[])[],
  queues: readonly (StoreRules | undefined)[],
  receives: readonly boolean[],
): Places {
  const { network, modes } = physics;
  const [mostTime = Infinity, ...mostOnAir] = mostShares(physics, fixed, queues) ?? [];
  const { users } = network;
  let width = 0;
  const placeIf = (isNeeded: boolean): number => (isNeeded ? width++ : -1);
  const duties = users.map(({ dutyCycle = 1 }) => dutyCycle);
  const isLimited = duties.map(
    (duty, user) => (mostOnAir.at(user) ?? Infinity) > duty && modes.some(({ airtime }) => airtime[user] > duty),
  );
  const limited = (shares: readonly number[]): number => total(shares.filter((_, user) => isLimited[user]));
  const allowed = limited(duties);
  const passes = users.some(({ transferEfficiency }) => transferEfficiency !== undefined);
  const wakes = (mode: PricedMode, user: number): boolean =>
    !mode.isBuiltIn || mode.senders.includes(user) || mode.waking[user] > 0;
  const draws = users.map((_, user) => passes || modes.some((mode) => wakes(mode, user)));

  // Duty cycles that add up to less than any mode is on air leave the slot's time to spare.
  const time = placeIf(
    modes.length === 0 || (mostTime > 1 && modes.some(({ airtime }) => limited(airtime) <= allowed)),
  );
  const duty = Int32Array.from(isLimited, placeIf);
  const passing = placeIf(passes);
  const loss = Int32Array.from(users, ({ storageEfficiency = 1, bypass = false }, user) =>
    placeIf(draws[user] && storageEfficiency < 1 && (bypass || receives[user])),
  );
  const locals = width;
  const battery = Int32Array.from(draws, placeIf);
  const queue = Int32Array.from(queues, (rules) => placeIf(rules !== undefined));
  const lossOf = new Int32Array(width).fill(-1);
  const isLoss = new Uint8Array(width);
  loss.forEach((place, user) => {
    if (place >= 0) [lossOf[battery[user]], isLoss[place]] = [place, 1];
  });
  return { time, duty, passing, loss, battery, queue, lossOf, isLoss, locals, width };
}
