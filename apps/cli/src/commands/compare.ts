import { printable } from '@coopmac/model';
import { Command } from 'commander';
import { addPlotFlags, saveChart, type PlotFlags } from '../output/chart.js';
import { comparisonCsv, comparisonTable, labelOf, metricsTable, notesOn } from '../reports/comparison.js';
import { formatNumber } from '../reports/format.js';
import { print, printJson, save, warn } from '../output/output.js';
import { addLimitFlags, limitsOf } from '../flags/limits.js';
import { addSolverFlags, chooseSolver, type SolverFlags } from '../flags/solver.js';
import { addPolicyFlags, choosePolicies, type PolicyFlags } from '../flags/policies.js';
import { showProgress } from '../output/progress.js';
import { addScenarioFlags, readInput, SCENARIO_FILE, type ScenarioFlags } from '../flags/scenario.js';
import { scenarioHeading, styled } from '../reports/text.js';

interface Flags extends ScenarioFlags, SolverFlags, PolicyFlags, PlotFlags {
  readonly earliest?: boolean;
  readonly json?: boolean;
  readonly csv?: string;
}

async function compareAll(file: string | undefined, flags: Flags): Promise<void> {
  const { scenario, name, warnings: readingWarnings } = await readInput(file, flags);
  const solver = await chooseSolver(flags);
  const { compare } = await import('@coopmac/baselines');
  const { rows, warnings } = compare(scenario, solver, {
    ...limitsOf(flags),
    earliest: flags.earliest,
    policies: await choosePolicies(flags, scenario, solver),
    onProgress({ name, row, rows, slotsDone }) {
      showProgress(() => {
        const slots = slotsDone > 0 ? `, slot ${formatNumber(slotsDone)} of ${formatNumber(scenario.slots)}` : '';
        return `Comparing ${row} of ${rows}: ${printable(name)}${slots}`;
      });
    },
  });

  await saveChart(flags, (plot) => plot.comparisonChart(rows.map((row) => ({ ...row, name: labelOf(row, scenario) }))));
  if (flags.csv !== undefined) await save(flags.csv, comparisonCsv(rows));
  warnings.forEach(warn);
  if (flags.json) await printJson({ rows, warnings: [...readingWarnings, ...warnings] });
  else {
    await print(
      scenarioHeading(name, scenario),
      comparisonTable(rows, scenario),
      metricsTable(rows, scenario),
      styled('dim', notesOn(rows, scenario, flags)),
    );
  }
}

/** `coopmac compare`. */
export const compareCommand = new Command('compare')
  .description('set the optimum beside baselines and online policies')
  .argument('[file]', SCENARIO_FILE)
  .option('--earliest', 'give up at most 1e-6 of the optimum, to make its delay least')
  .option('--json', 'print the rows as JSON')
  .option('--csv <file>', 'write the rows as CSV; - for standard output')
  .action(compareAll);
addScenarioFlags(compareCommand);
addSolverFlags(compareCommand);
addLimitFlags(compareCommand);
addPolicyFlags(compareCommand);
addPlotFlags(compareCommand, 'draw the rows as bars');
