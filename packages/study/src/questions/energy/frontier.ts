// The most bits against the joules drawn is a concave curve. A solve that is charged c bits for each joule lands where
// its slope is c, and its bound U says that bits − c · joules ≤ U for every schedule. So T bits draw at least (T − U)/c.
// The mean of a schedule below T and one above delivers T, and the search closes in on T from both sides.
import {
  DEFAULT_GAP,
  replay,
  total,
  upperBound,
  type Network,
  type NetworkSchedule,
  type Prices,
} from '@coopmac/model';
import { FINEST_GAP, type Series } from '@coopmac/region';
import { mixSchedules } from '../mix.js';

/** A schedule, where it lies, and the bits for each joule that it was solved with. */
export interface Point {
  readonly schedule: NetworkSchedule;
  readonly bits: number;
  readonly joules: number;
  readonly energyCost: number;
}

/** The joules that no schedule with the target's bits can do without, and the charge and prices that prove it. */
export interface Floor {
  readonly joules: number;
  readonly energyCost: number;
  readonly prices: readonly Prices[];
}

/** Two schedules whose mean delivers the target, and the floor so far. */
export interface Bracket {
  readonly below: Point;
  readonly above: Point;
  /** The weight of `above` in that mean, and what the mean draws. */
  readonly weight: number;
  readonly joules: number;
  readonly floor: Floor;
  /** Whether the last solve's own bound showed it to be far from the best at its charge. */
  readonly isSolverLoose: boolean;
}

/** Joules that each user draws for sending and listening. No schedule changes what sleep takes, so that is left out. */
export const drawnBy = (scenario: Network, schedule: NetworkSchedule): number[] =>
  replay(scenario, schedule).users.map(
    ({ energy: { radiated, amplifier, circuits, listening, packets = 0, channel = 0 } }) =>
      total([radiated, amplifier, circuits, listening, packets, channel]),
  );

/** Measures a schedule by replaying it. */
export function pointOf(scenario: Network, schedule: NetworkSchedule, energyCost: number): Point {
  const bits = total(schedule.users.map((user) => total(user.bits)));
  return { schedule, bits, joules: total(drawnBy(scenario, schedule)), energyCost };
}

function bracketOf(below: Point, above: Point, target: number, floor: Floor, isSolverLoose = false): Bracket {
  const weight = above.bits > below.bits ? (target - below.bits) / (above.bits - below.bits) : 0;
  return { below, above, weight, joules: below.joules + weight * (above.joules - below.joules), floor, isSolverLoose };
}

const widthOf = ({ below, above }: Bracket): number => above.joules - below.joules;
const gapOf = ({ joules, floor }: Bracket): number => joules - floor.joules;

/** Where the line through the last two solves expects the target. It converges fast where the curve is smooth. */
function secantCost([older, newer]: readonly Point[], target: number): number {
  return newer.energyCost + ((target - newer.bits) * (newer.energyCost - older.energyCost)) / (newer.bits - older.bits);
}

/**
 * Closes the bracket around `target` bits until the floor is within the share `tolerance` of the mean's joules.
 *
 * @param most - A schedule that delivers at least the target.
 */
export function searchFrontier(
  scenario: Network,
  most: Point,
  { target, tolerance }: { readonly target: number; readonly tolerance: number },
  series: Series,
  afterSolve: (bracket: Bracket) => void,
): Bracket {
  const zeros = new Array<number>(scenario.slots).fill(0);
  const silence = { schedule: mixSchedules(scenario, []), bits: 0, joules: 0, energyCost: Infinity };
  const free = scenario.users.map(() => ({ energyPrice: zeros, dataPrice: zeros }));
  const floorOf = (
    prices: readonly Prices[],
    energyCost: number,
    bound = upperBound(scenario, prices, { energyCost }),
  ): Floor => ({
    joules: (target - (bound ?? Infinity)) / energyCost,
    energyCost,
    prices,
  });

  let bracket = bracketOf(silence, most, target, { joules: 0, energyCost: 0, prices: free });
  let [latest, isFast, idleSolves] = [[most, most], false, 0];
  afterSolve(bracket);
  while (gapOf(bracket) > tolerance * bracket.joules && idleSolves < 3 && !series.interruption()) {
    const { below, above, joules } = bracket;
    // At the chord's slope a solve either finds a point beyond the chord, or proves by its bound that there is none.
    const chord = (above.bits - below.bits) / (above.joules - below.joules);
    const secant = secantCost(latest, target);
    const isSecant = isFast && secant > above.energyCost && secant < below.energyCost;
    const energyCost = isSecant ? secant : chord;
    if (!(energyCost > 0 && energyCost < Infinity)) break;

    // An error of one bit in the bound moves the floor by 1/c joules.
    const resolution = (tolerance * energyCost * joules) / (10 * above.bits);
    const gap = idleSolves > 0 ? FINEST_GAP : Math.min(Math.max(resolution, FINEST_GAP), DEFAULT_GAP);
    const solved = series.solve(scenario, { gap, energyCost, start: latest[1].schedule });
    const point = pointOf(scenario, solved.result, energyCost);
    // Past the curve's first slope nothing is worth sending, which prices of zero prove with no rounding at all.
    const floors = [
      floorOf(solved.result.users, energyCost, solved.upperBound),
      floorOf(free, energyCost * (1 + tolerance / 4)),
    ];
    const floor = floors.reduce((best, each) => (each.joules > best.joules ? each : best), bracket.floor);
    const isLoose = (solved.relativeGap ?? 1) > 1e-4;
    const moved = bracketOf(
      point.bits < target ? point : below,
      point.bits < target ? above : point,
      target,
      floor,
      isLoose,
    );
    const next = moved.joules <= joules ? moved : bracketOf(below, above, target, floor, isLoose);

    isFast = gapOf(next) < gapOf(bracket) / 3;
    const hasGained = gapOf(next) < 0.99 * gapOf(bracket) || widthOf(next) < 0.99 * widthOf(bracket);
    idleSolves = hasGained ? 0 : idleSolves + (isSecant ? 0 : 1);
    [bracket, latest] = [next, [latest[1], point]];
    afterSolve(bracket);
  }
  return bracket;
}
