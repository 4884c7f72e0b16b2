import {
  builtInPolicies,
  periodicForecast,
  recedingHorizon,
  simulate,
  type RecedingHorizonOptions,
} from '@coopmac/baselines';
import { generateScenario, generateScenarios } from '@coopmac/generate';
import { interiorPoint } from '@coopmac/interior';
import type { Scenario, Solver } from '@coopmac/model';
import { solarNode } from '../cases.js';
import { withoutStart } from '../cold.js';
import { formatAmount } from '../format.js';
import type { Suite, Target } from '../suite.js';
import { medianSeconds, type Effort } from '../timing.js';

const solver = interiorPoint();

const HORIZONS: Record<string, () => [Scenario, RecedingHorizonOptions]> = {
  'bursty-200': () => [generateScenario({ slots: 200 }), {}],
  'fading-battery-200': () => [generateScenario({ slots: 200, fading: 'rayleigh', battery: 0.02 }), {}],
  'node-week': () => [solarNode(7 * 24), { forecast: periodicForecast() }],
};

/** A plan's first slot need not be unique, so two runs may part ways. They must not end further apart than this. */
const SAME_BITS = 0.01;

async function warmStart(name: string, effort: Effort): Promise<Target> {
  const [scenario, options] = HORIZONS[name]();
  const run = async (planner: Solver): Promise<{ seconds: number; bits: number }> => {
    let bits = 0;
    const work = (): number => (bits = simulate(scenario, recedingHorizon(planner, options)).objective);
    return { seconds: await medianSeconds(work, effort), bits };
  };
  const [without, within] = [await run(withoutStart(solver)), await run(solver)];
  return {
    name: `receding horizon on \`${name}\`, speed-up by \`start\``,
    measured: without.seconds / within.seconds,
    unit: 'times',
    atLeast: 2,
    fault: Math.abs(within.bits / without.bits - 1) <= SAME_BITS ? undefined : 'other bits than from cold starts',
  };
}

/** Each built-in policy on the draws of a small study, beside solving them. */
async function simulationTable(effort: Effort): Promise<string[][]> {
  const draws = [...generateScenarios(50, { fading: 'rayleigh' })];
  const each = async (work: (scenario: Scenario) => unknown): Promise<number> =>
    (await medianSeconds(() => draws.map(work), effort)) / draws.length;
  const solving = await each((scenario) => solver.solve(scenario));
  const table = [['policy', 'one draw of 20 slots', 'beside a solve']];
  for (const policy of builtInPolicies(solver)) {
    const seconds = await each((scenario) => simulate(scenario, policy));
    table.push([`\`${policy.name}\``, formatAmount(seconds, 'seconds'), formatAmount(seconds / solving, 'times')]);
  }
  return table;
}

export default {
  description: 'A receding horizon with warm starts beside the same from cold starts, and the cost of each policy.',

  async run({ effort, wanted }) {
    const targets: Target[] = [];
    for (const name of Object.keys(HORIZONS).filter(wanted)) targets.push(await warmStart(name, effort));
    return { targets, tables: wanted('simulations') ? [await simulationTable(effort)] : [] };
  },
} satisfies Suite;
