import {
  allGoIn,
  checkOptions,
  describeField,
  parseFieldValue,
  quote,
  SOLVE_OPTIONS,
  type Pair,
  type Scheme,
  type User,
} from '@coopmac/model';
import type { BurstShape } from './bursty.js';
import { check, checkChoice, checkNumber, refuse } from './check.js';
import type { Seed } from './random.js';
import type { Sky } from './solar.js';

/** One value for both users, or one for each. */
export type PerUser = number | Pair<number>;

/** The numbers of a user that are given, not drawn. */
export const RADIO_FIELDS = [
  'battery',
  'peakPower',
  'circuitPower',
  'listenPower',
  'amplifierEfficiency',
  'initialEnergy',
  'storageEfficiency',
  'leakage',
  'transferEfficiency',
  'deadline',
  'buffer',
] as const;

/**
 * The fields of a `User` of the same names, in SI units, with the same defaults.
 *
 * @useDeclaredType
 */
export type RadioOptions = Readonly<Partial<Record<(typeof RADIO_FIELDS)[number], PerUser | undefined>>>;

/** What to draw. The defaults have the radios of the paper's example, and about its load. */
export interface ScenarioOptions extends BurstShape, Sky, RadioOptions {
  /** Default 1. Each series has its own random stream, so changing one option leaves the other series as they were. */
  readonly seed?: Seed | undefined;
  /** Default 20, or 24 with solar energy. */
  readonly slots?: number | undefined;
  /** Seconds. Default 1, or an hour with solar energy. */
  readonly slotDuration?: number | undefined;
  /** With `exponential`, slots begin at the events of a Poisson process, `slotDuration` apart on average. Default `equal`. */
  readonly durations?: 'equal' | 'exponential' | undefined;
  /** 1 draws a single link: the first user of the same draw with 2, which is the default. */
  readonly users?: 1 | 2 | undefined;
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
  /** Whether a slot's harvest may be spent in that slot without being stored. Default false. */
  readonly bypass?: boolean | Pair<boolean> | undefined;
  /** Hertz. Default 1,000,000. */
  readonly bandwidth?: number | undefined;
  /** Watts. Default 0.01. */
  readonly receiverNoise?: number | undefined;
  /** Watts. Default 0.005. */
  readonly partnerNoise?: number | undefined;
  /** Default `cooperative`, or `independent` for a single link. */
  readonly scheme?: Scheme | undefined;
  /** Default `[1, 1]`. */
  readonly weights?: Pair<number> | undefined;
}

const RULES = {
  owner: 'generateScenario',
  keys: [
    ...['seed', 'slots', 'slotDuration', 'durations', 'users', 'energy', 'data', 'fading', 'correlation'],
    ...['meanPower', 'meanRate', 'activity', 'burstLength', 'daylight', 'cloudiness'],
    ...['receiverGain', 'partnerGain', 'bandwidth', 'receiverNoise', 'partnerNoise', 'scheme', 'weights', 'bypass'],
    ...RADIO_FIELDS,
  ],
  elsewhere: {
    mean: '"meanPower" for energy, "meanRate" for data, or "receiverGain" and "partnerGain"',
    ...allGoIn(
      SOLVE_OPTIONS.filter((key) => key !== 'start'),
      (key) => `solve(scenario, { ${key} })`,
    ),
  },
};

/** Refuses unknown choices, misspelt options, and fields that the scenario could not have. */
export function checkScenarioOptions(options: ScenarioOptions): void {
  checkOptions(options, RULES);
  const { energy = 'bursty', data = 'bursty', fading = 'none', durations = 'equal', users = 2 } = options;
  checkChoice('energy', energy, ['bursty', 'solar']);
  checkChoice('data', data, ['bursty', 'backlogged']);
  checkChoice('fading', fading, ['none', 'rayleigh']);
  checkChoice('durations', durations, ['equal', 'exponential']);
  checkChoice('users', users, [1, 2]);
  for (const name of ['deadline', 'buffer'] as const) {
    if (data === 'backlogged' && options[name] !== undefined) {
      refuse(name, 'needs data that arrives, but the users are backlogged. Leave one of the two out');
    }
  }
  if (users === 1 && options.transferEfficiency !== undefined) {
    refuse('transferEfficiency', 'needs a partner, but this is a single link. Leave it out, or draw two users');
  }
}

/** One user's value of an option that holds one for both, or one for each. */
export function ownValue<T>(name: string, given: T | Pair<T>, user: 0 | 1): T {
  if (typeof given !== 'object' || given === null) return given;
  const pair = given as ArrayLike<T>;
  if (pair.length !== 2) refuse(name, `must be one value for both users or a list of two, not ${quote(given)}`);
  return pair[user];
}

/** One user's mean power, rate or gain. */
export function ownMean(name: string, given: PerUser, user: 0 | 1): number {
  const value = ownValue(name, given, user);
  const kind = name === 'meanPower' ? 'power' : name === 'meanRate' ? 'dataRate' : 'gain';
  checkNumber(name, value, kind);
  check(name, value, 'amount');
  return value;
}

/** The fields of one user that are given rather than drawn. */
export function radioOf(options: ScenarioOptions, user: 0 | 1): Partial<User> {
  const radio: Record<string, unknown> = {};
  for (const name of [...RADIO_FIELDS, 'bypass'] as const) {
    const given = options[name];
    if (given === undefined) continue;
    const value = ownValue<number | boolean>(name, given, user);
    if (name !== 'bypass') checkNumber(name, value, describeField(name).kind);
    // A limit of Infinity is no limit, which lets one user of the two go without.
    radio[name] = parseFieldValue(name, value) ?? undefined;
  }
  return radio;
}
