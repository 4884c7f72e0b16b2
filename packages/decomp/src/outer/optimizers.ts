import { bfgs } from './bfgs.js';
import { coordinateSearch } from './coordinate-search.js';
import { ellipsoid } from './ellipsoid.js';
import { supergradientAscent } from './supergradient.js';
import type { OuterOptimizer } from './types.js';

/** The built-in outer optimizers by name, the default first. */
export const outerOptimizers: Readonly<Record<string, OuterOptimizer>> = Object.fromEntries(
  [bfgs, ellipsoid, supergradientAscent, coordinateSearch].map((part) => [part.name, part]),
);
