import { drawEnergy, netPassed, type Stretch } from '../radio/phases.js';
import { batteryRules, queueRules, Store } from '../radio/store.js';
import type { Schedule } from '../run/result.js';
import type { Scenario, User } from '../scenario/scenario.js';
import { scratch } from './scratch.js';
import { FEASIBILITY_TOLERANCE, type ViolationList } from './violations.js';

const drawnSpace = scratch();

function supply({ energy, initialEnergy = 0 }: User, slots: number): number {
  let joules = initialEnergy;
  for (let slot = 0; slot < slots; slot++) joules += energy[slot];
  return joules;
}

/** Joules by which a user's battery may be overdrawn through rounding. */
export function energyAllowance({ users, slots }: Scenario, user: 0 | 1): number {
  const { transferEfficiency } = users[1 - user];
  const passed = transferEfficiency === undefined ? 0 : transferEfficiency * supply(users[1 - user], slots);
  return FEASIBILITY_TOLERANCE * (supply(users[user], slots) + passed);
}

/** Checks what a user draws and passes on. Returns the joules that it draws in all. */
export function checkBattery(
  scenario: Scenario,
  schedule: Schedule,
  phases: readonly Stretch[],
  user: 0 | 1,
  found: ViolationList,
): number {
  const { slots } = scenario;
  const { passedEnergy } = schedule.users[user];
  if (passedEnergy && found.checkValues(passedEnergy, 'passed-value', user) !== 0) {
    const mayPass = scenario.users[user].transferEfficiency !== undefined;
    for (let slot = 0; slot < slots && !mayPass; slot++) {
      if (passedEnergy[slot] > 0) found.add('transfer', slot, user, passedEnergy[slot]);
    }
  }
  const drawn = drawnSpace(slots);
  drawEnergy(scenario, phases, user, drawn);
  const passes = schedule.users.some((part) => part.passedEnergy);
  const battery = new Store(batteryRules(scenario, user));
  let allowed = NaN;
  let drawnInAll = 0;
  for (let slot = 0; slot < slots; slot++) {
    const taken = passes ? netPassed(scenario, schedule, user, slot) + drawn[slot] : drawn[slot];
    drawnInAll += drawn[slot];
    battery.receive(slot);
    const level = battery.take(slot, taken);
    if (level >= 0 || !(taken > 0)) continue;
    if (Number.isNaN(allowed)) allowed = energyAllowance(scenario, user);
    if (level < -allowed) found.add('energy', slot, user, -level);
  }
  return drawnInAll;
}

/** Checks that a user sends only bits that are in its queue, with `allowed` bits for rounding. */
export function checkQueue(
  scenario: Scenario,
  schedule: Schedule,
  user: 0 | 1,
  allowed: number,
  found: ViolationList,
): void {
  const rules = queueRules(scenario, user);
  if (!rules) return;
  const { bits } = schedule.users[user];
  const remark = rules.capacities ? ' and not been lost to its deadline or buffer' : '';
  const queue = new Store(rules);
  for (let slot = 0; slot < scenario.slots; slot++) {
    queue.receive(slot);
    const level = queue.take(slot, bits[slot]);
    if (level < -allowed && bits[slot] > 0) found.add('data', slot, user, -level, undefined, remark);
  }
}
