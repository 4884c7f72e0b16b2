import { parseJson, resolveScenario } from '@coopmac/io';
import { fileOpener } from '@coopmac/io/node';
import { InputError, LIMITS, total, type Solver } from '@coopmac/model';
import { messageOf } from '../errors.js';
import { limitsOf } from '../flags/limits.js';
import { readingOptions } from '../flags/scenario.js';
import { chooseSolver } from '../flags/solver.js';
import { failure, type Answer, type Line, type Outcome, type Task } from './task.js';

// A thread that ends itself is lost to the pool, which would wait for its task for ever.
process.exit = (status): never => {
  throw new Error(`process.exit(${status ?? ''}) may not be called in a batch.`);
};

let chosen: Solver | undefined;

const ONE_EACH = 'Put one scenario on each line.';

/** A line that is no JSON is most often a piece of an indented file or of a list. */
function parseLine(bytes: Uint8Array | null): unknown {
  if (!bytes) throw new InputError(`The line is longer than ${LIMITS.fileBytes / 2 ** 20} MiB. ${ONE_EACH}`);
  try {
    return parseJson(bytes, 'The scenario');
  } catch (error) {
    throw new InputError(`${messageOf(error)} ${ONE_EACH}`, { cause: error });
  }
}

async function solveLine({ line, bytes }: Line, { flags, folder }: Task, solver: Solver): Promise<[Outcome, string]> {
  try {
    const { scenario, warnings } = await resolveScenario(parseLine(bytes), {
      ...readingOptions(flags),
      openFile: fileOpener(folder),
    });
    const { users, ...result } = solver.solve(scenario, limitsOf(flags));
    const details = flags.summary ? { delivered: users.map((user) => total(user.bits)) } : { users };
    const text = `${JSON.stringify({ line, ...result, warnings: [...warnings, ...result.warnings], ...details })}\n`;
    return [{ line, status: result.status, objective: result.objective }, text];
  } catch (error) {
    return failure(line, messageOf(error));
  }
}

/** Runs in a worker thread. Parsing and printing happen here too, so that the main thread only moves bytes. */
export default async function solveTask(task: Task): Promise<Answer> {
  const solver = (chosen ??= await chooseSolver(task.flags));
  const started = performance.now();
  const solved: [Outcome, string][] = [];
  for (const line of task.lines) solved.push(await solveLine(line, task, solver));
  const output = Buffer.concat(solved.map(([, text]) => Buffer.from(text)));
  return { outcomes: solved.map(([outcome]) => outcome), output, milliseconds: performance.now() - started };
}
