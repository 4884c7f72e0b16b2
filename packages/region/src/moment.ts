import type { Network, NetworkResult, Result, Scenario } from '@coopmac/model';
import type { Cuts } from './cut.js';
import type { Series } from './series.js';
import { findThreshold, type NetworkFamily } from './threshold.js';

/** The share of the time to which the moment is proven. The search aims ten times finer. */
const TOLERANCE = 1e-6;

/** The schedule that ends at the very moment at which all data is through. */
export interface NetworkExactFinish {
  /** The scenario's first slots at equal weights, of which the last is cut short. */
  readonly scenario: Network;
  /** A schedule for it that delivers all the data. */
  readonly result: NetworkResult;
  /** Seconds from the start. An earlier moment of the last slot is proven too early. */
  readonly atLeast: number;
  /** `optimal` only when `atLeast` is within 1e-6 of the time. */
  readonly status: 'optimal' | 'approximate';
}

/** The same for two users. */
export interface ExactFinish extends NetworkExactFinish {
  /** The scenario's first slots at equal weights, of which the last is cut short. */
  readonly scenario: Scenario;
  /** A schedule for it that delivers all the data. */
  readonly result: Result;
}

/** The earliest moment of the last of `slots` by which `needed` bits are through. `known` does it by its `time`. */
export function findMoment(
  cuts: Cuts,
  known: { slots: number; time: number; result: NetworkResult },
  needed: number,
  series: Series,
  afterSolve: () => void,
): { time: number; exact: NetworkExactFinish; warnings: string[] } {
  const { slots, time: end } = known;
  const start = cuts.timeOf(slots - 1);
  const at = (time: number): Network => cuts.at(slots, time);

  let [time, atLeast, result, refusal] = [end, start, known.result, ''];
  const expiries = cuts.expiries(slots).flatMap((expiry) => (expiry.time < end ? expiry.time : []));
  const edges = [start, ...new Set(expiries), end];
  try {
    for (let piece = 1; piece < edges.length && time === end && !series.interruption(); piece++) {
      const [least, most] = [edges[piece - 1], edges[piece]];
      const family: NetworkFamily = { at, least, includesLeast: false, most, first: most };
      const atLeastBefore = atLeast;
      findThreshold(family, needed, TOLERANCE / 10, series, (found) => {
        if (atLeastBefore === least) atLeast = found.atLeast;
        if (found.value !== null) [time, result] = [found.value, found.best.result];
        afterSolve();
      });
    }
  } catch (error) {
    // The whole slots are still a true answer for a solver that knows only slots of one length.
    if (!(error instanceof Error && error.name === 'InputError')) throw error;
    refusal = ` The solver failed on a shorter last slot: ${error.message}`;
  }

  const proven = time - atLeast <= TOLERANCE * time;
  const doubt = `The data is through by ${time} s, but it is only proven that it takes at least ${atLeast} s.`;
  return {
    time,
    exact: { scenario: at(time), result, atLeast, status: proven ? 'optimal' : 'approximate' },
    warnings: proven ? [] : [doubt + refusal],
  };
}
