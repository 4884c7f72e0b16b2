// For one ideal, backlogged link: send each harvest at once, and price a joule at what it adds there.
import { bitsPerNat, startRun } from '@coopmac/model';

export default {
  name: 'at-once',
  solve(scenario, options) {
    const run = startRun(scenario, this.name, options);
    const { slotDuration, receiverNoise, users } = scenario;
    const ownPower = users[0].energy.map((joules) => joules / slotDuration);
    const bits = ownPower.map((watts) => bitsPerNat(scenario) * Math.log1p(watts / receiverNoise));
    const energyPrice = ownPower.map((watts) => bitsPerNat(scenario) / slotDuration / (receiverNoise + watts));
    const zeros = bits.map(() => 0);
    const silent = { bits: zeros, ownPower: zeros, commonPower: zeros };
    run.offer({ users: [{ ...silent, bits, ownPower, energyPrice }, silent] });
    return run.result(run.step() ?? 'stalled');
  },
};
