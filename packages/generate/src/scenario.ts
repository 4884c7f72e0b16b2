import { paperExample, parseScenario, type Gain, type Scenario, type User } from '@coopmac/model';
import { burstyArrivals } from './bursty.js';
import { check, checkNumber } from './check.js';
import { rayleighFading } from './fading.js';
import { checkScenarioOptions, ownMean, radioOf, type ScenarioOptions } from './options.js';
import { uniformSource, type Seed } from './random.js';
import { solarArrivals, type SolarOptions } from './solar.js';

/** The last key of each series' seed. These numbers are fixed, so that a seed keeps its scenario in every release. */
const STREAM = { energy: 0, data: 1, receiverGain: 2, partnerGain: 3, durations: 4 };

type Timing = Pick<SolarOptions, 'slots' | 'slotDuration' | 'durations'>;

const seedOf = ({ seed }: ScenarioOptions, user: 0 | 1, series: keyof typeof STREAM): Seed =>
  [seed ?? 1, user, STREAM[series]].flat();

function drawTiming(options: ScenarioOptions): Timing {
  const isSolar = options.energy === 'solar';
  const { slots = isSolar ? 24 : 20, slotDuration = isSolar ? 3600 : 1 } = options;
  check('slots', slots, 'slots');
  checkNumber('slotDuration', slotDuration, 'time');
  check('slotDuration', slotDuration, 'positive');
  if (options.durations !== 'exponential') return { slots, slotDuration };
  const uniform = uniformSource(seedOf(options, 0, 'durations'));
  return { slots, slotDuration, durations: Array.from({ length: slots }, () => -slotDuration * Math.log(uniform())) };
}

function drawUser(options: ScenarioOptions, user: 0 | 1, timing: Timing): User {
  const { activity, burstLength, daylight, cloudiness, correlation } = options;
  const { slots, slotDuration } = timing;
  const seed = (series: keyof typeof STREAM): Seed => seedOf(options, user, series);
  const own = (name: 'meanPower' | 'meanRate' | 'receiverGain' | 'partnerGain', usual: number): number =>
    ownMean(name, options[name] ?? usual, user);
  const bursts = (series: 'energy' | 'data', rate: number): number[] =>
    burstyArrivals({ slots, seed: seed(series), mean: rate * slotDuration, activity, burstLength });
  const gain = (link: 'receiverGain' | 'partnerGain'): Gain =>
    options.fading === 'rayleigh'
      ? rayleighFading({ slots, seed: seed(link), mean: own(link, 1), correlation })
      : own(link, 1);

  const meanPower = own('meanPower', 0.002);
  return {
    energy:
      options.energy === 'solar'
        ? solarArrivals({ ...timing, seed: seed('energy'), meanPower, daylight, cloudiness })
        : bursts('energy', meanPower),
    ...(options.data !== 'backlogged' && { data: bursts('data', own('meanRate', 350e3)) }),
    receiverGain: gain('receiverGain'),
    partnerGain: gain('partnerGain'),
    ...radioOf(options, user),
  };
}

/**
 * One random scenario, ready for any solver.
 *
 * @example
 * ```ts
 * import { generateScenario } from '@coopmac/generate';
 *
 * const week = generateScenario({ energy: 'solar', slots: 7 * 24, battery: 100, fading: 'rayleigh', seed: 7 });
 * ```
 */
export function generateScenario(options: ScenarioOptions = {}): Scenario {
  checkScenarioOptions(options);
  const {
    scheme,
    weights = paperExample.weights,
    bandwidth = paperExample.bandwidth,
    receiverNoise = paperExample.receiverNoise,
    partnerNoise = paperExample.partnerNoise,
  } = options;
  const timing = drawTiming(options);
  const { durations, slotDuration } = timing;
  const users = ([0, 1] as const).slice(0, options.users).map((user) => drawUser(options, user, timing));
  const time = durations ? { durations } : { slotDuration };
  return parseScenario({ scheme, weights, ...time, bandwidth, receiverNoise, partnerNoise, users });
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
export function* generateScenarios(count: number, options: ScenarioOptions = {}): Generator<Scenario, void> {
  check('count', count, 'count');
  checkScenarioOptions(options);
  for (let draw = 1; draw <= count; draw++) {
    yield generateScenario({ ...options, seed: [options.seed ?? 1, draw].flat() });
  }
}
