import { Option, type Command } from 'commander';
import { flag, quantity } from './parsers.js';

/** Adds `--time-limit` for a search that takes many solves. */
export function addSearchLimit(command: Command): Command {
  return command
    .optionsGroup('Solver:')
    .addOption(flag('--time-limit <time>', 'take what is known after this long, such as "2 min"', quantity('time')))
    .optionsGroup('Options:');
}

/** The flags of a question about a goal. */
export interface GoalFlags {
  readonly deliver?: string;
  readonly timeLimit?: number;
}

/** `--deliver`. */
export const deliverFlag = (): Option =>
  new Option(
    '--deliver <goal>',
    'for all users together: a share such as 99%, or an amount such as "5 Mbit" (default: all)',
  );
