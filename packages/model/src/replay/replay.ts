import { flowsOf, type UserFlows } from '../channel/flows.js';
import { admit, channelPhasesOf } from '../proof/check-schedule.js';
import { Judge } from '../proof/judge.js';
import { MODES } from '../radio/modes.js';
import { drawEnergy, phasesOf } from '../radio/phases.js';
import { timelyBits } from '../radio/queue.js';
import { Store } from '../radio/store.js';
import { addSleepAndTransfer, sleepEnergy, transferTo } from '../radio/taken.js';
import { total, type NetworkSchedule, type Schedule } from '../run/result.js';
import { checkScenario } from '../scenario/check-scenario.js';
import type { Network, Scenario } from '../scenario/scenario.js';
import type { BatteryHistory, NetworkReplay, Replay, UserReplay } from './accounts.js';
import { channelSpending, pairSpending, secondsInModes } from './spending.js';

/** A loss below this share of a queue comes from adding the same arrivals in another order. */
const DUST = 1e-13;

/** What the phases, in either form, do to a user's stores. */
type Flows = Partial<UserFlows> & Pick<UserFlows, 'drawn'>;

function replayBattery(judge: Judge, schedule: NetworkSchedule, flows: Flows, user: number): [BatteryHistory, number] {
  const { network } = judge;
  const taken = flows.drawn.map((joules, slot) => joules - (flows.received?.[slot] ?? 0));
  addSleepAndTransfer(network, schedule, user, taken);
  const store = new Store(judge.batteries[user]);
  const [available, drawn, spilled, storageLoss, leaked, level]: number[][] = [[], [], [], [], [], []];
  taken.forEach((joules, slot) => {
    available.push(Math.max(0, store.receive(slot)));
    drawn.push(flows.drawn[slot] + sleepEnergy(network, user, slot));
    level.push(Math.max(0, store.take(slot, joules)));
    spilled.push(store.spilled);
    storageLoss.push(store.storageLoss);
    leaked.push(store.leaked);
  });
  return [{ available, drawn, spilled, storageLoss, leaked, level }, store.level];
}

function replayData(
  judge: Judge,
  bits: ArrayLike<number>,
  flows: Flows,
  user: number,
): Pick<UserReplay, 'queue' | 'data'> {
  const { network, pair } = judge;
  const { handedIn = [], handedOn = [] } = flows;
  const delivered = total(bits);
  const handed = !pair && judge.physics.handsOn && { handedIn: total(handedIn), handedOn: total(handedOn) };
  const rules = judge.queues[user];
  if (!rules) {
    const arrived = delivered + total(handedOn);
    return { data: { arrived, overdrawn: 0, delivered, expired: 0, overflowed: 0, left: 0, ...handed } };
  }
  const { deadline } = network.users[user];
  const timely = deadline === undefined ? undefined : timelyBits(network, rules.arrivals, deadline);
  const store = new Store(rules);
  const [available, expired, overflowed, level]: number[][] = [[], [], [], []];
  for (let slot = 0; slot < network.slots; slot++) {
    const waiting = store.level + rules.arrivals[slot];
    const inTime = timely ? Math.min(waiting, timely[slot]) : waiting;
    const held = store.receive(slot);
    const refused = store.spilled;
    const loss = (lost: number): number => (lost > DUST * Math.abs(waiting) ? lost : 0);
    available.push(Math.max(0, held));
    expired.push(loss(waiting - inTime));
    level.push(Math.max(0, store.take(slot, bits[slot] + (handed ? handedOn[slot] - handedIn[slot] : 0))));
    overflowed.push(loss(inTime - held) + (store.spilled - refused));
  }
  return {
    queue: { available, expired, overflowed, level },
    data: {
      arrived: total(rules.arrivals.slice(0, network.slots)),
      overdrawn: Math.max(0, -store.level),
      delivered,
      expired: total(expired),
      overflowed: total(overflowed),
      left: Math.max(0, store.level),
      ...handed,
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
export function replay(scenario: Scenario, schedule: Schedule): Replay;
/** The same for any number of users, and any channel. */
export function replay(network: Network, schedule: NetworkSchedule): NetworkReplay;
export function replay(given: Network, offered: NetworkSchedule): NetworkReplay {
  checkScenario(given);
  const judge = new Judge(given);
  const { network, pair } = judge;
  const schedule = admit(judge, offered);
  const points = channelPhasesOf(judge, schedule);
  const phases = pair && !points ? phasesOf(pair, schedule as Schedule) : [];
  const seconds = secondsInModes(network, points ?? phases, pair ? MODES : []);
  const allFlows = points && flowsOf(judge.physics, points);
  const passed = schedule.users.map(({ passedEnergy }) => total(passedEnergy ?? []));
  const users = given.users.map(({ energy: harvest, sleepPower }, user) => {
    const flows: Flows = allFlows?.[user] ?? { drawn: judge.spare };
    if (pair && !allFlows) drawEnergy(pair, phases, user, flows.drawn);
    const [battery, left] = replayBattery(judge, schedule, flows, user);
    const share = transferTo(network, user);
    const energy = {
      initial: judge.batteries[user].initial,
      harvested: total(harvest.slice(0, network.slots)),
      received: (share > 0 ? share * passed[1 - user] : 0) + total(flows.received ?? []),
      overdrawn: Math.max(0, -left),
      ...(allFlows
        ? channelSpending(judge.physics, allFlows[user], seconds, user)
        : pairSpending(network, phases, seconds, user)),
      ...(sleepPower !== undefined && { sleep: total(flows.drawn.map((_, slot) => sleepEnergy(network, user, slot))) }),
      storageLoss: total(battery.storageLoss),
      leaked: total(battery.leaked),
      spilled: total(battery.spilled),
      passedOn: passed[user],
      left: Math.max(0, left),
    };
    return { battery, energy, ...replayData(judge, flows.bits ?? schedule.users[user].bits, flows, user) };
  });
  return { users, seconds };
}
