import { InputError } from '@coopmac/model';
import { Command } from 'commander';
import type { BatchFlags } from '../batch/task.js';
import { count, flag } from '../flags/parsers.js';
import { addLimitFlags } from '../flags/limits.js';
import { addScenarioFlags } from '../flags/scenario.js';
import { addSolverFlags } from '../flags/solver.js';
import { jobsFlag, shardFlag } from '../flags/workers.js';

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
  .addOption(jobsFlag())
  .addOption(shardFlag())
  .addOption(flag('--from <line>', 'begin at this line, to resume an interrupted batch', count))
  .action(batch);
addScenarioFlags(batchCommand, { table: false });
addSolverFlags(batchCommand);
addLimitFlags(batchCommand);
