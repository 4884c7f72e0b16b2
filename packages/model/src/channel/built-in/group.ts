// Users that send to the receiver at once. No subset's rates add up to more than ln(1 + Σ h·p) over it. The setting is
// each user's watts, and then each user's bits a second. Below, s is a user's SNR h·p, c its price, and z a sum of SNRs.
import type { Network } from '../../scenario/scenario.js';
import { bitRate, snrPerWatt, zeros, type BuiltInMode } from './mode.js';

interface Member {
  readonly index: number;
  readonly w: number;
  readonly c: number;
  /** The SNR at peak power. */
  readonly most: number;
  s: number;
}

/** Gives each layer z to the member with the highest w/(1 + z) − c, until none is above zero. */
function layers(members: readonly Member[]): void {
  let leader: Member | undefined;
  for (const member of members) if (!leader || member.w - member.c > leader.w - leader.c) leader = member;
  for (let z = 0; leader;) {
    const { w, c } = leader;
    let top = (w - c) / c;
    let next: Member | undefined;
    for (const other of members) {
      const crossing = other.c < c ? (w - other.w - (c - other.c)) / (c - other.c) : Infinity;
      if (crossing < top) [next, top] = [other, crossing];
    }
    if (top > z) [leader.s, z] = [top - z, top];
    leader = next;
  }
}

/**
 * The same under peaks, for members in order of falling worth. Member k then fills z up to its own target, as far as its
 * peak allows. The target is where one more unit of z is worth c, given how the later members respond.
 */
function layersWithinPeaks(members: readonly Member[]): void {
  const targets = zeros(members.length);
  const worthOfMore = (first: number, from: number): number => {
    let sum = 0;
    for (let k = first, z = from; ; k++) {
      const next = members.at(k + 1);
      sum += (members[k].w - (next?.w ?? 0)) / (1 + z);
      if (!next) return sum;
      if (z + next.most <= targets[k + 1]) z += next.most;
      else if (z < targets[k + 1]) return sum + next.c;
    }
  };
  for (let k = members.length - 1; k >= 0; k--) {
    const { w, c } = members[k];
    let [low, high] = [0, Math.log1p((w - c) / c)];
    for (let step = 0; step < 56; step++) {
      const middle = (low + high) / 2;
      if (worthOfMore(k, Math.expm1(middle)) > c) low = middle;
      else high = middle;
    }
    targets[k] = Math.expm1(low);
  }
  let z = 0;
  members.forEach((member, k) => (z += member.s = Math.min(Math.max(targets[k] - z, 0), member.most)));
}

/** The rates that were asked for, in nats, cut to the region. Only the subsets with the most rate for their SNR can bind. */
function carried(asked: number[], snr: number[]): number[] {
  const rates = asked.map((rate, k) => Math.min(rate, Math.log1p(snr[k])));
  const order: number[] = [];
  for (let k = 0; k < rates.length; k++) if (rates[k] > 0) order.push(k);
  if (order.length < 2) return rates;
  order.sort((a, b) => rates[b] / snr[b] - rates[a] / snr[a]);
  let [sum, z, factor] = [0, 0, 1];
  for (const k of order) factor = Math.min(factor, Math.log1p((z += snr[k])) / (sum += rates[k]));
  return factor < 1 ? rates.map((rate) => rate * factor) : rates;
}

export function group(network: Network, name: string, senders: number[]): BuiltInMode {
  const perNat = bitRate(network);
  const count = senders.length;
  return {
    name,
    senders,
    streams: senders.map((from) => ({ from })),
    size: 2 * count,
    at(slot, setting) {
      const powers = zeros(network.users.length);
      const snr = senders.map((user, k) => snrPerWatt(network, slot, user) * (powers[user] = setting[k]));
      const asked = senders.map((_, k) => setting[count + k] / perNat);
      return { rates: carried(asked, snr).map((nats) => nats * perNat), powers };
    },
    best(slot, worth, price) {
      const members: Member[] = [];
      senders.forEach((user, index) => {
        const h = snrPerWatt(network, slot, user);
        const c = price[user] / perNat / h;
        const most = h * (network.users[user].peakPower ?? Infinity);
        if (worth[index] > c && most > 0) members.push({ index, w: worth[index], c, most, s: 0 });
      });
      // The worthier is decoded later, and so gets the lower layers.
      layers(members.sort((a, b) => b.w - a.w));
      if (members.some(({ s, most }) => s > most)) layersWithinPeaks(members);
      const setting = zeros(2 * count);
      let z = 0;
      for (const { index, s } of members) {
        setting[index] = s / snrPerWatt(network, slot, senders[index]);
        setting[count + index] = perNat * Math.log1p(s / (1 + z));
        z += s;
      }
      return setting;
    },
  };
}
