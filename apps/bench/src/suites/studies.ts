import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { defaultSolver } from '@coopmac/columns';
import { caseJson, hasTraces, sharedPath } from '@coopmac/fixtures';
import { generateScenarios } from '@coopmac/generate';
import { interiorPoint } from '@coopmac/interior';
import { resolveNetwork } from '@coopmac/io';
import { fileOpener } from '@coopmac/io/node';
import { paperExample, parseScenario } from '@coopmac/model';
import { leastEnergy, size, type Sweep } from '@coopmac/study';
import { bin, node } from '../command.js';
import { formatAmount } from '../format.js';
import type { Suite, Target } from '../suite.js';
import { medianSeconds, type Effort } from '../timing.js';

const solver = interiorPoint();
const DRAWS = 200;

async function wholeSweep(effort: Effort): Promise<Target> {
  const folder = mkdtempSync(join(tmpdir(), 'coopmac-'));
  const file = join(folder, 'draws.jsonl');
  const flags = ['--vary', 'receiverNoise=0dBm:20dBm:2dB', '--compare', 'cooperative,independent,spend-at-once'];
  try {
    writeFileSync(file, Array.from(generateScenarios(DRAWS, { slots: 20 }), (draw) => JSON.stringify(draw)).join('\n'));
    let output = '';
    const measured = await medianSeconds(() => (output = String(node(bin, 'sweep', file, ...flags, '--json'))), effort);
    const { rows, warnings } = JSON.parse(output) as Sweep;
    const fault =
      rows.length === 33 && rows.every(({ count }) => count === DRAWS) ? warnings.at(0) : 'rows are missing';
    const name = `sweep of ${DRAWS} draws of 20 slots, 11 values and 3 lines, as a whole process`;
    return { name, measured, unit: 'seconds', atMost: 3, fault };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Each field and goal on the paper's example, with its known answer. */
const SIZINGS = [
  ['battery', '5.5 Mbit', 7.6693e-3],
  ['energy', '99%', 1.15182],
  ['battery', '99%', null],
] as const;

function sizing([field, deliver, known]: (typeof SIZINGS)[number]): Target {
  const { value, solves, warnings } = size(paperExample, solver, { field, deliver });
  const isRight = value === null || known === null ? value === known : Math.abs(value / known - 1) <= 1e-4;
  const fault = isRight ? warnings.at(0) : `the value is ${value}`;
  return { name: `size of \`${field}\` for ${deliver}`, measured: solves, unit: 'solves', atMost: 12, fault };
}

/** A year of a LoRa node under measured sunlight, which needs a panel of 0.48098 cm². */
const SOLAR_NODE = {
  slotDuration: '1 h',
  users: [
    {
      energy: { file: '703165TY.csv', area: '1 cm2', efficiency: '15%' },
      data: '20 B every 10 min',
      deadline: '1 h',
      voltage: '3.3 V',
      sleepPower: '5 uA',
      packets: [{ name: 'SF10', payload: '20 B', lora: { spreadingFactor: 10 }, draw: '45 mA', overhead: '3 mJ' }],
      battery: '50 F from 2.7 V to 1.8 V',
      initialCharge: '50%',
      reserve: '10%',
      finalCharge: '50%',
    },
  ],
};

async function panelOfAYear(policy: string | undefined, effort: Effort): Promise<Target> {
  const target = {
    name: `size of a LoRa node's panel for a year, by ${policy ?? 'the optimum'}`,
    unit: 'seconds',
    atMost: 10,
  } as const;
  if (!hasTraces) return { ...target, measured: null };
  const { scenario } = await resolveNetwork(SOLAR_NODE, { openFile: fileOpener(sharedPath('traces')) });
  const values: (number | null)[] = [];
  const measured = await medianSeconds(
    () => values.push(size(scenario, defaultSolver(), { field: 'energy', policy }).value),
    effort,
  );
  const isRight = Math.abs((values[0] ?? 0) / 0.48098 - 1) <= (policy ? 1e-2 : 1e-4);
  return { ...target, measured, fault: isRight ? undefined : `the panel is ${values[0]} cm²` };
}

/** What each question costs, as a multiple of one solve of its scenario. */
async function costTable(effort: Effort): Promise<string[][]> {
  const table = [['question', 'case', 'solves', 'time', 'in solves of the case']];
  for (const name of ['paper', 'paper-circuit-adaptive', 'bursty-1000', 'fading-everything-100']) {
    const scenario = { ...parseScenario(caseJson(name)), weights: [1, 1] as const };
    const deliver = 0.8 * solver.solve(scenario).objective;
    const once = await medianSeconds(() => solver.solve(scenario), effort);
    const questions = {
      'size, battery': () => size(scenario, solver, { field: 'battery', deliver }),
      'size, energy': () => size(scenario, solver, { field: 'energy', deliver }),
      'least-energy': () => leastEnergy(scenario, solver, { deliver }),
    };
    for (const [question, ask] of Object.entries(questions)) {
      const seconds = await medianSeconds(ask, effort);
      const times = [formatAmount(seconds, 'seconds'), formatAmount(seconds / once, 'times')];
      table.push([question, `\`${name}\``, String(ask().solves), ...times]);
    }
  }
  return table;
}

export default {
  description:
    'A sweep as a whole command, the solves that sizing and least energy take, and sizing a year of a solar node.',

  async run({ effort, wanted }) {
    const panels = wanted('panel')
      ? [await panelOfAYear(undefined, effort), await panelOfAYear('spend-at-once', effort)]
      : [];
    return {
      targets: [
        ...(wanted('sweep') ? [await wholeSweep(effort)] : []),
        ...(wanted('size') ? SIZINGS.map(sizing) : []),
        ...panels,
      ],
      tables: wanted('costs') ? [await costTable(effort)] : [],
    };
  },
} satisfies Suite;
