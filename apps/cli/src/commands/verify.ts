import { loadSchedule } from '@coopmac/io/node';
import { InputError, verify, type NetworkViolation } from '@coopmac/model';
import { Command } from 'commander';
import { EXIT } from '../errors.js';
import { print, printJson } from '../output/output.js';
import { addScenarioFlags, readInput, type ScenarioFlags } from '../flags/scenario.js';
import { calendarOf } from '../reports/dates.js';
import { scenarioHeading, styled } from '../reports/text.js';
import { totalsTable } from '../reports/totals-table.js';
import { formatObjective, proofSentence } from '../reports/verdict.js';

interface Flags extends ScenarioFlags {
  readonly json?: boolean;
}

/** One early overdraft breaks every slot after it, and must not crowd out the other kinds. */
const SHOWN_OF_A_KIND = 5;

function violationList(violations: readonly NetworkViolation[]): string {
  const counts = new Map<string, number>();
  const shown = violations.filter(({ constraint, user }) => {
    const kind = `${constraint} ${String(user)}`;
    const earlier = counts.get(kind) ?? 0;
    counts.set(kind, earlier + 1);
    return earlier < SHOWN_OF_A_KIND;
  });
  const lines = shown.map(({ constraint, message }) => `  ${message} [${constraint}]`);
  if (shown.length < violations.length) lines.push('  and more of these kinds, which --json lists');
  return lines.join('\n');
}

async function check(first: string, second: string | undefined, flags: Flags): Promise<void> {
  const [file, resultFile] = second === undefined ? [undefined, first] : [first, second];
  if (file === '-' && resultFile === '-') {
    throw new InputError('The scenario and the result cannot both come from standard input. Give one as a file.');
  }
  const { scenario, name, readings } = await readInput(file, flags);
  const schedule = await loadSchedule(resultFile);
  const found = verify(scenario, schedule);
  if (!found.feasible) process.exitCode = EXIT.failedCheck;
  if (flags.json) return printJson(found);

  const heading = scenarioHeading(name, scenario);
  if (!found.feasible)
    return print(heading, `${styled(['bold', 'red'], 'Infeasible:')}\n${violationList(found.violations)}`);
  const answer = styled(['bold', 'green'], `Feasible: ${formatObjective(found.objective, scenario)}`);
  return print(
    heading,
    `${answer}\n${proofSentence(found, scenario)}`,
    totalsTable(scenario, schedule, calendarOf(scenario, readings)),
  );
}

/** `coopmac verify`. */
export const verifyCommand = new Command('verify')
  .description('check any schedule against a scenario')
  .usage('[options] [file] <result>')
  .argument('<file>', "the scenario; leave it out for the paper's example")
  .argument('[result]', 'the schedule, as solve --json prints it; - for standard input')
  .option('--json', 'print the findings as JSON')
  .action(check);
addScenarioFlags(verifyCommand);
