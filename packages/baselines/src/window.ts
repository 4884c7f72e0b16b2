import {
  InfeasibleError,
  InputError,
  mapSeries,
  type Network,
  type NetworkResult,
  type NetworkSolveOptions,
  type NetworkSolver,
} from '@coopmac/model';

/** Joules, bits or a gain below this carry nothing. Products of what is above it stay within the model's limits. */
const SPECK = 1e-40;

const swept = (value: number): number => (value < SPECK ? 0 : value);

function withoutSpecks(scenario: Network): Network {
  // A parameter may be negative, and only its channel knows what is small.
  const mapped = mapSeries(scenario, (series, field) =>
    field === 'durations' || field === 'parameters' ? series : series.map(swept),
  );
  const users = mapped.users.map(({ initialEnergy, receiverGain, partnerGain, ...user }) => ({
    ...user,
    initialEnergy: initialEnergy && swept(initialEnergy),
    receiverGain: typeof receiverGain === 'number' ? swept(receiverGain) : receiverGain,
    partnerGain: typeof partnerGain === 'number' ? swept(partnerGain) : partnerGain,
  }));
  return { ...mapped, users };
}

/**
 * Solves a few slots out of a valid scenario. They may hold nothing but the far tail of a day's sunlight, whose total is
 * too small to be valid on its own, and is then left out.
 */
export function solveWindow(solver: NetworkSolver, scenario: Network, options: NetworkSolveOptions): NetworkResult {
  try {
    return solver.solve(scenario, options);
  } catch (error) {
    if (!(error instanceof InputError) || error instanceof InfeasibleError) throw error;
    return solver.solve(withoutSpecks(scenario), options);
  }
}
