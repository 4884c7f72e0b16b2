// Water-filling and the interior method share no code, so each is a reference for the other.
import { dice } from '@coopmac/fixtures';
import { interiorPoint } from '@coopmac/interior';
import { parseScenario } from '@coopmac/model';
import { shannonCost, waterfill } from '@coopmac/waterfill';
import { expect, test } from 'vitest';

test('water-filling with a battery and data agrees with the interior method to 1e-8', () => {
  for (let seed = 0; seed < 200; seed++) {
    const roll = dice(seed);
    const slots = Math.ceil(30 * roll.uniform());
    const series = (draw) => Array.from({ length: slots }, draw);
    const snr = roll.spread(1e-3, 1e3);
    const energy = series(() => (roll.chance(0.6) ? roll.exponential() : 0));
    const data = series(() => (roll.chance(0.5) ? Math.log2(1 + snr) * roll.exponential() : 0));
    const gain = series(() => (roll.chance(0.1) ? 0 : snr * roll.exponential()));
    const battery = roll.spread(0.3, 5);
    const durations = roll.chance(0.5) ? series(() => roll.spread(0.2, 5)) : undefined;
    const radio = roll.pick({}, {}, { peakPower: roll.spread(0.1, 2) }, { circuitPower: roll.spread(0.01, 1) });

    const { total } = waterfill({ energy, data, battery, cost: shannonCost({ gain, durations, ...radio }) });
    const users = [{ energy, data, battery, receiverGain: gain, ...radio }];
    const reference = interiorPoint().solve(parseScenario({ receiverNoise: 1, durations, users }), { gap: 1e-9 });
    expect(Math.abs(total - reference.objective), `seed ${seed}`).toBeLessThanOrEqual(1e-8 * total);
  }
});
