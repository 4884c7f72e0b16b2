import type { Measurement } from './answer.js';

/** A peer within this relative error has solved the case. */
export const SOLVED_WITHIN = 1e-6;

/** Weighted bits: a feasible schedule reaches `lower`, and none exceeds `upper`. */
export interface Bracket {
  readonly lower: number;
  readonly upper: number;
}

/** One contestant on one case. */
export interface Entry extends Omit<Measurement, 'point'> {
  readonly solver: string;
  /** How far its objective lies outside the bracket, relative to the optimum. `null` without an objective. */
  readonly error: number | null;
  /** The weighted bits of a peer's schedule once it is trimmed to be feasible. Absent where it gave none. */
  readonly reached?: number | undefined;
}

/** The distance of an objective from the bracket, above or below: relative, or in bits where the optimum is 0. */
export function bracketError(objective: number | null, { lower, upper }: Bracket): number | null {
  if (objective === null) return null;
  return Math.max(lower - objective, objective - upper, 0) / (lower > 0 ? lower : 1);
}

/** Whether a feasible schedule's weighted bits exceed a bound by more than rounding, which makes the bound false. */
export const beats = (reached: number, bound: number | null): boolean => reached > (bound ?? Infinity) * (1 + 1e-12);

/** Whether an entry is close enough to count as a solution, whatever its own status says. */
export const hasSolved = ({ error }: Entry): boolean => error !== null && error <= SOLVED_WITHIN;

/** The peer to beat: the faster of those that solved the case, or else the faster to give up. */
export function rival(peers: readonly Entry[]): Entry {
  const field = peers.some(hasSolved) ? peers.filter(hasSolved) : peers;
  return field.toSorted((a, b) => (a.seconds ?? Infinity) - (b.seconds ?? Infinity))[0];
}
