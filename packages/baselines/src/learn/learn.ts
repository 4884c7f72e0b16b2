import type { Network } from '@coopmac/model';
import { checkLearning } from './check.js';
import { startInduction } from './induction.js';
import { linkOf } from './link.js';
import { timeOf } from './markov.js';
import type { PolicyTable } from './table.js';

const LEARNING = {
  /** The values have settled when a period adds the same to all of them, within this share of what it adds. */
  settled: 1e-3,
  /** Moves that are weighed before the values are taken as they are: some tens of seconds. */
  work: 1.5e9,
  slots: 5000,
  leastPeriods: 3,
  /** The most entries for the last slots of a run, unless more are asked for. */
  endingEntries: 100_000,
  /** Significant digits of an entry. */
  digits: 4,
};

/** The settings of {@link learn}. */
export interface LearnOptions {
  /** The slots after which the harvest repeats, or 1 for none. By default it is found from the draws. */
  readonly period?: number | undefined;
  /**
   * For how many of a run's last slots the table has rules of their own. Give 0 for firmware, which has no end. By
   * default, for those that the end affects, up to 100,000 entries.
   */
  readonly ending?: number | undefined;
  /** Seconds of sleep whose energy is never spent, whatever the model expects. Default 0. */
  readonly keepBack?: number | undefined;
  /** Called with the count of slots that have been worked back through. */
  readonly onSlot?: ((slotsDone: number) => void) | undefined;
}

function hasSettled(values: Float64Array, before: Float64Array): boolean {
  let [least, most] = [Infinity, -Infinity];
  values.forEach((value, state) => {
    [least, most] = [Math.min(least, value - before[state]), Math.max(most, value - before[state])];
  });
  return most - least <= LEARNING.settled * Math.abs(most);
}

/** Rounded up, so that what empties a queue still does. */
function rounded(joules: number): number {
  return joules > 0 ? Number((joules * (1 + 5 * 10 ** -LEARNING.digits)).toPrecision(LEARNING.digits)) : 0;
}

/**
 * The best causal policy for one link, by dynamic programming on a Markov model of its harvest and its gain. The model is
 * estimated from draws of one radio, or from one long trace, that all begin at the same time of day. The table is the
 * best for that model and its grid, and proves nothing: judge it on other draws. A queue's state has no ages, so a
 * deadline is exact only for steady data. A `sleepPower` or a parameter that varies is taken at its mean.
 *
 * @example
 * ```ts
 * import { learn, simulate, tablePolicy } from '@coopmac/baselines';
 * import { parseNetwork } from '@coopmac/model';
 *
 * const energy = Array.from({ length: 200 }, (_, slot) => (slot % 4 === 0 ? 8 : 0));
 * const link = parseNetwork({ bandwidth: 1, receiverNoise: 1, users: [{ energy, battery: 8 }] });
 * const table = learn([link]);
 * console.log(table.period, simulate(link, tablePolicy(table)).objective / 200); // 4, and nearly log2(3)
 * ```
 */
export function learn(draws: readonly Network[], options: LearnOptions = {}): PolicyTable {
  checkLearning(draws, options);
  const { keepBack = 0, onSlot } = options;
  const link = linkOf(draws, options.period);
  const { clock, radio, slots, seconds } = link;
  const { period, times } = clock;
  const induction = startInduction(link, (link.sleep / seconds) * keepBack);
  const { values, work } = induction;
  // Half a packet to spare makes an amount between two entries buy the nearer count.
  const margin = radio.packets ? Math.min(...radio.packets.map(({ energy }) => energy)) / 2 : 0;
  const entries = (spent: Float64Array): number[] =>
    Array.from(spent, (joules) => rounded(joules > 0 ? joules + margin : 0));
  const asked = Math.min(options.ending ?? 0, slots);
  const longest =
    options.ending === undefined ? Math.min(Math.ceil(LEARNING.endingEntries / values.length), slots) : asked;
  const limit = Math.max(Math.min(LEARNING.work / work, LEARNING.slots), LEARNING.leastPeriods * period);

  const [ending, steady]: Float64Array[][] = [[], []];
  let before = values.slice();
  let isSettled: boolean;
  for (let done = 1; ; done++) {
    const slot = (((slots - done) % period) + period) % period;
    const spent = induction.back(slot);
    if (ending.length < longest) ending.push(spent);
    // Each time of the period takes the rule of its first slot, which comes last on the way back.
    steady[timeOf(clock, slot)] = spent;
    onSlot?.(done);
    if (done % period !== 0) continue;
    isSettled = done > period && hasSettled(values, before);
    if ((isSettled || done >= limit) && done >= asked) break;
    before = values.slice();
  }
  return {
    format: 'coopmac-policy',
    version: 1,
    radio: { battery: radio.battery ?? null, slotDuration: seconds, backlogged: !radio.data },
    period,
    endsAt: slots % period,
    settled: isSettled,
    harvestEdges: induction.seesHarvest ? [...link.harvest.edges] : [],
    gainEdges: [...link.gain.edges],
    queues: [...link.queues],
    batteries: [...link.batteries],
    steady: steady.slice(0, times).map(entries),
    ending: ending.map(entries),
  };
}
