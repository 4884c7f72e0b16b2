import {
  checkOptions,
  checkScenario,
  InputError,
  type Result,
  type Scenario,
  type Solver,
  type NetworkResult,
  type Network,
  type NetworkSolver,
  type StopReason,
} from '@coopmac/model';
import { physicsOf, queuesOf } from '@coopmac/model/internal';
import { cutsOf } from './cut.js';
import { searchDeadlines } from './deadlines.js';
import { findMoment, type ExactFinish, type NetworkExactFinish } from './moment.js';
import { GOAL_TOLERANCE, startSeries, type NetworkChecked } from './series.js';

/** What the observer of {@link completionTime} sees after each number of slots, and each moment, that is tried. */
export interface CompletionProgress {
  /** Solves so far. */
  readonly solves: number;
  /** Seconds since the search began. */
  readonly seconds: number;
  /** Fewer slots than this are proven to be too few. */
  readonly atLeast: number;
  /** The fewest slots that are known to be enough, or `null` while none are. */
  readonly slots: number | null;
}

/** The limit and observer of {@link completionTime}. */
export interface CompletionOptions {
  /** Seconds for all solves together. Unlimited by default. */
  readonly timeLimit?: number | undefined;
  /** Finds the moment, for a solver that does not cover the shorter last slot. By default the same solver does. */
  readonly momentSolver?: Solver | undefined;
  /** Called after each number of slots, and each moment, that is tried. Return `'stop'` to end with what is known. */
  readonly onProgress?: ((progress: CompletionProgress) => unknown) | undefined;
}

/** When all data can be through. Plain data. */
export interface NetworkCompletion {
  /** The fewest slots that deliver all the scenario's data, to 1e-7 of it, or `null` where no number does. */
  readonly slots: number | null;
  /** Those slots in seconds, or `null`. */
  readonly duration: number | null;
  /** Seconds from the start to the moment inside the last of them at which the data is through, to 1e-6, or `null`. */
  readonly time: number | null;
  /** The scenario cut off at `time`, and the schedule that ends then. `null` where `slots` is `null` or 0. */
  readonly exact: NetworkExactFinish | null;
  /**
   * Whether the last slot must be cut short, because a deadline falls inside it and the whole slot may not send that
   * data. `result` is then that of `exact`.
   */
  readonly isCutShort: boolean;
  /** Fewer slots than this are proven to be too few. One more than the scenario has, where all of them are. */
  readonly atLeast: number;
  /** Bits that arrive at all users in the whole scenario. */
  readonly dataBits: number;
  /** Bits that `result` delivers. */
  readonly deliveredBits: number;
  /** Bits that every schedule is proven to leave undelivered, wherever it ends. 0 where the data can be finished. */
  readonly shortfall: number;
  /** `optimal` only when `slots` is proven: one less is too few, or all the slots are. `exact` has its own status. */
  readonly status: 'optimal' | 'approximate';
  /** Why the search ended. `stalled` means that the solver's bounds are too loose to decide. */
  readonly stop: Exclude<StopReason, 'iteration-limit'>;
  /** How many solves it took. */
  readonly solves: number;
  /** Wall-clock seconds. */
  readonly seconds: number;
  /** What is not proven, in words. */
  readonly warnings: readonly string[];
  /** The schedule at equal weights for those slots, or for all slots where `slots` is `null`. `null` without data. */
  readonly result: NetworkResult | null;
}

/** The same for two users. */
export interface Completion extends NetworkCompletion {
  /** The scenario cut off at `time`, and the schedule that ends then. `null` where `slots` is `null` or 0. */
  readonly exact: ExactFinish | null;
  /** The schedule at equal weights for those slots, or for all slots where `slots` is `null`. `null` without data. */
  readonly result: Result | null;
}

/** The bits that arrive at each user that has any of its own. */
function dataOf(network: Network): (readonly number[])[] {
  const backlogged = queuesOf(physicsOf(network)).flatMap((queue, user) => (queue ? [] : user));
  if (backlogged.length === 0) return network.users.flatMap(({ data }) => (data ? [data] : []));
  throw new InputError(
    backlogged.map((user) => ({
      path: `users[${user}].data`,
      message: `User ${user + 1} is backlogged: its queue never empties, so there is no time at which it has finished. Give users[${user}].data, the bits that arrive in each slot.`,
    })),
  );
}

