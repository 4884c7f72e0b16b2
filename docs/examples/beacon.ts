// Harvest, then send: a beacon powers all users for a part of each slot, and they take turns in the rest.
import { gainAt, type Channel } from '@coopmac/model';

export default {
  name: 'beacon',
  modes({ users, parameters, bandwidth, receiverNoise }) {
    const perNat = bandwidth / Math.LN2;
    const none = users.map(() => 0);
    // The beacon stands at the receiver, so its power comes down by the gain that the data goes up by.
    const draws = (slot: number) =>
      users.map((user) => -gainAt(parameters?.beaconPower ?? 1, slot) * gainAt(user.receiverGain, slot));
    const turns = users.map(({ receiverGain, peakPower = Infinity }, k) => {
      const noise = (slot: number) => receiverNoise / gainAt(receiverGain, slot);
      return {
        name: `user ${k + 1}`,
        senders: [k],
        streams: [{ from: k }],
        at: (slot: number, [power]: number[]) => ({
          rates: [perNat * Math.log1p(power / noise(slot))],
          powers: none.with(k, power),
        }),
        best: (slot: number, [worth]: number[], price: number[]) => [
          Math.min(peakPower, Math.max(0, (worth * perNat) / price[k] - noise(slot))),
        ],
      };
    });
    const at = (slot: number) => ({ rates: [], powers: none, draws: draws(slot) });
    return [{ name: 'charge', senders: [], streams: [], at }, ...turns];
  },
} satisfies Channel;
