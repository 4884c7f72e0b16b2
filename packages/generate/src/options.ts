import {
  allGoIn,
  checkOptions,
  LIMITS,
  type ChannelName,
  parseFieldValue,
  quote,
  SOLVE_OPTIONS,
  type Pair,
  type Scheme,
  type User,
} from '@coopmac/model';
import { isInUse, namesOf, USER_FIELDS } from '@coopmac/model/internal';
import type { BurstShape } from './bursty.js';
import { check, checkChoice, checkNumber, refuse } from './check.js';
import type { Seed } from './random.js';
import type { Sky } from './solar.js';

/** One value for both users, or one for each. */
export type PerUser = number | Pair<number>;

type GivenField = Exclude<keyof User, 'energy' | 'data' | 'receiverGain' | 'partnerGain' | 'partnerGains' | 'packets'>;

/** The fields of a user that are given, not drawn. */
const GIVEN_FIELDS = namesOf(USER_FIELDS).filter((name): name is GivenField => {
  const { group, shape } = USER_FIELDS[name];
  return group !== 'Arrivals' && group !== 'Links' && shape !== 'packets';
});

/**
 * The fields of a `User` of the same names, in SI units, with the same defaults.
 *
 * @useDeclaredType
 */
export type RadioOptions = Readonly<Partial<Record<Exclude<GivenField, 'bypass'>, PerUser | undefined>>>;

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
  /** How energy arrives. Default `bursty`. A `bernoulli` harvest has one size, and the chance `activity`. Each user has its own clouds. */
  readonly energy?: 'bursty' | 'solar' | 'bernoulli' | undefined;
  /** How data arrives. Default `bursty`. */
  readonly data?: 'bursty' | 'backlogged' | undefined;
  /** With `rayleigh` or `rician`, all links fade independently around their mean gains. Default `none`. */
  readonly fading?: 'none' | 'rayleigh' | 'rician' | undefined;
  /** With `rician`: the power of the line of sight over that of the scattered paths, as a ratio. Default 3. */
  readonly kFactor?: number | undefined;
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

type EachUser = GivenField | 'meanPower' | 'meanRate' | 'receiverGain' | 'partnerGain';

/** {@link ScenarioOptions} for any number of users. Where an option may be a list, it has one entry for each user. */
export interface NetworkOptions
  extends
    Omit<ScenarioOptions, EachUser | 'users' | 'weights'>,
    Readonly<Partial<Record<Exclude<EachUser, 'bypass'>, number | readonly number[] | undefined>>> {
  /** From 1 to 32. The first so many users of a draw are the same, however many follow them. Default 2. */
  readonly users?: number | undefined;
  /** A built-in channel, in place of the scheme. */
  readonly channel?: ChannelName | undefined;
  /** Whether a slot's harvest may be spent in that slot without being stored. Default false. */
  readonly bypass?: boolean | readonly boolean[] | undefined;
  /** By default 1 for each user. */
  readonly weights?: readonly number[] | undefined;
}

const RULES = {
  owner: 'generateScenario',
  keys: [
    ...['seed', 'slots', 'slotDuration', 'durations', 'users', 'energy', 'data', 'fading', 'correlation', 'kFactor'],
    ...['meanPower', 'meanRate', 'activity', 'burstLength', 'daylight', 'cloudiness'],
    ...['receiverGain', 'partnerGain', 'bandwidth', 'receiverNoise', 'partnerNoise', 'scheme', 'channel', 'weights'],
    ...GIVEN_FIELDS,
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
export function checkScenarioOptions(options: NetworkOptions): void {
  checkOptions(options, RULES);
  const { energy = 'bursty', data = 'bursty', fading = 'none', durations = 'equal', users = 2 } = options;
  checkChoice('energy', energy, ['bursty', 'solar', 'bernoulli']);
  checkChoice('data', data, ['bursty', 'backlogged']);
  checkChoice('fading', fading, ['none', 'rayleigh', 'rician']);
  checkChoice('durations', durations, ['equal', 'exponential']);
  check('users', users, 'count');
  if (users > LIMITS.users) refuse('users', `must be at most ${LIMITS.users}, not ${users}`);
  // Parsing would say the same of each user in turn, where this can name the option.
  const lacks = {
    data: data === 'backlogged' && 'data that arrives, but the users are backlogged. Leave one of the two out',
    partner:
      users !== 2 &&
      `${users === 1 ? 'a partner, but this is a single link' : `a pair, but there are ${users} users`}. Leave it out, or draw two users`,
    battery: options.battery === undefined && 'a battery to be a share of. Give one, or leave it out',
    shannon: false,
  };
  for (const name of GIVEN_FIELDS) {
    const { needs } = USER_FIELDS[name];
    const lack =
      needs && isInUse(USER_FIELDS[name], options[name]) && !(name === 'buffer' && options.channel) && lacks[needs];
    if (lack) refuse(name, `needs ${lack}`);
  }
}

/** One user's value of an option that holds one for all, or one for each. A single link may be given a pair's. */
function ownValue({ users = 2 }: NetworkOptions, name: string, given: unknown, user: number): unknown {
  if (typeof given !== 'object' || given === null) return given;
  const list = given as ArrayLike<unknown>;
  if (list.length === users || (users === 1 && list.length === 2)) return list[user];
  const wanted = users > 2 ? `all users or a list of ${users}` : 'both users or a list of two';
  refuse(name, `must be one value for ${wanted}, not ${quote(given)}`);
}

const MEANS = {
  meanPower: { kind: 'power', usual: 0.002 },
  meanRate: { kind: 'dataRate', usual: 350e3 },
  receiverGain: { kind: 'gain', usual: 1 },
  partnerGain: { kind: 'gain', usual: 1 },
} as const;

/** One user's mean power, rate or gain. */
export function ownMean(options: NetworkOptions, name: keyof typeof MEANS, user: number): number {
  const value = ownValue(options, name, options[name] ?? MEANS[name].usual, user) as number;
  checkNumber(name, value, MEANS[name].kind);
  check(name, value, 'amount');
  return value;
}

/** The fields of one user that are given rather than drawn. */
export function radioOf(options: NetworkOptions, user: number): Partial<User> {
  const radio: Record<string, unknown> = {};
  for (const name of GIVEN_FIELDS) {
    if (options[name] === undefined) continue;
    const value = ownValue(options, name, options[name], user) as number | boolean;
    if (name !== 'bypass') checkNumber(name, value, USER_FIELDS[name].kind);
    // A limit of Infinity is no limit, which lets some users go without.
    radio[name] = parseFieldValue(name, value) ?? undefined;
  }
  return radio;
}
