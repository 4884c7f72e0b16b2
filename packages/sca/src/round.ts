import {
  PluginError,
  type Subproblem,
  type SubproblemLimits,
  type SubproblemSolver,
  type SubproblemUser,
  type UserSolution,
} from '@coopmac/decomp';
import { mapPair, type Pair } from '@coopmac/model';
import type { Approximation, SlotConstraint, UserPoint } from './approximation.js';
import { pointAt, type Plan, type Radio, type RadioPrices } from './radios.js';

/** What is wrong with an approximation's answer for the users that take part, or nothing. */
function faultOfConstraint(constraint: unknown, point: Pair<UserPoint>): string | undefined {
  const { slack, terms } = (constraint ?? {}) as Partial<SlotConstraint>;
  if (!Number.isFinite(slack)) return `returned the slack ${String(slack)}. It must be a finite number.`;
  if ((terms as unknown[] | undefined)?.length !== 2) return 'returned no pair of terms. Give one for each user.';
  for (const user of [0, 1].filter((k) => point[k].commonPower > 0)) {
    for (const name of ['rateSlope', 'powerSlope', 'powerOffset'] as const) {
      const value = (terms?.[user] as Partial<SlotConstraint['terms'][0]> | undefined)?.[name] ?? NaN;
      const mayBeZero = name === 'powerOffset';
      if (Number.isFinite(value) && (value > 0 || (mayBeZero && value === 0))) continue;
      return `returned ${value} for terms[${user}].${name}. It must be finite and ${mayBeZero ? 'at least' : 'above'} 0.`;
    }
  }
  return undefined;
}

/** An approximation's constraint, checked. */
export function constraintAround(approximation: Approximation, point: Pair<UserPoint>): SlotConstraint {
  const constraint = PluginError.guard('approximation', approximation, () => approximation.around(point));
  const fault = faultOfConstraint(constraint, point);
  if (fault) throw new PluginError('approximation', approximation, fault);
  return constraint;
}

/** Problem (18) around a point of expansion. */
export function subproblemAround(radios: Pair<Radio>, expansion: Pair<Plan>, approximation: Approximation): Subproblem {
  const slots = radios[0].energy.length;
  const zeros = (): Float64Array => new Float64Array(slots);
  const slack = zeros();
  const users = mapPair(radios, ({ weight, energy, data, g, activeFrom }, k) => {
    const terms = { rateSlope: zeros(), powerSlope: zeros(), powerOffset: zeros() };
    return { weight, from: activeFrom, energy, data, ownGain: g, ...expansion[k], ...terms } satisfies SubproblemUser;
  });

  for (let slot = Math.min(radios[0].activeFrom, radios[1].activeFrom); slot < slots; slot++) {
    const constraint = constraintAround(approximation, pointAt(radios, expansion, slot));
    slack[slot] = constraint.slack;
    users.forEach((user, k) => {
      if (slot < user.from) return;
      user.rateSlope[slot] = constraint.terms[k].rateSlope;
      user.powerSlope[slot] = constraint.terms[k].powerSlope;
      user.powerOffset[slot] = constraint.terms[k].powerOffset;
    });
  }
  return { users, slack };
}

/** Solves problem (18), and checks that the answer can be used. */
export function solveRound(
  solver: SubproblemSolver,
  subproblem: Subproblem,
  limits: SubproblemLimits,
): { iterate: Pair<Plan>; prices: Pair<RadioPrices>; evaluations: number } {
  const role = 'subproblem solver';
  const solution = PluginError.guard(role, solver, () => solver.solve(subproblem, limits));
  const series = (user: number, name: keyof UserSolution): Float64Array => {
    const found = (solution as { users?: Partial<UserSolution>[] | Pair<UserSolution> } | undefined)?.users?.[user]?.[
      name
    ];
    PluginError.requireNumbers(role, solver, `returned a users[${user}].${name}`, found, subproblem.slack.length);
    return Float64Array.from(found ?? [], (value) => Math.max(value, 0));
  };
  return {
    evaluations: (solution as typeof solution | undefined)?.evaluations ?? 0,
    iterate: mapPair(subproblem.users, (_, k) => ({ rate: series(k, 'rate'), commonPower: series(k, 'commonPower') })),
    prices: mapPair(subproblem.users, (_, k) => ({
      energyPrice: series(k, 'energyPrice'),
      dataPrice: series(k, 'dataPrice'),
    })),
  };
}
