import { describeField, InputError, quote } from '@coopmac/model';
import type { SizeProgress, Sizing } from '@coopmac/study';
import { Command } from 'commander';
import { deliverFlag } from '../flags/goal.js';
import { flag, type FlagParser } from '../flags/parsers.js';
import { readPair, SCENARIO_FILE } from '../flags/scenario.js';
import { chooseSolver } from '../flags/solver.js';
import { addAnswerFlags, deliverAnswer, type AnswerFlags } from '../output/answer.js';
import { showProgress } from '../output/progress.js';
import { answerParagraph, formatCeiling, formatFloor } from '../reports/answer.js';
import { formatNumber, formatSeconds } from '../reports/format.js';
import { shortfallSentences } from '../reports/goal.js';

interface Flags extends AnswerFlags {
  readonly vary: string;
}

const fieldAlone: FlagParser<string> = (text, name) => {
  if (!text.includes('=')) return text.trim();
  const message = `${name} is ${quote(text)}, but size finds the value itself. Give the field alone, or use sweep to try values.`;
  throw new InputError([{ path: name, message }]);
};

function showBracket({ atLeast, value, unit, seconds }: SizeProgress): void {
  showProgress(() => {
    const least = atLeast === null ? 'no value is enough' : `at least ${formatFloor(atLeast, unit)}`;
    return `Sizing: ${least}${value === null ? '' : `, at most ${formatCeiling(value, unit)}`}, ${formatSeconds(seconds)}`;
  });
}

function sentences(found: Sizing): string[] {
  const { field, unit, value, atLeast, goalBits, scenario, status } = found;
  const label = describeField(field).label.replace(/^energy/, 'harvest');
  const goal = `${formatNumber(goalBits)} bits`;
  if (value === null || atLeast === null) {
    const proven = status === 'optimal';
    const answer = proven
      ? `No ${label} is enough for ${goal}.`
      : `It is not decided whether any ${label} is enough for ${goal}.`;
    return [answer, ...shortfallSentences(found, scenario, proven)];
  }
  const least = `${status === 'optimal' ? 'Proven' : 'Proven only'}: less than ${formatFloor(atLeast, unit)} is too little.`;
  return [
    `${status === 'optimal' ? 'Least' : 'Least found'} ${label} for ${goal}: ${formatCeiling(value, unit)}`,
    // The value is at the end of its range, or at a step of the optimum, as a deadline always is.
    value - atLeast <= 1e-8 * value ? 'Proven: it can be no less.' : least,
  ];
}

async function sizeField(file: string | undefined, flags: Flags): Promise<void> {
  const solver = await chooseSolver(flags);
  const input = await readPair(file, flags, 'size');
  const { size } = await import('@coopmac/study');
  const { vary: field, deliver, timeLimit } = flags;
  const found = size(input.scenario, solver, { field, deliver, timeLimit, onProgress: showBracket });
  const verdict = answerParagraph(found, found.value !== null, sentences(found));
  await deliverAnswer(found, { scenario: found.scenario, verdict }, input, flags);
}

/** `coopmac size`. */
export const sizeCommand = new Command('size')
  .description('find the least battery, harvest or other field that meets a goal')
  .argument('[file]', SCENARIO_FILE)
  .addOption(
    flag(
      '--vary <field>',
      'battery, energy, peakPower, bandwidth, buffer, deadline, …; users[0].battery for one user',
      fieldAlone,
    ).makeOptionMandatory(),
  )
  .addOption(deliverFlag())
  .action(sizeField);
addAnswerFlags(sizeCommand);
