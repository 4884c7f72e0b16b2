import { durationAt, mapPair, sliceScenario, type Pair, type Scenario } from '@coopmac/model';
import { checkCount } from '../options.js';
import type { RadioSituation, Waiting } from '../policy.js';
import { afterPassing, toActions, type Levels } from '../slot/plan.js';
import { bestPhases } from '../slot/spend.js';

/** The oldest bits leave first and are lost first, so a queue holds the latest arrivals. */
function waitingIn(scenario: Scenario, slot: number, data: readonly number[], queue: number): Waiting[] {
  const lots: Waiting[] = [];
  // What is left below this is rounding, and would be taken for bits older than any that wait.
  for (let [past, left, age] = [slot, queue, 0]; past >= 0 && left > 1e-12 * queue; past--) {
    if (past < slot) age += durationAt(scenario, past);
    if (data[past] > 0) lots.push({ bits: Math.min(data[past], left), age });
    left -= data[past];
  }
  return lots.reverse();
}

/** The joules that a policy gave `spend`, up to the most that each user has. */
function joulesUpTo(most: Pair<number>, given: unknown): Pair<number> {
  return mapPair(most, (held, user) => {
    const asked = (given as Partial<Pair<unknown>> | undefined)?.[user];
    if (typeof asked === 'number' && asked >= 0) return Math.min(asked, held);
    throw new RangeError(`spend got ${String(asked)} for user ${user + 1}. Give [joules1, joules2], not negative.`);
  });
}

/** The scenario stays inside the closures, and they hand out only copies of the slots up to the present. */
export function situation(
  scenario: Scenario,
  slot: number,
  { battery, queue }: Levels,
  fresh: Pair<number>,
): RadioSituation {
  const slotsLeft = scenario.slots - slot;
  return {
    slot,
    slotsLeft,
    seconds: durationAt(scenario, slot),
    battery: [...battery],
    fresh,
    queue: [...queue],
    waiting(user) {
      if (user !== 0 && user !== 1) throw new RangeError(`waiting got ${String(user)}. Give a user's index, 0 or 1.`);
      const { data } = scenario.users[user];
      return data ? waitingIn(scenario, slot, data, queue[user]) : [];
    },
    timetable(slots) {
      if (slots !== 0) checkCount('The length of a timetable', slots);
      return Array.from({ length: Math.min(slots, slotsLeft - 1) }, (_, ahead) =>
        durationAt(scenario, slot + 1 + ahead),
      );
    },
    history(slots = Infinity) {
      checkCount('The length of a history', slots);
      return { ...sliceScenario(scenario, Math.max(slot + 1 - slots, 0), slot + 1), weights: [...scenario.weights] };
    },
    spend(joules, offered = [0, 0]) {
      const passed = joulesUpTo(battery, offered);
      const budget = joulesUpTo(afterPassing(scenario, battery, passed), joules);
      return toActions(scenario, { phases: bestPhases(scenario, slot, { battery: budget, queue }), passed });
    },
  };
}
