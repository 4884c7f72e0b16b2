import type { Fairness, FairProgress, FairRule } from '@coopmac/study';
import { Command, Option } from 'commander';
import { flag, fraction } from '../flags/parsers.js';
import { readInput, SCENARIO_FILE } from '../flags/scenario.js';
import { chooseSolver } from '../flags/solver.js';
import { addAnswerFlags, deliverAnswer, type AnswerFlags } from '../output/answer.js';
import { showProgress } from '../output/progress.js';
import { answerParagraph } from '../reports/answer.js';
import { calendarOf, withDate } from '../reports/dates.js';
import { formatCount, formatNumber, formatSeconds, roundUp } from '../reports/format.js';

const RULES: Record<FairRule, string> = {
  'max-min': 'the least total of any user',
  proportional: "the geometric mean of the users' totals",
};

interface Flags extends AnswerFlags {
  readonly rule: FairRule;
  readonly gap?: number;
}

function showValue({ value, solves, seconds }: FairProgress): void {
  showProgress(
    () => `Sharing: ${formatNumber(value)} bits after ${formatCount(solves, 'solve')}, ${formatSeconds(seconds)}`,
  );
}

function sentences({ rule, value, atMost, status }: Fairness): string[] {
  const proven = status === 'optimal';
  return [
    `${proven ? 'Fairest' : 'Fairest found'} by ${rule}: ${RULES[rule]} is ${formatNumber(value)} bits`,
    atMost === null
      ? 'Nothing is proven about other schedules.'
      : `${proven ? 'Proven' : 'Proven only'}: no schedule makes that more than ${formatNumber(roundUp(atMost, 7))} bits.`,
  ];
}

async function shareFairly(file: string | undefined, flags: Flags): Promise<void> {
  const solver = await chooseSolver(flags);
  const input = await readInput(file, flags);
  const { fair } = await import('@coopmac/study');
  const scenario = { ...input.scenario, weights: input.scenario.users.map(() => 1) };
  const { rule, gap, timeLimit } = flags;
  const found = withDate(calendarOf(scenario, input.readings), () =>
    fair(scenario, solver, { rule, gap, timeLimit, onProgress: showValue }),
  );
  await deliverAnswer(found, { scenario, verdict: answerParagraph(found, true, sentences(found)) }, input, flags);
}

/** `coopmac fair`. */
export const fairCommand = new Command('fair')
  .description('find the schedule that shares the bits most fairly, and prove it')
  .argument('[file]', SCENARIO_FILE)
  .addOption(
    new Option('--rule <rule>', 'make the least total greatest, or the geometric mean of the totals')
      .choices(Object.keys(RULES))
      .default('max-min'),
  )
  .action(shareFairly);
addAnswerFlags(fairCommand)
  .optionsGroup('Solver:')
  .addOption(flag('--gap <gap>', 'the relative gap to prove (default: 1e-6)', fraction));
