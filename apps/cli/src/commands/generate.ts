import type { NetworkOptions } from '@coopmac/generate';
import { InputError, LIMITS, SCHEMES, type QuantityKind } from '@coopmac/model';
import { namesOf, NETWORK_FIELDS, readAmount, USER_FIELDS, type Field } from '@coopmac/model/internal';
import { Command, Option } from 'commander';
import { isInputError } from '../errors.js';
import { count, flag, numberWhere, quantity, refuseFlag, type FlagParser } from '../flags/parsers.js';
import { write } from '../output/output.js';

interface Flags extends NetworkOptions {
  readonly count: number;
}

const number = numberWhere(() => true, 'a number');

/** The values of a flag for all users or for each. They wait as text, since a current needs the user's voltage. */
interface PerUser {
  readonly kind: QuantityKind;
  readonly parts: readonly string[];
}

const perUser =
  (kind: QuantityKind): FlagParser<PerUser> =>
  (text, name) => {
    const parts = text.split(',');
    // "1,5 mW" could be a decimal comma, or 1 W beside 5 mW. Neither is likely to be what was meant.
    if (new Set(parts.map((part) => /[^\d.\s]\s*$/.test(part))).size > 1) {
      refuseFlag(
        text,
        name,
        `each of the ${parts.length === 2 ? 'two ' : ''}values its unit, and write fractions with a point`,
      );
    }
    return { kind, parts };
  };

const isPerUser = (value: unknown): value is PerUser => typeof value === 'object' && value !== null && 'parts' in value;

/** The options in SI units. */
function optionsOf(flags: Flags): Flags {
  const { users = 2 } = flags;
  const voltages = isPerUser(flags.voltage)
    ? flags.voltage.parts.map((part) => quantity('voltage')(part, '--voltage'))
    : [0];
  const inNumbers = (option: string, { kind, parts }: PerUser): number[] => {
    if (![1, users, Math.max(2, users)].includes(parts.length)) {
      refuseFlag(parts.join(), flagOf(option), `one value for all users, or ${users} with commas between them`);
    }
    return Array.from({ length: Math.min(users, LIMITS.users) }, (_, user) => {
      const value = readAmount(parts.at(user) ?? parts[0], kind, 'any', voltages.at(user) ?? voltages[0]);
      if (typeof value === 'number') return value;
      const rest = value.replace('Give this user a "voltage"', 'Give --voltage');
      throw new InputError([{ path: flagOf(option), message: `${flagOf(option)} ${rest}` }]);
    });
  };
  const entries = Object.entries(flags).map(([name, value]: [string, unknown]) => [
    name,
    isPerUser(value) ? inNumbers(name, value) : value,
  ]);
  return Object.fromEntries(entries) as Flags;
}

const choice = (syntax: string, description: string, choices: string[]): Option =>
  new Option(syntax, description).choices(choices).default(choices[0]);

