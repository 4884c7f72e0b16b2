import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';

/** The script of the built command. */
export const bin = join(createRequire(import.meta.url).resolve('@coopmac/cli/package.json'), '../bin/coopmac.js');

/** Runs Node to its end, and returns what it printed. Throws unless its exit status is 0. */
export const node = (...args: string[]): Buffer =>
  execFileSync(process.execPath, args, { stdio: 'pipe', maxBuffer: Infinity });
