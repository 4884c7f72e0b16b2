// Users that send to the receiver at once. No subset's rates add up to more than ln(1 + Σ h·p) over it. The setting is
// each user's watts, and then each user's bits a second. Below, s is a user's SNR h·p, c its price, and z a sum of SNRs.
import type { Network } from '../../scenario/scenario.js';
import { bitRate, insertFalling, snrPerWatt, zeros, type BuiltInMode } from './mode.js';

interface Member {
  readonly index: number;
  readonly h: number;
  readonly w: number;
  readonly c: number;
  /** The SNR at peak power. */
  readonly most: number;
  s: number;
  /** Under peaks, the z up to which it fills. */
  target: number;
}

/** Newton's method takes about five. Where it fails, these halve ln(1 + z) to its last digit. */
const MOST_STEPS = 64;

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
      if (!(crossing < top)) continue;
      next = other;
      top = crossing;
    }
    if (top > z) {
      leader.s = top - z;
      z = top;
    }
    leader = next;
  }
}

/** The z at which one more unit is worth c to a member, given how the later ones respond. It is nearly linear in 1/(1 + z). */
function targetOf(members: readonly Member[], first: number): number {
  const { w, c } = members[first];
  let low = 0;
  let high = (w - c) / c;
  for (let step = 0, from = high; ; step++) {
    let beyond = -c;
    let fall = 0;
    for (let k = first, z = from; ; k++) {
      const next = k + 1 < members.length ? members[k + 1] : undefined;
      const worth = (members[k].w - (next ? next.w : 0)) / (1 + z);
      beyond += worth;
      fall += worth / (1 + z);
      if (!next) break;
      if (z + next.most <= next.target) z += next.most;
      else if (z < next.target) {
        beyond += next.c;
        break;
      }
    }
    if (Math.abs(beyond) <= 4 * Number.EPSILON * c || step === MOST_STEPS) return from;
    if (beyond > 0) low = from;
    else high = from;
    const newton = from + (beyond * (1 + from)) / (fall * (1 + from) - beyond);
    if (from === 0 && high === 0) return 0;
    if (step === 0 && !(newton > 0 && newton < high)) from = 0;
    else from = newton > low && newton < high ? newton : Math.expm1((Math.log1p(low) + Math.log1p(high)) / 2);
  }
}

/** The same under peaks, for members in order of falling worth. Each fills z up to its target, as far as its peak allows. */
function layersWithinPeaks(members: readonly Member[]): void {
  for (let k = members.length - 1; k >= 0; k--) members[k].target = targetOf(members, k);
  let z = 0;
  for (const member of members) z += member.s = Math.min(Math.max(member.target - z, 0), member.most);
}

/** Cuts rates in nats to the region. Only the subsets with the most rate for their SNR can bind. */
function cutToRegion(rates: number[], snr: readonly number[]): void {
  const order: number[] = [];
  const ratios: number[] = [];
  for (let k = 0; k < rates.length; k++) {
    if (rates[k] > 0) rates[k] = Math.min(rates[k], Math.log1p(snr[k]));
    if (rates[k] > 0) insertFalling(order, ratios, k, rates[k] / snr[k]);
  }
  let factor = 1;
  for (let at = 0, sum = 0, z = 0; at < order.length; at++) {
    z += snr[order[at]];
    sum += rates[order[at]];
    if (at > 0) factor = Math.min(factor, Math.log1p(z) / sum);
  }
  for (const k of order) rates[k] *= factor;
}

export function group(network: Network, name: string, senders: number[]): BuiltInMode {
  const perNat = bitRate(network);
  const count = senders.length;
  const peaks = senders.map((user) => network.users[user].peakPower ?? Infinity);
  return {
    name,
    senders,
    streams: senders.map((from) => ({ from })),
    size: 2 * count,
    at(slot, setting) {
      const powers = zeros(network.users.length);
      const snr = zeros(count);
      const rates = zeros(count);
      for (let k = 0; k < count; k++) {
        snr[k] = snrPerWatt(network, slot, senders[k]) * (powers[senders[k]] = setting[k]);
        rates[k] = setting[count + k] / perNat;
      }
      cutToRegion(rates, snr);
      for (let k = 0; k < count; k++) rates[k] *= perNat;
      return { rates, powers };
    },
    respond(slot, worth, price) {
      // The worthier is decoded later, and so gets the lower layers.
      const members: Member[] = [];
      const worths: number[] = [];
      for (let index = 0; index < count; index++) {
        const h = snrPerWatt(network, slot, senders[index]);
        const w = worth[index];
        const c = price[senders[index]] / perNat / h;
        const most = h * peaks[index];
        if (w > c && most > 0) insertFalling(members, worths, { index, h, w, c, most, s: 0, target: 0 }, w);
      }
      layers(members);
      if (members.some(({ s, most }) => s > most)) layersWithinPeaks(members);
      const setting = zeros(2 * count);
      let z = 0;
      let nats = 0;
      for (const { index, h, w, c, s } of members) {
        if (s === 0) continue;
        const rate = Math.log1p(s / (1 + z));
        setting[index] = s / h;
        setting[count + index] = perNat * rate;
        nats += w * rate - c * s;
        z += s;
      }
      return { setting, atMost: perNat * nats };
    },
  };
}
