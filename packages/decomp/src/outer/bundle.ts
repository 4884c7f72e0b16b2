import { scaled, type Sample } from './scaled.js';
import { minimizeOnSimplex } from './simplex-qp.js';
import type { OuterOptimizer } from './types.js';
import { addTo, along, dot, norm } from './vectors.js';

/** A plane that is nowhere below the function. */
interface Plane {
  readonly slope: Float64Array;
  /** How far above the function it is at the centre. */
  error: number;
  /** Its weight in the last step. */
  weight: number;
  /** The inner product of its slope with that of each plane up to itself, in the bundle's order. */
  products: number[];
}

const MOST_PLANES = 40;
/** The centre moves to a trial that gains this share of what the planes promised. */
const SERIOUS = 0.1;
/** A promise below the tolerance may only mean that the steps are too short, so longer ones must confirm it. */
const CONFIRMATIONS = 2;
const LONGER = 30;
/** The most that the reach grows by after a step that kept its promise. */
const MOST_GROWTH = 4;
/** The reach is halved only after more trials than this in a row have left the centre where it is. */
const MISSES = 3;

function addPlane(bundle: Plane[], slope: Float64Array, error: number, weight: number): void {
  const products = [...bundle.map((plane) => dot(plane.slope, slope)), dot(slope, slope)];
  bundle.push({ slope, error: Math.max(0, error), weight, products });
}

/** Makes room for one plane. The oldest unused one goes, or else the two lightest become their weighted mean. */
function makeRoom(bundle: Plane[]): void {
  function remove(): Plane {
    const weights = bundle.map(({ weight }) => weight);
    const index = weights.indexOf(Math.min(...weights));
    for (const { products } of bundle.slice(index + 1)) products.splice(index, 1);
    return bundle.splice(index, 1)[0];
  }
  const first = remove();
  if (first.weight === 0) return;
  const second = remove();
  const weight = first.weight + second.weight;
  const share = first.weight / weight;
  const slope = along(second.slope, share, along(first.slope, -1, second.slope));
  addPlane(bundle, slope, second.error + share * (first.error - second.error), weight);
}

/**
 * The step d that maximises the lowest plane less |d|²/(2·reach), and the gain that the planes promise for it. By
 * duality d = reach·Σα·slope, for the weights α that minimise reach·|Σα·slope|²/2 + Σα·error.
 */
function proximalStep(bundle: Plane[], reach: number): { step: Float64Array; promise: number } {
  const weights = bundle.map(({ weight }) => weight);
  const errors = bundle.map(({ error }) => error);
  minimizeOnSimplex((i, j) => reach * bundle[Math.max(i, j)].products[Math.min(i, j)], errors, weights);
  const step = new Float64Array(bundle[0].slope.length);
  let error = 0;
  bundle.forEach((plane, i) => {
    plane.weight = weights[i];
    addTo(step, reach * plane.weight, plane.slope);
    error += plane.weight * plane.error;
  });
  return { step, promise: error + dot(step, step) / reach };
}

/**
 * The proximal bundle method. It keeps up to 40 planes that lie above the function, and steps to the top of the lowest
 * of them, held near its centre by a quadratic penalty. It is made for kinks. It often needs fewer evaluations than
 * {@link bfgs} on a few coordinates, and more on many, since it learns no curvature.
 */
export const proximalBundle: OuterOptimizer = {
  name: 'bundle',
  maximize(original, limits) {
    const problem = scaled(original, limits);
    let centre: Sample = problem.best();
    let reach = 1 / norm(centre.slope);
    const bundle: Plane[] = [];
    addPlane(bundle, centre.slope, 0, 1);
    let [confirmed, mark, misses] = [0, centre.value, 0];

    while (reach > 0 && reach < Infinity && !problem.exhausted()) {
      const { step, promise } = proximalStep(bundle, reach);
      if (!(promise > limits.tolerance && promise < Infinity)) {
        if (confirmed++ >= CONFIRMATIONS) break;
        reach *= LONGER;
        continue;
      }
      const trial = problem.sample(along(centre.at, 1, step));
      const gain = trial.value - centre.value;
      let error = gain - dot(trial.slope, step);
      if (gain >= SERIOUS * promise) {
        for (const plane of bundle) plane.error = Math.max(0, plane.error + dot(plane.slope, step) - gain);
        if (gain > promise / 2) reach *= Math.min(MOST_GROWTH, 0.5 / Math.max(0, 1 - gain / promise));
        [centre, error, misses] = [trial, 0, 0];
        if (centre.value > mark + limits.tolerance) [mark, confirmed] = [centre.value, 0];
      } else if (++misses > MISSES && (error > promise || misses > MOST_PLANES)) [reach, misses] = [reach / 2, 0];

      if (bundle.length >= MOST_PLANES) makeRoom(bundle);
      addPlane(bundle, trial.slope, error, 0);
    }
    return { point: problem.bestPoint() };
  },
};
