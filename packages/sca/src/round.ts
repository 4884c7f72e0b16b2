import {
  PluginError,
  type Subproblem,
  type SubproblemLimits,
  type SubproblemSolver,
  type SubproblemUser,
  type UserSolution,
} from '@coopmac/decomp';
import { mapPair, type Pair } from '@coopmac/model';
import { takesPart, type Approximation } from './approximation.js';
import { constraintAround } from './constraint.js';
import { pointAt, type Plan, type Radio, type RadioPrices } from './radios.js';

const TERM_FIELDS = ['rateSlope', 'powerSlope', 'powerOffset', 'ownSlope', 'ownOffset'] as const;

/** Problem (18) around a point of expansion. It has only what the scenario needs, so a plain solver gets a plain one. */
export function subproblemAround(radios: Pair<Radio>, expansion: Pair<Plan>, approximation: Approximation): Subproblem {
  const { durations } = radios[0];
  const zeros = (): Float64Array => new Float64Array(durations.length);
  const slack = zeros();
  const terms = mapPair(radios, () => ({
    rateSlope: zeros(),
    powerSlope: zeros(),
    powerOffset: zeros(),
    ownSlope: zeros(),
    ownOffset: zeros(),
  }));

  for (let slot = 0; slot < slack.length; slot++) {
    const point = pointAt(radios, expansion, slot);
    if (!point.some(takesPart)) continue;
    const constraint = constraintAround(approximation, point);
    slack[slot] = constraint.slack;
    for (const k of [0, 1]) {
      if (!takesPart(point[k])) continue;
      const term = constraint.terms[k];
      for (const name of TERM_FIELDS) terms[k][name][slot] = term[name] ?? 0;
    }
  }

  const users = mapPair(radios, ({ weight, energy, data, battery, g, activeFrom }, k): SubproblemUser => {
    const { ownSlope, ownOffset, ...straight } = terms[k];
    const curved = ownSlope.some((slope) => slope > 0) && { ownSlope, ownOffset };
    return { weight, from: activeFrom, energy, data, battery, ownGain: g, ...expansion[k], ...straight, ...curved };
  });
  return { users, slack, ...(durations.some((slots) => slots > 1) && { durations }) };
}

/** Solves problem (18), and checks that the answer can be used. */
export function solveRound(
  solver: SubproblemSolver,
  subproblem: Subproblem,
  limits: SubproblemLimits,
): { iterate: Pair<Plan>; prices: Pair<RadioPrices>; evaluations: number } {
  const role = 'subproblem solver';
  const curves = solver.covers?.some((trait) => trait === 'weak-partner' || trait === 'independent');
  if (!curves && subproblem.users.some(({ ownSlope }) => ownSlope)) {
    throw new PluginError(role, solver, 'does not cover the curved terms (ownSlope) that the approximation returned.');
  }
  const solution = PluginError.guard(role, solver, () => solver.solve(subproblem, limits));
  const series = (user: number, name: keyof UserSolution): Float64Array => {
    const found = (solution as { users?: Partial<UserSolution>[] | Pair<UserSolution> } | undefined)?.users?.[user]?.[
      name
    ];
    PluginError.requireNumbers(role, solver, `returned a users[${user}].${name}`, found, subproblem.slack.length);
    return Float64Array.from(found ?? [], (value) => Math.max(value, 0));
  };
  const { evaluations } = { ...solution };
  return {
    evaluations: Number.isFinite(evaluations) ? Number(evaluations) : 0,
    iterate: mapPair(subproblem.users, (_, k) => ({ rate: series(k, 'rate'), commonPower: series(k, 'commonPower') })),
    prices: mapPair(subproblem.users, (_, k) => ({
      energyPrice: series(k, 'energyPrice'),
      dataPrice: series(k, 'dataPrice'),
    })),
  };
}
