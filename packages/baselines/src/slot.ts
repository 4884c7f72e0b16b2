// One slot on its own, in nats and watts. For user k: h and g are the SNR for each watt at the receiver and where its
// own message is decoded, p is its power, and q = p − (e^x − 1)/g is what is left of that after sending at the rate x.
import {
  bitsPerNat,
  mapPair,
  ownSnrPerWatt,
  receivedSnr,
  receiverSnrPerWatt,
  type Pair,
  type Scenario,
} from '@coopmac/model';
import type { Action } from './policy.js';

interface Link {
  readonly h: number;
  readonly g: number;
  readonly p: number;
}

const linksOf = (scenario: Scenario, slot: number, power: Pair<number>): Pair<Link> =>
  mapPair(power, (p, user) => ({
    h: receiverSnrPerWatt(scenario, user, slot),
    g: ownSnrPerWatt(scenario, user, slot),
    p,
  }));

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
  const c = beam ? Math.sqrt(link.h * other.h * (other.p - ownPowerFor(otherRate, other))) : 0;
  const gain = c > 0 ? (2 * c * lacking) / (c + Math.sqrt(c * c + square * lacking)) : 0;
  return Math.log1p(Math.min(Math.max((spare + gain) / (1 + s), 0), link.g * link.p));
}

/** They narrow an interval to 1e-12 of its length. */
const GOLDEN_STEPS = 58;

/** Where a concave function is greatest between 0 and `end`, by golden section. */
function concavePeak(value: (x: number) => number, end: number): number {
  const shrink = (Math.sqrt(5) - 1) / 2;
  let [low, high] = [0, end];
  let [left, right] = [(1 - shrink) * end, shrink * end];
  let [atLeft, atRight] = [value(left), value(right)];
  for (let step = 0; step < GOLDEN_STEPS; step++) {
    if (atLeft < atRight) {
      [low, left, atLeft] = [left, right, atRight];
      right = low + shrink * (high - low);
      atRight = value(right);
    } else {
      [high, right, atRight] = [right, left, atLeft];
      left = high - shrink * (high - low);
      atLeft = value(left);
    }
  }
  // An end that is as good is taken exactly, so that a queue is emptied and a silent user is silent.
  return [0, end].reduce((best, x) => (value(x) >= value(best) ? x : best), left);
}

/** The most weighted bits that a slot carries at these powers in watts, with so many bits waiting. */
export function bestBits(scenario: Scenario, slot: number, power: Pair<number>, queue: Pair<number>): Pair<number> {
  const { weights } = scenario;
  const [first, second] = linksOf(scenario, slot, power);
  const beam = scenario.scheme === 'cooperative';
  const perNat = bitsPerNat(scenario);
  const most = mapPair(queue, (bits, user) => (weights[user] > 0 ? bits / perNat : 0));
  const rate2 = (rate1: number): number => Math.min(highestRate(second, first, rate1, beam), most[1]);
  const end = Math.min(highestRate(first, second, 0, beam), most[0]);
  const rate1 = concavePeak((rate) => weights[0] * rate + weights[1] * rate2(rate), end);
  return mapPair([rate1, rate2(rate1)], (rate, user) => (rate === queue[user] / perNat ? queue[user] : rate * perNat));
}

/**
 * Sends bits that these powers can carry, with no more of the power than they need: each user's own power is the least
 * for its rate, and both users give the same share of what they have left to meet the sum rate.
 */
export function leanActions(scenario: Scenario, slot: number, power: Pair<number>, bits: Pair<number>): Pair<Action> {
  const links = linksOf(scenario, slot, power);
  const beam = scenario.scheme === 'cooperative';
  const rates = mapPair(bits, (sent) => sent / bitsPerNat(scenario));
  const own = mapPair(links, (link, user) => ownPowerFor(rates[user], link));
  const left = mapPair(links, ({ h, p }, user) => (h > 0 ? p - own[user] : 0));
  const [snr1, snr2] = mapPair(links, ({ h }, user) => h * left[user]);
  const available = receivedSnr(0, snr1, snr2, beam);
  const heard = links[0].h * own[0] + links[1].h * own[1];
  const lacking = Math.expm1(rates[0] + rates[1]) - heard;
  const share = lacking > 0 ? Math.min(lacking / available, 1) : 0;
  // Where a user has next to nothing left, the beam's square root magnifies rounding to about 1e-8 of the sum rate.
  const carried = lacking > available ? Math.min(Math.log1p(heard + available) / (rates[0] + rates[1]), 1) : 1;
  return mapPair(bits, (sent, user) => ({
    bits: carried * sent,
    ownPower: own[user] + (beam ? 0 : share * left[user]),
    commonPower: beam ? share * left[user] : 0,
  }));
}
