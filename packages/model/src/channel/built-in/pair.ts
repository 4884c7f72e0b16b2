// The paper's mode: two users overhear each other and beamform. The setting is their own powers, their common powers,
// and their bits a second.
import { receivedSnr } from '../../radio/channel.js';
import { gainAt, type Network } from '../../scenario/scenario.js';
import { bitRate, snrPerWatt, zeros, type BuiltInMode, type Response } from './mode.js';
import type { SlotUser } from './pair-response.js';
import { PeakSearch } from './peak-search.js';

const NOBODY: Readonly<SlotUser> = { w: 0, lambda: 1, h: 0, g: 0, peak: Infinity };

/** `senders` has one user for a single link, whose partner is empty. */
export function pair(network: Network, name: string, senders: number[]): BuiltInMode {
  const perNat = bitRate(network);
  const bits = (snr: number): number => perNat * Math.log1p(snr);
  const h = (slot: number, k: number): number => (k < senders.length ? snrPerWatt(network, slot, senders[k]) : 0);
  const g = (slot: number, k: number): number => {
    if (senders.length === 2) return snrPerWatt(network, slot, senders[k], senders[1 - k]);
    return k === 0 ? gainAt(network.users[0].partnerGain, slot) / network.partnerNoise : 0;
  };
  /** The pentagon (1) to (3), in bits a second: the most for each user, and for both. */
  const limits = (slot: number, powers: number[]): number[] => {
    const h1 = h(slot, 0);
    const h2 = h(slot, 1);
    const both = receivedSnr(h1 * powers[0] + h2 * powers[1], h1 * powers[2], h2 * powers[3], true);
    return [bits(g(slot, 0) * powers[0]), bits(g(slot, 1) * powers[1]), bits(both)];
  };
  const userAt = (slot: number, k: number, worth: number[], price: number[]): SlotUser => {
    const peak = k < senders.length ? (network.users[senders[k]].peakPower ?? Infinity) : 0;
    const user = { w: worth[k], lambda: price[senders[k]] / perNat, h: h(slot, k), g: g(slot, k), peak };
    return peak === 0 || user.h + user.g === 0 ? { ...NOBODY } : user;
  };

  function respond(slot: number, worth: number[], price: number[]): Response {
    const first = userAt(slot, 0, worth, price);
    const second = userAt(slot, 1, worth, price);
    const search = new PeakSearch();
    const value = search.value(first, second, 0);
    if (!(value > 0)) return { setting: zeros(6), atMost: value };
    const { own1, own2, common1, common2 } = search.powers;
    const cut1 = Math.min(1, first.peak / (own1 + common1));
    const cut2 = Math.min(1, second.peak / (own2 + common2));
    const setting = [own1 * cut1, own2 * cut2, common1 * cut1, common2 * cut2, 0, 0];
    // The best corner of the pentagon serves the worthier user first.
    const most = limits(slot, setting);
    const worthier = first.w >= second.w ? 0 : 1;
    setting[4 + worthier] = Math.min(most[worthier], most[2]);
    if (Math.min(first.w, second.w) > 0)
      setting[5 - worthier] = Math.min(most[1 - worthier], most[2] - setting[4 + worthier]);
    return { setting, atMost: value * perNat };
  }

  return {
    name,
    senders,
    listeners: senders,
    streams: senders.map((from) => ({ from })),
    size: 6,
    at(slot, setting) {
      const most = limits(slot, setting);
      const powers = zeros(network.users.length);
      senders.forEach((user, k) => (powers[user] = setting[k] + setting[2 + k]));
      const rates = senders.map((_, k) => Math.min(setting[4 + k], most[k]));
      const sum = rates[0] + (rates.at(1) ?? 0);
      return { rates: sum > most[2] ? rates.map((rate) => (rate * most[2]) / sum) : rates, powers };
    },
    respond,
    beam: (setting) => setting.slice(2, 4),
  };
}
