import { durationAt, TIME_TOLERANCE, type Network } from '../scenario/scenario.js';

/**
 * For each slot, the bits that arrived at most `deadline` seconds before its end.
 *
 * The window's sums never subtract, or one large burst would swamp the digits of all that follows it. They are split at
 * `pivot`: the part before it is read from suffix sums, which are made anew whenever the window's start passes it.
 */
export function timelyBits(network: Network, data: readonly number[], deadline: number): Float64Array {
  const { slots } = network;
  const longest = deadline * (1 + TIME_TOLERANCE);
  const timely = new Float64Array(slots);
  const suffixBits = new Float64Array(slots + 1);
  const suffixSeconds = new Float64Array(slots + 1);
  let start = 0;
  let pivot = 0;
  let bits = 0;
  let seconds = 0;
  for (let slot = 0; slot < slots; slot++) {
    bits += data[slot];
    seconds += durationAt(network, slot);
    for (; suffixSeconds[start] + seconds > longest; start++) {
      if (start < pivot) continue;
      for (let i = slot; i > start; i--) {
        suffixBits[i] = suffixBits[i + 1] + data[i];
        suffixSeconds[i] = suffixSeconds[i + 1] + durationAt(network, i);
      }
      pivot = slot + 1;
      bits = seconds = 0;
    }
    timely[slot] = suffixBits[start] + bits;
  }
  return timely;
}

/**
 * The most bits that this user's queue holds in each slot, after that slot's arrival: the lesser of its `buffer` and
 * the data whose `deadline` has not passed by the slot's end. It is `undefined` where the user has neither. O(N).
 *
 * @internal
 */
export function queueCapacities(network: Network, user: number): Float64Array | undefined {
  const { data, deadline, buffer } = network.users[user];
  if (!data) return undefined;
  if (deadline === undefined) return buffer === undefined ? undefined : new Float64Array(network.slots).fill(buffer);
  const capacities = timelyBits(network, data, deadline);
  if (buffer === undefined) return capacities;
  for (let slot = 0; slot < network.slots; slot++) if (capacities[slot] > buffer) capacities[slot] = buffer;
  return capacities;
}
