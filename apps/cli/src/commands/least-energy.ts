import type { Network } from '@coopmac/model';
import type { LeastEnergyProgress, NetworkLeastEnergy } from '@coopmac/study';
import { Command } from 'commander';
import { deliverFlag } from '../flags/goal.js';
import { readInput, SCENARIO_FILE } from '../flags/scenario.js';
import { chooseSolver } from '../flags/solver.js';
import { addAnswerFlags, deliverAnswer, type AnswerFlags } from '../output/answer.js';
import { showProgress } from '../output/progress.js';
import { answerParagraph, formatFloor, formatNearest } from '../reports/answer.js';
import { calendarOf, withDate } from '../reports/dates.js';
import { formatNumber, formatSeconds } from '../reports/format.js';
import { shortfallSentences } from '../reports/goal.js';

function showBracket({ atLeast, joules, seconds }: LeastEnergyProgress): void {
  showProgress(
    () =>
      `Saving energy: from ${formatFloor(atLeast, 'J')} to ${formatNearest(joules, 'J')}, ${formatSeconds(seconds)}`,
  );
}

function sentences(found: NetworkLeastEnergy, scenario: Network): string[] {
  const { joules, atLeast, goalBits } = found;
  const proven = found.status === 'optimal';
  const goal = `${formatNumber(goalBits)} bits`;
  if (joules === null || atLeast === null) {
    const answer = proven
      ? `No schedule delivers ${goal}.`
      : `It is not decided whether any schedule delivers ${goal}.`;
    return [answer, ...shortfallSentences(found, scenario, proven)];
  }
  return [
    `${proven ? 'Least' : 'Least found'} energy for ${goal}: ${formatNearest(joules, 'J')}`,
    atLeast === 0 && !proven
      ? 'Nothing is proven about less.'
      : `${proven ? 'Proven' : 'Proven only'}: no schedule does it on less than ${formatFloor(atLeast, 'J')}.`,
    ...(scenario.users.some(({ sleepPower }) => sleepPower)
      ? ['Sleep comes on top, since no schedule changes it.']
      : []),
  ];
}

async function saveEnergy(file: string | undefined, flags: AnswerFlags): Promise<void> {
  const solver = await chooseSolver(flags);
  const input = await readInput(file, flags);
  const { leastEnergy } = await import('@coopmac/study');
  const scenario = { ...input.scenario, weights: input.scenario.users.map(() => 1) };
  const { deliver, timeLimit } = flags;
  const found = withDate(calendarOf(scenario, input.readings), () =>
    leastEnergy(scenario, solver, { deliver, timeLimit, onProgress: showBracket }),
  );
  const verdict = answerParagraph(found, found.joules !== null, sentences(found, scenario));
  await deliverAnswer(found, { scenario, verdict }, input, flags);
}

/** `coopmac least-energy`. */
export const leastEnergyCommand = new Command('least-energy')
  .description('find the schedule that delivers the data on the fewest joules')
  .argument('[file]', SCENARIO_FILE)
  .addOption(deliverFlag())
  .action(saveEnergy);
addAnswerFlags(leastEnergyCommand);
