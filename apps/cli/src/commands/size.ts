import { InputError, quote } from '@coopmac/model';
import type { SizeProgress } from '@coopmac/study';
import { Command } from 'commander';
import { deliverFlag } from '../flags/goal.js';
import type { FlagParser } from '../flags/parsers.js';
import { addPolicySettings, contenderChooser, type PolicyFlags } from '../flags/policies.js';
import { readInput, SCENARIO_FILE } from '../flags/scenario.js';
import { chooseSolver } from '../flags/solver.js';
import { addAnswerFlags, deliverAnswer, type AnswerFlags } from '../output/answer.js';
import { showProgress } from '../output/progress.js';
import { answerParagraph, formatCeiling, formatFloor } from '../reports/answer.js';
import { calendarOf, withDate } from '../reports/dates.js';
import { formatSeconds } from '../reports/format.js';

interface Flags extends AnswerFlags, Omit<PolicyFlags, 'policy'> {
  readonly vary: string;
  readonly policy?: string;
}

const fieldAlone: FlagParser<string> = (text, name) => {
  if (!text.includes('=')) return text.trim();
  const message = `${name} is ${quote(text)}, but size finds the value itself. Give the field alone, or use sweep to try values.`;
  throw new InputError([{ path: name, message }]);
};

/** A second value would replace the first in silence. */
const once =
  (name: string, remedy: string) =>
  (text: string, earlier: string | undefined): string => {
    if (earlier === undefined) return fieldAlone(text, name);
    throw new InputError([{ path: name, message: `${name} is given twice, but size finds one value. ${remedy}` }]);
  };

function showBracket({ atLeast, value, unit, seconds }: SizeProgress): void {
  showProgress(() => {
    const least = atLeast === null ? 'no value is enough' : `at least ${formatFloor(atLeast, unit)}`;
    return `Sizing: ${least}${value === null ? '' : `, at most ${formatCeiling(value, unit)}`}, ${formatSeconds(seconds)}`;
  });
}

async function sizeField(file: string | undefined, { policy: choice, ...flags }: Flags): Promise<void> {
  const solver = await chooseSolver(flags);
  const { vary: field, deliver, timeLimit, ...others } = flags;
  const policy = choice === undefined ? undefined : await (await contenderChooser(others, solver))(choice, '--policy');
  const input = await readInput(file, flags);
  const [{ size }, { sizingSentences }] = await Promise.all([import('@coopmac/study'), import('../reports/sizing.js')]);
  const found = withDate(calendarOf(input.scenario, input.readings), () =>
    size(input.scenario, solver, { field, deliver, policy, timeLimit, onProgress: showBracket }),
  );
  const verdict = answerParagraph(found, found.value !== null, sizingSentences(found, input, flags.set));
  const isBare = found.death !== undefined;
  const isRun = isBare || found.policy !== undefined;
  await deliverAnswer(found, { scenario: found.scenario, verdict, isBare, isRun }, input, flags);
}

/** `coopmac size`. */
export const sizeCommand = new Command('size')
  .description('find the least battery, harvest or other field that meets a goal')
  .argument('[file]', SCENARIO_FILE)
  .requiredOption(
    '--vary <field>',
    'battery, energy, peakPower, bandwidth, buffer, deadline, …; users[0].battery for one user',
    once('--vary', 'For the least battery at each harvest, use: sweep --vary energy=1x,2x,4x --size battery'),
  )
  .addOption(deliverFlag())
  .action(sizeField);
addAnswerFlags(sizeCommand);
addPolicySettings(
  sizeCommand
    .optionsGroup('Policies:')
    .option(
      '--policy <policy>',
      'size it for a built-in policy such as spend-at-once, or for your module (default: the optimum)',
      once('--policy', 'Run it once for each, or use sweep --size with --compare.'),
    ),
);
