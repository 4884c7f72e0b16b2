import type { Problem } from '../errors.js';
import { LIMITS } from './limits.js';
import { total } from '../run/result.js';
import type { Gain, Scenario } from './scenario.js';

const largest = (gain: Gain): number => (typeof gain === 'number' ? gain : gain.reduce((a, b) => Math.max(a, b), 0));

/**
 * Finds the scales at which doubles would overflow or underflow. A price is weight · bits / joules, so three factors
 * within the limit still fit. Single entries may be as small as they like: only totals and peaks set the scale.
 */
export function magnitudeProblems(scenario: Scenario): Problem[] {
  const problems = new Map<string, Problem>();
  const check = (path: string, what: string, factors: number[], divisors: number[] = []): void => {
    if (factors.includes(0) || problems.has(path)) return;
    const exponent = total(factors.map(Math.log10)) - total(divisors.map(Math.log10));
    if (Math.abs(exponent) <= Math.log10(LIMITS.magnitude)) return;
    const size = Number.isFinite(exponent) ? `about 1e${Math.round(exponent)}` : 'infinite';
    const range = `${1 / LIMITS.magnitude} to ${LIMITS.magnitude}`;
    const message = `${path} is out of range: ${what} is ${size}, and the limits are ${range}. Check the units.`;
    problems.set(path, { path, message });
  };
  const { slotDuration, bandwidth } = scenario;
  check('weights', 'the larger weight', [Math.max(...scenario.weights)]);
  for (const name of ['slotDuration', 'bandwidth', 'receiverNoise', 'partnerNoise'] as const) {
    check(name, 'its value', [scenario[name]]);
  }
  if (problems.size > 0) return [...problems.values()];
  check('bandwidth', 'bandwidth · slotDuration', [bandwidth, slotDuration]);
  scenario.users.forEach((user, k) => {
    const energy = total(user.energy);
    check(`users[${k}].energy`, 'its total', [energy]);
    check(`users[${k}].energy`, 'its total over slotDuration', [energy], [slotDuration]);
    if (user.data) check(`users[${k}].data`, 'its total', [total(user.data)]);
    if (user.battery !== undefined) check(`users[${k}].battery`, 'its value', [user.battery]);
    if (problems.has(`users[${k}].energy`) || problems.has(`users[${k}].battery`)) return;
    for (const link of ['receiver', 'partner'] as const) {
      const [path, gain, noise] = [`users[${k}].${link}Gain`, largest(user[`${link}Gain`]), scenario[`${link}Noise`]];
      const peak = [gain, Math.min(energy, user.battery ?? Infinity)];
      check(path, `gain / ${link}Noise`, [gain], [noise]);
      check(path, `the peak SNR, gain · energy / (slotDuration · ${link}Noise),`, peak, [slotDuration, noise]);
    }
  });
  return [...problems.values()];
}
