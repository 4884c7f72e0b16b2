import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { exchangeJson } from '../exchange.js';
import type { Effort } from '../timing.js';
import { CRASHED, MAX_ITERATIONS, type Measurement } from './answer.js';
import { sparseRows } from './conic-program.js';
import type { Formulation } from './formulation.js';

const SCRIPT = fileURLToPath(new URL('../../ecos.R', import.meta.url));

/** Whether R is on the PATH, with the packages that `ecos.R` needs. */
export function hasEcos(): boolean {
  return spawnSync('Rscript', ['-e', 'library(ECOSolveR); library(Matrix); library(jsonlite)']).status === 0;
}

/** Solves a program with ECOS in a new R process. The time is ECOS's own clock for its setup and solve. */
export function measureEcos({ program, bitsPerCost }: Formulation, effort: Effort): Measurement {
  const { cost, zero, nonnegative, secondOrder, exponential } = program;
  // ECOS orders an exponential cone as (x, z, y).
  const cones = [...nonnegative, ...secondOrder.flat(), ...exponential.flatMap(([x, y, z]) => [x, z, y])];
  const answer = exchangeJson('Rscript', [SCRIPT], {
    cost,
    equalities: sparseRows(zero, cost.length),
    cones: sparseRows(cones, cost.length),
    nonnegative: nonnegative.length,
    secondOrder: secondOrder.length,
    exponential: exponential.length,
    maxIterations: MAX_ITERATIONS,
    effort,
  }) as (Omit<Measurement, 'objective'> & { cost: number | null }) | null;
  if (answer === null) return CRASHED;
  const { cost: reached, ...rest } = answer;
  return { ...rest, objective: reached === null ? null : reached * bitsPerCost };
}
