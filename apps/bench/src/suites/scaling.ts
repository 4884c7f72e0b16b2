import { generateScenario } from '@coopmac/generate';
import type { Scenario } from '@coopmac/model';
import { solarNode } from '../cases.js';
import { formatAmount, formatCount } from '../format.js';
import { measureIsolated } from '../isolated.js';
import { unproven, type Measurement } from '../peers/answer.js';
import { ratio, type Suite, type Target } from '../suite.js';

const MOST_GROWTH = 15;
const MOST_BYTES = 1.5e9;

const FAMILIES: { family: string; sizes: number[]; draw: (slots: number) => Scenario }[] = [
  { family: 'constant', sizes: [1e3, 1e4, 1e5, 1e6], draw: (slots) => generateScenario({ slots }) },
  { family: 'fading', sizes: [1e3, 1e4, 1e5], draw: (slots) => generateScenario({ slots, fading: 'rayleigh' }) },
  // Four slots' mean harvest, and about one burst: it is full or empty every few slots.
  { family: 'battery', sizes: [1e3, 1e4, 1e5], draw: (slots) => generateScenario({ slots, battery: 0.008 }) },
  { family: 'node', sizes: [1e3, 1e4, 1e5], draw: solarNode },
];

interface Row extends Measurement {
  readonly family: string;
  readonly slots: number;
  /** Against a tenth of the slots, or `null` where those were not run. */
  readonly timeGrowth: number | null;
  readonly memoryGrowth: number | null;
}

/**
 * A family's last step and its highest peak. Each is missed if any of its sizes is not proven. Only the step to its
 * `largest` size has a limit: below that, the caches and the allocator change their ways from one size to the next.
 */
function familyTargets(family: string, rows: Row[], largest: number): Target[] {
  const fault = rows.map(unproven).find(Boolean);
  const { slots, timeGrowth, memoryGrowth } = rows[rows.length - 1];
  const step = `from ${formatCount(slots / 10)} to ${formatCount(slots)} slots`;
  const limit = slots === largest && { atMost: MOST_GROWTH };
  const peak = Math.max(...rows.map(({ peakBytes }) => peakBytes ?? 0));
  return [
    { name: `${family}: time ${step}`, measured: timeGrowth, unit: 'times', ...limit, fault },
    { name: `${family}: memory ${step}`, measured: memoryGrowth, unit: 'times', ...limit, fault },
    { name: `${family}: peak memory`, measured: peak || null, unit: 'bytes', atMost: MOST_BYTES, fault },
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
    'The default solver on ever longer bursty scenarios: with constant gains, with fading, and with a small battery; ' +
    'and on a real node in the sun. Memory is the peak of a whole process that reads the scenario as JSON and solves it.',

  run({ effort, wanted }) {
    const records: Row[] = [];
    const targets: Target[] = [];
    for (const { family, sizes, draw } of FAMILIES) {
      const rows: Row[] = [];
      for (const slots of sizes) {
        const name = `${family}-${slots.toExponential().replace('+', '')}`;
        if (!wanted(name)) continue;
        console.error(`scaling: ${name}`);
        const run = measureIsolated({ solver: 'interior', scenario: draw(slots) }, effort);
        const tenth = rows.find((row) => row.slots * 10 === slots);
        const timeGrowth = ratio(run.seconds, tenth?.seconds);
        rows.push({ family, slots, ...run, timeGrowth, memoryGrowth: ratio(run.peakBytes, tenth?.peakBytes) });
      }
      records.push(...rows);
      if (rows.length > 0) targets.push(...familyTargets(family, rows, Math.max(...sizes)));
    }
    const header = ['scenario', 'slots', 'time', 'growth', 'peak memory', 'growth', 'iterations', 'status'];
    return { targets, tables: [[header, ...records.map(tableRow)]], records };
  },
} satisfies Suite;
