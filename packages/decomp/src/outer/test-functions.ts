import type { ConcaveProblem, Evaluation } from './types.js';

/** A concave function whose maximum is 0. */
export interface TestFunction extends ConcaveProblem {
  readonly name: string;
}

/** A term φ(a·x − b), with φ convex and at least φ(0) = 0. `shape` gives its value and slope. */
type Penalty = readonly [shape: (miss: number) => [number, number], a: readonly number[], b: number];

const square = (miss: number): [number, number] => [miss * miss, 2 * miss];
const absolute = (miss: number): [number, number] => [Math.abs(miss), miss < 0 ? -1 : 1];
const hinge = (miss: number): [number, number] => (miss > 0 ? [miss, 1] : [0, 0]);
/** e^x − 1 − x, and its tangent past x = 20. */
const wall = (miss: number): [number, number] => {
  const slope = Math.expm1(Math.min(miss, 20));
  return [slope + (slope + 1) * Math.max(miss - 20, 0) - miss, slope];
};

/** Minus the sum of the penalties. */
function lessPenalties(penalties: readonly Penalty[]): (point: ArrayLike<number>) => Evaluation {
  return (point) => {
    const found = { value: 0, supergradient: new Float64Array(point.length) };
    for (const [shape, a, b] of penalties) {
      const [value, slope] = shape(a.reduce((sum, each, i) => sum + each * point[i], -b));
      found.value -= value;
      a.forEach((each, i) => (found.supergradient[i] -= slope * each));
    }
    return found;
  };
}

/** x + y − √2, less a fine for leaving the unit disc. The maximum lies on the rim. */
function onDisc(point: ArrayLike<number>): Evaluation {
  const [x, y] = [point[0], point[1]];
  const radius = Math.hypot(x, y);
  const fine = radius > 1 ? 4 : 0;
  const supergradient = Float64Array.of(x, y).map((each) => (fine > 0 ? 1 - (fine * each) / radius : 1));
  return { value: x + y - Math.SQRT2 - fine * (radius - 1), supergradient };
}

function testFunction(
  name: string,
  start: number[],
  evaluate: ConcaveProblem['evaluate'],
  scale = start.map(() => 1),
): TestFunction {
  return { name, start: Float64Array.from(start), scale: Float64Array.from(scale), evaluate };
}

/** x_i − x_(i+1) in five dimensions. */
const difference = (i: number): number[] => [0, 1, 2, 3, 4].map((j) => Number(j === i) - Number(j === i + 1));

/** The kinds of trouble that z(t) has: bad scaling, steep walls, plateaus, and kinks that are straight or curved. */
export const TEST_FUNCTIONS: readonly TestFunction[] = [
  testFunction('a parabola', [0], lessPenalties([[square, [1], 0.7]])),
  testFunction('a parabola whose top is 500 scales away', [0], lessPenalties([[square, [1], -500]])),
  testFunction(
    'a smooth bowl in five dimensions',
    [0, 0, 0, 0, 0],
    lessPenalties([0, 1, 2, 3, 4].map((i) => [square, difference(i), 0.3])),
  ),
  testFunction(
    'a bowl whose scales are 1e-6 and 1e3',
    [1e-6, -1e3],
    lessPenalties([
      [square, [1e6, 1e-3], 2],
      [square, [1e6, -2e-3], 1],
    ]),
    [1e-6, 1e3],
  ),
  testFunction(
    'two exponential walls',
    [0, 0],
    lessPenalties([
      [wall, [3, 1], 2],
      [wall, [-1, 2], -1],
    ]),
  ),
  testFunction('a slope that ends in a plateau', [0, 0], lessPenalties([[hinge, [-1, -2], -3]])),
  testFunction(
    'a ridge with a kink along the diagonal',
    [0, 0],
    lessPenalties([
      [absolute, [3, -3], 0],
      [square, [0.5, 0.5], 1],
    ]),
  ),
  testFunction(
    'five kinks that meet at the maximum',
    [0, 0, 0, 0, 0],
    lessPenalties([0, 1, 2, 3, 4].map((i) => [absolute, difference(i).map((each) => (5 - i) * each), 1])),
  ),
  testFunction('a curved kink', [0.9, -0.3], onDisc),
];
