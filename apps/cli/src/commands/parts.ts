import { InputError } from '@coopmac/model';
import type { Effort, Lap, PartChoices } from '@coopmac/study';
import type { Racer, RacerChoices } from '@coopmac/study/internal';
import { Command, Option } from 'commander';
import { EXIT } from '../errors.js';
import { addLimitFlags, limitsOf, type LimitFlags } from '../flags/limits.js';
import { looksLikePath } from '../flags/load-module.js';
import { count, flag, repeated } from '../flags/parsers.js';
import { addPartFlags, choosePartLists, type PartFlags } from '../flags/parts.js';
import { addScenarioFlags, type ScenarioFlags } from '../flags/scenario.js';
import { builtInMethod, chooseSolver, METHOD_NAMES } from '../flags/solver.js';
import { readDraws, type Draw } from '../lines/draws.js';
import { addPlotFlags, saveChart, type PlotFlags } from '../output/chart.js';
import { print, printJson, save } from '../output/output.js';
import { showProgress } from '../output/progress.js';
import { formatCount } from '../reports/format.js';
import { scenarioHeading } from '../reports/text.js';
import * as reports from '../reports/contest.js';

const EFFORTS = {
  evaluations: { counted: 'evaluations', least: 'the fewest evaluations' },
  time: { counted: 'seconds', least: 'the least time' },
} as const satisfies Record<string, { counted: Effort; least: string }>;

/** Methods differ in their default gaps, and a race needs one that all can reach. */
const COMMON_GAP = 1e-6;
const FINE_METHODS = ['sca', 'published', 'interior'];

interface Flags extends ScenarioFlags, PartFlags, LimitFlags, PlotFlags {
  readonly effort: keyof typeof EFFORTS;
  readonly method?: readonly string[];
  readonly maxEvaluations?: number;
  readonly strict?: boolean;
  readonly timing?: boolean;
  readonly json?: boolean;
  readonly csv?: string;
}

const isTimed = ({ timing, effort }: Flags): boolean => timing === true || effort === 'time';

async function chooseRacers(
  draws: readonly Draw[],
  choices: PartChoices,
  given: readonly string[] = [],
): Promise<Racer[]> {
  const methods: NonNullable<RacerChoices['methods']>[number][] = [];
  for (const method of given)
    methods.push(looksLikePath(method) ? await chooseSolver({ method }) : builtInMethod(method));
  const networks = draws.map(({ scenario }) => scenario);
  return (await import('@coopmac/study/internal')).racers(networks, { ...choices, methods });
}

async function runContest(draws: readonly Draw[], entrants: readonly Racer[], flags: Flags): Promise<reports.Contest> {
  const study = await import('@coopmac/study');
  const gap = flags.gap ?? (entrants.every(({ method }) => FINE_METHODS.includes(method)) ? undefined : COMMON_GAP);
  const races = draws.map(({ scenario }, index) => {
    const where = draws.length > 1 ? `Scenario ${index + 1} of ${draws.length}: ` : '';
    const onProgress = (laps: readonly Lap[]): void => {
      const round = laps[laps.length - 1].progress.length;
      showProgress(() => `${where}Running ${laps.length} of ${entrants.length}: round ${round}`);
    };
    const warmUp = index === 0 && isTimed(flags);
    return study.race(scenario, entrants, {
      ...limitsOf(flags),
      gap,
      maxEvaluations: flags.maxEvaluations,
      warmUp,
      onProgress,
    });
  });
  const profile = study.performanceProfile(races, EFFORTS[flags.effort].counted);
  return { entrants, lines: draws.map(({ line }) => line), races, profile };
}

/** A contest goes on without a part that fails on one of many scenarios, as a batch does. */
function refuseEmptyContest(contest: reports.Contest): void {
  const failures = reports.failuresOf(contest);
  const fault = failures.find(({ status }) => status === 'faulty');
  if (fault && contest.lines.length === 1) throw new InputError(fault.error);
  if (reports.rowsOf(contest).length > 0) return;
  throw new InputError(fault?.error ?? `${failures[0].error}\nTo solve it, run: coopmac solve`);
}

async function raceParts(file: string | undefined, given: Partial<Flags>): Promise<void> {
  const choices = await choosePartLists(given);
  const { name, draws } = await readDraws(file, given);
  const entrants = await chooseRacers(draws, choices, given.method);
  // Only an outer optimizer counts evaluations.
  const flags = { ...given, effort: given.effort ?? (entrants.every(({ outer }) => outer) ? 'evaluations' : 'time') };
  const contest = await runContest(draws, entrants, flags);
  refuseEmptyContest(contest);
  const checks = (await import('@coopmac/study')).checkParts(choices);
  const failures = reports.failuresOf(contest);
  const { races, profile } = contest;
  const { counted, least } = EFFORTS[flags.effort];
  const isOne = draws.length === 1;

  const failsCheck = flags.strict && checks.some(({ faults }) => faults.length > 0);
  if (failsCheck || failures.some(({ status }) => status === 'faulty')) process.exitCode = EXIT.failedCheck;
  if (flags.csv !== undefined) await save(flags.csv, reports.contestCsv(contest));
  const labelled = <Line>(lines: readonly Line[]): Line[] =>
    lines.map((line, place) => ({ ...line, name: contest.entrants[place].label }));
  await saveChart(flags, (plot) =>
    isOne
      ? plot.convergenceChart(labelled(races[0]), { x: counted })
      : plot.profileChart(labelled(profile), { effort: flags.effort }),
  );
  if (flags.json) return printJson({ rows: reports.rowsOf(contest), checks, failures, profile });
  const summary = isOne
    ? [scenarioHeading(name, draws[0].scenario), ...reports.standingsReport(races[0], isTimed(flags))]
    : [`${name}: ${formatCount(draws.length, 'scenario')}`, ...reports.profileReport(contest, least, isTimed(flags))];
  return print(...summary, ...reports.failureReports(contest), ...checks.map(reports.checkReport));
}

/** `coopmac parts`. */
export const partsCommand = new Command('parts')
  .description('race methods and their parts on one scenario or many, and check yours')
  .argument('[file]', "a scenario, a table or JSON Lines; - for standard input (default: the paper's example)")
  .addOption(
    new Option(
      '--effort <effort>',
      'what the entrants are compared by (default: evaluations, where all count them)',
    ).choices(Object.keys(EFFORTS)),
  )
  .option('--strict', 'exit with status 1 where a part fails its checks')
  .option('--timing', 'add the time that each took')
  .option('--json', 'print the rows, the checks and the profile as JSON')
  .option('--csv <file>', 'write the numbers behind the figure; - for standard output')
  .action(raceParts);
addPlotFlags(partsCommand, 'draw the convergence on one scenario, or the performance profile of many');
addScenarioFlags(partsCommand);
partsCommand
  .optionsGroup('Solver:')
  .option(
    '--method <method>',
    `${METHOD_NAMES.join(', ')}, or your module; may be repeated (default: sca, or dual where sca covers no scenario)`,
    repeated,
  );
addPartFlags(partsCommand, { many: true });
partsCommand.addOption(flag('--max-evaluations <count>', 'stop each entrant after the round with this many', count));
addLimitFlags(partsCommand);
