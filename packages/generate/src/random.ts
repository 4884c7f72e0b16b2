import { xoroshiro128plus } from 'pure-rand/generator/XoroShiro';
import { check } from './check.js';

/**
 * A whole number, or a list of them such as `[study, draw, user]`. Equal seeds give equal series, and different
 * seeds give independent ones.
 */
export type Seed = number | readonly number[];

/** What every series takes. */
export interface DrawOptions {
  /** The length of the series. More slots extend a series and leave its beginning as it was. */
  readonly slots: number;
  /** Default 1. */
  readonly seed?: Seed | undefined;
}

/** The 32-bit finalizer of MurmurHash3: each bit of the input flips half of the output. */
function scramble(word: number): number {
  const a = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const b = Math.imul(a ^ (a >>> 13), 0xc2b2ae35);
  return b ^ (b >>> 16);
}

/** Uniform numbers strictly between 0 and 1, so that their logarithms are finite. */
export function uniformSource(seed: Seed = 1): () => number {
  const keys = [seed].flat();
  for (const key of keys) check('seed', key, 'integer');
  // All 128 bits of state depend on the seed: with 32, a study of 100,000 draws would repeat some series.
  const words = keys.flatMap((key) => [key | 0, Math.floor(key / 2 ** 32)]);
  const state = [1, 2, 3, 4].map((lane) => words.reduce((hash, word) => scramble(hash + lane) ^ word, scramble(lane)));
  const generator = xoroshiro128plus.fromState(state.map(scramble));
  return () => ((generator.unsafeNext() >>> 0) + 0.5) / 2 ** 32;
}
