import { awkwardScenario, caseJson, dice } from '@coopmac/fixtures';
import { gainAt, parseScenario } from '@coopmac/model';

export const scenarioNamed = (name) => parseScenario(caseJson(name));

/** An awkward scenario, changed just enough for the method to cover it. ρ reaches 0.99. */
export function coveredScenario(seed, maxSlots) {
  const scenario = awkwardScenario(seed, maxSlots);
  const roll = dice(seed + 7);
  const users = scenario.users.map(({ energy, data, receiverGain, partnerGain }) => {
    const rho = roll.pick(0.5, 0.9, 0.99, roll.spread(0.01, 1));
    const direct = energy.map((_, slot) => gainAt(receiverGain, slot) || 1e-3);
    const overheard = direct.map((gain, slot) => Math.max(gainAt(partnerGain, slot), gain / rho));
    return { energy, data, receiverGain: direct, partnerGain: overheard };
  });
  return { ...scenario, scheme: 'cooperative', users };
}

/** The result, and what the observer saw. */
export function observe(solver, scenario, options = {}) {
  const seen = [];
  return { seen, result: solver.solve(scenario, { ...options, onIteration: (progress) => void seen.push(progress) }) };
}
