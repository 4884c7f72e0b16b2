import { radioFeatures, replay, total, type Network, type NetworkSchedule, type NetworkSolver } from '@coopmac/model';
import { answerOf, failure, type Setup, type Solved } from '../batch/task.js';
import { messageOf } from '../errors.js';
import { limitsOf } from '../flags/limits.js';
import { chooseSolver } from '../flags/solver.js';
import { scenarioOnLine } from '../lines/scenario.js';
import type { Line } from '../lines/split.js';
import { asSaved } from '../output/result.js';
import { calendarOf, withDate } from '../reports/dates.js';
import { serve } from './serve.js';

/** What stands in for a schedule. Real radios add their accounts, which cannot be worked out without it. */
function summaryOf(scenario: Network, schedule: NetworkSchedule): object {
  const delivered = schedule.users.map((user) => total(user.bits));
  if (radioFeatures(scenario).length === 0) return { delivered };
  const { users, seconds } = replay(scenario, schedule);
  return { delivered, accounts: users.map(({ energy, data }) => ({ energy, data })), modeSeconds: seconds };
}

async function solveLine(input: Line, { flags, folder }: Setup, solver: NetworkSolver): Promise<Solved> {
  const { line } = input;
  try {
    const { scenario, warnings, readings } = await scenarioOnLine(input, flags, folder);
    const solved = withDate(calendarOf(scenario, readings), () => solver.solve(scenario, limitsOf(flags)));
    const { users, phases, ...result } = asSaved(solved);
    const details = flags.summary ? summaryOf(scenario, { users, phases }) : { users, phases };
    return {
      outcome: { line, status: result.status, objective: result.objective },
      output: { line, ...result, warnings: [...warnings, ...result.warnings], ...details },
    };
  } catch (error) {
    return failure(line, messageOf(error));
  }
}

/** Parsing and printing happen in the worker too, so that the main thread only moves bytes. */
export default serve(async (setup: Setup) => {
  const solver = await chooseSolver(setup.flags);
  return async (lines: readonly Line[]) => {
    const solved: Solved[] = [];
    for (const line of lines) solved.push(await solveLine(line, setup, solver));
    return answerOf(solved);
  };
});
