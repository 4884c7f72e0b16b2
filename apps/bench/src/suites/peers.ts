import { generateScenario, type ScenarioOptions } from '@coopmac/generate';
import { fixtureCase, folderCases, type BenchCase } from '../cases.js';
import { formatAmount, formatCount, NONE } from '../format.js';
import { unproven } from '../peers/answer.js';
import { runContest, type Contest } from '../peers/contest.js';
import { hasEcos } from '../peers/ecos.js';
import { hasSolved, rival } from '../peers/standings.js';
import { ratio, type Suite, type Target } from '../suite.js';

/** How many times faster than its rival `interior` must be. */
const REQUIRED = new Map([
  ['paper', 5],
  ['fading-1000', 8],
  ['solar-year-battery', 25],
  ['bursty-1000', 100],
  ['solar-traffic', 500],
  ['solar-year', 1000],
]);

/** Cases without a target, which need no trace. */
const GENERATED: Record<string, ScenarioOptions> = {
  'generated-bursty-100': { slots: 100 },
  'generated-independent-1000': { slots: 1000, scheme: 'independent', weights: [1, 0.5] },
  'generated-fading-battery-1000': { slots: 1000, fading: 'rayleigh', battery: 0.02 },
  'generated-solar-month': { slots: 30 * 24, energy: 'solar', data: 'backlogged', battery: 150 },
};

const usualCases = (): BenchCase[] => [
  ...[...REQUIRED.keys()].map(fixtureCase),
  ...Object.entries(GENERATED).map(([name, options]) => ({ name, load: () => generateScenario(options) })),
];

interface Row extends Contest {
  readonly name: string;
  readonly slots: number;
  /** The rival's time over that of `interior`. */
  readonly speedUp: number | null;
}

function summaryRow({ name, slots, ours, peers, speedUp }: Row): string[] {
  const peer = rival(peers);
  const required = REQUIRED.get(name);
  return [
    `\`${name}\``,
    formatCount(slots),
    formatAmount(ours[0].seconds, 'seconds'),
    `${peer.solver}${hasSolved(peer) ? ',' : ' fails after'} ${formatAmount(peer.seconds, 'seconds')}`,
    formatAmount(speedUp, 'times'),
    formatAmount(required, 'times'),
  ];
}

function detailRows({ name, ours, peers }: Row): string[][] {
  return [...ours, ...peers].map(({ solver, seconds, iterations, error, peakBytes, status }, index) => [
    index === 0 ? `\`${name}\`` : '',
    solver,
    formatAmount(seconds, 'seconds'),
    formatCount(iterations),
    error === 0 ? '0' : (error?.toExponential(0) ?? NONE),
    formatAmount(peakBytes, 'bytes'),
    status,
  ]);
}

export default {
  description:
    'Median times of our whole `solve`, proof included, and of the peers’ solver call alone. The error is the ' +
    'relative distance from the proven bracket. The rival is the faster peer within 1e-6, or else the faster to fail.',

  async run({ effort, wanted, cases }) {
    const withEcos = hasEcos();
    if (!withEcos) console.error('ECOS is left out: it needs Rscript with ECOSolveR, Matrix and jsonlite.');
    const rows: Row[] = [];
    const targets: Target[] = [];
    for (const { name, load } of cases === undefined ? usualCases() : folderCases(cases)) {
      if (!wanted(name)) continue;
      console.error(`peers: ${name}`);
      const scenario = await load();
      let outcome: Pick<Target, 'measured' | 'fault'> = { measured: null };
      if (scenario !== null) {
        const contest = runContest(scenario, effort, withEcos);
        const speedUp = ratio(rival(contest.peers).seconds, contest.ours[0].seconds);
        rows.push({ name, slots: scenario.slots, speedUp, ...contest });
        outcome = { measured: speedUp, fault: unproven(contest.ours[0]) };
      }
      const atLeast = REQUIRED.get(name);
      if (atLeast !== undefined) targets.push({ name: `\`${name}\`, speed-up`, unit: 'times', atLeast, ...outcome });
    }
    const tables = [
      [['case', 'slots', 'interior', 'rival', 'speed-up', 'required'], ...rows.map(summaryRow)],
      [['case', 'solver', 'time', 'iterations', 'error', 'peak memory', 'status'], ...rows.flatMap(detailRows)],
    ];
    return { targets, tables, records: rows };
  },
} satisfies Suite;
