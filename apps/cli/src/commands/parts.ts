import { printable } from '@coopmac/model';
import { Command } from 'commander';
import { formatGap, formatNumber, formatSeconds } from '../reports/format.js';
import { addLimitFlags, limitsOf, type LimitFlags } from '../flags/limits.js';
import { print, printJson } from '../output/output.js';
import { addPartFlags, chooseParts, type PartFlags } from '../flags/parts.js';
import { showProgress } from '../output/progress.js';
import type { Standing } from '../race.js';
import { addScenarioFlags, readInput, SCENARIO_FILE, type ScenarioFlags } from '../flags/scenario.js';
import { scenarioHeading, styled, textTable } from '../reports/text.js';

interface Flags extends ScenarioFlags, PartFlags, LimitFlags {
  readonly json?: boolean;
  readonly timing?: boolean;
}

const NOTES = [
  'Reached is the best feasible schedule in weighted bits, and the gap is proven.',
  'Claimed is the highest iterate, where that sent more than the channel carries.',
].join('\n');

function standingsTable(rows: readonly Standing[], timing: boolean): string {
  const table = [
    ['', 'reached', 'gap', 'claimed', 'rounds', 'evaluations', 'time'],
    ...rows.map((row) => [
      row.method === 'published' ? 'published' : printable(`${row.approximation}, ${row.inner}, ${row.outer}`),
      formatNumber(row.objective),
      row.relativeGap === null ? '-' : formatGap(row.relativeGap),
      row.claimedObjective > row.objective * (1 + 1e-6) ? formatNumber(row.claimedObjective) : '-',
      formatNumber(row.iterations),
      formatNumber(row.evaluations),
      formatSeconds(row.seconds),
    ]),
  ];
  return textTable(timing ? table : table.map((cells) => cells.slice(0, -1)));
}

function checkReport({ name, faults }: { name: string; faults: string[] }): string {
  const heading = faults.length === 0 ? `${name} passes its checks.` : `${name} fails its checks:`;
  return [heading, ...faults.map((fault) => `- ${fault}`)].map(printable).join('\n');
}

async function raceParts(file: string | undefined, flags: Flags): Promise<void> {
  const parts = await chooseParts(flags);
  const { scenario, name } = await readInput(file, flags);
  const { checkParts, entrants, runEntrant } = await import('../race.js');
  const rows = entrants(parts).map((entrant, index, all) =>
    runEntrant(entrant, scenario, {
      ...limitsOf(flags),
      onIteration({ iteration }) {
        showProgress(() => `Running ${index + 1} of ${all.length}: round ${iteration}`);
      },
    }),
  );
  const checks = checkParts(parts);

  if (flags.json) await printJson({ rows, checks });
  else {
    const table = standingsTable(rows, flags.timing ?? false);
    await print(scenarioHeading(name, scenario), table, styled('dim', NOTES), ...checks.map(checkReport));
  }
}

/** `coopmac parts`. */
export const partsCommand = new Command('parts')
  .description("run every combination of the method's parts, or check yours and race it")
  .argument('[file]', SCENARIO_FILE)
  .option('--json', 'print the rows and the checks as JSON')
  .option('--timing', 'add the time that each took')
  .action(raceParts);
addScenarioFlags(partsCommand);
addPartFlags(partsCommand.optionsGroup('Solver:'));
addLimitFlags(partsCommand);
