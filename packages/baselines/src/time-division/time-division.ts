import { bitsPerNat, mapPair, relativeGap, type Pair, type Result, type Scenario } from '@coopmac/model';
import { startClock } from '../clock.js';
import type { UserRecord } from '../simulator/record.js';
import { simulate } from '../simulator/simulate.js';
import { independentUsers } from '../variants.js';
import { timeDivisionBound } from './bound.js';
import { startIterate, typicalValue, type Iterate } from './newton.js';
import { sendersOf, sharedRate, type Sender } from './problem.js';

const GAP = 1e-6;
/** Steps that may pass without halving the estimate of the gap. */
const PATIENCE = 60;

/**
 * The best schedule in which the users take turns. Its powers are means over the whole slot. It has no prices, since
 * those of a result would bound every schedule, and not only those that take turns.
 */
export interface TimeDivision extends Result<UserRecord> {
  /** User 1's share of each slot, from 0 to 1. User 2 has the rest. */
  readonly share: readonly number[];
  /** Weighted bits that no time-division schedule exceeds, or `null` where there is no finite bound. */
  readonly timeDivisionBound: number | null;
}

type Plan = Pick<TimeDivision, 'objective' | 'users' | 'share'>;

/** Runs the shares and powers on the true batteries and queues, sending all that they carry. */
function replay(scenario: Scenario, senders: Pair<Sender>, plan: Pick<Iterate, 'share' | 'power'>): Plan {
  const share = Array.from({ length: scenario.slots }, (_, slot) => plan.share(slot));
  const { objective, users } = simulate(scenario, {
    name: 'time-division',
    decide: ({ slot, battery, queue }) =>
      mapPair([share[slot], 1 - share[slot]], (turn, user) => {
        const h = senders[user].h[slot];
        const power = Math.min(plan.power(user, slot), battery[user] / scenario.slotDuration);
        const rate = Math.min(sharedRate(turn, h * power), queue[user] / bitsPerNat(scenario));
        // Where the queue runs out, less power does.
        const ownPower = rate > 0 ? Math.min((turn * Math.expm1(rate / turn)) / h, power) : 0;
        return { bits: rate * bitsPerNat(scenario), ownPower };
      }),
  });
  return { objective, users, share };
}

/**
 * The best time-division schedule: the users do not cooperate, and send one after the other within each slot. Every
 * slot's shares and powers are chosen with the whole future known, until a bound proves the schedule within 1e-6 of
 * the best of its kind. It passes `verify` on {@link independentUsers} of the scenario.
 *
 * @example
 * ```ts
 * import { timeDivision } from '@coopmac/baselines';
 * import { paperExample } from '@coopmac/model';
 *
 * const { objective, timeDivisionBound, share } = timeDivision(paperExample);
 * console.log(objective, timeDivisionBound, share);
 * ```
 */
export function timeDivision(given: Scenario): TimeDivision {
  const seconds = startClock();
  const scenario = independentUsers(given);
  const senders = sendersOf(scenario);
  const typical = typicalValue(senders[0]) + typicalValue(senders[1]);
  let best = replay(scenario, senders, { share: () => 0.5, power: () => 0 });
  let bound = typical > 0 ? Infinity : 0;
  let steps = 0;
  const gap = (): number => (bound < Infinity ? (relativeGap(best.objective, bound) ?? 1) : 1);

  if (typical > 0) {
    const iterate = startIterate(senders, typical);
    let [record, deadline] = [Infinity, PATIENCE];
    while (gap() > GAP && steps < deadline) {
      const estimate = iterate.step() / (typical * scenario.slots);
      steps++;
      if (!(estimate > 0)) break;
      if (estimate < record / 2) [record, deadline] = [estimate, steps + PATIENCE];
      // A replay costs more than a step, and is of no use while the barrier is high.
      if (estimate > 10 * GAP && steps < deadline) continue;
      const plan = replay(scenario, senders, iterate);
      if (plan.objective > best.objective) best = plan;
      bound = Math.min(bound, timeDivisionBound(scenario, senders, iterate) ?? Infinity);
    }
  }
  const proven = gap() <= GAP;
  return {
    version: 1,
    method: 'time-division',
    status: 'approximate',
    stop: proven ? 'converged' : 'stalled',
    upperBound: null,
    relativeGap: null,
    timeDivisionBound: bound < Infinity ? Math.max(bound, best.objective) : null,
    iterations: steps,
    seconds: seconds(),
    warnings: proven ? [] : [`Time division is only proven within ${gap().toExponential(1)} of the best of its kind.`],
    ...best,
  };
}
