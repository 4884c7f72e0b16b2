import { compare } from '@coopmac/baselines';
import { interiorPoint } from '@coopmac/interior';
import type { Scenario, Solver } from '@coopmac/model';
import { departureRegion } from '@coopmac/region';
import { fixtureCase } from '../cases.js';
import { withoutStart } from '../cold.js';
import { ratio, type Suite, type Target } from '../suite.js';
import { medianSeconds, type Effort } from '../timing.js';

type Question = (scenario: Scenario) => { readonly warnings: readonly string[] };

const QUESTIONS = {
  region: (scenario) => departureRegion(scenario, interiorPoint()),
  compare: (scenario) => compare(scenario, interiorPoint()),
} satisfies Record<string, Question>;

const MOST_SECONDS = [
  ['region', 'paper', 0.1],
  ['region', 'solar-year', 3],
  ['compare', 'solar-year', 20],
] as const;

const WARM_CASES = [
  'paper',
  'fading-100',
  'bursty-1000',
  'solar-year',
  'paper-circuit-adaptive',
  'fading-everything-100',
];

/** The same region, with `start` passed between its solves and with `start` ignored. */
async function warmStart(name: string, effort: Effort): Promise<Target> {
  const scenario = await fixtureCase(name).load();
  let fault: string | undefined;
  const secondsOf = async (solver: Solver): Promise<number | null> =>
    scenario && medianSeconds(() => (fault = departureRegion(scenario, solver).warnings.at(0) ?? fault), effort);
  const measured = ratio(await secondsOf(withoutStart(interiorPoint())), await secondsOf(interiorPoint()));
  return { name: `region of \`${name}\`, speed-up by \`start\``, measured, unit: 'times', atLeast: 2, fault };
}

export default {
  description:
    'Departure regions to a proven gap of 1e-4, also from cold starts, and the comparison with every baseline and policy.',

  async run({ effort, wanted }) {
    const targets: Target[] = [];
    for (const [question, name, atMost] of MOST_SECONDS) {
      if (!wanted(name)) continue;
      const scenario = await fixtureCase(name).load();
      let fault: string | undefined;
      const measured =
        scenario && (await medianSeconds(() => (fault = QUESTIONS[question](scenario).warnings.at(0)), effort));
      targets.push({ name: `${question} of \`${name}\``, measured, unit: 'seconds', atMost, fault });
    }
    for (const name of WARM_CASES.filter(wanted)) targets.push(await warmStart(name, effort));
    return { targets };
  },
} satisfies Suite;
