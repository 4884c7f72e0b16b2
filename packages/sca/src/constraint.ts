import { PluginError } from '@coopmac/decomp';
import type { Pair } from '@coopmac/model';
import {
  inPaperSetting,
  takesPart,
  type Approximation,
  type SlotConstraint,
  type Term,
  type UserPoint,
} from './approximation.js';

/** The first field of a term that is out of range, with what it must be. */
function faultOfTerm(
  term: Partial<Term>,
  user: UserPoint,
  wide: boolean,
): [field: keyof Term, wanted: string] | undefined {
  const { rateSlope = NaN, powerSlope = NaN, powerOffset = NaN, ownSlope = 0, ownOffset = NaN } = term;
  const above = (value: number): boolean => Number.isFinite(value) && value > 0;
  if (!above(rateSlope) && !(wide && rateSlope === 0 && powerSlope === 0)) return ['rateSlope', 'finite and above 0'];
  if (user.receiverGain === 0 && powerSlope !== 0) return ['powerSlope', '0 where the receiver gain is 0'];
  if (!above(powerSlope) && !(powerSlope === 0 && (user.receiverGain === 0 || rateSlope === 0))) {
    return ['powerSlope', 'finite and above 0'];
  }
  if (!above(powerOffset) && powerOffset !== 0) return ['powerOffset', 'finite and at least 0'];
  if (ownSlope === 0) return undefined;
  if (!above(ownSlope) || ownSlope > rateSlope || powerSlope === 0)
    return ['ownSlope', 'from 0 to rateSlope, and 0 without a powerSlope'];
  return above(ownOffset) && ownOffset * user.partnerGain <= 1 + 1e-12
    ? undefined
    : ['ownOffset', 'above 0 and at most 1/g'];
}

/** What is wrong with an approximation's answer for the users that take part, or nothing. */
function faultOfConstraint(constraint: unknown, point: Pair<UserPoint>): string | undefined {
  const { slack, terms } = (constraint ?? {}) as { slack?: number; terms?: (Partial<Term> | undefined)[] };
  if (!Number.isFinite(slack)) return `returned the slack ${String(slack)}. It must be a finite number.`;
  if (terms?.length !== 2) return 'returned no pair of terms. Give one for each user.';
  for (const k of [0, 1]) {
    const term = terms[k] ?? {};
    const fault = takesPart(point[k]) && faultOfTerm(term, point[k], !inPaperSetting(point));
    if (fault) return `returned ${term[fault[0]] ?? NaN} for terms[${k}].${fault[0]}. It must be ${fault[1]}.`;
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
