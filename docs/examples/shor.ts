// Shor's r-algorithm: climb along the slope, then shrink space in the direction in which the slope changed.
type Vector = ArrayLike<number>;

interface Problem {
  start: Vector;
  scale: Vector;
  evaluate(point: Vector): { value: number; supergradient: Vector };
}

const dot = (a: number[], b: Vector): number => a.reduce((sum, each, i) => sum + each * b[i], 0);
const add = (a: number[], factor: number, b: Vector): number[] => a.map((each, i) => each + factor * b[i]);

export default {
  name: 'shor',
  maximize({ start, scale, evaluate }: Problem, { tolerance }: { tolerance: number }): { point: Vector } {
    let point = Array.from(start);
    let here = evaluate(point);
    let best = { point, value: here.value };
    // Each row is one axis of the shrunken space, in the problem's coordinates.
    let axes = point.map((_, i) => point.map((_, j) => (i === j ? scale[i] : 0)));
    const combine = (weights: number[]): number[] =>
      point.map((_, j) => axes.reduce((sum, axis, i) => sum + weights[i] * axis[j], 0));

    for (let step = 1, idle = 0; idle < 10 + point.length;) {
      const slope = axes.map((axis) => dot(axis, here.supergradient));
      const steepness = Math.hypot(...slope);
      if (steepness === 0) break;
      idle = step * steepness < tolerance ? idle + 1 : 0;

      // Walk until the function falls, in longer steps where that is far.
      const direction = combine(slope.map((each) => each / steepness));
      for (let walked = 1; ; walked++) {
        point = add(point, step, direction);
        here = evaluate(point);
        if (here.value > best.value) best = { point, value: here.value };
        if (dot(direction, here.supergradient) <= 0) break;
        if (walked > 2) step *= 1.5;
      }

      const change = axes.map((axis, i) => dot(axis, here.supergradient) - slope[i]);
      const length = Math.hypot(...change);
      if (length === 0) break; // Only rounding is left.
      const across = combine(change.map((each) => each / length));
      axes = axes.map((axis, i) => add(axis, (-0.7 * change[i]) / length, across));
    }
    return { point: best.point };
  },
};
