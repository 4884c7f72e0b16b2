import { bfgs, limitedMemoryBfgs } from './bfgs.js';
import { proximalBundle } from './bundle.js';
import { coordinateSearch } from './coordinate-search.js';
import { ellipsoid } from './ellipsoid.js';
import { supergradientAscent } from './supergradient.js';
import type { OuterOptimizer } from './types.js';

/** The built-in outer optimizers by name, the default first. */
export const outerOptimizers: Readonly<Record<string, OuterOptimizer>> = Object.fromEntries(
  [bfgs, ellipsoid, supergradientAscent, coordinateSearch, proximalBundle, limitedMemoryBfgs].map((part) => [
    part.name,
    part,
  ]),
);
