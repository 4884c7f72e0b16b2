import { defaultSolver } from '@coopmac/columns';
import {
  awkwardAliveScenario,
  awkwardNetwork,
  awkwardRadioScenario,
  awkwardScenario,
  solarNodesScenario,
} from '@coopmac/fixtures';
import { parseNetwork, type Network } from '@coopmac/model';
import { Command, InvalidArgumentError, Option } from 'commander';
import { SOLVED_WITHIN } from '../peers/standings.js';
import { shrink } from './shrink.js';
import { runTrial, type Trial } from './trial.js';

/** How each kind of scenario is drawn, how many of how many slots by default, and the share that must be proven. */
const RADIOS = {
  ideal: { draw: awkwardScenario, count: 10_000, slots: 100, requiredShare: 1 },
  real: { draw: awkwardRadioScenario, count: 10_000, slots: 100, requiredShare: 1 },
  alive: { draw: awkwardAliveScenario, count: 2000, slots: 100, requiredShare: 0.98 },
  solar: { draw: (seed: number) => solarNodesScenario(seed), count: 100, slots: 1440, requiredShare: 1 },
  network: { draw: awkwardNetwork, count: 2000, slots: 40, requiredShare: 0.99 },
};

/** A proven gap this small is rounding: the solve has finished exactly. */
const EXACT_GAP = 1e-12;

interface Flags {
  readonly count?: number;
  readonly seed: number;
  readonly slots?: number;
  readonly shrink: number;
  readonly radios?: keyof typeof RADIOS;
  readonly peers?: boolean;
}

const solver = defaultSolver();

const wholeFrom =
  (least: number) =>
  (text: string): number => {
    const value = Number(text);
    if (!Number.isSafeInteger(value) || value < least)
      throw new InvalidArgumentError(`Give a whole number from ${least}.`);
    return value;
  };

const nameOf = ({ fault, start }: Trial): string => `${fault}${start === undefined ? '' : ' from a bad start'}`;

function describe(seed: number, { fault, start, error, result }: Trial): string {
  const from = start === undefined ? '' : ` from a start that is ${start}`;
  const gap = fault === 'unproven' && !start ? ` (gap ${result?.relativeGap?.toExponential(1) ?? 'unbounded'})` : '';
  return `seed ${seed}: ${fault}${from}${gap}${error instanceof Error ? `: ${error.message}` : ''}`;
}

function shrunk(json: unknown, seed: number, trial: Trial): Network {
  // A peer is slow, and only a false proof can need it to be seen.
  const withPeer = trial.fault === 'false proof' && trial.claimed !== undefined;
  return shrink(
    parseNetwork(json),
    (candidate) => nameOf(runTrial(solver, candidate, seed, withPeer)) === nameOf(trial),
  );
}

/** Runs one kind of radios, and returns whether it passes. */
function stress(radios: keyof typeof RADIOS, flags: Flags): boolean {
  const { draw, requiredShare, count, slots, peers } = { ...RADIOS[radios], ...flags };
  const failures: Trial[] = [];
  const tally = { counted: 0, zero: 0, optimal: 0, exact: 0, compared: 0, peerClose: 0, iterations: 0, slowest: 0 };

  for (let seed = flags.seed; tally.counted < count; seed++) {
    const json = draw(seed, slots);
    const trial = runTrial(solver, json, seed, peers);
    const { fault, start, result, claimed, reached } = trial;
    if (fault) {
      console.log(describe(seed, trial));
      if (failures.push({ fault, start }) <= flags.shrink)
        console.log(`${JSON.stringify(shrunk(json, seed, trial))}\n`);
    }
    if (!fault && result?.upperBound === 0) {
      tally.zero++;
      continue;
    }
    tally.counted++;
    if (!result) continue;
    if (!fault || start) tally.optimal++;
    if (!fault && (result.relativeGap ?? 1) <= EXACT_GAP) tally.exact++;
    if (reached !== undefined) tally.compared++;
    if (Math.abs((claimed ?? NaN) / result.objective - 1) <= SOLVED_WITHIN) tally.peerClose++;
    tally.iterations += result.iterations;
    tally.slowest = Math.max(tally.slowest, result.seconds);
  }

  const share = (part: number): string => `${part} (${((100 * part) / count).toFixed(2)}%)`;
  const names = failures.map(nameOf);
  const faults = [...new Set(names)].map((name) => `${names.filter((each) => each === name).length} ${name}`);
  const lines = [
    `${radios} radios: ${count} scenarios of up to ${slots} slots with an optimum above zero, and ${tally.zero} proven to be zero`,
    `optimal: ${share(tally.optimal)}`,
    `exact, to a proven ${EXACT_GAP}: ${share(tally.exact)}`,
    ...(peers
      ? [`a peer's schedule tests the bound: ${share(tally.compared)}`, `a peer within 1e-6: ${share(tally.peerClose)}`]
      : []),
    `faults: ${faults.join(', ') || 'none'}`,
    `${(tally.iterations / count).toFixed(1)} iterations on average; slowest solve ${tally.slowest.toFixed(3)} s`,
  ];
  console.log(`${lines.join('\n')}\n`);
  return tally.optimal >= requiredShare * count && names.every((name) => name === 'unproven');
}

new Command('npm run stress --')
  .description(
    'Solves seeded awkward scenarios from a cold and from a bad start, and prints each failure. Exit status 1 means too many, or a wrong answer.',
  )
  .addOption(new Option('--radios <kind>', 'only this kind of scenario').choices(Object.keys(RADIOS)))
  .option(
    '--count <n>',
    'scenarios of each kind with an optimum above zero (default: 100 to 10000, by kind)',
    wholeFrom(1),
  )
  .option('--seed <n>', 'the first seed', wholeFrom(0), 0)
  .option('--slots <n>', 'the most slots (default: 100, or 40 in a network; a solar day always has 1440)', wholeFrom(1))
  .option('--shrink <n>', 'how many failures of each run to print as a small scenario', wholeFrom(0), 10)
  .option('--clarabel, --peers', 'also solve each with Clarabel or HiGHS, whose schedule must never beat our bound')
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
  .action((flags: Flags) => {
    for (const radios of flags.radios ? [flags.radios] : (Object.keys(RADIOS) as (keyof typeof RADIOS)[])) {
      if (!stress(radios, flags)) process.exitCode = 1;
    }
  })
  .parse();
