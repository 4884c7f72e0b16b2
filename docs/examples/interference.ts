// Two links, each with its own receiver, which takes the other's signal for noise. The profit is not concave in the
// two powers, so the search may miss the best of them: the schedule is feasible, and nothing is proven.
import { gainAt, type Channel } from '@coopmac/model';

export default {
  name: 'interference',
  modes: ({ users, parameters, bandwidth, receiverNoise }) => [
    {
      name: 'both',
      senders: [0, 1],
      streams: [{ from: 0 }, { from: 1 }],
      range: users.map(({ peakPower = 0.1 }) => [0, peakPower]),
      at(slot, powers) {
        const rates = users.map(({ receiverGain }, k) => {
          const noise = receiverNoise + gainAt(parameters?.crossGain ?? 0.1, slot) * powers[1 - k];
          return bandwidth * Math.log2(1 + (gainAt(receiverGain, slot) * powers[k]) / noise);
        });
        return { rates, powers };
      },
    },
  ],
} satisfies Channel;
