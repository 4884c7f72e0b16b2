import type { ComparisonRow } from '@coopmac/baselines';
import { interiorPoint } from '@coopmac/interior';
import { toCsv } from '@coopmac/io';
import { printable, type Scenario } from '@coopmac/model';
import { Command } from 'commander';
import { plotFlag, saveChart } from '../output/chart.js';
import { formatBits, formatNumber } from '../reports/format.js';
import { checkDestinations, print, printJson, save, warn } from '../output/output.js';
import { addPolicyFlags, choosePolicies, type PolicyFlags } from '../flags/policies.js';
import { showProgress } from '../output/progress.js';
import { addScenarioFlags, readInput, SCENARIO_FILE, type ScenarioFlags } from '../flags/scenario.js';
import { scenarioHeading, styled, textTable } from '../reports/text.js';

interface Flags extends ScenarioFlags, PolicyFlags {
  readonly json?: boolean;
  readonly csv?: string;
  readonly plot?: string;
}

function comparisonCsv(rows: readonly ComparisonRow[]): string {
  return toCsv(
    ['name', 'kind', 'scheme', 'objective', 'share', 'bits1', 'bits2', 'batteryCuts', 'queueCuts', 'channelCuts'],
    rows.map(({ name, kind, scheme, objective, share, bits, cuts }) => [
      ...[name, kind, scheme, objective, share, ...bits],
      ...[cuts?.battery, cuts?.queue, cuts?.channel],
    ]),
  );
}

function cutsText({ cuts }: ComparisonRow): string {
  if (!cuts) return '';
  const made = (['battery', 'queue', 'channel'] as const).filter((reason) => cuts[reason] > 0);
  return made.map((reason) => `${formatNumber(cuts[reason])} ${reason}`).join(', ') || 'none';
}

function comparisonTable(rows: readonly ComparisonRow[], { weights }: Scenario): string {
  return textTable([
    ['', weights.every((weight) => weight === 1) ? 'bits' : 'weighted bits', 'share', 'user 1', 'user 2', 'cuts'],
    ...rows.map((row) => [
      printable(row.name),
      formatNumber(row.objective),
      row.share === null ? '-' : `${(100 * row.share).toFixed(1)}%`,
      ...row.bits.map(formatBits),
      cutsText(row),
    ]),
  ]);
}

function notesOn(rows: readonly ComparisonRow[], { forecast }: Flags): string {
  const weakLink = rows.some(({ name, share }) => name === 'independent' && (share ?? 0) > 1 + 1e-6);
  return [
    'Rows down to time-division know the future. The rest are policies, which decide slot by slot.',
    forecast === 'perfect' && 'With --forecast perfect, receding-horizon is told the future within its horizon.',
    'Backlogged users never run out of data, so they may exceed the optimum.',
    weakLink && 'Independent users do better here, because a partner hears less than the receiver does.',
  ]
    .filter(Boolean)
    .join('\n');
}

async function compareAll(file: string | undefined, flags: Flags): Promise<void> {
  const outputs = { '--json': flags.json && '-', '--csv': flags.csv, '--plot': flags.plot };
  checkDestinations(outputs, file, ...(flags.policy ?? []));
  const { scenario, name, warnings: readingWarnings } = await readInput(file, flags);
  // The only method that covers both schemes.
  const solver = interiorPoint();
  const { compare } = await import('@coopmac/baselines');
  const { rows, warnings } = compare(scenario, solver, {
    policies: await choosePolicies(flags, scenario, solver),
    onProgress({ name, row, rows, slotsDone }) {
      showProgress(() => {
        const slots = slotsDone > 0 ? `, slot ${formatNumber(slotsDone)} of ${formatNumber(scenario.slots)}` : '';
        return `Comparing ${row} of ${rows}: ${printable(name)}${slots}`;
      });
    },
  });

  if (flags.plot !== undefined) await saveChart(flags.plot, (plot) => plot.comparisonChart(rows));
  if (flags.csv !== undefined) await save(flags.csv, comparisonCsv(rows));
  warnings.forEach(warn);
  if (flags.json) await printJson({ rows, warnings: [...readingWarnings, ...warnings] });
  else if (flags.csv !== '-') {
    await print(scenarioHeading(name, scenario), comparisonTable(rows, scenario), styled('dim', notesOn(rows, flags)));
  }
}

/** `coopmac compare`. */
export const compareCommand = new Command('compare')
  .description('set the optimum beside baselines and online policies')
  .argument('[file]', SCENARIO_FILE)
  .option('--json', 'print the rows as JSON')
  .option('--csv <file>', 'write the rows as CSV; - for standard output')
  .addOption(plotFlag('draw the rows as bars'))
  .action(compareAll);
addScenarioFlags(compareCommand);
addPolicyFlags(compareCommand);
