import { earliest } from '@coopmac/columns';
import { scheduleCsvChunks } from '@coopmac/io';
import { Command } from 'commander';
import { addPlotFlags, chartsFlag, saveChart, type PlotFlags } from '../output/chart.js';
import { addLimitFlags, limitsOf, type LimitFlags } from '../flags/limits.js';
import { print, printJson, save, warn } from '../output/output.js';
import { showIteration, showStart } from '../output/progress.js';
import { asSaved } from '../output/result.js';
import { addScenarioFlags, readInput, SCENARIO_FILE, type ScenarioFlags } from '../flags/scenario.js';
import { calendarOf, withDate } from '../reports/dates.js';
import { scheduleTable } from '../reports/schedule-table.js';
import { addSolverFlags, chooseSolver, type SolverFlags } from '../flags/solver.js';
import { scenarioHeading } from '../reports/text.js';
import { totalsTable } from '../reports/totals-table.js';
import { slackNote, verdict } from '../reports/verdict.js';
import { weakPartnerWarnings } from '../reports/weak-partner.js';

interface Flags extends ScenarioFlags, SolverFlags, LimitFlags, PlotFlags {
  readonly json?: boolean;
  readonly csv?: string;
  readonly all?: boolean;
  readonly earliest?: boolean;
}

async function solve(file: string | undefined, flags: Flags): Promise<void> {
  const method = await chooseSolver(flags);
  const solver = flags.earliest ? earliest(method) : method;
  const { scenario, name, readings, warnings: readingWarnings } = await readInput(file, flags);
  const calendar = calendarOf(scenario, readings);
  const limits = limitsOf(flags);
  showStart(scenario);
  const solved = withDate(calendar, () => solver.solve(scenario, { ...limits, onIteration: showIteration }));
  const warnings = [...solved.warnings, ...weakPartnerWarnings(scenario, solved, limits)];
  const result = { ...solved, warnings: [...readingWarnings, ...warnings] };

  if (flags.csv !== undefined) await save(flags.csv, scheduleCsvChunks(scenario, result));
  await saveChart(flags, (plot) => plot.scheduleFigure(scenario, result, { title: name, charts: flags.charts }));
  warnings.forEach(warn);
  if (flags.json) await printJson(asSaved(result));
  else {
    await print(
      scenarioHeading(name, scenario),
      verdict(scenario, result),
      totalsTable(scenario, result, calendar),
      slackNote(scenario, result),
      scheduleTable(scenario, result, flags.all ?? false),
    );
  }
}

/** `coopmac solve`. */
export const solveCommand = new Command('solve')
  .description('find the best schedule, and prove it')
  .argument('[file]', SCENARIO_FILE)
  .option('--json', 'print the whole result as JSON')
  .option('--csv <file>', 'write the schedule as CSV; - for standard output')
  .option('--all', 'print every row of a long schedule')
  .option('--earliest', 'give up at most 1e-6 of the objective, to deliver the bits as early as can be')
  .action(solve);
addPlotFlags(solveCommand, 'draw departures, energy, power, modes and prices', chartsFlag());
addScenarioFlags(solveCommand);
addSolverFlags(solveCommand);
addLimitFlags(solveCommand);
