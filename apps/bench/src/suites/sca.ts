import { caseJson, caseNamed } from '@coopmac/fixtures';
import { parseScenario, type Result } from '@coopmac/model';
import { successiveApproximation } from '@coopmac/sca';
import { shannonCost, waterfill } from '@coopmac/waterfill';
import type { Suite, Target } from '../suite.js';
import { medianSeconds, type Effort } from '../timing.js';

const GAP = 1e-6;
const SECONDS = { paper: 0.2, 'bursty-100': 5 };

async function solveTarget(name: string, atMost: number, effort: Effort): Promise<Target> {
  const scenario = parseScenario(caseJson(name));
  let result: Result | undefined;
  const measured = await medianSeconds(
    () => (result = successiveApproximation().solve(scenario, { gap: GAP })),
    effort,
  );
  const reached = result?.status === 'optimal' && result.objective >= caseNamed(name).lower * (1 - GAP);
  return { name: `${name} to 1e-6`, measured, unit: 'seconds', atMost, fault: reached ? undefined : 'not proven' };
}

function waterfillSeconds(slots: number, effort: Effort): Promise<number> {
  const waves = (period: number): Float64Array =>
    new Float64Array(slots).map((_, slot) => Math.max(0, Math.sin(slot / period)) * (1 + slot / slots));
  const link = { energy: waves(7), data: waves(11), cost: shannonCost({ gain: 10 }) };
  return medianSeconds(() => waterfill(link), effort);
}

export default {
  description:
    'Successive approximation with its default parts, proof included, and water-filling with a constant cost.',
  async run({ effort, wanted }) {
    const targets: Target[] = [];
    for (const [name, atMost] of Object.entries(SECONDS)) {
      if (wanted(name)) targets.push(await solveTarget(name, atMost, effort));
    }
    if (wanted('waterfill')) {
      const measured = (await waterfillSeconds(200_000, effort)) / (await waterfillSeconds(20_000, effort));
      targets.push({ name: 'waterfill, time for ten times the slots', measured, unit: 'times', atMost: 15 });
    }
    return { targets };
  },
} satisfies Suite;
