// Short packets, by the normal approximation: a block of n symbols falls short of Shannon's rate by √(V/n)·Q⁻¹(ε).
import { gainAt, type Channel } from '@coopmac/model';

const Q_INVERSE = 3.0902; // For a chance of error of 0.001.

export default {
  name: 'short packets',
  modes: ({ users, parameters, bandwidth, receiverNoise }) =>
    users.map(({ receiverGain, peakPower = 0.1 }, k) => ({
      name: `user ${k + 1}`,
      senders: [k],
      streams: [{ from: k }],
      range: [[0, peakPower]],
      at(slot, [power]) {
        const snr = (power * gainAt(receiverGain, slot)) / receiverNoise;
        const dispersion = 1 - (1 + snr) ** -2;
        const nats = Math.log1p(snr) - Q_INVERSE * Math.sqrt(dispersion / gainAt(parameters?.symbols ?? 100, slot));
        return { rates: [(bandwidth * Math.max(0, nats)) / Math.LN2], powers: users.map(() => 0).with(k, power) };
      },
    })),
} satisfies Channel;
