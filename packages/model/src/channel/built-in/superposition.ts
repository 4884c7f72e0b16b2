// One sender, and streams that it superposes for listeners of different SNR per watt h. A stream is disturbed only by
// those with a higher h. With one stream this is a plain link. The setting is each stream's bits a second.
import type { Network } from '../../scenario/scenario.js';
import type { Stream } from '../channel.js';
import { bitRate, snrPerWatt, zeros, type BuiltInMode } from './mode.js';

/**
 * Gives each layer of power z to the stream with the highest worth/(1/h + z), while that exceeds the price and z is
 * within the peak. Returns the rates in nats.
 */
function layers(h: number[], worth: number[], price: number, peak: number): number[] {
  const rates = zeros(h.length);
  let leader = -1;
  for (let k = 0, most = price; k < h.length; k++) if (worth[k] * h[k] > most) [leader, most] = [k, worth[k] * h[k]];
  for (let z = 0; leader >= 0;) {
    const [w, noise] = [worth[leader], 1 / h[leader]];
    let top = Math.min((w * h[leader] - price) / price / h[leader], peak);
    let next = -1;
    for (let k = 0; k < h.length; k++) {
      const crossing = worth[k] > w && h[k] > 0 ? (w / h[k] - worth[k] * noise) / (worth[k] - w) : Infinity;
      if (crossing < top) [next, top] = [k, crossing];
    }
    if (top > z) [rates[leader], z] = [Math.log1p((top - z) / (noise + z)), top];
    leader = next;
  }
  return rates;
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
      const rates = setting.map((rate, k) => (h[k] > 0 ? rate : 0));
      const powers = zeros(network.users.length);
      const order = h.length === 1 ? [0] : h.map((_, k) => k).sort((a, b) => h[b] - h[a]);
      for (const k of order) {
        if (rates[k] > 0) powers[sender] += Math.expm1(rates[k] / perNat) * (1 / h[k] + powers[sender]);
      }
      return { rates, powers };
    },
    best: (slot, worth, price) => layers(gains(slot), worth, price[sender] / perNat, peak).map((nats) => nats * perNat),
  };
}
