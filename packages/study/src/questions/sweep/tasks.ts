// A sweep's rows in runs, each of which one thread works through in order.
import type { Network, NetworkResult } from '@coopmac/model';
import { withPartner } from '@coopmac/model/internal';
import type { Line, Outcome } from './contenders.js';

/**
 * Each solve of a task starts from the one before. That moves its last digits, so where tasks begin must depend on
 * nothing but the values. Longer tasks would save cold starts, and leave cores idle on a single draw.
 */
const VALUES_IN_A_TASK = 6;

/** By its name, because a user's plug-in may bring its own copy of the library. */
const isNamed = (error: unknown, name: string): boolean => error instanceof Error && error.name === name;

const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** The rows of each task: those of one curve at a few neighbouring values. Each value has a row for each curve. */
export function tasksOf(values: number, curves: number, warmStart: boolean): number[][] {
  const length = warmStart ? VALUES_IN_A_TASK : 1;
  return Array.from({ length: Math.ceil(values / length) * curves }, (_, task) => {
    const from = length * Math.floor(task / curves);
    return Array.from({ length: Math.min(length, values - from) }, (__, i) => (from + i) * curves + (task % curves));
  });
}

/** The outcomes of some rows, of which each point has one for each line. A failure is an outcome too. */
export function runRows(
  rows: readonly number[],
  lines: readonly Line[],
  networkAt: (point: number) => Network,
): Outcome[] {
  let start: NetworkResult | undefined;
  return rows.map((row): Outcome => {
    let network: Network | undefined;
    try {
      network = withPartner(networkAt(Math.floor(row / lines.length)));
      const fits = start?.users.length === network.users.length;
      const { outcome, result } = lines[row % lines.length].run(network, fits ? start : undefined);
      start = result;
      return outcome;
    } catch (cause) {
      const error = messageOf(cause);
      if (isNamed(cause, 'InfeasibleError')) return { error, kind: 'dead' };
      return !network && isNamed(cause, 'InputError') ? { error, kind: 'unsuited' } : { error };
    }
  });
}
