import type { Pair } from '@coopmac/model';
import type { Region } from '@coopmac/region';
import { Command } from 'commander';
import { addPlotFlags, saveChart, type PlotFlags } from '../output/chart.js';
import { flag, numberWhere, quantity } from '../flags/parsers.js';
import { formatCount, formatGap, formatNumber, formatSeconds } from '../reports/format.js';
import { print, printJson, save } from '../output/output.js';
import { bestsTable, findRegions, outlinesOf, regionsCsv } from '../reports/regions.js';
import { addScenarioFlags, readInput, SCENARIO_FILE, type ScenarioFlags } from '../flags/scenario.js';
import { addSolverFlags, chooseSolver, type SolverFlags } from '../flags/solver.js';
import { scenarioHeading, styled, textTable } from '../reports/text.js';

interface Flags extends ScenarioFlags, SolverFlags, PlotFlags {
  readonly json?: boolean;
  readonly csv?: string;
  readonly all?: boolean;
  readonly baselines?: boolean;
  readonly gap?: number;
  readonly timeLimit?: number;
}

/** Vertices shown of a long boundary, besides the best sum. */
const SHOWN = 12;

function regionVerdict({ status, stop, points, relativeGap, method, solves, seconds }: Region): string {
  const optimal = status === 'optimal';
  const answer = `${optimal ? 'Departure' : 'Approximate departure'} region: ${formatCount(points.length, 'point')}`;
  return [
    styled(['bold', optimal ? 'green' : 'yellow'], answer),
    relativeGap === null
      ? 'No prices prove how much larger it may be.'
      : `Proven gap ${formatGap(relativeGap)}: at no weights does a schedule beat the best point by more.`,
    ...(stop === 'time-limit' ? ['It stopped at the time limit. --time-limit raises that.'] : []),
    styled('dim', `Method: ${method}, ${formatCount(solves, 'solve')} in ${formatSeconds(seconds)}.`),
  ].join('\n');
}

function pointsTable(points: readonly Pair<number>[], all: boolean): string {
  const sums = points.map(([first, second]) => first + second);
  const [last, bestSum] = [points.length - 1, sums.indexOf(Math.max(...sums))];
  const spread = Array.from({ length: SHOWN }, (_, i) => Math.round((i * last) / (SHOWN - 1)));
  const shown = [...points.keys()].filter((i) => all || i === bestSum || spread.includes(i));
  const label = (i: number): string =>
    [i === 0 && "user 2's corner", i === bestSum && 'best sum', i === last && "user 1's corner"]
      .filter(Boolean)
      .join(', ');
  const table = textTable([
    ['Boundary, in bits', 'user 1', 'user 2', 'both'],
    ...shown.map((i) => [last === 0 ? 'best for both' : label(i), ...[...points[i], sums[i]].map(formatNumber)]),
  ]);
  const hidden = points.length - shown.length;
  const note = `${formatCount(hidden, 'point')} left out: --all shows them, and --csv FILE writes them.`;
  return hidden > 0 ? `${table}\n\n${styled('dim', note)}` : table;
}

async function region(file: string | undefined, flags: Flags): Promise<void> {
  const solver = await chooseSolver(flags);
  const { scenario, name, warnings } = await readInput(file, flags);
  const regions = await findRegions(scenario, solver, flags);
  const [own, ...baselines] = regions;

  await saveChart(flags, (plot) => plot.regionChart(outlinesOf(regions)));
  if (flags.csv !== undefined) await save(flags.csv, regionsCsv(regions));
  if (flags.json) {
    await printJson({ ...own, warnings: [...warnings, ...own.warnings], ...(flags.baselines && { baselines }) });
  } else {
    await print(
      scenarioHeading(name, { ...scenario, weights: scenario.users.map(() => 1) }),
      regionVerdict(own),
      bestsTable(regions),
      pointsTable(own.points, flags.all ?? false),
    );
  }
}

const regionGap = numberWhere((gap) => gap >= 1e-8 && gap < 1, 'a number from 1e-8 to below 1, such as 1e-4');

/** `coopmac region`. */
export const regionCommand = new Command('region')
  .description('find all pairs of totals that the users can deliver')
  .argument('[file]', SCENARIO_FILE)
  .option('--json', 'print the whole region as JSON')
  .option('--csv <file>', 'write its points as CSV; - for standard output')
  .option(
    '--baselines',
    'add the regions of cooperative, independent and backlogged users; on a channel, only the last',
  )
  .option('--all', 'print every point of a long boundary')
  .action(region);
addPlotFlags(regionCommand, 'draw the region');
addScenarioFlags(regionCommand, { weights: false });
addSolverFlags(regionCommand)
  .optionsGroup('Solver:')
  .addOption(flag('--gap <gap>', 'the relative gap to prove for all weights (default: 1e-4)', regionGap))
  .addOption(flag('--time-limit <time>', 'take each region as it is after this long', quantity('time')))
  .optionsGroup('Options:');
