// One sender, and streams that it superposes for listeners of different SNR per watt h. A stream is disturbed only by
// those with a higher h. With one stream this is a plain link. The setting is each stream's bits a second.
import type { Network } from '../../scenario/scenario.js';
import type { Stream } from '../channel.js';
import { bitRate, insertFalling, snrPerWatt, zeros, type BuiltInMode } from './mode.js';

/**
 * Gives each layer of power z to the stream with the highest worth/(1/h + z), while that exceeds the price and z is
 * within the peak. Writes the rates in nats, and returns the power.
 */
function layers(h: number[], worth: number[], price: number, peak: number, rates: number[]): number {
  let leader = -1;
  for (let k = 0; k < h.length; k++) if (worth[k] * h[k] > (leader < 0 ? price : worth[leader] * h[leader])) leader = k;
  let z = 0;
  while (leader >= 0) {
    const w = worth[leader];
    const noise = 1 / h[leader];
    let top = Math.min((w * h[leader] - price) / price / h[leader], peak);
    let next = -1;
    for (let k = 0; k < h.length; k++) {
      const crossing = worth[k] > w && h[k] > 0 ? (w / h[k] - worth[k] * noise) / (worth[k] - w) : Infinity;
      if (!(crossing < top)) continue;
      next = k;
      top = crossing;
    }
    if (top > z) {
      rates[leader] = Math.log1p((top - z) / (noise + z));
      z = top;
    }
    leader = next;
  }
  return z;
}

/** A stream with `to` is heard by that user, who listens. Any other has the receiver gain of the user it is from. */
export function superposition(network: Network, name: string, sender: number, streams: Stream[]): BuiltInMode {
  const perNat = bitRate(network);
  const peak = network.users[sender].peakPower ?? Infinity;
  const gains = (slot: number): number[] => streams.map(({ from, to }) => snrPerWatt(network, slot, from, to));
  return {
    name,
    senders: [sender],
    listeners: streams.flatMap(({ to }) => to ?? []),
    streams,
    size: streams.length,
    at(slot, setting) {
      const h = gains(slot);
      const rates = zeros(h.length);
      const order: number[] = [];
      const keys: number[] = [];
      for (let k = 0; k < h.length; k++) if (h[k] > 0 && setting[k] > 0) insertFalling(order, keys, k, h[k]);
      const powers = zeros(network.users.length);
      for (const k of order)
        powers[sender] += Math.expm1((rates[k] = setting[k]) / perNat) * (1 / h[k] + powers[sender]);
      return { rates, powers };
    },
    respond(slot, worth, price) {
      const setting = zeros(streams.length);
      let atMost = -price[sender] * layers(gains(slot), worth, price[sender] / perNat, peak, setting);
      for (let k = 0; k < setting.length; k++) atMost += worth[k] * (setting[k] *= perNat);
      return { setting, atMost };
    },
  };
}
