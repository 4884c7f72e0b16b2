import { Command } from 'commander';

/** `coopmac sweep`. */
export const sweepCommand = new Command('sweep');
