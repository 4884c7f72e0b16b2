import { interiorPoint } from '@coopmac/interior';

export const exact = interiorPoint();

/** Feasible schedules and true bounds, but far apart. */
export const hasty = (maxIterations) => ({
  name: 'hasty',
  solve: (scenario, options) => exact.solve(scenario, { ...options, maxIterations, start: undefined }),
});

const altered = (name, change) => ({
  name,
  solve(scenario, options) {
    const result = exact.solve(scenario, options);
    return { ...result, users: result.users.map(change) };
  },
});

/** Still says `optimal`, with nothing to show for it. */
export const priceless = altered('priceless', ({ bits, ownPower, commonPower }) => ({ bits, ownPower, commonPower }));

export const boastful = altered('boastful', (part) => ({ ...part, bits: part.bits.map((bits) => 1.01 * bits) }));
