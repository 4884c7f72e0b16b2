import { scheduleCsvChunks } from '@coopmac/io';
import { sliceScenario, type Scenario } from '@coopmac/model';
import type { Completion, CompletionProgress } from '@coopmac/region';
import { Command } from 'commander';
import { plotFlag, saveChart } from '../output/chart.js';
import { flag, quantity } from '../flags/parsers.js';
import { formatCount, formatNumber, formatSeconds } from '../reports/format.js';
import { checkDestinations, print, printJson, save, warn } from '../output/output.js';
import { showProgress } from '../output/progress.js';
import { addScenarioFlags, readInput, SCENARIO_FILE, type ScenarioFlags } from '../flags/scenario.js';
import { addSolverFlags, chooseSolver, type SolverFlags } from '../flags/solver.js';
import { scenarioHeading, styled } from '../reports/text.js';
import { totalsTable } from '../reports/totals-table.js';

interface Flags extends ScenarioFlags, SolverFlags {
  readonly json?: boolean;
  readonly csv?: string;
  readonly plot?: string;
  readonly timeLimit?: number;
}

function showBracket({ atLeast, slots, seconds }: CompletionProgress): void {
  showProgress(() => {
    const enough = slots === null ? '' : `, at most ${formatNumber(slots)}`;
    return `Finishing: at least ${formatCount(atLeast, 'slot')}${enough}, ${formatSeconds(seconds)}`;
  });
}

/** The answer, and what is proven of it. */
function sentences(found: Completion, scenario: Scenario): string[] {
  const { slots, atLeast, dataBits, deliveredBits, shortfall } = found;
  const proven = found.status === 'optimal';
  const data = `${formatNumber(dataBits)} bits`;
  if (slots === 0) return ['No data arrives, so it takes 0 slots.'];
  if (slots !== null) {
    return [
      `All ${data} are delivered in ${formatCount(slots, 'slot')} (${formatSeconds(slots * scenario.slotDuration)}).`,
      proven ? 'Proven: no schedule does it in fewer.' : `Proven only: it takes at least ${formatNumber(atLeast)}.`,
    ];
  }
  const all = formatCount(scenario.slots, 'slot');
  const reached = `The best schedule ${proven ? '' : 'found '}delivers ${formatNumber(deliveredBits)} of ${data}.`;
  return proven
    ? [`The data cannot be delivered in ${all}.`, reached, `Proven shortfall: ${formatNumber(shortfall)} bits.`]
    : [`It is not decided whether the data can be delivered in ${all}.`, reached];
}

function finishVerdict(found: Completion, scenario: Scenario): string {
  const [answer, ...proof] = sentences(found, scenario);
  return [
    styled(['bold', found.status === 'optimal' && found.slots !== null ? 'green' : 'yellow'], answer),
    ...proof,
    ...(found.stop === 'time-limit' ? ['It stopped at the time limit. --time-limit raises that.'] : []),
    styled('dim', `${formatCount(found.solves, 'solve')} in ${formatSeconds(found.seconds)}.`),
  ].join('\n');
}

async function finish(file: string | undefined, flags: Flags): Promise<void> {
  checkDestinations({ '--json': flags.json && '-', '--csv': flags.csv, '--plot': flags.plot }, file);
  const solver = await chooseSolver(flags);
  const { scenario, name, warnings } = await readInput(file, flags);
  const { completionTime } = await import('@coopmac/region');
  const found = completionTime(scenario, solver, { timeLimit: flags.timeLimit, onProgress: showBracket });

  // Without data there is no schedule to show, so the files hold one silent slot.
  const silent = { bits: [0], ownPower: [0], commonPower: [0] };
  const schedule = found.result ?? { users: [silent, silent] as const };
  const used = sliceScenario(scenario, 0, schedule.users[0].bits.length);
  if (flags.plot !== undefined) await saveChart(flags.plot, (plot) => plot.departureChart(used, schedule));
  if (flags.csv !== undefined) await save(flags.csv, scheduleCsvChunks(used, schedule));
  found.warnings.forEach(warn);
  if (flags.json) await printJson({ ...found, warnings: [...warnings, ...found.warnings] });
  else if (flags.csv !== '-') {
    await print(
      scenarioHeading(name, { ...scenario, weights: [1, 1] }),
      finishVerdict(found, scenario),
      found.result ? totalsTable(used, found.result) : undefined,
    );
  }
}

/** `coopmac finish`. */
export const finishCommand = new Command('finish')
  .description('find the fewest slots that deliver all the data')
  .argument('[file]', SCENARIO_FILE)
  .option('--json', 'print the answer and its schedule as JSON')
  .option('--csv <file>', 'write the schedule as CSV; - for standard output')
  .addOption(plotFlag('draw the data that has arrived and been sent'))
  .action(finish);
addScenarioFlags(finishCommand, { weights: false });
addSolverFlags(finishCommand)
  .optionsGroup('Solver:')
  .addOption(flag('--time-limit <time>', 'take what is known after this long, such as "2 min"', quantity('time')))
  .optionsGroup('Options:');
