// One phase on its own, in nats and watts. For user k: h and g are the SNR for each watt at the receiver and where its
// own message is decoded, p is its power, and q = p − (e^x − 1)/g is what is left of that after sending at the rate x.
import {
  bitsPerNat,
  mapPair,
  ownSnrPerWatt,
  receivedSnr,
  receiverSnrPerWatt,
  type Mode,
  type Pair,
  type Scenario,
} from '@coopmac/model';
import { powerOf, type SlotPhase } from './plan.js';
import { peakOf } from './peak.js';

interface Link {
  readonly h: number;
  readonly g: number;
  readonly p: number;
}

/** A share of a slot in one mode, with the most that each user may radiate in it. */
export interface Channel {
  readonly mode: Mode;
  readonly share: number;
  readonly links: Pair<Link>;
  readonly bitsPerNat: number;
}

/** The channel of a phase, at these watts. */
export function channelOf(scenario: Scenario, slot: number, mode: Mode, share: number, power: Pair<number>): Channel {
  const links = mapPair(power, (p, user) => ({
    h: receiverSnrPerWatt(scenario, user, slot),
    g: ownSnrPerWatt(scenario, user, slot, mode),
    p,
  }));
  return { mode, share, links, bitsPerNat: share * bitsPerNat(scenario, slot) };
}

/** Watts that a rate needs for the user's own message. */
const ownPowerFor = (rate: number, { g, p }: Link): number => (rate > 0 ? Math.min(Math.expm1(rate) / g, p) : 0);

/**
 * The highest rate of one user while the other sends at `otherRate`. With s = e^otherRate − 1 and t = e^x − 1, the
 * sum rate needs s + t·(1 + s) ≤ h·p + h′·p′ + 2·c·y, where y = √q and c = √(h·h′·q′), or 0 without a beam. Putting
 * t = g·(p − y²) leaves a quadratic in y.
 */
function highestRate(link: Link, other: Link, otherRate: number, beam: boolean): number {
  const s = Math.expm1(otherRate);
  const spare = link.h * link.p + other.h * other.p - s;
  const square = link.g * (1 + s);
  const lacking = square * link.p - spare;
  if (lacking <= 0) return Math.log1p(link.g * link.p);
  const c = beam ? Math.sqrt(link.h * other.h * (other.p - (s > 0 ? Math.min(s / other.g, other.p) : 0))) : 0;
  const gain = c > 0 ? (2 * c * lacking) / (c + Math.sqrt(c * c + square * lacking)) : 0;
  return Math.log1p(Math.min(Math.max((spare + gain) / (1 + s), 0), link.g * link.p));
}

/** Steps that find the best rates to 1e-12. */
const STEPS = 58;

/** The most weighted bits that a channel carries, with so many bits waiting. */
export function bestBits(channel: Channel, weights: Pair<number>, queue: Pair<number>): Pair<number> {
  const {
    links: [first, second],
    bitsPerNat: perNat,
  } = channel;
  const beam = channel.mode === 'cooperative';
  const most = mapPair(queue, (bits, user) => (weights[user] > 0 ? bits / perNat : 0));
  const rate2 = (rate1: number): number => Math.min(highestRate(second, first, rate1, beam), most[1]);
  const end = Math.min(highestRate(first, second, 0, beam), most[0]);
  const worth = (rate: number): number => weights[0] * rate + weights[1] * rate2(rate);
  const rate1 = second.p === 0 || rate2(end) === most[1] ? end : peakOf(worth, 0, end, STEPS);
  return mapPair([rate1, rate2(rate1)], (rate, user) => (rate === queue[user] / perNat ? queue[user] : rate * perNat));
}

/**
 * Sends bits that a channel can carry, with no more of its power than they need: each user's own power is the least
 * for its rate, and both users give the same share of what they have left to meet the sum rate.
 */
export function leanPhase({ mode, share, links, bitsPerNat: perNat }: Channel, bits: Pair<number>): SlotPhase {
  const beam = mode === 'cooperative';
  const rates = mapPair(bits, (sent) => sent / perNat);
  const own = mapPair(links, (link, user) => ownPowerFor(rates[user], link));
  const left = mapPair(links, ({ h, p }, user) => (h > 0 ? p - own[user] : 0));
  const [snr1, snr2] = mapPair(links, ({ h }, user) => h * left[user]);
  const available = receivedSnr(0, snr1, snr2, beam);
  const heard = links[0].h * own[0] + links[1].h * own[1];
  const lacking = Math.expm1(rates[0] + rates[1]) - heard;
  const given = lacking > 0 ? Math.min(lacking / available, 1) : 0;
  // Where a user has next to nothing left, the beam's square root magnifies rounding to about 1e-8 of the sum rate.
  const carried = lacking > available ? Math.min(Math.log1p(heard + available) / (rates[0] + rates[1]), 1) : 1;
  const users = mapPair(bits, (sent, user) => ({
    bits: carried * sent,
    ownPower: own[user] + (beam ? 0 : given * left[user]),
    commonPower: beam ? given * left[user] : 0,
  }));
  return { mode, share, users };
}

/** A feasible phase without the power that its bits do not need. */
export const withoutSparePower = (scenario: Scenario, slot: number, { mode, share, users }: SlotPhase): SlotPhase =>
  leanPhase(
    channelOf(scenario, slot, mode, share, mapPair(users, powerOf)),
    mapPair(users, ({ bits }) => bits),
  );
