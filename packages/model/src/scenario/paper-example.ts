import type { Scenario } from './scenario.js';

/** The example of section V of the paper. Its optimum is 6,022,715 bits. */
export const paperExample: Scenario = {
  version: 1,
  scheme: 'cooperative',
  weights: [1, 1],
  slotDuration: 1,
  bandwidth: 1e6,
  receiverNoise: 0.01,
  partnerNoise: 0.005,
  slots: 10,
  users: [
    {
      energy: [0.005, 0, 0.005, 0, 0, 0, 0, 0.01, 0, 0],
      data: [140e3, 140e3, 0, 140e3, 0, 700e3, 1400e3, 0, 1400e3, 0],
      receiverGain: 1,
      partnerGain: 1,
    },
    {
      // The paper prints 11 entries for 10 slots. This reading drops one of the leading zeros.
      energy: [0.005, 0, 0, 0, 0, 0.01, 0, 0, 0.005, 0],
      data: [700e3, 280e3, 0, 1400e3, 0, 0, 140e3, 280e3, 0, 0],
      receiverGain: 1,
      partnerGain: 1,
    },
  ],
};
