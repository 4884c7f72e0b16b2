import { generateScenario, type ScenarioOptions } from '@coopmac/generate';
import { folderCases, networkCase, type BenchCase } from '../cases.js';
import { formatAmount, formatCount, NONE } from '../format.js';
import { unproven } from '../peers/answer.js';
import { runContest, type Contest } from '../peers/contest.js';
import { hasEcos } from '../peers/ecos.js';
import { bracketError, hasSolved, rival, type Entry } from '../peers/standings.js';
import { ratio, type Suite, type Target } from '../suite.js';

/** The shared cases, with how many times faster than its rival the default method must be, if that is required. */
const REQUIRED = new Map([
  ['paper', 18],
  ['fading-1000', undefined],
  ['solar-year-battery', undefined],
  ['bursty-1000', undefined],
  ['solar-traffic', undefined],
  ['solar-year', undefined],
  ['paper-circuit-adaptive', 8],
  ['fading-everything-100', 18],
  ['fading-adaptive-1000', 20],
  ['node-year', 25],
  ['bursty-circuit-1000', 100],
  ['lora-link-year', 5],
  ['lora-four-week', 15],
  ['mac-8-fading', 15],
  ['mac-4-circuit', 2],
  ['adaptive-4-fading', 2],
  ['mac-4-fading-100', 1],
]);

/** The same for `sca`, to a gap of 1e-6. */
const REQUIRED_OF_SCA = new Map([
  ['solar-traffic', 1],
  ['solar-year', 1],
]);

/** Seconds for `sca`. Where nothing is required of it, a long horizon would only hold up the whole run. */
const scaTimeLimit = (name: string): number => (REQUIRED_OF_SCA.has(name) ? 120 : 5);

/** Cases without a target, which need no trace. */
const GENERATED: Record<string, ScenarioOptions> = {
  'generated-bursty-100': { slots: 100 },
  'generated-independent-1000': { slots: 1000, scheme: 'independent', weights: [1, 0.5] },
  'generated-fading-battery-1000': { slots: 1000, fading: 'rayleigh', battery: 0.02 },
  'generated-solar-month': { slots: 30 * 24, energy: 'solar', data: 'backlogged', battery: 150 },
};

const usualCases = (): BenchCase[] => [
  ...[...REQUIRED.keys()].map(networkCase),
  ...Object.entries(GENERATED).map(([name, options]) => ({ name, load: () => generateScenario(options) })),
];

interface Row extends Contest {
  readonly name: string;
  readonly slots: number;
  /** The rival's time over that of the default method. */
  readonly speedUp: number | null;
}

/** What is required of our solvers on a case. Without a contest, as where its trace is absent, that is skipped. */
function targetsOf(name: string, contest?: Contest): Target[] {
  const target = (what: string, atLeast: number | undefined, ours?: Entry, theirs?: Entry): Target[] => {
    if (atLeast === undefined) return [];
    const fault = contest && (ours ? unproven(ours) : 'refused');
    return [
      { name: `\`${name}\`, ${what}`, unit: 'times', atLeast, measured: ratio(theirs?.seconds, ours?.seconds), fault },
    ];
  };
  const [first, sca] = contest?.ours ?? [];
  const peer = contest && rival(contest.peers);
  return [
    ...target('speed-up', REQUIRED.get(name), first, peer),
    ...target('speed-up of `sca`', REQUIRED_OF_SCA.get(name), sca, peer),
    ...target('speed-up over the earlier release', contest?.earlier && 1, first, contest?.earlier),
  ];
}

function summaryRow({ name, slots, ours, peers, speedUp }: Row): string[] {
  const peer = rival(peers);
  const required = REQUIRED.get(name);
  return [
    `\`${name}\``,
    formatCount(slots),
    `${ours[0].solver}, ${formatAmount(ours[0].seconds, 'seconds')}`,
    `${peer.solver}${hasSolved(peer) ? ',' : ' fails after'} ${formatAmount(peer.seconds, 'seconds')}`,
    formatAmount(speedUp, 'times'),
    formatAmount(required, 'times'),
  ];
}

const formatError = (error: number | null): string => (error === 0 ? '0' : (error?.toExponential(0) ?? NONE));

function detailRows({ name, bracket, ours, peers }: Row): string[][] {
  return [...ours, ...peers].map(({ solver, seconds, iterations, error, reached, peakBytes, status }, index) => [
    index === 0 ? `\`${name}\`` : '',
    solver,
    formatAmount(seconds, 'seconds'),
    formatCount(iterations),
    formatError(error),
    formatError(bracketError(reached ?? null, bracket)),
    formatAmount(peakBytes, 'bytes'),
    status,
  ]);
}

export default {
  description:
    'Median times of our whole `solve`, proof included, and of the peers’ solver call alone. The error is the ' +
    'relative distance from the proven bracket. The rival is the fastest peer within 1e-6, or else the fastest to fail.',

  async run({ effort, wanted, cases }) {
    const withEcos = hasEcos();
    if (!withEcos) console.error('ECOS is left out: it needs Rscript with ECOSolveR, Matrix and jsonlite.');
    const rows: Row[] = [];
    const targets: Target[] = [];
    for (const { name, load } of cases === undefined ? usualCases() : folderCases(cases)) {
      if (!wanted(name)) continue;
      console.error(`peers: ${name}`);
      const scenario = await load();
      if (scenario === null) {
        targets.push(...targetsOf(name));
        continue;
      }
      const contest = runContest(scenario, { effort, withEcos, scaTimeLimit: scaTimeLimit(name) });
      const speedUp = ratio(rival(contest.peers).seconds, contest.ours[0].seconds);
      rows.push({ name, slots: scenario.slots, speedUp, ...contest });
      targets.push(...targetsOf(name, contest));
    }
    const tables = [
      [['case', 'slots', 'ours', 'rival', 'speed-up', 'required'], ...rows.map(summaryRow)],
      [
        ['case', 'solver', 'time', 'iterations', 'error', 'once trimmed', 'peak memory', 'status'],
        ...rows.flatMap(detailRows),
      ],
    ];
    return { targets, tables, records: rows };
  },
} satisfies Suite;
