// Maximise a concave function, which may have kinks.
//   problem.start        where to begin: one number for each coordinate
//   problem.scale        a sensible first step along each
//   problem.evaluate(x)  gives { value, supergradient }
//   limits.tolerance     a smaller gain is not worth more search
// This is Shor's r-algorithm. Try another SQUEEZE, or write your own.
const SQUEEZE = 0.6;

const dot = (a, b) => a.reduce((sum, each, i) => sum + each * b[i], 0);

export default {
  name: 'mine',
  maxDimension: 2000,
  maximize(problem, limits) {
    const x = Array.from(problem.start);
    let here = problem.evaluate(x);
    let best = { point: [...x], value: here.value };
    // The metric H turns a slope into a direction.
    const H = x.map(() => x.map(() => 0));
    problem.scale.forEach((each, i) => (H[i][i] = each ** 2));
    const times = (vector) => H.map((row) => dot(row, vector));

    for (let step = 1, calm = 0; calm < 5 + x.length;) {
      const slope = here.supergradient;
      const uphill = times(slope);
      const rise = Math.sqrt(dot(uphill, slope));
      if (!(rise > 0)) break;
      calm = step * rise < limits.tolerance ? calm + 1 : 0;

      // Go on until the ground falls away, ever faster.
      let strides = 0;
      do {
        if (++strides > 2) step *= 1.5;
        uphill.forEach((each, i) => (x[i] += (step * each) / rise));
        here = problem.evaluate(x);
        if (here.value > best.value) {
          best = { point: [...x], value: here.value };
        }
      } while (dot(uphill, here.supergradient) > 0);

      // Squeeze space across the ridge that was just crossed.
      const turn = here.supergradient.map((each, i) => each - slope[i]);
      const across = times(turn);
      const weight = (1 - (1 - SQUEEZE) ** 2) / dot(across, turn);
      H.forEach((row, i) => {
        across.forEach((a, j) => (row[j] -= weight * across[i] * a));
      });
    }
    return { point: best.point };
  },
};
