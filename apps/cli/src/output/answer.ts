import { scheduleCsvChunks } from '@coopmac/io';
import type { Network, NetworkResult, UserSchedule } from '@coopmac/model';
import type { Command } from 'commander';
import { addSearchLimit, type GoalFlags } from '../flags/goal.js';
import { addScenarioFlags, type Input, type ScenarioFlags } from '../flags/scenario.js';
import { addSolverFlags, type SolverFlags } from '../flags/solver.js';
import { calendarOf } from '../reports/dates.js';
import { scheduleTable } from '../reports/schedule-table.js';
import { scenarioHeading } from '../reports/text.js';
import { totalsTable } from '../reports/totals-table.js';
import { addPlotFlags, chartsFlag, saveChart, type PlotFlags } from './chart.js';
import { print, printJson, save, warn } from './output.js';
import { asSaved } from './result.js';

/** The flags of a command that answers a question about a goal with one schedule. */
export interface AnswerFlags extends GoalFlags, ScenarioFlags, SolverFlags, PlotFlags {
  readonly json?: boolean;
  readonly csv?: string;
  readonly all?: boolean;
}

/** Adds the flags of {@link AnswerFlags}, but for `--deliver`. */
export function addAnswerFlags(command: Command): Command {
  command
    .option('--json', 'print the answer and its schedule as JSON')
    .option('--csv <file>', 'write the schedule as CSV; - for standard output')
    .option('--all', 'print every row of a long schedule');
  addPlotFlags(command, 'draw the schedule', chartsFlag());
  return addSearchLimit(addSolverFlags(addScenarioFlags(command, { weights: false })));
}

const withoutPrices = (result: NetworkResult): NetworkResult<UserSchedule> => ({
  ...result,
  users: result.users.map((user) => ({ ...user, energyPrice: undefined, dataPrice: undefined })),
});

/** How an answer is shown. */
interface Telling {
  /** The one that its schedule is for. */
  readonly scenario: Network;
  /** The answer in words. */
  readonly verdict: string;
  /** Whether the words stand alone, without tables. */
  readonly isBare?: boolean;
  /** Whether the schedule is a policy's run, which has no prices to show. */
  readonly isRun?: boolean;
}

/** Saves and prints an answer. */
export async function deliverAnswer(
  found: { readonly result: NetworkResult; readonly warnings: readonly string[] },
  { scenario, verdict, isBare, isRun }: Telling,
  input: Input,
  flags: AnswerFlags,
): Promise<void> {
  const { result } = found;
  const shown = isRun ? withoutPrices(result) : result;
  if (flags.csv !== undefined) await save(flags.csv, scheduleCsvChunks(scenario, shown));
  await saveChart(flags, (plot) => plot.scheduleFigure(scenario, shown, { title: input.name, charts: flags.charts }));
  const warnings = [...result.warnings, ...found.warnings];
  warnings.forEach(warn);
  if (flags.json) return printJson({ ...found, result: asSaved(result), warnings: [...input.warnings, ...warnings] });
  const tables = isBare
    ? []
    : [
        totalsTable(scenario, result, calendarOf(scenario, input.readings)),
        scheduleTable(scenario, result, flags.all ?? false),
      ];
  return print(scenarioHeading(input.name, scenario), verdict, ...tables);
}
