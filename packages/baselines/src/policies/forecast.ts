import { checkScenario, mapPair, sliceScenario, total, type Gain, type Pair, type Scenario } from '@coopmac/model';
import { checkCount } from '../options.js';
import type { RadioSituation, Situation } from '../policy.js';

/** What is expected at one user in the slots after the present one. Each series has one entry for each of them. */
export interface Outlook {
  /** Joules. */
  readonly energy: readonly number[];
  /** Bits. By default none are expected. It is not read for a backlogged user. */
  readonly data?: readonly number[] | undefined;
  /** By default the present gain stays. */
  readonly receiverGain?: Gain | undefined;
  /** By default the present gain stays. */
  readonly partnerGain?: Gain | undefined;
}

/** Predicts the `slots` slots after the present one, for both users. */
export type Forecast = (now: Situation, slots: number) => Pair<Outlook>;

/** A forecast that continues each series from its latest `window` values alone. */
function fromHistory(window: number, extend: (past: readonly number[], slots: number) => number[]): Forecast {
  return (now, slots) => {
    const { users, durations } = now.history(window);
    const extendGain = (gain: Gain): Gain => (typeof gain === 'number' ? gain : extend(gain, slots));
    // Where slots differ in length, it is the rate of arrival that continues.
    const [expected, actual] = durations ? [extend(durations, slots), (now as RadioSituation).timetable(slots)] : [];
    const extendArrivals = (past: readonly number[]): number[] =>
      extend(past, slots).map((amount, ahead) =>
        expected && actual ? (amount * actual[ahead]) / expected[ahead] : amount,
      );
    return mapPair(users, ({ energy, data, receiverGain, partnerGain }) => ({
      energy: extendArrivals(energy),
      data: data && extendArrivals(data),
      receiverGain: extendGain(receiverGain),
      partnerGain: extendGain(partnerGain),
    }));
  };
}

const repeatMean = (past: readonly number[], slots: number): number[] =>
  new Array<number>(slots).fill(total(past) / past.length);

/** Expects every arrival and gain to be its mean over the latest `window` slots, the present one included. */
export function meanForecast(window = 96): Forecast {
  checkCount('The window of the forecast', window);
  return fromHistory(window, repeatMean);
}

/** Expects the latest `period` slots to repeat: tomorrow like today. Until one period has passed, expects the mean. */
export function periodicForecast(period = 24): Forecast {
  checkCount('The period of the forecast', period);
  return fromHistory(period, (past, slots) =>
    past.length < period ? repeatMean(past, slots) : Array.from({ length: slots }, (_, ahead) => past[ahead % period]),
  );
}

/**
 * Reads the future from a scenario. Given the one that is simulated, it is an oracle and not causal: it separates what
 * a short horizon loses from what a poor forecast does.
 */
export function perfectForecast(scenario: Scenario): Forecast {
  checkScenario(scenario);
  return ({ slot }, slots) => sliceScenario(scenario, slot + 1, slot + 1 + slots).users;
}
