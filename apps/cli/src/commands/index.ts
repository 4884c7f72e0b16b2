import type { Command } from 'commander';
import { batchCommand } from './batch.js';
import { compareCommand } from './compare.js';
import { fairCommand } from './fair.js';
import { finishCommand } from './finish.js';
import { generateCommand } from './generate.js';
import { initCommand } from './init.js';
import { inspectCommand } from './inspect.js';
import { learnCommand } from './learn.js';
import { leastEnergyCommand } from './least-energy.js';
import { paperCommand } from './paper.js';
import { partsCommand } from './parts.js';
import { regionCommand } from './region.js';
import { serveCommand } from './serve.js';
import { sizeCommand } from './size.js';
import { solveCommand } from './solve.js';
import { sweepCommand } from './sweep.js';
import { verifyCommand } from './verify.js';

/**
 * Every command, in the order of the help. All of these files load at each start, so a command imports what is slow
 * to load (charts, workers, other methods) inside its action.
 */
export const commands: readonly Command[] = [
  solveCommand,
  verifyCommand,
  inspectCommand,
  // Questions that take many solves.
  regionCommand,
  compareCommand,
  learnCommand,
  fairCommand,
  finishCommand,
  sweepCommand,
  sizeCommand,
  leastEnergyCommand,
  paperCommand,
  partsCommand,
  // Many scenarios, and new ones.
  batchCommand,
  generateCommand,
  initCommand,
  serveCommand,
];
