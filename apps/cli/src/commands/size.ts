import { Command } from 'commander';

/** `coopmac size`. */
export const sizeCommand = new Command('size');
