import { checkSchedule } from '../proof/check-schedule.js';
import { isAwake, MODES } from '../radio/modes.js';
import { drawEnergy, netPassed, phasesOf } from '../radio/phases.js';
import { timelyBits } from '../radio/queue.js';
import { batteryRules, queueRules, Store } from '../radio/store.js';
import { total, type Phase, type Schedule } from '../run/result.js';
import { checkScenario } from '../scenario/check-scenario.js';
import { durationAt, mapPair, type Scenario } from '../scenario/scenario.js';
import type { BatteryHistory, Replay, UserReplay } from './accounts.js';

/** A loss below this share of a queue comes from adding the same arrivals in another order. */
const DUST = 1e-13;

function secondsInModes(scenario: Scenario, phases: readonly Phase[]): Replay['seconds'] {
  const seconds = { cooperative: 0, independent: 0, first: 0, second: 0, asleep: 0 };
  for (let slot = 0; slot < scenario.slots; slot++) {
    let awake = 0;
    for (const { mode, share } of phases) {
      seconds[mode] += share[slot] * durationAt(scenario, slot);
      awake += share[slot];
    }
    seconds.asleep += Math.max(0, 1 - awake) * durationAt(scenario, slot);
  }
  return seconds;
}

function radiatedEnergy(scenario: Scenario, phases: readonly Phase[], user: number): number {
  let joules = 0;
  for (const { share, users } of phases) {
    const { ownPower, commonPower } = users[user];
    for (let slot = 0; slot < scenario.slots; slot++) {
      joules += share[slot] * (ownPower[slot] + commonPower[slot]) * durationAt(scenario, slot);
    }
  }
  return joules;
}

function replayBattery(
  scenario: Scenario,
  schedule: Schedule,
  drawn: number[],
  user: number,
): [BatteryHistory, number] {
  const store = new Store(batteryRules(scenario, user));
  const [available, spilled, storageLoss, leaked, level]: number[][] = [[], [], [], [], []];
  drawn.forEach((joules, slot) => {
    available.push(Math.max(0, store.receive(slot)));
    level.push(Math.max(0, store.take(slot, netPassed(scenario, schedule, user, slot) + joules)));
    spilled.push(store.spilled);
    storageLoss.push(store.storageLoss);
    leaked.push(store.leaked);
  });
  return [{ available, drawn, spilled, storageLoss, leaked, level }, store.level];
}

function replayData(scenario: Scenario, schedule: Schedule, user: number): Pick<UserReplay, 'queue' | 'data'> {
  const { bits } = schedule.users[user];
  const delivered = total(bits);
  const rules = queueRules(scenario, user);
  if (!rules) return { data: { arrived: delivered, overdrawn: 0, delivered, expired: 0, overflowed: 0, left: 0 } };

  const { deadline } = scenario.users[user];
  const timely = deadline === undefined ? undefined : timelyBits(scenario, rules.arrivals, deadline);
  const store = new Store(rules);
  const [available, expired, overflowed, level]: number[][] = [[], [], [], []];
  for (let slot = 0; slot < scenario.slots; slot++) {
    const waiting = store.level + rules.arrivals[slot];
    const inTime = timely ? Math.min(waiting, timely[slot]) : waiting;
    const held = store.receive(slot);
    const loss = (lost: number): number => (lost > DUST * Math.abs(waiting) ? lost : 0);
    available.push(Math.max(0, held));
    expired.push(loss(waiting - inTime));
    overflowed.push(loss(inTime - held));
    level.push(Math.max(0, store.take(slot, bits[slot])));
  }
  return {
    queue: { available, expired, overflowed, level },
    data: {
      arrived: total(rules.arrivals.slice(0, scenario.slots)),
      overdrawn: Math.max(0, -store.level),
      delivered,
      expired: total(expired),
      overflowed: total(overflowed),
      left: Math.max(0, store.level),
    },
  };
}

/**
 * Plays a schedule through the batteries and queues, and accounts for every joule, bit and second, in O(N). It does not
 * judge: `verify` says whether the schedule is feasible. Throws `InputError` for a series of the wrong length.
 *
 * @example
 * ```ts
 * import { parseScenario, replay } from '@coopmac/model';
 *
 * const scenario = parseScenario({ receiverNoise: 1, users: [{ energy: [5], circuitPower: 1 }] });
 * const sender = { bits: [1], ownPower: [3], commonPower: [0] };
 * const silent = { bits: [0], ownPower: [0], commonPower: [0] };
 * const { radiated, circuits, left } = replay(scenario, { users: [sender, silent] }).users[0].energy;
 * console.log(radiated, circuits, left); // 3 1 1
 * ```
 */
export function replay(scenario: Scenario, schedule: Schedule): Replay {
  checkScenario(scenario);
  checkSchedule(scenario, schedule);
  const phases = phasesOf(scenario, schedule);
  const seconds = secondsInModes(scenario, phases);
  const passed = mapPair(schedule.users, ({ passedEnergy }) => total(passedEnergy ?? []));
  const drawn = new Float64Array(scenario.slots);
  const users = mapPair(scenario.users, (radio, user) => {
    const { initialEnergy = 0, amplifierEfficiency = 1, circuitPower = 0, listenPower = 0 } = radio;
    drawEnergy(scenario, phases, user, drawn);
    const [battery, left] = replayBattery(scenario, schedule, Array.from(drawn), user);
    const radiated = radiatedEnergy(scenario, phases, user);
    const energy = {
      initial: initialEnergy,
      harvested: total(radio.energy.slice(0, scenario.slots)),
      received: (scenario.users[1 - user].transferEfficiency ?? 0) * passed[1 - user],
      overdrawn: Math.max(0, -left),
      radiated,
      amplifier: radiated * (1 / amplifierEfficiency - 1),
      circuits: circuitPower * total(MODES.map((mode) => (isAwake(mode, user) ? seconds[mode] : 0))),
      listening: listenPower * seconds.cooperative,
      storageLoss: total(battery.storageLoss),
      leaked: total(battery.leaked),
      spilled: total(battery.spilled),
      passedOn: passed[user],
      left: Math.max(0, left),
    };
    return { battery, energy, ...replayData(scenario, schedule, user) };
  });
  return { users, seconds };
}
