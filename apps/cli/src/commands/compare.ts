import type { ComparisonRow } from '@coopmac/baselines';
import { toCsv } from '@coopmac/io';
import { presentUsers, printable, radioFeatures, type Scenario } from '@coopmac/model';
import { Command } from 'commander';
import { addPlotFlags, saveChart, type PlotFlags } from '../output/chart.js';
import { formatBits, formatNumber } from '../reports/format.js';
import { print, printJson, save, warn } from '../output/output.js';
import { addLimitFlags, limitsOf } from '../flags/limits.js';
import { addSolverFlags, chooseSolver, type SolverFlags } from '../flags/solver.js';
import { addPolicyFlags, choosePolicies, type PolicyFlags } from '../flags/policies.js';
import { showProgress } from '../output/progress.js';
import { addScenarioFlags, readPair, SCENARIO_FILE, type ScenarioFlags } from '../flags/scenario.js';
import { scenarioHeading, styled, textTable } from '../reports/text.js';

interface Flags extends ScenarioFlags, SolverFlags, PolicyFlags, PlotFlags {
  readonly json?: boolean;
  readonly csv?: string;
}

const CUTS = ['battery', 'queue', 'channel', 'peak', 'time'] as const;

function comparisonCsv(rows: readonly ComparisonRow[]): string {
  return toCsv(
    [
      'name',
      'kind',
      'scheme',
      'objective',
      'share',
      'bits1',
      'bits2',
      ...CUTS.map((reason) => `${reason}Cuts`),
      'stop',
    ],
    rows.map(({ name, kind, scheme, objective, share, bits, cuts, stop }) => [
      ...[name, kind, scheme, objective, share, ...bits],
      ...CUTS.map((reason) => (cuts ? (cuts[reason] ?? 0) : undefined)),
      stop,
    ]),
  );
}

function cutsText({ cuts }: ComparisonRow): string {
  if (!cuts) return '';
  const made = CUTS.flatMap((reason) => (cuts[reason] ? `${formatNumber(cuts[reason])} ${reason}` : []));
  return made.join(', ') || 'none';
}

/** A row that falls short of its kind says so wherever its name is shown. So does one whose scheme is not in its name. */
function labelOf({ name, kind, scheme, stop }: ComparisonRow, scenario: Scenario): string {
  const hasScheme = kind === 'baseline' && name === 'backlogged' && presentUsers(scenario).length > 1;
  const label = hasScheme ? `${scheme}, ${name}` : name;
  return stop === 'converged' ? label : `${label} (${kind === 'policy' ? 'unfinished' : 'unproven'})`;
}

function comparisonTable(rows: readonly ComparisonRow[], scenario: Scenario): string {
  const users = presentUsers(scenario);
  const objective = scenario.weights.every((weight) => weight === 1) ? 'bits' : 'weighted bits';
  return textTable([
    ['', objective, 'share', ...users.map((user) => `user ${user + 1}`), 'cuts'],
    ...rows.map((row) => [
      printable(labelOf(row, scenario)),
      formatNumber(row.objective),
      row.share === null ? '-' : `${(100 * row.share).toFixed(1)}%`,
      ...users.map((user) => formatBits(row.bits[user])),
      cutsText(row),
    ]),
  ]);
}

function notesOn(rows: readonly ComparisonRow[], scenario: Scenario, { forecast }: Flags): string {
  const better = rows.filter(({ name, kind, scheme, share }) => {
    const isScheme = kind === 'baseline' && name !== 'backlogged' && scheme !== scenario.scheme;
    return isScheme && rows[0].stop === 'converged' && (share ?? 0) > 1 + 1e-6;
  });
  // No scheme beats adaptive, which comes first where it is shown.
  const best = better.at(0);
  const weakLink = best?.name === 'independent' && radioFeatures(scenario).length === 0;
  const last = rows.findLast(({ kind }) => kind !== 'policy');
  return [
    `Rows down to ${last?.name} know the future. The rest are policies, which decide slot by slot.`,
    forecast === 'perfect' && 'With --forecast perfect, receding-horizon is told the future within its horizon.',
    'Backlogged users never run out of data, so they may exceed the optimum.',
    weakLink && 'Independent users do better here, because a partner hears less than the receiver does.',
    best && !weakLink && `The ${best.name} scheme does better here. Choose it with --scheme ${best.name}.`,
  ]
    .filter(Boolean)
    .join('\n');
}

async function compareAll(file: string | undefined, flags: Flags): Promise<void> {
  const { scenario, name, warnings: readingWarnings } = await readPair(file, flags, 'compare');
  const solver = await chooseSolver(flags);
  const { compare } = await import('@coopmac/baselines');
  const { rows, warnings } = compare(scenario, solver, {
    ...limitsOf(flags),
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
      styled('dim', notesOn(rows, scenario, flags)),
    );
  }
}

/** `coopmac compare`. */
export const compareCommand = new Command('compare')
  .description('set the optimum beside baselines and online policies')
  .argument('[file]', SCENARIO_FILE)
  .option('--json', 'print the rows as JSON')
  .option('--csv <file>', 'write the rows as CSV; - for standard output')
  .action(compareAll);
addScenarioFlags(compareCommand);
addSolverFlags(compareCommand);
addLimitFlags(compareCommand);
addPolicyFlags(compareCommand);
addPlotFlags(compareCommand, 'draw the rows as bars');
