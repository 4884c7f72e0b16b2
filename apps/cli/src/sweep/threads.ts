import { interiorCovers } from '@coopmac/interior';
import { radioFeatures, SCHEMES, type Network } from '@coopmac/model';
import { givenRoles } from '../flags/parts.js';
import type { SweepFlags } from './flags.js';

/** Lines whose cost is at most that of a solve by the default method. */
const QUICK_LINES: readonly string[] = [...SCHEMES, 'optimum', 'backlogged', 'spend-at-once', 'fixed-fraction'];

/** Slots of ideal radios that one thread gets through in about the time that compiling the solver for it takes. */
const SHORT_SWEEP = 200_000;

/** What a slot of real radios costs, in slots of ideal ones. */
const REAL_RADIO_COST = 5;

/**
 * The workers for a sweep where the user chose no number. Each worker has the solver compiled for it on another core,
 * which for a short sweep is as much work as the solving. So a short one leaves half of the cores to that.
 */
export function workersFor(flags: SweepFlags, draws: readonly Network[], rows: number): number {
  const { jobs, method = 'interior', compare = [], policy, metric, size } = flags;
  const isQuick =
    method === 'interior' &&
    givenRoles(flags).length === 0 &&
    !(policy ?? metric ?? size) &&
    draws.every((draw) => interiorCovers(draw)) &&
    compare.every((name) => QUICK_LINES.includes(name));
  const slots = draws.reduce(
    (sum, draw) => sum + draw.slots * (radioFeatures(draw).length > 0 ? REAL_RADIO_COST : 1),
    0,
  );
  return isQuick && slots * rows <= SHORT_SWEEP ? Math.ceil(jobs / 2) : jobs;
}