/**
 * The fewest of a scenario's slots that deliver all its data, late arrivals included, or the proven shortfall where no
 * number does. It bisects: a schedule shows that some slots are enough, and a bound that they are too few. Then
 * it finds the moment inside the last slot. The scenario's weights play no part. A node with a `sleepPower`, `reserve` or
 * `finalCharge` keeps what it needs to meet those in all later slots. Throws `InputError` for a backlogged user.
 *
 * @example
 * ```ts
 * import { interiorPoint } from '@coopmac/interior';
 * import { paperExample } from '@coopmac/model';
import { physicsOf, queuesOf } from '@coopmac/model/internal';
 * import { completionTime } from '@coopmac/region';
 *
 * const { slots, shortfall } = completionTime(paperExample, interiorPoint());
 * console.log(slots, Math.round(shortfall)); // null 697285
 * ```
 */
export function completionTime(scenario: Scenario, solver: Solver, options?: CompletionOptions): Completion;
/** The same for any number of users, and any channel. */
export function completionTime(network: Network, solver: NetworkSolver, options?: CompletionOptions): NetworkCompletion;
export function completionTime(
  scenario: Network,
  solver: NetworkSolver,
  options: CompletionOptions = {},
): NetworkCompletion {
  checkScenario(scenario);
  checkOptions(options, { owner: 'completionTime', keys: ['timeLimit', 'momentSolver', 'onProgress'] });
  const data = dataOf(scenario);
  const series = startSeries(solver, options.timeLimit);
  const cuts = cutsOf(scenario);
  const arrived = new Float64Array(scenario.slots + 1);
  for (let slot = 0; slot < scenario.slots; slot++)
    arrived[slot + 1] = data.reduce((bits, series) => bits + series[slot], arrived[slot]);
  const dataBits = arrived[scenario.slots];
  const needed = (1 - GOAL_TOLERANCE) * dataBits;

  // Nothing can be sent before it is there.
  let atLeast = arrived.findIndex((bits) => bits >= needed);
  /** The first slot in which an ending at a deadline may be enough. */
  let open = atLeast;
  while (open <= scenario.slots && cuts.expiries(open).length === 0) open++;
  let slots: number | null = dataBits > 0 ? null : 0;
  let best: NetworkChecked | undefined;
  const report = (): void => {
    series.heed(options.onProgress?.({ ...series.effort(), atLeast: Math.min(atLeast, open), slots }));
  };
  // An attempt that the bounds cannot decide is passed over without a claim, so `untried` may run ahead of `atLeast`.
  let untried = atLeast;
  let next = scenario.slots;
  while (untried < (slots ?? scenario.slots + 1) && !(best && series.interruption())) {
    const tried = series.decide(cuts.at(next), needed);
    best ??= tried;
    if (tried.objective >= needed) [best, slots] = [tried, next];
    else untried = next + 1;
    if (tried.objective < needed && (tried.upperBound ?? Infinity) < needed) atLeast = next + 1;
    report();
    next = Math.floor((untried + (slots ?? scenario.slots)) / 2);
  }

  const shorter = series.through(options.momentSolver ?? solver);
  const tooFew = slots === null ? scenario.slots : slots - 1;
  const early = best && searchDeadlines(cuts, { slots: tooFew, needed, whole: best, arrived }, shorter, report);
  const most = Math.max(best?.upperBound ?? Infinity, early?.most ?? 0);
  open = early?.atLeast ?? Infinity;
  atLeast = Math.min(atLeast, open);
  if (early?.first) [best, slots] = [early.first.solved, early.first.slots];

  const known =
    slots && best ? { slots, time: early?.first?.time ?? cuts.timeOf(slots), result: best.result } : undefined;
  const moment = known && findMoment(cuts, known, needed, shorter, report);
  const result = early?.first ? moment?.exact.result : best?.result;
  const proven = atLeast === (slots ?? scenario.slots + 1);
  const doubt =
    slots === null
      ? 'No schedule was found that delivers all the data, but it is not proven that there is none.'
      : `${slots} slots are enough, but it is only proven that at least ${atLeast} are needed.`;
  return {
    slots,
    duration: slots && cuts.timeOf(slots),
    time: moment ? moment.time : slots,
    exact: moment?.exact ?? null,
    isCutShort: early?.first !== undefined,
    atLeast,
    dataBits,
    deliveredBits: (early?.first ? result : best)?.objective ?? 0,
    shortfall: slots === null ? Math.max(dataBits - most, 0) : 0,
    status: proven ? 'optimal' : 'approximate',
    stop: proven ? 'converged' : (series.interruption() ?? 'stalled'),
    ...series.effort(),
    warnings: [...(proven ? [] : [doubt]), ...(moment?.warnings ?? [])],
    result: result ?? null,
  };
}
