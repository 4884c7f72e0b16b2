import { drawEnergy, netPassed, type Stretch } from '../radio/phases.js';
import { batteryRules, queueRules } from '../radio/store.js';
import type { Schedule } from '../run/result.js';
import type { Scenario, User } from '../scenario/scenario.js';
import { listDebts } from './debts.js';
import { scratch } from './scratch.js';
import { FEASIBILITY_TOLERANCE, type ViolationList } from './violations.js';

const takenSpace = scratch();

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
  if (passedEnergy) {
    found.checkValues(passedEnergy, 'passed-value', user);
    const mayPass = scenario.users[user].transferEfficiency !== undefined;
    for (let slot = 0; slot < slots && !mayPass; slot++) {
      if (passedEnergy[slot] > 0) found.add('transfer', slot, user, passedEnergy[slot]);
    }
  }
  const taken = takenSpace(slots);
  const drawn = drawEnergy(scenario, phases, user, taken);
  if (passedEnergy ?? schedule.users[1 - user].passedEnergy) {
    for (let slot = 0; slot < slots; slot++) taken[slot] += netPassed(scenario, schedule, user, slot);
  }
  listDebts(slots, batteryRules(scenario, user), taken, energyAllowance(scenario, user), (slot, joules) => {
    found.add('energy', slot, user, joules);
  });
  return drawn;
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
  const remark = rules.capacities ? ' and not been lost to its deadline or buffer' : '';
  listDebts(scenario.slots, rules, schedule.users[user].bits, allowed, (slot, bits) => {
    found.add('data', slot, user, bits, undefined, remark);
  });
}
