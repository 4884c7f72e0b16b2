import { defaultSolver } from '@coopmac/columns';
import { InfeasibleError, InputError, isFactor, setField, type FieldValue, type Network } from '@coopmac/model';
import { checkAlive } from '@coopmac/model/internal';
import { sweep, type Sweep } from '@coopmac/study';
import { asPair } from './pair.js';

export interface SweepRequest {
  readonly scenario: Network;
  readonly field: string;
  readonly values: readonly FieldValue[];
  /** Schemes and policies. */
  readonly compare: readonly string[];
}

/** How far a sweep is, with its outcome once it is done. */
export interface Swept {
  readonly done: number;
  readonly total: number;
  readonly found?: Pick<Sweep, 'rows' | 'warnings'> & {
    /** The values that the scenario cannot take. */
    readonly impossible: readonly { readonly value: number; readonly reason: string }[];
  };
}

/** Finer than a chart can show. */
const SWEEP_GAP = 1e-6;

export function sweepSetting({ scenario, ...settings }: SweepRequest, report: (partial: Swept) => void): Swept {
  const impossible: { value: number; reason: string }[] = [];
  const values = settings.values.filter((value) => {
    try {
      checkAlive(setField(scenario, settings.field, value));
      return true;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      impossible.push({
        value: isFactor(value) ? value.factor : Number(value),
        reason: error instanceof InfeasibleError ? `User ${error.user + 1} would die.` : error.problems[0].message,
      });
      return false;
    }
  });
  if (values.length === 0) throw new InputError(impossible[0].reason);
  const { rows, warnings } = sweep(asPair(scenario), defaultSolver(), {
    ...settings,
    values,
    gap: SWEEP_GAP,
    onProgress({ done, total }) {
      report({ done, total });
    },
  });
  return { done: rows.length, total: rows.length, found: { rows, warnings, impossible } };
}
