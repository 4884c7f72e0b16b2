import type { Problem } from '../errors.js';
import { namesOf, PACKET_FIELDS, USER_FIELDS } from '../format/field-table.js';
import { LIMITS } from './limits.js';
import { total } from '../run/result.js';
import { initialEnergyOf, type Gain, type Network, type User } from './scenario.js';

const largest = (gain: Gain): number => (typeof gain === 'number' ? gain : gain.reduce((a, b) => Math.max(a, b), 0));

const supplyOf = (user: User): number => total(user.energy) + initialEnergyOf(user);

/** The fields whose size is that of their one number, or of their largest. A gain counts only over its noise. */
const SIZED = namesOf(USER_FIELDS).filter((name) => {
  const { kind, shape } = USER_FIELDS[name];
  return kind !== undefined && kind !== 'gain' && shape !== 'series';
});

/**
 * Finds the scales at which doubles would overflow or underflow. A price is weight · bits / joules, so three factors
 * within the limit still fit. Single entries may be as small as they like: only totals and peaks set the scale.
 */
export function magnitudeProblems(scenario: Network): Problem[] {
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
  const { slotDuration, durations, bandwidth } = scenario;
  check('weights', 'the largest weight', [Math.max(...scenario.weights)]);
  if (durations) {
    const shortest = durations.reduce((a, b) => Math.min(a, b));
    for (const seconds of [shortest, largest(durations)]) {
      check('durations', 'an entry', [seconds]);
      check('durations', 'bandwidth · an entry', [bandwidth, seconds]);
    }
    check('durations', 'the longest over the shortest', [largest(durations)], [shortest]);
    if (problems.size > 0) return [...problems.values()];
  }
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
    for (const name of SIZED) check(`users[${k}].${name}`, 'its value', [largest((user[name] ?? 0) as Gain)]);
    user.packets?.forEach((packet, at) => {
      for (const name of namesOf(PACKET_FIELDS)) {
        const value = packet[name];
        if (typeof value === 'number') check(`users[${k}].packets[${at}].${name}`, 'its value', [value]);
      }
    });
    if (['energy', 'battery', 'initialEnergy'].some((name) => problems.has(`users[${k}].${name}`))) return;
    const partner = scenario.users.length === 2 ? scenario.users[1 - k] : undefined;
    const received = partner?.transferEfficiency === undefined ? 0 : partner.transferEfficiency * supplyOf(partner);
    const own = Math.min(supplyOf(user), user.bypass ? Infinity : (user.battery ?? Infinity));
    const links = [
      ['receiverGain', user.receiverGain, 'receiver'],
      ['partnerGain', user.partnerGain, 'partner'],
      ...(user.partnerGains ?? []).map((gain, to) => [`partnerGains[${to}]`, to === k ? 0 : gain, 'partner'] as const),
    ] as const;
    for (const [name, gains, link] of links) {
      const [path, gain, noise] = [`users[${k}].${name}`, largest(gains), scenario[`${link}Noise`]];
      const peak = [gain, own + received];
      check(path, `gain / ${link}Noise`, [gain], [noise]);
      check(path, `the peak SNR, gain · energy / (slotDuration · ${link}Noise),`, peak, [slotDuration, noise]);
    }
  });
  return [...problems.values()];
}
