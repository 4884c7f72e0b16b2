import type { SolveOptions } from '@coopmac/model';
import type { Command } from 'commander';
import { count, flag, fraction, quantity } from './parsers.js';

/** When a solve ends. */
export type LimitFlags = Pick<SolveOptions, 'gap' | 'timeLimit' | 'maxIterations'>;

/** Adds the flags of {@link LimitFlags}. */
export function addLimitFlags(command: Command): Command {
  return command
    .optionsGroup('Solver:')
    .addOption(
      flag('--gap <gap>', 'the relative gap to prove (default: 1e-8, or 1e-6 where the method says so)', fraction),
    )
    .addOption(flag('--time-limit <time>', 'take the best schedule after this long, such as "2 min"', quantity('time')))
    .addOption(flag('--max-iterations <count>', 'take the best schedule after this many iterations', count))
    .optionsGroup('Options:');
}

/** The limits alone, out of all of a command's flags. */
export const limitsOf = ({ gap, timeLimit, maxIterations }: LimitFlags): SolveOptions => ({
  gap,
  timeLimit,
  maxIterations,
});
