import { InputError } from '../errors.js';
import { total } from '../run/result.js';
import { checkScenario } from '../scenario/check-scenario.js';
import { initialEnergyOf, type Network } from '../scenario/scenario.js';
import { zeros } from './built-in/mode.js';
import { challenge } from './challenge.js';
import type { Channel } from './channel.js';
import { ChannelError, listed } from './guard.js';
import { physicsOf, type Physics, type PricedMode } from './physics.js';
import { bestPoint, type SlotPrices } from './profit.js';

const SLOTS_TRIED = 6;
const PRICES_TRIED = 24;

/** A small network whose users differ, and have peaks. */
function sampleNetwork(count: number): Network {
  const users = zeros(count).map((_, k) => ({
    energy: [3 + k, 0, 1],
    receiverGain: [1 / (1 + k), 2, 0.3 + k],
    partnerGain: [2, 0.5 + k, 4],
    peakPower: 5 + k,
  }));
  const plain = { slotDuration: 1, bandwidth: 1, receiverNoise: 1, partnerNoise: 1, slots: 3 };
  return { version: 1, scheme: 'independent', weights: users.map(() => 1), ...plain, users };
}

/** Prices over six decades around those at which a user would spend its harvest, and worths of either sign. */
function trialPrices({ network }: Physics, trial: number): SlotPrices {
  const { users, weights, bandwidth, slots, slotDuration } = network;
  // Multiples of unrelated roots fill the cube evenly, and are the same in every run.
  const spread = (axis: number): number => ((trial + 1) * Math.sqrt(axis + 1.1)) % 1;
  const weight = Math.max(...weights);
  const supply = Math.max(...users.map((user) => total(user.energy) + initialEnergyOf(user)));
  const usual = (weight * bandwidth) / (supply / (slots * slotDuration) + network.receiverNoise);
  return {
    energy: users.map(
      (_, k) => usual * 10 ** (5 * spread(0) - 4 + (trial % 2 === 0 ? 1 : 3) * (spread(2 * k + 1) - 0.3)),
    ),
    data: users.map((_, k) => (trial % 4 === 0 ? 0 : 1.1 * weight * spread(2 * k + 2))),
    airtime: zeros(users.length),
  };
}

function tryMode(physics: Physics, mode: PricedMode): void {
  const { slots } = physics.network;
  const tried = Math.min(slots, SLOTS_TRIED);
  for (let step = 0; step < tried; step++) {
    const slot = Math.floor((step * slots) / tried);
    const trials = zeros(PRICES_TRIED).map((_, trial) => trialPrices(physics, step * PRICES_TRIED + trial));
    const points = trials.map((prices) => bestPoint(physics, mode, slot, prices));
    const settings = points.map(({ setting }) => setting);
    points.forEach((point, trial) => {
      challenge(physics, mode, slot, trials[trial], 0, point, settings);
      if (String(point.outcome.draws) === String(points[0].outcome.draws)) return;
      const fault = `has other draws at ${listed(point.setting)} than at ${listed(settings[0])}, in slot ${slot}.`;
      throw new ChannelError(physics.name, mode.name, `${fault} They must not depend on the setting.`);
    });
  }
}

function faultOf(work: () => unknown): string[] {
  try {
    work();
    return [];
  } catch (error) {
    if (error instanceof InputError) return [error.message];
    throw error;
  }
}

/** Whether the channel is written for this number of users. */
function fits(network: Network): boolean {
  const tryOnce = (physics: Physics, mode: PricedMode): unknown =>
    mode.at(0, mode.best(0, zeros(mode.streams.length), [...network.weights]).setting);
  return (
    faultOf(() => {
      const physics = physicsOf(network);
      for (const mode of physics.modes) tryOnce(physics, mode);
    }).length === 0
  );
}

/**
 * Tests a channel at many prices. Returns a sentence, with a counterexample, for each mode that throws, names a user that
 * is not there, gives a list of the wrong length or a NaN, breaks a peak, or has a `best` that another setting beats.
 *
 * @param network - The network to try it on. By default it is a small one whose users have a `peakPower`.
 *
 * @example
 * ```ts
 * import { checkChannel, type Channel } from '@coopmac/model';
 *
 * const timid: Channel = {
 *   name: 'timid',
 *   modes: () => [
 *     {
 *       name: 'send',
 *       senders: [0],
 *       streams: [{ from: 0 }],
 *       at: (_slot, [power]) => ({ rates: [Math.log2(1 + power)], powers: [power] }),
 *       best: () => [0.5],
 *     },
 *   ],
 * };
 * console.log(checkChannel(timid)); // ['The mode "send" of the channel "timid" misses its best: …']
 * ```
 */
export function checkChannel(channel: Channel, network?: Network): string[] {
  if (network) checkScenario(network);
  const candidates = (network ? [network] : [2, 1, 3, 4].map(sampleNetwork)).map((each) => ({ ...each, channel }));
  const chosen = candidates.find(fits) ?? candidates[0];
  const ofShape = faultOf(() => physicsOf(chosen));
  if (ofShape.length > 0) return ofShape;
  const physics = physicsOf(chosen);
  return physics.modes.flatMap((mode) =>
    faultOf(() => {
      tryMode(physics, mode);
    }),
  );
}
