import { interiorPoint } from '@coopmac/interior';
import type { FieldValue, Scenario } from '@coopmac/model';
import { sweep, type Sweep } from '@coopmac/study';

export interface SweepRequest {
  readonly scenario: Scenario;
  readonly field: string;
  readonly values: readonly FieldValue[];
  /** Schemes and policies. */
  readonly compare: readonly string[];
}

/** How far a sweep is, with its outcome once it is done. */
export interface Swept {
  readonly done: number;
  readonly total: number;
  readonly found?: Sweep;
}

/** Finer than a chart can show. */
const SWEEP_GAP = 1e-6;

export function sweepSetting({ scenario, ...settings }: SweepRequest, report: (partial: Swept) => void): Swept {
  const found = sweep(scenario, interiorPoint(), {
    ...settings,
    gap: SWEEP_GAP,
    onProgress({ done, total }) {
      report({ done, total });
    },
  });
  return { done: found.rows.length, total: found.rows.length, found };
}
