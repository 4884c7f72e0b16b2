import { defaultSolver } from '@coopmac/columns';
import type { FieldValue, Network } from '@coopmac/model';
import { sweep, type SweepRow } from '@coopmac/study';

export interface SweepRequest {
  readonly scenario: Network;
  readonly field: string;
  readonly values: readonly FieldValue[];
  /** Schemes and policies. */
  readonly compare: readonly string[];
}

/** How far a sweep is, with its rows once it is done. One that failed says why. */
export interface Swept {
  readonly done: number;
  readonly total: number;
  readonly rows?: readonly (SweepRow & { readonly reason: string | undefined })[];
}

/** Finer than a chart can show. */
const SWEEP_GAP = 1e-6;

export function sweepSetting({ scenario, ...settings }: SweepRequest, report: (partial: Swept) => void): Swept {
  const { rows, draws } = sweep(scenario, defaultSolver(), {
    ...settings,
    gap: SWEEP_GAP,
    onProgress({ done, total }) {
      report({ done, total });
    },
  });
  const reasons = draws[0].outcomes.map((each) =>
    typeof each === 'object' && 'error' in each ? each.error : undefined,
  );
  return { done: rows.length, total: rows.length, rows: rows.map((row, at) => ({ ...row, reason: reasons[at] })) };
}
