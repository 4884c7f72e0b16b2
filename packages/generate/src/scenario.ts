import {
  mapPair,
  paperExample,
  parseScenario,
  type Gain,
  type Pair,
  type Scenario,
  type Scheme,
  type User,
} from '@coopmac/model';
import { burstyArrivals, type BurstShape } from './bursty.js';
import { check, checkChoice } from './check.js';
import { rayleighFading } from './fading.js';
import type { Seed } from './random.js';
import { solarArrivals, type Sky } from './solar.js';

/** One value for both users, or one for each. */
export type PerUser = number | Pair<number>;

/** What to draw. The defaults have the radios of the paper's example, and about its load. */
export interface ScenarioOptions extends BurstShape, Sky {
  /** Default 1. Each series has its own random stream, so changing one option leaves the other series as they were. */
  readonly seed?: Seed | undefined;
  /** Default 20, or 24 with solar energy. */
  readonly slots?: number | undefined;
  /** Seconds. Default 1, or an hour with solar energy. */
  readonly slotDuration?: number | undefined;
  /** How energy arrives. Default `bursty`. Each user has its own clouds. */
  readonly energy?: 'bursty' | 'solar' | undefined;
  /** How data arrives. Default `bursty`. */
  readonly data?: 'bursty' | 'backlogged' | undefined;
  /** With `rayleigh`, all four links fade independently around their mean gains. Default `none`. */
  readonly fading?: 'none' | 'rayleigh' | undefined;
  /** The correlation of a fading amplitude between neighbouring slots, from 0 to 1. Default 0. */
  readonly correlation?: number | undefined;
  /** Watts harvested on average. Default 0.002. */
  readonly meanPower?: PerUser | undefined;
  /** Bits per second that arrive on average. Default 350,000. */
  readonly meanRate?: PerUser | undefined;
  /** Mean power gain to the receiver. Default 1. */
  readonly receiverGain?: PerUser | undefined;
  /** Mean power gain to the other user. Default 1. */
  readonly partnerGain?: PerUser | undefined;
  /** Joules. Unlimited by default. */
  readonly battery?: PerUser | undefined;
  /** Hertz. Default 1,000,000. */
  readonly bandwidth?: number | undefined;
  /** Watts. Default 0.01. */
  readonly receiverNoise?: number | undefined;
  /** Watts. Default 0.005. */
  readonly partnerNoise?: number | undefined;
  /** Default `cooperative`. */
  readonly scheme?: Scheme | undefined;
  /** Default `[1, 1]`. */
  readonly weights?: Pair<number> | undefined;
}

/** The last key of each series' seed. These numbers are fixed, so that a seed keeps its scenario in every release. */
const STREAM = { energy: 0, data: 1, receiverGain: 2, partnerGain: 3 };

function drawUser(options: ScenarioOptions, user: 0 | 1, slots: number, slotDuration: number): User {
  const { activity, burstLength, daylight, cloudiness, correlation } = options;
  const seedOf = (series: keyof typeof STREAM): Seed => [options.seed ?? 1, user, STREAM[series]].flat();
  const own = (name: 'meanPower' | 'meanRate' | 'receiverGain' | 'partnerGain' | 'battery', usual: number): number => {
    const given = options[name] ?? usual;
    const value = typeof given === 'number' ? given : given[user];
    check(name, value, 'amount');
    return value;
  };
  const bursts = (series: 'energy' | 'data', rate: number): number[] =>
    burstyArrivals({ slots, seed: seedOf(series), mean: rate * slotDuration, activity, burstLength });
  const gain = (link: 'receiverGain' | 'partnerGain'): Gain =>
    options.fading === 'rayleigh'
      ? rayleighFading({ slots, seed: seedOf(link), mean: own(link, 1), correlation })
      : own(link, 1);

  const meanPower = own('meanPower', 0.002);
  return {
    energy:
      options.energy === 'solar'
        ? solarArrivals({ slots, seed: seedOf('energy'), slotDuration, meanPower, daylight, cloudiness })
        : bursts('energy', meanPower),
    ...(options.data !== 'backlogged' && { data: bursts('data', own('meanRate', 350e3)) }),
    receiverGain: gain('receiverGain'),
    partnerGain: gain('partnerGain'),
    ...(options.battery !== undefined && { battery: own('battery', 0) }),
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
  const { energy = 'bursty', data = 'bursty', fading = 'none' } = options;
  checkChoice('energy', energy, ['bursty', 'solar']);
  checkChoice('data', data, ['bursty', 'backlogged']);
  checkChoice('fading', fading, ['none', 'rayleigh']);
  const {
    slots = energy === 'solar' ? 24 : 20,
    slotDuration = energy === 'solar' ? 3600 : 1,
    scheme = paperExample.scheme,
    weights = paperExample.weights,
    bandwidth = paperExample.bandwidth,
    receiverNoise = paperExample.receiverNoise,
    partnerNoise = paperExample.partnerNoise,
  } = options;
  check('slotDuration', slotDuration, 'positive');
  const users = mapPair([0, 1] as const, (user) => drawUser(options, user, slots, slotDuration));
  return parseScenario({ scheme, weights, slotDuration, bandwidth, receiverNoise, partnerNoise, users });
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
  for (let draw = 1; draw <= count; draw++) {
    yield generateScenario({ ...options, seed: [options.seed ?? 1, draw].flat() });
  }
}
