import { fixtureCase } from '../cases.js';
import { measureIsolated } from '../isolated.js';
import { unproven } from '../peers/answer.js';
import type { Suite, Target } from '../suite.js';

const MOST_SECONDS = { paper: 0.001, 'solar-year': 0.05, 'node-year': 2 };

export default {
  description: 'The default solver once warm, to a proven gap of 1e-8.',

  async run({ effort, wanted }) {
    const targets: Target[] = [];
    for (const [name, atMost] of Object.entries(MOST_SECONDS)) {
      if (!wanted(name)) continue;
      const scenario = await fixtureCase(name).load();
      const run = scenario && measureIsolated({ solver: 'interior', scenario }, effort);
      const fault = run ? unproven(run) : undefined;
      targets.push({ name: `\`${name}\``, measured: run?.seconds ?? null, unit: 'seconds', atMost, fault });
    }
    return { targets };
  },
} satisfies Suite;
