import type { PerUser, ScenarioOptions } from '@coopmac/generate';
import { InputError, SCHEMES, type QuantityKind } from '@coopmac/model';
import { Command, Option } from 'commander';
import { isInputError } from '../errors.js';
import { count, flag, numberWhere, quantity, refuseFlag, weights, type FlagParser } from '../flags/parsers.js';
import { write } from '../output/output.js';

interface Flags extends ScenarioOptions {
  readonly count: number;
}

const number = numberWhere(() => true, 'a number');

const perUser =
  (kind: QuantityKind): FlagParser<PerUser> =>
  (text, name) => {
    const parts = text.split(',');
    if (parts.length > 2) refuseFlag(text, name, 'one value for both users, or two with a comma between them');
    // "1,5 mW" could be a decimal comma, or 1 W beside 5 mW. Neither is likely to be what was meant.
    if (new Set(parts.map((part) => /[^\d.\s]\s*$/.test(part))).size > 1) {
      refuseFlag(text, name, 'each of the two values its unit, and write fractions with a point');
    }
    const values = parts.map((part) => quantity(kind)(part, name));
    return values.length === 1 ? values[0] : [values[0], values[1]];
  };

const choice = (syntax: string, description: string, choices: string[]): Option =>
  new Option(syntax, description).choices(choices).default(choices[0]);

const flagOf = (option: string): string => `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

/** A flag that would change nothing is a mistake in the study. */
function refuseIdleFlags(flags: Flags): void {
  const needs: [(keyof Flags)[], boolean, string][] = [
    [['daylight', 'cloudiness'], flags.energy === 'solar', '--energy solar'],
    [['correlation'], flags.fading === 'rayleigh', '--fading rayleigh'],
    [['meanRate', 'deadline', 'buffer'], flags.data === 'bursty', '--data bursty'],
    [['partnerGain', 'partnerNoise', 'listenPower', 'transferEfficiency'], flags.users !== 1, 'two users'],
    [['activity', 'burstLength'], flags.energy === 'bursty' || flags.data === 'bursty', 'bursty energy or data'],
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
    for (const scenario of generateScenarios(flags.count, flags)) await write(`${JSON.stringify(scenario)}\n`);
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
  .addOption(flag('--users <count>', '1 for a single link (default: 2)', count))
  .optionsGroup('Arrivals:')
  .addOption(choice('--energy <model>', 'how energy arrives', ['bursty', 'solar']))
  .addOption(choice('--data <model>', 'how data arrives', ['bursty', 'backlogged']))
  .addOption(flag('--mean-power <power>', 'harvested on average (default: 2 mW) *', perUser('power')))
  .addOption(flag('--mean-rate <rate>', 'data that arrives on average (default: 350 kbit/s) *', perUser('dataRate')))
  .addOption(flag('--activity <share>', 'the share of slots with a bursty arrival (default: 0.3)', number))
  .addOption(flag('--burst-length <slots>', 'the mean run of such slots (default: independent slots)', number))
  .addOption(flag('--daylight <time>', 'from sunrise to sunset (default: 12 h)', quantity('time')))
  .addOption(flag('--cloudiness <share>', 'the share of light that clouds take (default: 0.3)', number))
  .optionsGroup('Channel:')
  .addOption(choice('--fading <model>', 'how the gains change', ['none', 'rayleigh']))
  .addOption(flag('--correlation <rho>', 'of a fading amplitude from slot to slot (default: 0)', number))
  .addOption(flag('--receiver-gain <gain>', 'mean gain to the receiver (default: 1) *', perUser('gain')))
  .addOption(flag('--partner-gain <gain>', 'mean gain to the other user (default: 1) *', perUser('gain')))
  .addOption(flag('--bandwidth <frequency>', '(default: 1 MHz)', quantity('frequency')))
  .addOption(flag('--receiver-noise <power>', '(default: 10 mW)', quantity('power')))
  .addOption(flag('--partner-noise <power>', '(default: 5 mW)', quantity('power')))
  .addOption(flag('--weights <w1,w2>', "the users' priorities (default: 1,1)", weights))
  .addOption(
    new Option('--scheme <scheme>', 'how the users send (default: cooperative, or independent for one)').choices(
      SCHEMES,
    ),
  )
  .optionsGroup('Radios:')
  .addOption(flag('--peak-power <power>', 'the most that is radiated (default: unlimited) *', perUser('power')))
  .addOption(flag('--circuit-power <power>', 'drawn while awake (default: 0) *', perUser('power')))
  .addOption(flag('--listen-power <power>', 'drawn on top while overhearing (default: 0) *', perUser('power')))
  .addOption(flag('--amplifier-efficiency <share>', 'the share that is radiated (default: 100%) *', perUser('share')))
  .optionsGroup('Batteries and queues:')
  .addOption(flag('--battery <energy>', 'capacity (default: unlimited) *', perUser('energy')))
  .addOption(flag('--initial-energy <energy>', 'in the battery at the start (default: 0) *', perUser('energy')))
  .addOption(
    flag('--storage-efficiency <share>', 'the share that survives storing (default: 100%) *', perUser('share')),
  )
  .option('--bypass', 'a harvest may be spent in its slot without being stored')
  .addOption(flag('--leakage <rate>', 'such as 5%/day (default: 0) *', perUser('leakage')))
  .addOption(
    flag('--transfer-efficiency <share>', 'lets a user pass energy, of which this arrives *', perUser('share')),
  )
  .addOption(flag('--deadline <time>', 'older data is lost (default: none) *', perUser('time')))
  .addOption(flag('--buffer <data>', 'the most that a queue holds (default: unlimited) *', perUser('data')))
  .addHelpText(
    'after',
    `
* One value for both users, or one for each: --mean-power 2mW,0.5mW

A Monte Carlo study:
  coopmac generate --count 1000 --fading rayleigh | coopmac batch - --summary > results.jsonl`,
  )
  .action(generate);
