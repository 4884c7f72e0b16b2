import { availableParallelism } from 'node:os';
import type { Option } from 'commander';
import { flag, numberWhere, refuseFlag, type FlagParser } from './parsers.js';

/** `--shard K/N`. */
export interface Shard {
  readonly index: number;
  readonly of: number;
}

/** How a long run is shared out among threads and machines. */
export interface WorkerFlags {
  readonly jobs: number;
  readonly shard?: Shard;
}

const MOST_JOBS = 1024;

const jobs = numberWhere(
  (value) => Number.isInteger(value) && value >= 1 && value <= MOST_JOBS,
  `a whole number from 1 to ${MOST_JOBS}`,
);

const shard: FlagParser<Shard> = (text, name) => {
  const [, index, of] = (/^(\d{1,9})\/(\d{1,9})$/.exec(text.trim()) ?? []).map(Number);
  return index >= 1 && index <= of ? { index, of } : refuseFlag(text, name, 'K/N with K from 1 to N, such as 2/8');
};

/** `--jobs`. */
export const jobsFlag = (): Option =>
  flag('--jobs <count>', 'worker threads', jobs).default(availableParallelism(), 'one for each core');

/** `--shard`. */
export const shardFlag = (): Option => flag('--shard <k/n>', 'solve only lines K, K + N, K + 2N and so on', shard);

/** Whether a line, counted from 1, belongs to a shard. Without one, every line does. */
export const inShard = (line: number, shard?: Shard): boolean => !shard || (line - shard.index) % shard.of === 0;
