import { caseJson } from '@coopmac/fixtures';
import { interiorPoint } from '@coopmac/interior';
import { parseScenario } from '@coopmac/model';

export const exact = interiorPoint();

export const load = (name) => parseScenario(caseJson(name));

/** One link that sends log2(1 + P) bits in a second at P watts. */
export const link = (user, rest = {}) => parseScenario({ bandwidth: 1, receiverNoise: 1, users: [user], ...rest });

/** The exact solver, with its options or each user's part of its result changed. */
export const altered = (name, { options = (given) => given, part = (given) => given }) => ({
  name,
  solve(scenario, given) {
    const result = exact.solve(scenario, options(given));
    return { ...result, status: 'optimal', users: result.users.map(part) };
  },
});

export const priceless = altered('priceless', {
  part: (part) => ({ ...part, energyPrice: undefined, dataPrice: undefined }),
});
export const boastful = altered('boastful', {
  part: (part) => ({ ...part, bits: part.bits.map((bits) => 1.01 * bits) }),
});
