import { interiorPoint } from '@coopmac/interior';
import type { Scenario, Solver } from '@coopmac/model';
import { size } from '@coopmac/study';
import { fixtureCase } from '../cases.js';
import { measureIsolated } from '../isolated.js';
import { unproven } from '../peers/answer.js';
import type { Suite, Target } from '../suite.js';
import { medianSeconds, type Effort } from '../timing.js';

const MOST_SECONDS = { paper: 0.001, 'solar-year': 0.05, 'node-year': 2 };

const solver = interiorPoint();
const coldSolver: Solver = {
  name: solver.name,
  solve: (scenario, options) => solver.solve(scenario, { ...options, start: undefined }),
};

/** What a `start` saves on a case: from its own optimum, and in sizing its battery for 99% of what it delivers. */
async function startTargets(name: string, scenario: Scenario | null, effort: Effort): Promise<Target[]> {
  const again = { name: `\`${name}\` from its own optimum`, unit: 'iterations', atMost: 3 } as const;
  const sizing = {
    name: `\`${name}\`, speed-up of sizing its battery by \`start\``,
    unit: 'times',
    atLeast: 2,
  } as const;
  if (!scenario) return [again, sizing].map((target) => ({ ...target, measured: null }));
  const start = solver.solve(scenario);
  const result = solver.solve(scenario, { start });
  const values: (number | null)[] = [];
  const timeBy = (method: Solver, at: number): Promise<number> =>
    medianSeconds(
      () => (values[at] = size(scenario, method, { field: 'battery', deliver: 0.99 * start.objective }).value),
      effort,
    );
  const speedUp = (await timeBy(coldSolver, 0)) / (await timeBy(solver, 1));
  const [cold, warm] = values;
  const agrees = cold !== null && warm !== null && Math.abs(cold - warm) <= 1e-3 * cold;
  return [
    { ...again, measured: result.iterations, fault: result.status === 'optimal' ? undefined : result.stop },
    { ...sizing, measured: speedUp, fault: agrees ? undefined : `the batteries are ${cold} J and ${warm} J` },
  ];
}

export default {
  description: 'The default solver once warm, to a proven gap of 1e-8, and what a `start` saves.',

  async run({ effort, wanted }) {
    const targets: Target[] = [];
    for (const [name, atMost] of Object.entries(MOST_SECONDS)) {
      if (!wanted(name)) continue;
      const scenario = await fixtureCase(name).load();
      const run = scenario && measureIsolated({ solver: 'interior', scenario }, effort);
      const fault = run ? unproven(run) : undefined;
      targets.push({ name: `\`${name}\``, measured: run?.seconds ?? null, unit: 'seconds', atMost, fault });
    }
    if (wanted('node-year'))
      targets.push(...(await startTargets('node-year', await fixtureCase('node-year').load(), effort)));
    return { targets };
  },
} satisfies Suite;
