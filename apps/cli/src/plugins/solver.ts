// A whole solver from a user's module. Nothing that it claims is printed before the judge has found the same.
import {
  InputError,
  quote,
  startRun,
  type Network,
  type NetworkResult,
  type NetworkSolveOptions,
  type NetworkSolver,
} from '@coopmac/model';
import { gapToProve } from '@coopmac/model/internal';
import { isInputError, messageOf } from '../errors.js';
import { loadDefaultExport } from '../flags/load-module.js';
import type { AnySolver } from '../flags/solver.js';

function refuse(message: string, cause?: unknown): never {
  throw new InputError([{ path: '--method', message }], { cause });
}

function answerOf(
  solver: NetworkSolver,
  network: Network,
  options: NetworkSolveOptions,
): Partial<NetworkResult> & Pick<NetworkResult, 'users'> {
  const subject = `The solver ${quote(solver.name)}`;
  let answer: unknown;
  try {
    answer = solver.solve(network, options);
  } catch (error) {
    if (isInputError(error)) throw error;
    refuse(`${subject} threw: ${messageOf(error)}`, error);
  }
  if (answer instanceof Promise) refuse(`${subject} returned a promise. A solver must not be async.`);
  if (typeof answer === 'object' && answer !== null && 'users' in answer) return answer as NetworkResult;
  return refuse(`${subject} returned ${quote(answer)}. Return a result, as run.result() of startRun makes it.`);
}

function judged(solver: NetworkSolver, network: Network, options: NetworkSolveOptions = {}): NetworkResult {
  const started = performance.now();
  const answer = answerOf(solver, network, options);
  const { method = solver.name, status, stop = 'converged', iterations = 0, evaluations, warnings = [] } = answer;
  const gap = gapToProve(options.gap, status);
  const run = startRun(network, method, { gap, energyCost: options.energyCost });
  const fault = run.offer(answer, { preferred: true }).violations.at(0);
  if (fault) refuse(`The solver ${quote(solver.name)} returned an infeasible schedule: ${fault.message}`);
  const result = run.result(stop);
  const isOverclaimed = status === 'optimal' && result.status !== 'optimal';
  const doubt = `The solver ${quote(solver.name)} calls its result optimal, but its prices do not prove that.`;
  return {
    ...result,
    iterations,
    ...(evaluations !== undefined && { evaluations }),
    seconds: (performance.now() - started) / 1000,
    warnings: [...new Set([...warnings, ...result.warnings, ...(isOverclaimed ? [doubt] : [])])],
  };
}

/** The `Solver` that a module exports. */
export async function loadSolver(path: string): Promise<AnySolver> {
  const solver = (await loadDefaultExport(path, '--method')) as Partial<NetworkSolver> | null;
  if (typeof solver?.name !== 'string' || typeof solver.solve !== 'function') {
    refuse(
      `--method: ${quote(path)} does not export a solver. Write: export default { name, solve(scenario, options) { … } }.`,
    );
  }
  const solve: NetworkSolver['solve'] = (network, options) => judged(solver as NetworkSolver, network, options);
  return { name: solver.name, solve } as AnySolver;
}
