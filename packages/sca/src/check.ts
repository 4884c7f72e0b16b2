import { PluginError } from '@coopmac/decomp';
import { mapPair, type Pair } from '@coopmac/model';
import {
  receivedSnr,
  takesPart,
  trueSlack,
  type Approximation,
  type SlotConstraint,
  type UserPoint,
} from './approximation.js';
import { pointsFor } from './check-points.js';
import { constraintAround } from './constraint.js';

type Point = Pair<UserPoint>;

/** What is wrong with a constraint around a point on the edge of the true one, or nothing. */
type Test = (point: Point, constraint: SlotConstraint, approximation: Approximation) => string | undefined;

const TOLERANCE = 1e-7;
const HIGHEST_RATE = 100;

const short = (value: number): number => Number(value.toPrecision(3));
const describe = (point: Point): string =>
  `x = (${point.map(({ rate }) => short(rate)).join(', ')}), q = (${point.map((user) => short(user.commonPower)).join(', ')})`;
const takingPart = (point: Point): (0 | 1)[] => ([0, 1] as const).filter((k) => takesPart(point[k]));
const changed = (point: Point, user: number, change: Partial<UserPoint>): Point =>
  mapPair(point, (each, k) => (k === user ? { ...each, ...change } : each));

/** Nats by which another point meets the constraint that was made around this one. */
function slackAt(other: Point, point: Point, { slack, terms }: SlotConstraint): number {
  return takingPart(point).reduce<number>((left, k) => {
    const { rateSlope, powerSlope, powerOffset, ownSlope = 0, ownOffset = 0 } = terms[k];
    const gain = (slope: number, now: number, before: number, offset: number): number =>
      slope > 0 ? slope * Math.log1p((now - before) / (before + offset)) : 0;
    const own = ({ rate, partnerGain }: UserPoint): number => Math.expm1(rate) / partnerGain;
    const byPowers =
      gain(powerSlope, other[k].commonPower, point[k].commonPower, powerOffset) +
      gain(ownSlope, own(other[k]), own(point[k]), ownOffset);
    return left - rateSlope * (other[k].rate - point[k].rate) + byPowers;
  }, slack);
}

const touches: Test = (point, { slack }, approximation) => {
  if (Math.abs(slack) > TOLERANCE * (point[0].rate + point[1].rate)) {
    return `It does not touch: at ${describe(point)} the true constraint is tight, but its slack is ${short(slack)}.`;
  }
  const within = mapPair(point, (user) => ({ ...user, rate: user.rate / 2 }));
  if (constraintAround(approximation, within).slack > 0) return undefined;
  return `It does not touch: at ${describe(within)} the true constraint has room, but it has no slack.`;
};

const hasSlope: Test = (point, constraint) => {
  const slopes = takingPart(point).flatMap((k) =>
    (['rate', 'commonPower'] as const)
      .filter((name) => point[k][name === 'rate' ? 'partnerGain' : 'receiverGain'] > 0)
      .map((name) => {
        const step = 1e-4 * (point[k][name] || 1e-2);
        const [up, down] = [step, -step].map((move) => changed(point, k, { [name]: point[k][name] + move }));
        const ratio =
          (slackAt(up, point, constraint) - slackAt(down, point, constraint)) / (trueSlack(up) - trueSlack(down));
        return { name: `user ${k + 1}'s ${name}`, ratio };
      }),
  );
  // A constraint may be scaled as a whole.
  const odd = slopes.find(({ ratio }) => !(Math.abs(ratio / slopes[0].ratio - 1) < 1e-5));
  if (!odd) return undefined;
  const times = `${short(odd.ratio / slopes[0].ratio)} times what it should be beside that in ${slopes[0].name}`;
  return `Its slope is wrong: at ${describe(point)}, the slope in ${odd.name} is ${times}.`;
};

const FACTORS = [0, 0.01, 0.3, 0.9, 1, 1.1, 3, 100];
const SHARES = [0, 0.2, 0.4, 0.6, 0.8, 1, 2];

/** The highest rate of one user that the approximation allows beside the rest of this point. Negative if there is none. */
function highestRate(moved: Point, k: number, point: Point, constraint: SlotConstraint): number {
  const slack = (rate: number): number => slackAt(changed(moved, k, { rate }), point, constraint);
  if (!constraint.terms[k].ownSlope) return Math.min(slack(0) / constraint.terms[k].rateSlope, HIGHEST_RATE);
  let rate = slack(point[k].rate) >= 0 ? point[k].rate : 0;
  if (!(slack(rate) >= 0)) return -1;
  for (let step = HIGHEST_RATE; step > 1e-9; step /= 2) if (slack(rate + step) >= 0) rate += step;
  return rate;
}

/** Tries many common powers and rates of one user, with the other's rate as high as the approximation allows. */
function escapeFrom(point: Point, constraint: SlotConstraint): string | undefined {
  const reach = Math.log1p(receivedSnr(point));
  let worst = { excess: 0, at: point };
  const senders = takingPart(point).filter((k) => point[k].partnerGain > 0);
  for (const k of senders) {
    for (const factors of FACTORS.flatMap((a) => FACTORS.flatMap((b) => SHARES.map((c) => [a, b, c])))) {
      const moved = mapPair(point, (user, j) => ({
        ...user,
        commonPower: user.commonPower * factors[j],
        rate: j === k || !senders.includes(j) ? 0 : reach * factors[2],
      }));
      const rate = highestRate(moved, k, point, constraint);
      const at = changed(moved, k, { rate });
      if (rate >= 0 && -trueSlack(at) > Math.max(worst.excess, TOLERANCE * rate, 1e-14 * reach))
        worst = { excess: -trueSlack(at), at };
    }
  }
  if (worst.excess === 0) return undefined;
  const allowed = `around ${describe(point)} it allows ${describe(worst.at)}`;
  return `It is no inner approximation: ${allowed}, which is ${short(worst.excess)} nats more than the channel carries.`;
}

/** The first round expands around zero rates, so that point is tried too. */
const staysInside: Test = (point, constraint, approximation) => {
  const silent = mapPair(point, (user) => ({ ...user, rate: 0 }));
  return escapeFrom(point, constraint) ?? escapeFrom(silent, constraintAround(approximation, silent));
};

/**
 * Tests the three conditions under which successive approximation converges: the constraint touches the true one, has
 * its slope there, and allows nothing that the true one forbids. It also tries each kind of slot that the
 * approximation says it covers. Returns a sentence for each that fails, with an example.
 *
 * @example
 * ```ts
 * import { checkApproximation, paperTangent } from '@coopmac/sca';
 *
 * checkApproximation(paperTangent); // ['It is no inner approximation: around …']
 * ```
 */
export function checkApproximation(approximation: Approximation): string[] {
  try {
    PluginError.requireShape('approximation', approximation, 'around');
    return [touches, hasSlope, staysInside].flatMap((test) => {
      const faults = pointsFor(approximation.covers).map((point) =>
        test(point, constraintAround(approximation, point), approximation),
      );
      return faults.find((fault) => fault !== undefined) ?? [];
    });
  } catch (error) {
    if (error instanceof PluginError) return [error.message];
    throw error;
  }
}
