import { scheduleCsvChunks } from '@coopmac/io';
import { sliceScenario, type Network } from '@coopmac/model';
import { mustSurvive } from '@coopmac/model/internal';
import type { CompletionProgress, NetworkCompletion } from '@coopmac/region';
import { Command } from 'commander';
import { addSearchLimit } from '../flags/goal.js';
import { addScenarioFlags, readInput, SCENARIO_FILE, type ScenarioFlags } from '../flags/scenario.js';
import { addSolverFlags, chooseSolver, type SolverFlags } from '../flags/solver.js';
import { addPlotFlags, saveChart, type PlotFlags } from '../output/chart.js';
import { print, printJson, save, warn } from '../output/output.js';
import { showProgress } from '../output/progress.js';
import { asSaved } from '../output/result.js';
import { answerParagraph, formatCeiling, formatFloor } from '../reports/answer.js';
import { calendarOf, withDate } from '../reports/dates.js';
import { formatCount, formatNumber, formatSeconds } from '../reports/format.js';
import { scenarioHeading } from '../reports/text.js';
import { totalsTable } from '../reports/totals-table.js';

interface Flags extends ScenarioFlags, SolverFlags, PlotFlags {
  readonly json?: boolean;
  readonly csv?: string;
  readonly exact?: boolean;
  readonly timeLimit?: number;
}

function showBracket({ atLeast, slots, seconds }: CompletionProgress): void {
  showProgress(() => {
    const enough = slots === null ? '' : `, at most ${formatNumber(slots)}`;
    return `Finishing: at least ${formatCount(atLeast, 'slot')}${enough}, ${formatSeconds(seconds)}`;
  });
}

/** The answer, and what is proven of it. */
function sentences(found: NetworkCompletion, scenario: Network): string[] {
  const { slots, duration, time, exact, atLeast, dataBits, deliveredBits, shortfall } = found;
  const proven = found.status === 'optimal';
  const data = `${formatNumber(dataBits)} bits`;
  if (slots === 0) return ['No data arrives, so it takes 0 slots.'];
  if (slots !== null && duration !== null && time !== null && exact) {
    return [
      found.isCutShort
        ? `All ${data} are delivered in ${formatCount(slots, 'slot')}, if the last is cut short before a deadline.`
        : `All ${data} are delivered in ${formatCount(slots, 'slot')} (${formatSeconds(duration)}).`,
      proven ? 'Proven: no schedule does it in fewer.' : `Proven only: it takes at least ${formatNumber(atLeast)}.`,
      `The last bit can leave at ${formatCeiling(time, 's')}, and in that slot not before ${formatFloor(exact.atLeast, 's')}.`,
      ...(scenario.users.some(mustSurvive)
        ? ["Each node keeps what it needs to stay alive until the scenario's end."]
        : []),
    ];
  }
  const all = formatCount(scenario.slots, 'slot');
  const reached = `The best schedule ${proven ? '' : 'found '}delivers ${formatNumber(deliveredBits)} of ${data}.`;
  return proven
    ? [`The data cannot be delivered in ${all}.`, reached, `Proven shortfall: ${formatNumber(shortfall)} bits.`]
    : [`It is not decided whether the data can be delivered in ${all}.`, reached];
}

async function finish(file: string | undefined, flags: Flags): Promise<void> {
  const solver = await chooseSolver(flags);
  const { scenario, name, warnings, readings } = await readInput(file, flags);
  const calendar = calendarOf(scenario, readings);
  const { completionTime } = await import('@coopmac/region');
  // The paper's method needs slots of one length.
  const options = { timeLimit: flags.timeLimit, momentSolver: await chooseSolver({}), onProgress: showBracket };
  const found = withDate(calendar, () => completionTime(scenario, solver, options));

  // Without data there is no schedule to show, so the files hold one silent slot.
  const whole = found.result ?? { users: scenario.users.map(() => ({ bits: [0], ownPower: [0], commonPower: [0] })) };
  const { scenario: used, result: schedule } = ((flags.exact === true || found.isCutShort) && found.exact) || {
    scenario: sliceScenario(scenario, 0, whole.users[0].bits.length),
    result: whole,
  };
  await saveChart(flags, (plot) => plot.departureChart(used, schedule));
  if (flags.csv !== undefined) await save(flags.csv, scheduleCsvChunks(used, schedule));
  found.warnings.forEach(warn);
  if (flags.json) {
    await printJson({
      ...found,
      exact: found.exact && { ...found.exact, result: asSaved(found.exact.result) },
      warnings: [...warnings, ...found.warnings],
      result: found.result && asSaved(found.result),
    });
  } else {
    await print(
      scenarioHeading(name, { ...scenario, weights: scenario.users.map(() => 1) }),
      answerParagraph(found, found.slots !== null, sentences(found, scenario)),
      found.result ? totalsTable(used, schedule, calendar) : undefined,
    );
  }
}

/** `coopmac finish`. */
export const finishCommand = new Command('finish')
  .description('find the fewest slots, and the moment, by which all the data is delivered')
  .argument('[file]', SCENARIO_FILE)
  .option('--json', 'print the answer and its schedule as JSON')
  .option('--csv <file>', 'write the schedule as CSV; - for standard output')
  .option('--exact', 'show, write and draw the schedule that ends at that moment, not that of whole slots')
  .action(finish);
addPlotFlags(finishCommand, 'draw the data that has arrived and been sent');
addScenarioFlags(finishCommand, { weights: false });
addSearchLimit(addSolverFlags(finishCommand));
