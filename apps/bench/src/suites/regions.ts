import { compare } from '@coopmac/baselines';
import { interiorPoint } from '@coopmac/interior';
import type { Scenario } from '@coopmac/model';
import { departureRegion } from '@coopmac/region';
import { fixtureCase } from '../cases.js';
import type { Suite, Target } from '../suite.js';
import { medianSeconds } from '../timing.js';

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

export default {
  description: 'Departure regions to a proven gap of 1e-4, and the comparison with every baseline and policy.',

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
    return { targets };
  },
} satisfies Suite;
