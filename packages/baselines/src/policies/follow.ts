import { checkSchedule, mapSeries, presentUsers, type NetworkSchedule } from '@coopmac/model';
import type { Policy } from '../policy.js';
import { planAt, toActions } from '../slot/actions.js';
import { radiosOf } from '../slot/radios.js';
import { firstAlone, forAnyNetwork, presentOf } from './shared.js';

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
export function followSchedule(schedule: NetworkSchedule): Policy {
  return forAnyNetwork({
    name: 'follow-schedule',
    decide(now) {
      const radios = radiosOf(presentOf(now));
      if (now.slot === 0) {
        const whole = mapSeries(radios.network, ([first]) => new Array<number>(now.slotsLeft).fill(first));
        // Which packets are modes depends on the later gains. The simulator checks each as it is asked for.
        const phases = radios.pair ? schedule.phases : undefined;
        const isLink = presentUsers(whole).length === 1 && (schedule as Partial<NetworkSchedule>).users?.length === 1;
        checkSchedule(isLink ? firstAlone(whole) : whole, { ...schedule, phases });
      }
      return toActions(radios, planAt(radios, schedule, now.slot, 0));
    },
  });
}
