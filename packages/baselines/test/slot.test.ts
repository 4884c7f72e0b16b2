import { awkwardRadioScenario, awkwardScenario } from '@coopmac/fixtures';
import { interiorPoint } from '@coopmac/interior';
import { parseScenario, setField, sliceScenario, verify } from '@coopmac/model';
import { expect, test } from 'vitest';
import { simulate, spendAtOnce } from '../src/index.js';

test.each([
  ['ideal', awkwardScenario, 1e-7],
  ['real', awkwardRadioScenario, 2e-6],
])('spend reaches the optimum of one slot of %s radios, without a cut', (_, draw, shortfall) => {
  for (let seed = 0; seed < 1000; seed++) {
    const whole = parseScenario(draw(seed, 8));
    const scenario = setField(sliceScenario(whole, whole.slots - 1, whole.slots), 'transferEfficiency', null);
    const result = simulate(scenario, spendAtOnce());
    expect(verify(scenario, result).feasible, `seed ${seed}`).toBe(true);
    expect(result.cuts, `seed ${seed}`).toEqual({ battery: 0, queue: 0, channel: 0 });
    expect(result.objective, `seed ${seed}`).toBeGreaterThanOrEqual(
      (1 - shortfall) * interiorPoint().solve(scenario).objective,
    );
  }
});

test('spend uses no more power than the queues need', () => {
  const users = [
    { energy: [100], data: [1] },
    { energy: [100], data: [0] },
  ];
  const powers = (scheme) =>
    simulate(parseScenario({ scheme, receiverNoise: 2, users }), spendAtOnce()).users.flatMap((part) => [
      part.ownPower[0],
      part.commonPower[0],
    ]);
  // One bit needs an SNR of 3. The partner decodes it from 3 W, of which the receiver makes 1.5: the beam adds the rest.
  expect(powers('independent')).toEqual([6, 0, 0, 0].map((watts) => expect.closeTo(watts, 12)));
  const [own, common, partnerOwn, partnerCommon] = powers('cooperative');
  expect([own, partnerOwn]).toEqual([expect.closeTo(3, 12), 0]);
  expect((Math.sqrt(common) + Math.sqrt(partnerCommon)) ** 2 / 2).toBeCloseTo(1.5, 12);
});

test.each([
  ['ideal', awkwardScenario],
  ['real', awkwardRadioScenario],
])('the closed forms for %s radios send as much as mixing points does', (_, draw) => {
  // Values of the policy's own always take the general way.
  const mixing = {
    name: 'mixing',
    decide: ({ spare, spend, history }) => spend(spare(), undefined, { worth: history(1).weights, price: [0, 0] }),
  };
  for (let seed = 0; seed < 200; seed++) {
    const whole = parseScenario(draw(seed, 8));
    const scenario = sliceScenario(whole, whole.slots - 1, whole.slots);
    const [direct, mixed] = [spendAtOnce(), mixing].map((policy) => simulate(scenario, policy).objective);
    expect(Math.abs(direct - mixed), `seed ${seed}`).toBeLessThanOrEqual(2e-6 * direct);
  }
});
