import { durationAt, mapSeries, total, type Result, type Scenario } from '@coopmac/model';
import type { Series } from './series.js';
import { findThreshold, type Family } from './threshold.js';

/** The share of the time to which the moment is proven. The search aims ten times finer. */
const TOLERANCE = 1e-6;

/** The schedule that ends at the very moment at which all data is through. */
export interface ExactFinish {
  /** The scenario's first slots at equal weights, of which the last is cut short. */
  readonly scenario: Scenario;
  /** A schedule for it that delivers all the data. */
  readonly result: Result;
  /** Seconds from the start. An earlier moment of the last slot is proven too early. */
  readonly atLeast: number;
  /** `optimal` only when `atLeast` is within 1e-6 of the time. */
  readonly status: 'optimal' | 'approximate';
}

/** Seconds of all slots together. */
export function lengthOf({ durations, slots, slotDuration }: Scenario): number {
  return durations ? total(durations) : slots * slotDuration;
}

/**
 * The moments between `start` and `end` after which some arrival is past its deadline. A slot that is cut off before
 * such a moment may still send that arrival, so the optimum rises with the time only from one of them to the next.
 */
function expiries(scenario: Scenario, start: number, end: number): number[] {
  const moments = new Set<number>();
  for (let slot = 0, arrival = 0; slot < scenario.slots; arrival += durationAt(scenario, slot++)) {
    for (const { data, deadline = Infinity } of scenario.users) {
      const moment = arrival + deadline;
      if (data?.[slot] && moment > start * (1 + 1e-12) && moment < end * (1 - 1e-12)) moments.add(moment);
    }
  }
  return [...moments].sort((a, b) => a - b);
}

/** The earliest moment of the last slot by which `needed` bits are through. `whole` does it with all of that slot. */
export function findMoment(
  whole: Pick<ExactFinish, 'scenario' | 'result'>,
  needed: number,
  series: Series,
  afterSolve: () => void,
): { time: number; exact: ExactFinish; warnings: string[] } {
  const { scenario } = whole;
  const earlier = Array.from({ length: scenario.slots - 1 }, (_, slot) => durationAt(scenario, slot));
  const end = lengthOf(scenario);
  const start = scenario.durations ? total(earlier) : earlier.length * scenario.slotDuration;
  const at = (time: number): Scenario =>
    time < end ? mapSeries({ ...scenario, durations: [...earlier, time - start] }, (series) => series) : scenario;

  let [time, atLeast, result, refusal] = [end, start, whole.result, ''];
  const edges = [start, ...expiries(scenario, start, end), end];
  try {
    for (let piece = 1; piece < edges.length && time === end && !series.interruption(); piece++) {
      const [least, most] = [edges[piece - 1], edges[piece]];
      const family: Family = { at, least, includesLeast: false, most, first: most };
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
