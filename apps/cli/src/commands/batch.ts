import { availableParallelism } from 'node:os';
import { InputError } from '@coopmac/model';
import { Command } from 'commander';
import type { BatchFlags, Shard } from '../batch/task.js';
import { count, flag, numberWhere, refuseFlag, type FlagParser } from '../flags/parsers.js';
import { addLimitFlags } from '../flags/limits.js';
import { addScenarioFlags } from '../flags/scenario.js';
import { addSolverFlags } from '../flags/solver.js';

const MOST_JOBS = 1024;

const jobs = numberWhere(
  (value) => Number.isInteger(value) && value >= 1 && value <= MOST_JOBS,
  `a whole number from 1 to ${MOST_JOBS}`,
);

const shard: FlagParser<Shard> = (text, name) => {
  const [, index, of] = (/^(\d{1,9})\/(\d{1,9})$/.exec(text.trim()) ?? []).map(Number);
  return index >= 1 && index <= of ? { index, of } : refuseFlag(text, name, 'K/N with K from 1 to N, such as 2/8');
};

async function batch(file: string | undefined, flags: BatchFlags): Promise<void> {
  if (file === undefined && process.stdin.isTTY) {
    throw new InputError(
      'Give a file with one scenario on each line, or pipe them in: coopmac generate | coopmac batch -',
    );
  }
  const { runBatch } = await import('../batch/run.js');
  await runBatch(file ?? '-', flags);
}

/** `coopmac batch`. */
export const batchCommand = new Command('batch')
  .description('solve many scenarios on all cores, and print a result on each line')
  .argument('[file]', 'JSON Lines, one scenario on each; - for standard input')
  .option('--summary', "leave out the schedules, and give each user's delivered bits")
  .addOption(flag('--jobs <count>', 'worker threads', jobs).default(availableParallelism(), 'one for each core'))
  .addOption(flag('--shard <k/n>', 'solve only lines K, K + N, K + 2N and so on', shard))
  .addOption(flag('--from <line>', 'begin at this line, to resume an interrupted batch', count))
  .action(batch);
addScenarioFlags(batchCommand, { table: false });
addSolverFlags(batchCommand);
addLimitFlags(batchCommand);
