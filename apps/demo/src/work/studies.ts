import {
  backloggedUsers,
  compare,
  fixedFraction,
  independentUsers,
  spendAtOnce,
  type Comparison,
} from '@coopmac/baselines';
import { interiorPoint } from '@coopmac/interior';
import type { Result, Scenario } from '@coopmac/model';
import type { RegionOutline } from '@coopmac/plot';
import { departureRegion } from '@coopmac/region';

/** Under half a pixel of the chart. */
const REGION_GAP = 1e-3;
/** The receding horizon solves once for each slot, so beyond this the other rows are shown first. */
const MOST_SLOTS_AT_ONCE = 200;

const solver = interiorPoint();

export interface Regions {
  readonly outlines: readonly RegionOutline[];
  readonly warnings: readonly string[];
}

export function solve(scenario: Scenario): Result {
  return solver.solve(scenario);
}

export function regions(scenario: Scenario): Regions {
  const variants: [string, Scenario][] = [
    ['Cooperative', { ...scenario, scheme: 'cooperative' }],
    ['Independent', independentUsers(scenario)],
  ];
  if (scenario.users.some((user) => user.data)) variants.push(['Cooperative, endless data', backloggedUsers(scenario)]);
  const found = variants.map(([name, variant]) => ({ name, ...departureRegion(variant, solver, { gap: REGION_GAP }) }));
  return {
    outlines: found.map(({ name, points }) => ({ name, points })),
    warnings: found.flatMap(({ name, warnings }) => warnings.map((warning) => `${name}: ${warning}`)),
  };
}

export function baselines(scenario: Scenario, report: (partial: Comparison) => void): Comparison {
  if (scenario.slots > MOST_SLOTS_AT_ONCE) {
    report(compare(scenario, solver, { policies: [spendAtOnce(), fixedFraction()] }));
  }
  return compare(scenario, solver);
}
