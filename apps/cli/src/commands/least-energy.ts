import { Command } from 'commander';

/** `coopmac least-energy`. */
export const leastEnergyCommand = new Command('least-energy');
