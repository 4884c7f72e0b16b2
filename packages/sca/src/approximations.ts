import { mapPair } from '@coopmac/model';
import { amplitude, gainRatio, receivedSnr, trueSlack, type Approximation } from './approximation.js';
import { innerTangent } from './inner-tangent.js';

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
