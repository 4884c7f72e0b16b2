import { mapPair } from '@coopmac/model';
import { amplitude, gainRatio, receivedSnr, trueSlack, type Approximation } from './approximation.js';

/**
 * A true inner approximation: every iterate is feasible. With u = e^x1 and v = e^x2, the sum-rate constraint is
 *
 * `ln(u − ρ2) + ln(v − ρ1) ≤ ln((a1 + a2)² + (1 − ρ1)·(1 − ρ2))`.
 *
 * The left side is concave in x and the right side is convex in ln q, so their tangents err on the safe side.
 */
export const innerTangent: Approximation = {
  name: 'inner-tangent',
  around(point) {
    // A user that sits out has no ρ to speak of. With 0 for it, its partner's constraint is met exactly.
    const rho = mapPair(point, (user) => (user.commonPower > 0 ? gainRatio(user) : 0));
    const beam = amplitude(point[0]) + amplitude(point[1]);
    const floor = (1 - rho[0]) * (1 - rho[1]);
    const right = beam * beam + floor;
    const growth = mapPair(point, (user, k) => Math.expm1(user.rate) / (1 - rho[1 - k]));
    return {
      slack: Math.log1p((beam * beam) / floor) - Math.log1p(growth[0]) - Math.log1p(growth[1]),
      terms: mapPair(point, (user, k) => {
        const rateSlope = Math.exp(user.rate) / ((1 - rho[1 - k]) * (1 + growth[k]));
        return point[1 - k].commonPower > 0
          ? { rateSlope, powerSlope: (amplitude(user) * beam) / right, powerOffset: 0 }
          : { rateSlope, powerSlope: 1, powerOffset: floor / user.receiverGain };
      }),
    };
  },
};

/**
 * The paper's tangent (17) of `ln(1 + SNR)` in the rates r and r_U = ln(1 + g·q), with the coefficients (35) to (39)
 * corrected. That function is not convex, so the tangent lets iterates break the true constraint.
 */
export const paperTangent: Approximation = {
  name: 'paper-tangent',
  around(point) {
    const received = 1 + receivedSnr(point);
    const beam = amplitude(point[0]) + amplitude(point[1]);
    return {
      slack: trueSlack(point),
      terms: mapPair(point, (user) => {
        const { rate, commonPower, receiverGain, partnerGain } = user;
        const alpha = (gainRatio(user) * Math.exp(rate)) / received;
        const beta = (receiverGain * (commonPower + 1 / partnerGain) * beam) / (amplitude(user) * received);
        return { rateSlope: 1 - alpha, powerSlope: beta, powerOffset: 1 / partnerGain };
      }),
    };
  },
};

/** The built-in approximations by name, the default first. */
export const approximations: Readonly<Record<string, Approximation>> = {
  [innerTangent.name]: innerTangent,
  [paperTangent.name]: paperTangent,
};
