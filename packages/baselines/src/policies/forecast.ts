import { checkScenario, mapSeries, sliceScenario, total, type Gain, type Network, type Pair } from '@coopmac/model';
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
  /** By default the present gains stay. */
  readonly partnerGains?: readonly Gain[] | undefined;
  /** Watts. By default the present power stays. */
  readonly sleepPower?: Gain | undefined;
  /** The network's `parameters`, which are read from the first user's outlook. By default the present values stay. */
  readonly parameters?: Network['parameters'];
}

/**
 * Predicts the `slots` slots after the present one, for each user: so for more than two in a larger network. Where
 * slots differ in length, the built-in forecasts continue the rate of arrival.
 */
export type Forecast = (now: Situation, slots: number) => Pair<Outlook>;

/** Some slots of a network as what is expected at each user. */
function outlooksOf({ users, parameters }: Network): Pair<Outlook> {
  const outlooks = users.map(({ energy, data, receiverGain, partnerGain, partnerGains, sleepPower }): Outlook => ({
    energy,
    data,
    receiverGain,
    partnerGain,
    ...(partnerGains && { partnerGains }),
    ...(sleepPower !== undefined && { sleepPower }),
    ...(parameters && { parameters }),
  }));
  return outlooks as readonly Outlook[] as Pair<Outlook>;
}

/** A forecast that continues each series from its latest `window` values alone. */
function fromHistory(window: number, extend: (past: readonly number[], slots: number) => number[]): Forecast {
  return (now, slots) => {
    const past = now.history(window);
    const { durations } = past;
    // Where slots differ in length, it is the rate of arrival that continues.
    const [expected, actual] = durations ? [extend(durations, slots), (now as RadioSituation).timetable(slots)] : [];
    const extendArrivals = (series: readonly number[]): number[] =>
      extend(series, slots).map((amount, ahead) =>
        expected && actual ? (amount * actual[ahead]) / expected[ahead] : amount,
      );
    return outlooksOf(
      mapSeries(past, (series, field) =>
        field === 'energy' || field === 'data' ? extendArrivals(series) : extend(series, slots),
      ),
    );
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
export function perfectForecast(scenario: Network): Forecast {
  checkScenario(scenario);
  return ({ slot }, slots) => outlooksOf(sliceScenario(scenario, slot + 1, slot + 1 + slots));
}
