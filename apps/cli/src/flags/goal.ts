import type { Command } from 'commander';
import { flag, quantity } from './parsers.js';

/** Adds `--time-limit` for a search that takes many solves. */
export function addSearchLimit(command: Command): Command {
  return command
    .optionsGroup('Solver:')
    .addOption(flag('--time-limit <time>', 'take what is known after this long, such as "2 min"', quantity('time')))
    .optionsGroup('Options:');
}
