import { gainAt, InputError, mapPair, type Gain, type Pair, type Scenario, type Solver } from '@coopmac/model';
import { grant } from './cuts.js';
import { meanForecast, type Forecast, type Outlook } from './forecast.js';
import { checkCount } from './options.js';
import type { Policy, Situation } from './policy.js';
import { leanActions } from './slot.js';

/** How far {@link recedingHorizon} looks ahead, and what it expects there. */
export interface RecedingHorizonOptions {
  /** Slots in each plan, the present one included. `Infinity` plans to the deadline. Default 24. */
  readonly horizon?: number | undefined;
  /** Default: {@link meanForecast}. */
  readonly forecast?: Forecast | undefined;
}

/** The scenario that is planned: the present slot, with all that the users hold as its arrivals, then the forecast. */
function planningScenario(now: Situation, outlooks: Pair<Outlook>, ahead: number): Scenario {
  const present = now.history(1);
  const users = mapPair(present.users, (known, user) => {
    const join = (field: keyof Outlook, first: number, rest: Gain | undefined): number[] => {
      const values = typeof rest === 'number' ? new Array<number>(ahead).fill(rest) : rest;
      if (values?.length === ahead && values.every((value) => value >= 0 && Number.isFinite(value)))
        return [first, ...values];
      throw new InputError(
        `The forecast of ${field} for user ${user + 1} must be ${ahead} finite numbers, none negative.`,
      );
    };
    const outlook = outlooks[user];
    const joinGain = (field: 'receiverGain' | 'partnerGain'): Gain => {
      const gain = gainAt(known[field], 0);
      // A gain that stays one number lets a solver merge slots.
      return (outlook[field] ?? gain) === gain ? gain : join(field, gain, outlook[field]);
    };
    return {
      ...known,
      energy: join('energy', now.battery[user], outlook.energy),
      data: known.data && join('data', now.queue[user], outlook.data ?? 0),
      receiverGain: joinGain('receiverGain'),
      partnerGain: joinGain('partnerGain'),
    };
  });
  return { ...present, slots: ahead + 1, users };
}

/**
 * In each slot, solves for the best schedule over the next slots as forecast, and carries out only its first. With a
 * perfect forecast to the deadline it reaches the optimum.
 *
 * @example
 * ```ts
 * import { periodicForecast, recedingHorizon, simulate } from '@coopmac/baselines';
 * import { interiorPoint } from '@coopmac/interior';
 * import { paperExample } from '@coopmac/model';
 *
 * const policy = recedingHorizon(interiorPoint(), { horizon: 6, forecast: periodicForecast(5) });
 * console.log(simulate(paperExample, policy).objective);
 * ```
 */
export function recedingHorizon(solver: Solver, options: RecedingHorizonOptions = {}): Policy {
  const { horizon = 24, forecast = meanForecast() } = options;
  checkCount('The horizon', horizon);
  return {
    name: 'receding-horizon',
    decide(now) {
      const { battery, queue } = now;
      if (battery[0] + battery[1] === 0 || queue[0] + queue[1] === 0) return now.spend([0, 0]);
      const ahead = Math.min(horizon, now.slotsLeft) - 1;
      if (ahead === 0) return now.spend(battery);

      const planned = planningScenario(now, forecast(now, ahead), ahead);
      const first = mapPair(solver.solve(planned).users, (plan) => ({
        bits: plan.bits[0],
        ownPower: plan.ownPower[0],
        commonPower: plan.commonPower[0],
      }));
      // A plan is feasible only to rounding of its totals, and energy has no worth to it after its last slot. So its
      // first slot is trimmed to what is there, and keeps the power that its bits do not need.
      const { actions } = grant(planned, 0, now, first);
      const power = mapPair(actions, ({ ownPower, commonPower }) => ownPower + commonPower);
      return leanActions(
        planned,
        0,
        power,
        mapPair(actions, ({ bits }) => bits),
      );
    },
  };
}
