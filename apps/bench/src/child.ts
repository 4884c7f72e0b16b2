/** The process in which one contestant runs: a `Job` on standard input, its `Measurement` on standard output. */
import { existsSync, readFileSync } from 'node:fs';
import { json } from 'node:stream/consumers';
import type * as Model from '@coopmac/model';
import type { NetworkSolver } from '@coopmac/model';
import { importPackage } from './earlier.js';
import type { Job, Task } from './isolated.js';
import type { Answer, Measurement } from './peers/answer.js';
import { medianSeconds } from './timing.js';

const MAKERS = { interior: 'interiorPoint', columns: 'columnGeneration', sca: 'successiveApproximation' } as const;

// All is loaded on demand, so that no contestant's memory counts another's code.
async function prepare(task: Task): Promise<() => Answer> {
  if (task.solver === 'Clarabel') return (await import('./peers/clarabel.js')).prepareClarabel(task.problem);
  if (task.solver === 'HiGHS') return (await import('./peers/highs.js')).prepareHighs(task.problem);
  const model = await importPackage<Partial<typeof Model> & Pick<typeof Model, 'parseScenario'>>(
    'model',
    task.checkout,
  );
  const makers = await importPackage<Record<string, () => NetworkSolver>>(task.solver, task.checkout);
  const solver = makers[MAKERS[task.solver]]();
  const scenario = (model.parseNetwork ?? model.parseScenario)(task.scenario);
  return () => {
    const { status, stop, objective, iterations } = solver.solve(scenario, task.options);
    return { status: status === 'optimal' ? status : stop, objective, iterations };
  };
}

function peakBytes(): number {
  // On Linux maxRSS starts from the parent's size, which may be far above this process's own.
  const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
  return 1024 * Number(/^VmHWM:\s*(\d+)/m.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
}

async function measure({ task, effort }: Job): Promise<Measurement> {
  const solve = await prepare(task);
  const start = performance.now();
  const answer = solve();
  const seconds = (performance.now() - start) / 1000;
  // Memory is that of one solve: repeats would add only garbage that is not yet collected.
  const first = { ...answer, seconds, peakBytes: peakBytes() };
  if (effort.warmUpSeconds === 0 || answer.status === 'time-limit') return first;
  const warmUpSeconds = effort.warmUpSeconds - seconds;
  return { ...first, seconds: await medianSeconds(solve, { ...effort, warmUpSeconds }) };
}

console.log(JSON.stringify(await measure((await json(process.stdin)) as Job)));