const flagOf = (option: string): string => `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

/** A flag that would change nothing is a mistake in the study. */
function refuseIdleFlags(flags: Flags): void {
  const needs: [(keyof Flags)[], boolean, string][] = [
    [['daylight', 'cloudiness'], flags.energy === 'solar', '--energy solar'],
    [['correlation'], flags.fading !== 'none', '--fading rayleigh or rician'],
    [['kFactor'], flags.fading === 'rician', '--fading rician'],
    [['meanRate', 'deadline', ...(flags.channel ? [] : ['buffer' as const])], flags.data === 'bursty', '--data bursty'],
    [['partnerGain', 'partnerNoise', 'listenPower', 'transferEfficiency'], flags.users !== 1, 'two users'],
    [['activity'], flags.energy !== 'solar' || flags.data === 'bursty', 'bursty energy or data'],
    [['burstLength'], flags.energy === 'bursty' || flags.data === 'bursty', 'bursty energy or data'],
  ];
  for (const [options, met, need] of needs) {
    const idle = met ? undefined : options.find((option) => flags[option] !== undefined);
    if (idle) throw new InputError(`${flagOf(idle)} has no effect without ${need}.`);
  }
}

/** The library names its options, where the user typed flags. */
function inTermsOfFlags(error: unknown, flags: Flags): unknown {
  if (!isInputError(error)) return error;
  return new InputError(
    error.problems.map(({ path, message }) => ({
      path,
      message: path in flags ? message.replace(path, flagOf(path)) : message,
    })),
  );
}

async function generate(flags: Flags): Promise<void> {
  refuseIdleFlags(flags);
  const { generateScenarios } = await import('@coopmac/generate');
  try {
    for (const scenario of generateScenarios(flags.count, optionsOf(flags)))
      await write(`${JSON.stringify(scenario)}\n`);
  } catch (error) {
    throw inTermsOfFlags(error, flags);
  }
}

/** `coopmac generate`. */
export const generateCommand = new Command('generate')
  .description('print seeded random scenarios, one on each line')
  .addOption(flag('--count <count>', 'how many', count).default(1))
  .addOption(flag('--seed <seed>', 'a whole number; the same seed gives the same draws', number).default(1))
  .addOption(flag('--slots <count>', 'slots in each (default: 20, or 24 with solar energy)', count))
  .addOption(flag('--slot-duration <time>', '(default: 1 s, or 1 h with solar energy)', quantity('time')))
  .addOption(
    choice('--durations <model>', 'slots of equal length, or between Poisson events', ['equal', 'exponential']),
  )
  .addOption(flag('--users <count>', `from 1, a single link, to ${LIMITS.users} (default: 2)`, count))
  .optionsGroup('Arrivals:')
  .addOption(choice('--energy <model>', 'how energy arrives', ['bursty', 'solar', 'bernoulli']))
  .addOption(choice('--data <model>', 'how data arrives', ['bursty', 'backlogged']))
  .addOption(flag('--mean-power <power>', 'harvested on average (default: 2 mW) *', perUser('power')))
  .addOption(flag('--mean-rate <rate>', 'data that arrives on average (default: 350 kbit/s) *', perUser('dataRate')))
  .addOption(flag('--activity <share>', 'the share of slots with a bursty or Bernoulli arrival (default: 0.3)', number))
  .addOption(flag('--burst-length <slots>', 'the mean run of such slots (default: independent slots)', number))
  .addOption(flag('--daylight <time>', 'from sunrise to sunset (default: 12 h)', quantity('time')))
  .addOption(flag('--cloudiness <share>', 'the share of light that clouds take (default: 0.3)', number))
  .optionsGroup('Channel:')
  .addOption(choice('--fading <model>', 'how the gains change', ['none', 'rayleigh', 'rician']))
  .addOption(
    flag('--k-factor <ratio>', 'line of sight over scattered power, such as 6dB (default: 3)', quantity('gain')),
  )
  .addOption(flag('--correlation <rho>', 'of a fading amplitude from slot to slot (default: 0)', number))
  .addOption(flag('--receiver-gain <gain>', 'mean gain to the receiver (default: 1) *', perUser('gain')))
  .addOption(flag('--partner-gain <gain>', 'mean gain to another user (default: 1) *', perUser('gain')))
  .addOption(flag('--bandwidth <frequency>', '(default: 1 MHz)', quantity('frequency')))
  .addOption(flag('--receiver-noise <power>', '(default: 10 mW)', quantity('power')))
  .addOption(flag('--partner-noise <power>', '(default: 5 mW)', quantity('power')))
  .addOption(
    flag('--weights <w1,w2>', "each user's priority (default: 1 for each)", (text, name) =>
      text.split(',').map((part) => number(part, name)),
    ),
  )
  .addOption(
    new Option('--scheme <scheme>', 'how the users send (default: cooperative for two, else independent)').choices(
      SCHEMES,
    ),
  )
  .addOption(
    new Option('--channel <name>', 'a built-in channel, in place of the scheme')
      .choices(NETWORK_FIELDS.channel.words ?? [])
      .conflicts('scheme'),
  )
  .addHelpText(
    'after',
    `
* One value for all users, or one for each: --mean-power 2mW,0.5mW

A Monte Carlo study:
  coopmac generate --count 1000 --fading rayleigh | coopmac batch - --summary > results.jsonl`,
  )
  .action(generate);

/** The flag of a user's field, from its row in the table of fields. */
function fieldFlag(name: string, { kind, label, hint = label, neutral, isLimit }: Field): Option {
  const text = hint.charAt(0).toLowerCase() + hint.slice(1);
  if (!kind) return new Option(flagOf(name), text);
  const usual = isLimit ? 'unlimited' : neutral;
  return flag(
    `${flagOf(name)} <${kind}>`,
    `${text}${usual === undefined ? '' : ` (default: ${usual})`} *`,
    perUser(kind),
  );
}

for (const group of ['Radio', 'Battery', 'Queue']) {
  generateCommand.optionsGroup(`${group}:`);
  for (const name of namesOf(USER_FIELDS)) {
    const field = USER_FIELDS[name];
    if (field.group === group && field.shape !== 'packets') generateCommand.addOption(fieldFlag(name, field));
  }
}
