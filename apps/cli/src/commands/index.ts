import type { Command } from 'commander';
import { batchCommand } from './batch.js';
import { compareCommand } from './compare.js';
import { finishCommand } from './finish.js';
import { generateCommand } from './generate.js';
import { initCommand } from './init.js';
import { paperCommand } from './paper.js';
import { partsCommand } from './parts.js';
import { regionCommand } from './region.js';
import { solveCommand } from './solve.js';
import { verifyCommand } from './verify.js';

/**
 * Every command, in the order of the help. All of these files load at each start, so a command imports what is slow
 * to load (charts, workers, other methods) inside its action.
 */
export const commands: readonly Command[] = [
  solveCommand,
  verifyCommand,
  // Questions that take many solves.
  regionCommand,
  compareCommand,
  finishCommand,
  paperCommand,
  partsCommand,
  // Many scenarios, and new ones.
  batchCommand,
  generateCommand,
  initCommand,
];
