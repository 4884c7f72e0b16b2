import { generateScenario } from '@coopmac/generate';
import { parseNetwork, type Network } from '@coopmac/model';
import { solarNode } from '../cases.js';
import { formatAmount, formatCount } from '../format.js';
import { measureIsolated, type SolverName } from '../isolated.js';
import { unproven, type Measurement } from '../peers/answer.js';
import { ratio, type Suite, type SuiteOptions, type Target } from '../suite.js';

const MOST_GROWTH = 15;
const MOST_BYTES = 1.5e9;

const USER_COUNTS = [2, 4, 8, 16, 32];
const USERS_SLOTS = 200;

/** Users that send at once over fading links, with bursty data and small batteries. */
const manyUsers = (slots: number, users: number): Network =>
  generateScenario({ slots, users, scheme: 'independent', fading: 'rayleigh', battery: 0.02 });

/** A solar LoRa node for so many hours, whose panel is too small for its dullest days. */
function loraNode(slots: number): Network {
  const sky = generateScenario({ slots, users: 1, energy: 'solar', meanPower: 1.2e-4, data: 'backlogged' });
  const packet = { name: 'SF10', payload: '20 B', lora: { spreadingFactor: 10 }, draw: '45 mA', overhead: '3 mJ' };
  const store = { battery: '94 J', initialCharge: 0.8, reserve: 0.1, storageEfficiency: 0.9, bypass: true };
  const radio = { voltage: '3.3 V', sleepPower: '5 uA', dutyCycle: 0.01, packets: [packet] };
  const user = { ...store, ...radio, energy: sky.users[0].energy, data: '20 B every 10 min', deadline: '6 h' };
  return parseNetwork({ slotDuration: '1 h', users: [user] });
}

const FAMILIES: { family: string; solver?: SolverName; sizes: number[]; draw: (slots: number) => Network }[] = [
  { family: 'constant', sizes: [1e3, 1e4, 1e5, 1e6], draw: (slots) => generateScenario({ slots }) },
  { family: 'fading', sizes: [1e3, 1e4, 1e5], draw: (slots) => generateScenario({ slots, fading: 'rayleigh' }) },
  // Four slots' mean harvest, and about one burst: it is full or empty every few slots.
  { family: 'battery', sizes: [1e3, 1e4, 1e5], draw: (slots) => generateScenario({ slots, battery: 0.008 }) },
  { family: 'node', sizes: [1e3, 1e4, 1e5], draw: solarNode },
  { family: 'lora', solver: 'columns', sizes: [1e3, 1e4, 1e5], draw: loraNode },
  { family: 'four-users', solver: 'columns', sizes: [1e2, 1e3, 1e4], draw: (slots) => manyUsers(slots, 4) },
];

interface Row extends Measurement {
  readonly family: string;
  readonly slots: number;
  /** Against a tenth of the slots or half of the users, or `null` where those were not run. */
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

/** `columns` on twice as many users each time. */
function userRows({ effort, wanted }: SuiteOptions): Row[] {
  const rows: Row[] = [];
  for (const users of USER_COUNTS) {
    if (!wanted(`users-${users}`)) continue;
    console.error(`scaling: users-${users}`);
    const run = measureIsolated({ solver: 'columns', scenario: manyUsers(USERS_SLOTS, users) }, effort);
    const half = rows.find(({ family }) => family === `${users / 2} users`);
    const growths = {
      timeGrowth: ratio(run.seconds, half?.seconds),
      memoryGrowth: ratio(run.peakBytes, half?.peakBytes),
    };
    rows.push({ family: `${users} users`, slots: USERS_SLOTS, ...run, ...growths });
  }
  return rows;
}

function userTargets(rows: Row[]): Target[] {
  if (rows.length < 2) return [];
  const [first, last] = [rows[0], rows[rows.length - 1]];
  const name = `time from ${first.family} to ${last.family}`;
  return [
    { name, measured: ratio(last.seconds, first.seconds), unit: 'times', fault: rows.map(unproven).find(Boolean) },
  ];
}

/** A year of hours is what a sizing solves a dozen times. */
function yearTargets({ effort, wanted }: SuiteOptions): Target[] {
  if (!wanted('lora-year')) return [];
  const run = measureIsolated({ solver: 'columns', scenario: loraNode(8760) }, effort);
  const fault = unproven(run);
  return [
    { name: 'lora: time for a year', measured: run.seconds, unit: 'seconds', atMost: 1, fault },
    { name: 'lora: peak memory for a year', measured: run.peakBytes, unit: 'bytes', atMost: 300e6, fault },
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
    'on a real node and a LoRa node in the sun; and on four users, and ever more of them. ' +
    'Memory is the peak of a whole process that reads the scenario as JSON and solves it.',

  run({ effort, wanted }) {
    const records: Row[] = [];
    const targets: Target[] = [];
    for (const { family, solver = 'interior', sizes, draw } of FAMILIES) {
      const rows: Row[] = [];
      for (const slots of sizes) {
        const name = `${family}-${slots.toExponential().replace('+', '')}`;
        if (!wanted(name)) continue;
        console.error(`scaling: ${name}`);
        const run = measureIsolated({ solver, scenario: draw(slots) }, effort);
        const tenth = rows.find((row) => row.slots * 10 === slots);
        const timeGrowth = ratio(run.seconds, tenth?.seconds);
        rows.push({ family, slots, ...run, timeGrowth, memoryGrowth: ratio(run.peakBytes, tenth?.peakBytes) });
      }
      records.push(...rows);
      if (rows.length > 0) targets.push(...familyTargets(family, rows, Math.max(...sizes)));
    }
    const byUsers = userRows({ effort, wanted });
    records.push(...byUsers);
    targets.push(...yearTargets({ effort, wanted }), ...userTargets(byUsers));
    const header = ['scenario', 'slots', 'time', 'growth', 'peak memory', 'growth', 'iterations', 'status'];
    return { targets, tables: [[header, ...records.map(tableRow)]], records };
  },
} satisfies Suite;
