import { Command } from 'commander';

/** `coopmac inspect`. */
export const inspectCommand = new Command('inspect');
