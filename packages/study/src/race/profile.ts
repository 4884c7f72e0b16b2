import { InputError, quote } from '@coopmac/model';
import type { Lap } from './race.js';

/** What a contest counts. Evaluations are the same on every machine, but leave out a solver's own arithmetic. */
export type Effort = 'evaluations' | 'seconds';

/** How one solver fared over many scenarios. */
export interface Profile {
  /** The solver's name. */
  readonly name: string;
  /** For each scenario, its effort over the least that proved the gap there, or `null` where it did not prove it. */
  readonly ratios: (number | null)[];
}

/** A scenario with nothing to search takes no evaluation, and a browser's clock may show no time. */
const LEAST_EFFORT = { evaluations: 1, seconds: 1e-4 };

function effortOf({ name, finish }: Lap, effort: Effort): number {
  if (finish?.status !== 'optimal') return Infinity;
  const spent = finish[effort];
  if (spent === undefined) throw new InputError(`${quote(name)} counts no evaluations. Compare by time instead.`);
  return Math.max(spent, LEAST_EFFORT[effort]);
}

/**
 * The performance profile of Dolan and Moré. The share of a solver's ratios that are at most τ is the share of the
 * scenarios that it solved within τ times the least effort. A scenario that none solved counts against all.
 *
 * @param races - What `race` returned for each scenario, with the same solvers each time.
 */
export function performanceProfile(races: readonly (readonly Lap[])[], effort: Effort = 'evaluations'): Profile[] {
  if (!Object.hasOwn(LEAST_EFFORT, effort)) {
    throw new InputError(`The effort is ${quote(effort)}. Give "evaluations" or "seconds".`);
  }
  const names = races.at(0)?.map(({ name }) => name) ?? [];
  const profiles = names.map((name): Profile => ({ name, ratios: [] }));
  for (const [index, laps] of races.entries()) {
    if (laps.length !== names.length || laps.some(({ name }, place) => name !== names[place])) {
      throw new InputError(`Race ${index + 1} has other solvers than the first. Run the same ones, in the same order.`);
    }
    const efforts = laps.map((lap) => effortOf(lap, effort));
    const least = Math.min(...efforts);
    efforts.forEach((spent, place) => profiles[place].ratios.push(spent < Infinity ? spent / least : null));
  }
  return profiles;
}
