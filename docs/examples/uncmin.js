import numeric from 'numeric';

export default {
  name: 'uncmin',
  maximize({ start, scale, evaluate }, { maxEvaluations }) {
    const pointAt = (steps) => start.map((origin, i) => origin + scale[i] * steps[i]);
    const loss = (steps) => -evaluate(pointAt(steps)).value;
    const gradient = (steps) => Array.from(evaluate(pointAt(steps)).supergradient, (slope, i) => -slope * scale[i]);
    const { solution } = numeric.uncmin(loss, new Array(start.length).fill(0), 1e-12, gradient, maxEvaluations);
    return { point: pointAt(solution) };
  },
};
