import {
  paperExample,
  parseNetwork,
  parseScenario,
  type Gain,
  type Network,
  type Scenario,
  type User,
} from '@coopmac/model';
import { bernoulliArrivals, burstyArrivals } from './bursty.js';
import { check, checkNumber } from './check.js';
import { ricianFading } from './fading.js';
import { checkScenarioOptions, ownMean, radioOf, type NetworkOptions, type ScenarioOptions } from './options.js';
import { uniformSource, type Seed } from './random.js';
import { solarArrivals, type SolarOptions } from './solar.js';

/** The last key of each series' seed. These numbers are fixed, so that a seed keeps its scenario in every release. */
const STREAM = { energy: 0, data: 1, receiverGain: 2, partnerGain: 3, durations: 4, partnerGains: 5 };

type Timing = Pick<SolarOptions, 'slots' | 'slotDuration' | 'durations'>;

const seedOf = ({ seed }: NetworkOptions, user: number, series: keyof typeof STREAM): Seed =>
  [seed ?? 1, user, STREAM[series]].flat();

function drawTiming(options: NetworkOptions): Timing {
  const isSolar = options.energy === 'solar';
  const { slots = isSolar ? 24 : 20, slotDuration = isSolar ? 3600 : 1 } = options;
  check('slots', slots, 'slots');
  checkNumber('slotDuration', slotDuration, 'time');
  check('slotDuration', slotDuration, 'positive');
  if (options.durations !== 'exponential') return { slots, slotDuration };
  const uniform = uniformSource(seedOf(options, 0, 'durations'));
  return { slots, slotDuration, durations: Array.from({ length: slots }, () => -slotDuration * Math.log(uniform())) };
}

function drawUser(options: NetworkOptions, user: number, timing: Timing): User {
  const { activity, burstLength, daylight, cloudiness, correlation, users = 2, fading = 'none' } = options;
  const { slots, slotDuration } = timing;
  const seed = (series: keyof typeof STREAM): Seed => seedOf(options, user, series);
  const bursts = (series: 'energy' | 'data', rate: number): number[] =>
    burstyArrivals({ slots, seed: seed(series), mean: rate * slotDuration, activity, burstLength });
  const harvests = {
    bursty: (meanPower: number) => bursts('energy', meanPower),
    bernoulli: (meanPower: number) =>
      bernoulliArrivals({ slots, seed: seed('energy'), mean: meanPower * slotDuration, activity }),
    solar: (meanPower: number) => solarArrivals({ ...timing, seed: seed('energy'), meanPower, daylight, cloudiness }),
  };
  const gain = (link: 'receiverGain' | 'partnerGain', stream = seed(link)): Gain => {
    const [mean, kFactor] = [ownMean(options, link, user), fading === 'rician' ? options.kFactor : 0];
    return fading === 'none' ? mean : ricianFading({ slots, seed: stream, mean, correlation, kFactor });
  };
  // Each link between two users fades on its own. Those between the first two are the ones that a pair draws.
  const gainTo = (to: number): Gain =>
    to === user ? 0 : gain('partnerGain', user + to === 1 ? undefined : [seed('partnerGains'), to].flat());

  return {
    energy: harvests[options.energy ?? 'bursty'](ownMean(options, 'meanPower', user)),
    ...(options.data !== 'backlogged' && { data: bursts('data', ownMean(options, 'meanRate', user)) }),
    receiverGain: gain('receiverGain'),
    ...(users > 2 && fading !== 'none'
      ? {
          partnerGain: ownMean(options, 'partnerGain', user),
          partnerGains: Array.from({ length: users }, (_, to) => gainTo(to)),
        }
      : { partnerGain: gain('partnerGain') }),
    ...radioOf(options, user),
  };
}

/**
 * One random scenario, ready for any solver. With more than two `users`, or a `channel`, it is a `Network`.
 *
 * @example
 * ```ts
 * import { generateScenario } from '@coopmac/generate';
 *
 * const week = generateScenario({ energy: 'solar', slots: 7 * 24, battery: 100, fading: 'rayleigh', seed: 7 });
 * ```
 */
export function generateScenario(options?: ScenarioOptions): Scenario;
export function generateScenario(options: NetworkOptions): Network;
export function generateScenario(options: NetworkOptions = {}): Network {
  checkScenarioOptions(options);
  const {
    scheme,
    channel,
    users: length = 2,
    weights,
    bandwidth = paperExample.bandwidth,
    receiverNoise = paperExample.receiverNoise,
    partnerNoise = paperExample.partnerNoise,
  } = options;
  const timing = drawTiming(options);
  const { durations, slotDuration } = timing;
  const users = Array.from({ length }, (_, user) => drawUser(options, user, timing));
  const time = durations ? { durations } : { slotDuration };
  const parse = length > 2 || channel ? parseNetwork : parseScenario;
  return parse({ scheme, channel, weights, ...time, bandwidth, receiverNoise, partnerNoise, users });
}

/**
 * The draws of a Monte Carlo study, made one at a time. Draw `n`, counted from 1, is `generateScenario` with the seed
 * `[seed, n]`, so any one of them can be made again alone.
 *
 * @example
 * ```ts
 * import { generateScenarios } from '@coopmac/generate';
 *
 * for (const scenario of generateScenarios(3, { seed: 7, fading: 'rayleigh' })) console.log(scenario.slots);
 * ```
 */
export function generateScenarios(count: number, options?: ScenarioOptions): Generator<Scenario, void>;
export function generateScenarios(count: number, options: NetworkOptions): Generator<Network, void>;
export function* generateScenarios(count: number, options: NetworkOptions = {}): Generator<Network, void> {
  check('count', count, 'count');
  checkScenarioOptions(options);
  for (let draw = 1; draw <= count; draw++) {
    yield generateScenario({ ...options, seed: [options.seed ?? 1, draw].flat() });
  }
}
