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
}

/** The flags of `coopmac sweep`. They are plain data, which each worker gets. */
export interface SweepFlags extends ScenarioFlags, SolverFlags, LimitFlags, PolicyFlags, WorkerFlags, PlotFlags {
  readonly vary?: Variation;
  readonly compare?: readonly string[];
  readonly merge?: readonly string[];
  readonly json?: boolean;
  readonly csv?: string;
  readonly xScale?: SweepChartOptions['scale'];
  readonly yScale?: SweepChartOptions['yScale'];
}

/** The flags that say where and how fast a sweep runs and where it goes, and so change no figure. */
export const PRESENTATION_FLAGS = ['jobs', 'merge', 'json', 'csv', 'plot', 'width', 'title', 'xScale', 'yScale'];
