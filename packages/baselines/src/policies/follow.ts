import { checkSchedule, type Schedule } from '@coopmac/model';
import type { Policy } from '../policy.js';
import { planAt, toActions } from '../slot/plan.js';

/**
 * Asks in each slot for what a schedule says, whatever has arrived. Simulated on another scenario than it was made for,
 * it shows what is left of a plan when the forecast was wrong.
 *
 * @example
 * ```ts
 * import { followSchedule, simulate } from '@coopmac/baselines';
 * import { interiorPoint } from '@coopmac/interior';
 * import { mapSeries, paperExample } from '@coopmac/model';
 *
 * const plan = interiorPoint().solve(paperExample);
 * const cloudy = mapSeries(paperExample, (series, field) => series.map((x) => (field === 'energy' ? 0.8 * x : x)));
 * const { objective, cuts } = simulate(cloudy, followSchedule(plan));
 * console.log(objective, cuts);
 * ```
 */
export function followSchedule(schedule: Schedule): Policy {
  return {
    name: 'follow-schedule',
    decide({ slot, slotsLeft, history }) {
      const known = history(1);
      if (slot === 0) checkSchedule({ ...known, slots: slotsLeft }, schedule);
      return toActions(known, planAt(known, schedule, slot));
    },
  };
}
