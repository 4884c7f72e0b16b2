import { generateScenario, type ScenarioOptions } from '@coopmac/generate';
import { formatAmount, formatCount } from '../format.js';
import { measureIsolated } from '../isolated.js';
import { unproven, type Measurement } from '../peers/answer.js';
import { ratio, type Suite, type Target } from '../suite.js';

const MOST_GROWTH = 15;
const MOST_BYTES = 1.5e9;

const FAMILIES: { family: string; sizes: number[]; options: ScenarioOptions }[] = [
  { family: 'constant', sizes: [1e3, 1e4, 1e5, 1e6], options: {} },
  { family: 'fading', sizes: [1e3, 1e4, 1e5], options: { fading: 'rayleigh' } },
  // Four slots' mean harvest, and about one burst: it is full or empty every few slots.
  { family: 'battery', sizes: [1e3, 1e4, 1e5], options: { battery: 0.008 } },
];

interface Row extends Measurement {
  readonly family: string;
  readonly slots: number;
  /** Against a tenth of the slots, or `null` where those were not run. */
  readonly timeGrowth: number | null;
  readonly memoryGrowth: number | null;
}

/** A family's steepest steps and its highest peak. Each is missed if any of its sizes is not proven. */
function familyTargets(family: string, rows: Row[]): Target[] {
  const fault = rows.map(unproven).find(Boolean);
  const worst = (name: string, field: 'timeGrowth' | 'memoryGrowth' | 'peakBytes'): Omit<Target, 'unit'> => {
    const values = rows.flatMap((row) => row[field] ?? []);
    return { name: `${family}: ${name}`, measured: values.length > 0 ? Math.max(...values) : null, fault };
  };
  return [
    { ...worst('time for ten times the slots', 'timeGrowth'), unit: 'times', atMost: MOST_GROWTH },
    { ...worst('memory for ten times the slots', 'memoryGrowth'), unit: 'times', atMost: MOST_GROWTH },
    { ...worst('peak memory', 'peakBytes'), unit: 'bytes', atMost: MOST_BYTES },
  ];
}

const tableRow = (row: Row): string[] => [
  row.family,
  formatCount(row.slots),
  formatAmount(row.seconds, 'seconds'),
  formatAmount(row.timeGrowth, 'times'),
  formatAmount(row.peakBytes, 'bytes'),
  formatAmount(row.memoryGrowth, 'times'),
  formatCount(row.iterations),
  row.status,
];

export default {
  description:
    'The default solver on ever longer bursty scenarios: with constant gains, with fading, and with a small battery. ' +
    'Memory is the peak of a whole process that reads the scenario as JSON and solves it.',

  run({ effort, wanted }) {
    const records: Row[] = [];
    const targets: Target[] = [];
    for (const { family, sizes, options } of FAMILIES) {
      const rows: Row[] = [];
      for (const slots of sizes) {
        const name = `${family}-${slots.toExponential().replace('+', '')}`;
        if (!wanted(name)) continue;
        console.error(`scaling: ${name}`);
        const run = measureIsolated({ solver: 'interior', scenario: generateScenario({ ...options, slots }) }, effort);
        const tenth = rows.find((row) => row.slots * 10 === slots);
        const timeGrowth = ratio(run.seconds, tenth?.seconds);
        rows.push({ family, slots, ...run, timeGrowth, memoryGrowth: ratio(run.peakBytes, tenth?.peakBytes) });
      }
      records.push(...rows);
      if (rows.length > 0) targets.push(...familyTargets(family, rows));
    }
    const header = ['scenario', 'slots', 'time', 'growth', 'peak memory', 'growth', 'iterations', 'status'];
    return { targets, tables: [[header, ...records.map(tableRow)]], records };
  },
} satisfies Suite;
