import { InputError } from '@coopmac/model';
import type { SweepChartOptions } from '@coopmac/plot';
import type { LimitFlags } from '../flags/limits.js';
import type { PolicyFlags } from '../flags/policies.js';
import type { ScenarioFlags } from '../flags/scenario.js';
import type { SolverFlags } from '../flags/solver.js';
import type { WorkerFlags } from '../flags/workers.js';
import type { PlotFlags } from '../output/chart.js';

/** `--vary FIELD=VALUES`. */
export interface Variation {
  readonly field: string;
  readonly values: string;
  /** From a second `--vary`. */
  readonly second?: Variation | undefined;
}

/** The flags of `coopmac sweep`. They are plain data, which each worker gets. */
export interface SweepFlags extends ScenarioFlags, SolverFlags, LimitFlags, PolicyFlags, WorkerFlags, PlotFlags {
  readonly vary?: Variation;
  readonly compare?: readonly string[];
  readonly metric?: string;
  readonly size?: string;
  readonly deliver?: string;
  readonly merge?: readonly string[];
  readonly json?: boolean;
  readonly csv?: string;
  readonly xScale?: SweepChartOptions['scale'];
  readonly yScale?: SweepChartOptions['yScale'];
}

/** The one or two fields that are varied. Throws `InputError` where there is none. */
export function variationsOf({ vary }: SweepFlags): Variation[] {
  if (vary) return [{ field: vary.field, values: vary.values }, ...(vary.second ? [vary.second] : [])];
  const message = 'Say what to vary, as in --vary battery=2mJ,5mJ,10mJ or --vary receiverNoise=0dBm:20dBm:2dB.';
  throw new InputError([{ path: '--vary', message }]);
}

/** The flags that say where and how fast a sweep runs and where it goes, and so change no figure. */
export const PRESENTATION_FLAGS = ['jobs', 'merge', 'json', 'csv', 'plot', 'width', 'title', 'xScale', 'yScale'];
