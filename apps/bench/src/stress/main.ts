import { awkwardScenario } from '@coopmac/fixtures';
import { interiorPoint } from '@coopmac/interior';
import { verify, type Scenario } from '@coopmac/model';
import { Command, InvalidArgumentError } from 'commander';
import { solveWithClarabel } from '../peers/clarabel.js';
import { judge, type Fault } from './judge.js';
import { shrink } from './shrink.js';

const REQUIRED_SHARE = 0.999;

interface Flags {
  readonly count: number;
  readonly seed: number;
  readonly slots: number;
  readonly clarabel?: boolean;
}

const wholeFrom =
  (least: number) =>
  (text: string): number => {
    const value = Number(text);
    if (!Number.isSafeInteger(value) || value < least)
      throw new InvalidArgumentError(`Give a whole number from ${least}.`);
    return value;
  };

function stress({ count, seed: firstSeed, slots, clarabel = false }: Flags): void {
  const solver = interiorPoint();
  const faults = new Map<Fault, number>();
  const tally = { counted: 0, zero: 0, optimal: 0, peerClose: 0, iterations: 0, slowest: 0 };

  for (let seed = firstSeed; tally.counted < count; seed++) {
    const scenario = awkwardScenario(seed, slots);
    const peer = clarabel ? solveWithClarabel(scenario) : undefined;
    const reached = peer?.schedule ? verify(scenario, peer.schedule).objective : 0;
    const { fault, result } = judge(solver, scenario, reached);
    if (fault) {
      faults.set(fault, (faults.get(fault) ?? 0) + 1);
      // What the peer reached says nothing about a smaller scenario, so a fault that only it shows is kept whole.
      const failsAlike = (candidate: Scenario): boolean => judge(solver, candidate).fault === fault;
      console.log(`seed ${seed}: ${fault}\n${JSON.stringify(shrink(scenario, failsAlike))}\n`);
    }
    if (!fault && result?.upperBound === 0) {
      tally.zero++;
      continue;
    }
    tally.counted++;
    if (!result) continue;
    if (!fault) tally.optimal++;
    if (Math.abs((peer?.objective ?? NaN) / result.objective - 1) <= 1e-6) tally.peerClose++;
    tally.iterations += result.iterations;
    tally.slowest = Math.max(tally.slowest, result.seconds);
  }

  const share = (part: number): string => `${part} (${((100 * part) / count).toFixed(2)}%)`;
  console.log(
    `${count} scenarios of up to ${slots} slots with an optimum above zero, and ${tally.zero} proven to be zero`,
  );
  console.log(`optimal at 1e-8: ${share(tally.optimal)}`);
  if (clarabel) console.log(`Clarabel within 1e-6: ${share(tally.peerClose)}`);
  console.log(`faults: ${[...faults].map(([fault, times]) => `${times} ${fault}`).join(', ') || 'none'}`);
  console.log(
    `${(tally.iterations / count).toFixed(1)} iterations on average; slowest solve ${tally.slowest.toFixed(3)} s`,
  );
  if (tally.optimal < REQUIRED_SHARE * count || [...faults.keys()].some((fault) => fault !== 'unproven'))
    process.exitCode = 1;
}

new Command('npm run stress --')
  .description(
    'Solves seeded awkward scenarios, and prints each failure shrunk. Exit status 1 means too many, or a wrong answer.',
  )
  .option('--count <n>', 'scenarios with an optimum above zero', wholeFrom(1), 10_000)
  .option('--seed <n>', 'the first seed', wholeFrom(0), 0)
  .option('--slots <n>', 'the most slots', wholeFrom(1), 100)
  .option('--clarabel', 'also solve each with Clarabel, whose schedule must never beat our bound')
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
  .action(stress)
  .parse();
