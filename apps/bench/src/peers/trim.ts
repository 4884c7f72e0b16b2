import { mapPair, rateLimits, type Scenario, type Schedule } from '@coopmac/model';

/**
 * Cuts a nearly feasible schedule down, slot by slot, until it is feasible. A peer's own objective may exceed the
 * optimum by its tolerance; that of its trimmed schedule cannot, so it tests a bound with no allowance.
 */
export function trimToFeasible(scenario: Scenario, schedule: Schedule): Schedule {
  const users = mapPair(schedule.users, (part) => {
    const positive = (series: ArrayLike<number>): number[] => Array.from(series, (value) => (value > 0 ? value : 0));
    return { bits: positive(part.bits), ownPower: positive(part.ownPower), commonPower: positive(part.commonPower) };
  });
  const joules = [0, 0];
  const queued = [0, 0];
  for (let slot = 0; slot < scenario.slots; slot++) {
    users.forEach(({ ownPower, commonPower }, k) => {
      const { energy, battery = Infinity } = scenario.users[k];
      joules[k] = Math.min(battery, joules[k] + energy[slot]);
      const wanted = (ownPower[slot] + commonPower[slot]) * scenario.slotDuration;
      const share = wanted > joules[k] ? joules[k] / wanted : 1;
      ownPower[slot] *= share;
      commonPower[slot] *= share;
      joules[k] = Math.max(0, joules[k] - wanted);
    });
    const own = mapPair(users, (user) => user.ownPower[slot]);
    const common = mapPair(users, (user) => user.commonPower[slot]);
    const limits = rateLimits(scenario, slot, own, common);
    let room = limits.sum;
    users.forEach(({ bits }, k) => {
      queued[k] += scenario.users[k].data?.[slot] ?? Infinity;
      bits[slot] = Math.min(bits[slot], limits.each[k], queued[k], room);
      queued[k] -= bits[slot];
      room -= bits[slot];
    });
  }
  return { users };
}
