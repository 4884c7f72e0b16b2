import {
  checkOptions,
  InfeasibleError,
  total,
  type NetworkSchedule,
  type NetworkSolver,
  type Solver,
} from '@coopmac/model';
import { isChannelPhase } from '@coopmac/model/internal';
import {
  checkCount,
  checkKeepBack,
  checkSolver,
  LIMIT_KEYS,
  limitsOf,
  type KeepBackOptions,
  type Limits,
} from '../options.js';
import type { Policy, Situation } from '../policy.js';
import { planAt } from '../slot/actions.js';
import { radiosOf } from '../slot/radios.js';
import { isIdeal } from '../variants.js';
import { solveWindow } from '../window.js';
import { carryOut } from './carry-out.js';
import { meanForecast, type Forecast } from './forecast.js';
import { planningOf } from './planning.js';
import { forAnyNetwork, presentOf, spareOf, withSurplus } from './shared.js';

/** How far {@link recedingHorizon} looks ahead, what it expects there, and the limits of each solve. */
export interface RecedingHorizonOptions extends Limits, KeepBackOptions {
  /** Slots in each plan, the present one included. `Infinity` plans to the end. Default 24. */
  readonly horizon?: number | undefined;
  /** Default: {@link meanForecast}. */
  readonly forecast?: Forecast | undefined;
}

/** A schedule from its slot `from` on, after `lead` silent slots at that slot's prices. */
function shifted({ users, phases }: NetworkSchedule, from: number, lead: number): NetworkSchedule {
  const shift = <Entry>(series: ArrayLike<Entry>, filler: Entry): Entry[] =>
    new Array<Entry>(lead).fill(filler).concat(Array.prototype.slice.call(series, from) as Entry[]);
  const shiftAll = <Part extends object>(part: Part): Part => {
    const all = Object.entries(part as Record<string, ArrayLike<number> | undefined>);
    return Object.fromEntries(
      all.map(([name, series]) => [name, series && shift(series, name.endsWith('Price') ? series[from] : 0)]),
    ) as Part;
  };
  return {
    users: users.map(shiftAll),
    phases: phases?.map((phase) => {
      const share = shift(phase.share, 0);
      if (isChannelPhase(phase)) return { ...phase, share, setting: shift(phase.setting, []) };
      return { ...phase, share, users: [shiftAll(phase.users[0]), shiftAll(phase.users[1])] };
    }),
  };
}

/**
 * In each slot, solves for the best schedule over the next slots as forecast, and carries out only its first. With a
 * perfect forecast to the end, and nothing kept back, it reaches the optimum. Where the forecast says that a node cannot stay
 * alive, it spends only what would spill. A plan that delivers everything has many equally good first slots, so the
 * result depends a little on the solver.
 *
 * A solver of your own will notice two things. Its `start` is the rest of the plan before, and so is one slot short. And where
 * bits with a deadline wait, the network begins with silent slots in which they arrive, so that they keep their age.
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
export function recedingHorizon(solver: Solver, options?: RecedingHorizonOptions): Policy;
/** The same with a solver for any network. */
// eslint-disable-next-line @typescript-eslint/unified-signatures -- A union would leave an inline solver's scenario untyped.
export function recedingHorizon(solver: NetworkSolver, options?: RecedingHorizonOptions): Policy;
export function recedingHorizon(solver: NetworkSolver, options: RecedingHorizonOptions = {}): Policy {
  checkSolver(solver, 'recedingHorizon');
  checkOptions(options, {
    owner: 'recedingHorizon',
    keys: ['horizon', 'forecast', 'keepBack', ...LIMIT_KEYS],
    elsewhere: { window: 'meanForecast(window)', period: 'periodicForecast(period)' },
  });
  const { horizon = 24, forecast = meanForecast(), keepBack } = options;
  checkKeepBack(keepBack);
  const limits = limitsOf(options);
  checkCount('The horizon', horizon);
  /** The latest plan, whose slot 0 stands for the slot `origin` of the simulation. */
  let latest: { plan: NetworkSchedule; origin: number } | undefined;
  return forAnyNetwork({
    name: 'receding-horizon',
    decide(now) {
      if (now.slot === 0) latest = undefined;
      const known = presentOf(now);
      const spare = spareOf(now, keepBack);
      const nothing = spare.map(() => 0);
      // With nothing to send, it may still pay to pass energy before it spills. A channel of the user's may bring energy.
      const passes = known.users.some((user) => user.transferEfficiency !== undefined);
      const isIdle = total(spare) === 0 || (total(now.queue) === 0 && !passes);
      if (isIdle && typeof known.channel !== 'object') return now.spend(nothing);
      const ahead = Math.min(horizon, now.slotsLeft) - 1;
      if (ahead === 0 && isIdeal(known)) return now.spend(spare);

      const outlooks =
        ahead > 0 ? forecast(now as unknown as Situation, ahead) : known.users.map(() => ({ energy: [] }));
      const { network, present, overdue } = planningOf(now, known, outlooks, ahead);
      const from = now.slot - (latest?.origin ?? 0);
      const start =
        latest && from >= 0 && from < latest.plan.users[0].bits.length
          ? shifted(latest.plan, from, present)
          : undefined;
      let plan: NetworkSchedule;
      try {
        plan = solveWindow(solver, network, { ...limits, start });
      } catch (error) {
        if (!(error instanceof InfeasibleError)) throw error;
        return now.spend(withSurplus(now, nothing, spare));
      }
      latest = { plan, origin: now.slot - present };
      const radios = radiosOf(known);
      const planned = planAt(radios, plan, present, 0);
      return carryOut(now, radios, spare, {
        ...planned,
        passed: planned.passed.map((joules, user) => joules + overdue(plan, user)),
      });
    },
  });
}
