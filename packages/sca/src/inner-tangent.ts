import { mapPair, type Pair } from '@coopmac/model';
import {
  amplitude,
  gainRatio,
  receivedSnr,
  takesPart,
  trueSlack,
  type Approximation,
  type SlotConstraint,
  type Term,
  type UserPoint,
} from './approximation.js';

const FREE: Term = { rateSlope: 0, powerSlope: 0, powerOffset: 0 };

/**
 * For ρ < 1, with u = e^x1 and v = e^x2, the sum-rate constraint is
 *
 *   ln(u − ρ2) + ln(v − ρ1) ≤ ln((a1 + a2)² + (1 − ρ1)·(1 − ρ2)).
 *
 * The left side is concave in x and the right side is convex in ln q, so their tangents err on the safe side. Where one
 * user makes the beam alone, the right side is kept as it is.
 */
function tangents(point: Pair<UserPoint>, rho: Pair<number>): SlotConstraint {
  const beam = amplitude(point[0]) + amplitude(point[1]);
  const floor = (1 - rho[0]) * (1 - rho[1]);
  const right = beam * beam + floor;
  const growth = mapPair(point, (user, k) => Math.expm1(user.rate) / (1 - rho[1 - k]));
  return {
    slack: Math.log1p((beam * beam) / floor) - Math.log1p(growth[0]) - Math.log1p(growth[1]),
    terms: mapPair(point, (user, k) => {
      const rateSlope = Math.exp(user.rate) / ((1 - rho[1 - k]) * (1 + growth[k]));
      return amplitude(point[1 - k]) > 0 || user.receiverGain === 0
        ? { rateSlope, powerSlope: (amplitude(user) * beam) / right, powerOffset: 0 }
        : { rateSlope, powerSlope: 1, powerOffset: floor / user.receiverGain };
    }),
  };
}

/**
 * For any ρ. S is a sum of positive parts t, and ln(S/S0) ≥ Σ (t0/S0)·ln(t/t0) since the logarithm is concave. The 1 in
 * S is shared out, as δ·ρ to each own message. Without a beam, up to half of it goes to the common powers, which can then
 * reach 0 and come back.
 */
function weightedLogarithms(point: Pair<UserPoint>, rho: Pair<number>): SlotConstraint {
  const S = 1 + receivedSnr(point);
  const amplitudes = mapPair(point, amplitude);
  const beams = !point[0].independent && amplitudes[0] > 0 && amplitudes[1] > 0;
  // A user that has all but stopped gets next to none, or z would have a kink in each slot where only its partner sends.
  const snr = mapPair(point, ({ rate }, k) => rho[k] * Math.expm1(rate) + amplitudes[k] ** 2);
  const forCommon = mapPair(snr, (each) => (beams ? 0 : Math.min(0.25, each / (snr[0] + snr[1]))));
  const delta = (1 - forCommon[0] - forCommon[1]) / (rho[0] + rho[1]);
  return {
    slack: trueSlack(point),
    terms: mapPair(point, ({ rate, receiverGain, partnerGain }, k) => {
      if (receiverGain === 0) return { ...FREE, rateSlope: 1 };
      return {
        rateSlope: 1,
        powerSlope: (amplitudes[k] * (beams ? amplitudes[0] + amplitudes[1] : amplitudes[k]) + forCommon[k]) / S,
        powerOffset: forCommon[k] / receiverGain,
        ownSlope: Math.min(1, (rho[k] * (Math.expm1(rate) + delta)) / S),
        ownOffset: delta / partnerGain,
      };
    }),
  };
}

/**
 * A true inner approximation, so every iterate is feasible. Where each user's partner hears it better than the receiver
 * does, its terms are straight in the rates, as in (18). Elsewhere they have a curved part. This is the default.
 */
export const innerTangent: Approximation = {
  name: 'inner-tangent',
  covers: ['weak-partner', 'zero-gain', 'independent'],
  around(point) {
    // A user that sits out has no ρ to speak of. With 0 for it, its partner's constraint is met exactly.
    const rho = mapPair(point, (user) => (takesPart(user) ? gainRatio(user) : 0));
    if (rho[0] < 1 && rho[1] < 1) return tangents(point, rho);
    // The receiver decodes a lone sender with ρ ≥ 1 whenever the partner does.
    const bothSend = point.every((user) => takesPart(user) && user.partnerGain > 0);
    return bothSend ? weightedLogarithms(point, rho) : { slack: 0, terms: [FREE, FREE] };
  },
};
