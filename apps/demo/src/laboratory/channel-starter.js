// A channel says what a slot can do, as modes that share its time.
//   at    gives the bits a second and the watts at a setting
//   best  gives the setting with the most worth·rate − price·power
// Here users take turns, with a code that falls short of Shannon's limit
// and has a top rate. Try another GAP, or write your own physics.
const GAP = 2; // 3 dB
const MOST_BITS = 4; // in each symbol, as in 16-QAM

export default {
  name: 'coded turns',
  modes: ({ users, bandwidth, receiverNoise }) =>
    users.map(({ receiverGain, peakPower = Infinity }, k) => {
      const noise = GAP * receiverNoise;
      const gain = (slot) => (receiverGain[slot] ?? receiverGain) / noise;
      const bits = (snr) => Math.min(MOST_BITS, Math.log2(1 + snr));
      return {
        name: `user ${k + 1}`,
        senders: [k],
        streams: [{ from: k }],
        at: (slot, [power]) => ({
          rates: [bandwidth * bits(gain(slot) * power)],
          powers: users.map((_, j) => (j === k ? power : 0)),
        }),
        best(slot, [worth], price) {
          const level = (worth * bandwidth) / (Math.LN2 * price[k]);
          const enough = (2 ** MOST_BITS - 1) / gain(slot);
          const power = Math.max(0, level - 1 / gain(slot));
          return [Math.min(power, enough, peakPower)];
        },
      };
    }),
};
