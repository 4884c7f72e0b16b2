import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { primalDecomposition, type OuterOptimizer } from '@coopmac/decomp';
import { caseNamed } from '@coopmac/fixtures';
import { generateScenario, type ScenarioOptions } from '@coopmac/generate';
import { mapSeries, type Result, type Scenario, type Solver } from '@coopmac/model';
import { successiveApproximation } from '@coopmac/sca';
import { shannonCost, waterfill } from '@coopmac/waterfill';
import { transform } from 'sucrase';
import { fixtureCase } from '../cases.js';
import { EARLIER, importPackage } from '../earlier.js';
import { formatAmount, formatCount } from '../format.js';
import { ratio, type Suite, type Target } from '../suite.js';
import { median, medianSeconds, type Effort } from '../timing.js';

const GAP = 1e-6;
const SECONDS = { paper: 0.2, 'bursty-100': 1, 'solar-year': 3 };
/** These have about a thousand slots that differ, and get a minute each. */
const LONG = ['fading-1000', 'solar-year-battery'];
const GUIDE_OPTIMIZER = fileURLToPath(new URL('../../../../docs/examples/shor.ts', import.meta.url));

const weakened = (scenario: Scenario, factor: number): Scenario =>
  mapSeries(scenario, (series, field) =>
    field === 'energy' || field === 'data' ? series.map((each) => factor * each) : series,
  );
const drawn = (options: ScenarioOptions) => (seed: number) => generateScenario({ ...options, seed });

/** Kinds of generated scenario, each by its seed. */
const KINDS: Record<string, (seed: number) => Scenario> = {
  'generated-fading': drawn({ fading: 'rayleigh' }),
  'generated-battery': drawn({ battery: 0.005 }),
  'generated-independent': drawn({ scheme: 'independent' }),
  'generated-low-snr': (seed) => weakened(generateScenario({ seed }), 10 ** -(2 + (seed % 4))),
};

async function timed(solver: Solver, name: string, effort: Effort): Promise<Pick<Target, 'measured' | 'fault'>> {
  const scenario = await fixtureCase(name).load();
  if (!scenario) return { measured: null };
  let result: Result | undefined;
  const measured = await medianSeconds(() => (result = solver.solve(scenario, { gap: GAP })), effort);
  const reached = result?.status === 'optimal' && result.objective >= caseNamed(name).lower * (1 - GAP);
  return { measured, fault: reached ? undefined : 'not proven' };
}

async function guideSolver(): Promise<Solver> {
  const { code } = transform(readFileSync(GUIDE_OPTIMIZER, 'utf8'), { transforms: ['typescript'] });
  const module = (await import(`data:text/javascript,${encodeURIComponent(code)}`)) as { default: OuterOptimizer };
  return successiveApproximation({ subproblem: primalDecomposition({ outer: module.default }) });
}

/** The speed beside a built checkout of an earlier release, which the variable COOPMAC_EARLIER names. */
async function speedUp(name: string, effort: Effort): Promise<Target> {
  const target = { name: `${name}, speed-up over the earlier release`, unit: 'times', atLeast: 3 } as const;
  if (!EARLIER) return { ...target, measured: null };
  const earlier = await importPackage<{ successiveApproximation(): Solver }>('sca', EARLIER);
  const before = await timed(earlier.successiveApproximation(), name, effort);
  const now = await timed(successiveApproximation(), name, effort);
  return { ...target, measured: ratio(before.measured, now.measured), fault: now.fault };
}

function waterfillSeconds(slots: number, battery: number | undefined, effort: Effort): Promise<number> {
  const waves = (period: number): Float64Array =>
    new Float64Array(slots).map((_, slot) => Math.max(0, Math.sin(slot / period)) * (1 + slot / slots));
  const link = { energy: waves(7), data: waves(11), battery, cost: shannonCost({ gain: 10 }) };
  return medianSeconds(() => waterfill(link), effort);
}

function summaryRow(name: string, results: readonly Result[]): string[] {
  const of = (figure: (result: Result) => number): number[] => results.map(figure);
  return [
    `\`${name}\``,
    `${results.filter(({ status }) => status === 'optimal').length} of ${results.length}`,
    Math.max(...of(({ relativeGap }) => relativeGap ?? 1)).toExponential(1),
    formatCount(median(of(({ iterations }) => iterations))),
    formatCount(median(of(({ evaluations = 0 }) => evaluations))),
    formatAmount(median(of(({ seconds }) => seconds)), 'seconds'),
    formatAmount(Math.max(...of(({ seconds }) => seconds)), 'seconds'),
  ];
}

export default {
  description: 'Successive approximation to a proven gap of 1e-6, and water-filling with a constant cost.',
  async run({ effort, wanted }) {
    const solver = successiveApproximation();
    const targets: Target[] = [];
    for (const [name, atMost] of Object.entries(SECONDS)) {
      if (wanted(name))
        targets.push({ name: `${name} to 1e-6`, unit: 'seconds', atMost, ...(await timed(solver, name, effort)) });
    }
    if (wanted('solar-year')) {
      const found = await timed(await guideSolver(), 'solar-year', effort);
      targets.push({ name: 'solar-year to 1e-6, by the guide’s optimizer', unit: 'seconds', atMost: 30, ...found });
    }
    if (wanted('bursty-100')) targets.push(await speedUp('bursty-100', effort));
    for (const battery of wanted('waterfill') ? [undefined, 5] : []) {
      const measured =
        (await waterfillSeconds(200_000, battery, effort)) / (await waterfillSeconds(20_000, battery, effort));
      const name = `waterfill${battery ? ' with a battery' : ''}, time for ten times the slots`;
      targets.push({ name, measured, unit: 'times', atMost: 15 });
    }

    const [draws, timeLimit] = effort.seconds > 0 ? [200, 60] : [5, 1];
    const rows = [
      ['case', 'proven', 'widest gap', 'median rounds', 'median evaluations', 'median time', 'longest time'],
    ];
    for (const [name, draw] of Object.entries(KINDS).filter(([kind]) => wanted(kind))) {
      rows.push(
        summaryRow(
          name,
          Array.from({ length: draws }, (_, seed) => solver.solve(draw(seed), { gap: GAP })),
        ),
      );
    }
    for (const name of LONG.filter(wanted)) {
      const scenario = await fixtureCase(name).load();
      if (scenario) rows.push(summaryRow(name, [solver.solve(scenario, { gap: GAP, timeLimit })]));
    }
    return { targets, tables: rows.length > 1 ? [rows] : [] };
  },
} satisfies Suite;
