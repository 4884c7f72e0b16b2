import { checkOptions, type NetworkSolver, type Solver } from '@coopmac/model';
import { LIMIT_KEYS, limitsOf } from '../options.js';
import type { Policy } from '../policy.js';
import { driftPlusPenalty, type DriftPlusPenaltyOptions } from './drift-plus-penalty.js';
import { recedingHorizon, type RecedingHorizonOptions } from './receding-horizon.js';
import { fixedFraction, spendAtOnce } from './simple.js';

/** The settings of {@link builtInPolicies}. */
export interface BuiltInOptions extends RecedingHorizonOptions, DriftPlusPenaltyOptions {
  /** What {@link fixedFraction} spends of each battery. Default 0.5. */
  readonly fraction?: number | undefined;
}

/**
 * The policies named `spend-at-once`, `fixed-fraction`, `receding-horizon` and `drift-plus-penalty`. The receding
 * horizon plans with this solver. Each may be used for any number of simulations, one after another.
 */
export function builtInPolicies(solver: Solver, options?: BuiltInOptions): Policy[];
/** The same with a solver for any network. */
// eslint-disable-next-line @typescript-eslint/unified-signatures -- A union would leave an inline solver's scenario untyped.
export function builtInPolicies(solver: NetworkSolver, options?: BuiltInOptions): Policy[];
export function builtInPolicies(solver: NetworkSolver, options: BuiltInOptions = {}): Policy[] {
  checkOptions(options, {
    owner: 'builtInPolicies',
    keys: ['fraction', 'horizon', 'forecast', 'tradeOff', 'keepBack', ...LIMIT_KEYS],
  });
  const { fraction, tradeOff, horizon, forecast, keepBack } = options;
  const receding = recedingHorizon(solver, { horizon, forecast, keepBack, ...limitsOf(options) });
  return [
    spendAtOnce({ keepBack }),
    fixedFraction(fraction, { keepBack }),
    receding,
    driftPlusPenalty({ tradeOff, keepBack }),
  ];
}
