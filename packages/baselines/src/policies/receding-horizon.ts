import { checkOptions, mapPair, total, type Pair, type Scenario, type Schedule, type Solver } from '@coopmac/model';
import { checkCount, checkSolver, LIMIT_KEYS, limitsOf, type Limits } from '../options.js';
import type { Action, Policy, RadioSituation } from '../policy.js';
import { feasiblePlan } from '../slot/feasible.js';
import { drawnIn, sentIn, toActions, type SlotPlan } from '../slot/plan.js';
import { isIdeal } from '../variants.js';
import { solveWindow } from '../window.js';
import { meanForecast, type Forecast, type Outlook } from './forecast.js';
import { planningOf } from './planning.js';
import { surplus } from './surplus.js';

/** How far {@link recedingHorizon} looks ahead, what it expects there, and the limits of each solve. */
export interface RecedingHorizonOptions extends Limits {
  /** Slots in each plan, the present one included. `Infinity` plans to the end. Default 24. */
  readonly horizon?: number | undefined;
  /** Default: {@link meanForecast}. */
  readonly forecast?: Forecast | undefined;
}

const NOTHING: Pair<Outlook> = [{ energy: [] }, { energy: [] }];

/** A schedule from its slot `from` on, after `lead` silent slots at that slot's prices. */
function shifted({ users, phases }: Schedule, from: number, lead: number): Schedule {
  const shift = (series: ArrayLike<number>, filler = 0): number[] =>
    new Array<number>(lead).fill(filler).concat(Array.prototype.slice.call(series, from) as number[]);
  const shiftAll = <Part extends object>(part: Part): Part => {
    const all = Object.entries(part as Record<string, ArrayLike<number> | undefined>);
    return Object.fromEntries(
      all.map(([name, series]) => [name, series && shift(series, name.endsWith('Price') ? series[from] : 0)]),
    ) as Part;
  };
  return {
    users: mapPair(users, shiftAll),
    phases: phases?.map(({ mode, share, users: parts }) => ({
      mode,
      share: shift(share),
      users: mapPair(parts, shiftAll),
    })),
  };
}

/**
 * The actions for the present slot of a plan. A plan that expects to send its bits later anyway may let a harvest spill
 * now. The forecast could be wrong, so that harvest is used where nobody sends less for it.
 */
function carryOut(now: RadioSituation, scenario: Scenario, present: number, planned: SlotPlan): Pair<Action> {
  const plan = feasiblePlan(scenario, present, now, planned);
  const drawn = mapPair(now.battery, (_, user) => drawnIn(scenario, present, plan.phases, user));
  const joules = mapPair(drawn, (used, user) => Math.max(used, surplus(now, user)));
  if (plan.passed.every((passed) => passed === 0) && joules.some((more, user) => more > (1 + 1e-6) * drawn[user])) {
    const eager = now.spend(joules);
    const bits = mapPair(eager, ({ bits: first, more = [] }) => first + total(more.map((burst) => burst.bits)));
    if (bits.every((sent, user) => sent >= (1 - 1e-9) * sentIn(plan.phases, user))) return eager;
  }
  return toActions(scenario, plan);
}

/**
 * In each slot, solves for the best schedule over the next slots as forecast, and carries out only its first. With a
 * perfect forecast to the end it reaches the optimum. Each solve gets the rest of the plan before it as its `start`.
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
  checkSolver(solver, 'recedingHorizon');
  checkOptions(options, {
    owner: 'recedingHorizon',
    keys: ['horizon', 'forecast', ...LIMIT_KEYS],
    elsewhere: { window: 'meanForecast(window)', period: 'periodicForecast(period)' },
  });
  const { horizon = 24, forecast = meanForecast() } = options;
  const limits = limitsOf(options);
  checkCount('The horizon', horizon);
  /** The latest plan, whose slot 0 stands for the slot `origin` of the simulation. */
  let latest: { plan: Schedule; origin: number } | undefined;
  return {
    name: 'receding-horizon',
    decide(now: RadioSituation) {
      if (now.slot === 0) latest = undefined;
      const { battery, queue } = now;
      const known = now.history(1);
      // With nothing to send, it may still pay to pass energy before it spills.
      const passes = known.users.some((user) => user.transferEfficiency !== undefined);
      if (battery[0] + battery[1] === 0 || (queue[0] + queue[1] === 0 && !passes)) return now.spend([0, 0]);
      const ahead = Math.min(horizon, now.slotsLeft) - 1;
      if (ahead === 0 && isIdeal(known)) return now.spend(battery);

      const { scenario, present, presentOf } = planningOf(now, ahead > 0 ? forecast(now, ahead) : NOTHING, ahead);
      const from = now.slot - (latest?.origin ?? 0);
      const start =
        latest && from >= 0 && from < latest.plan.users[0].bits.length
          ? shifted(latest.plan, from, present)
          : undefined;
      const plan = solveWindow(solver, scenario, { ...limits, start });
      latest = { plan, origin: now.slot - present };
      return carryOut(now, scenario, present, presentOf(plan));
    },
  };
}
