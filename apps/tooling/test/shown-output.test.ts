import { expect, test } from 'vitest';
import { blocksIn } from './markdown.js';
import { outputMatches, staleFigures, uncomparedOutput } from './shown-output.js';

const printed = 'Optimal: 5,558,178 bits\n\ngap    1.7e-9  \ntime (s)   0.25\n';

test.each([
  ['Optimal: 5,558,178 bits\n\ngap    1.7e-9\ntime (s)   0.25', true],
  ['Optimal: 5,544,674 bits\n\ngap    1.7e-9\ntime (s)   0.25', false],
  ['Optimal: 5,558,… bits\n…\ntime (s) …', true],
  ['Optimal: 5,544,… bits\n…', false],
  ['…\nOptimal: 5,558,178 bits\n…\ntime (s)   0.25\n…', true],
  ['Optimal: 5,558,178 bits', false],
  ['time (s)   0.25', false],
  ['Optimal…0.25', false],
  ['…\ntime (s)   0.25\n…\ngap …', false],
  ['…\ngap 1.7e.…\n…', false],
])('%j matches: %s', (shown, matches) => {
  expect(outputMatches(shown, printed)).toBe(matches);
});

test('a figure in a comment must be one that is printed', () => {
  const source = (comment) => `console.log(bits); // ${comment}`;
  expect(staleFigures(source('5,558,178 bits, or 5.558 Mbit, for user 1'), '5558177.7\n')).toEqual([]);
  expect(staleFigures(source('5,544,674 bits'), '5558177.7\n')).toEqual(['5544674']);
});

const fence = (info, text = 'Optimal') => `\`\`\`${info}\n${text}\n\`\`\`\n\n`;
const command = fence('sh', 'coopmac solve');

test.each([
  [command + fence('text output'), undefined],
  [command + fence('text sample'), undefined],
  [command + fence('csv title="a.csv"'), undefined],
  [`${command}## Next\n\n${fence('text')}`, undefined],
  [`${command}It prints:\n\n${fence('text')}`, /Mark its fence "output"/],
  [command + fence('json', '{}'), /Mark its fence "output"/],
  [command + fence('text ouptut'), /Mark its fence "output"/],
  [command + fence('text output', '…'), /any output/],
  [`${command}## Next\n\n${fence('text output')}`, /follows no sh/],
  [fence('text', 'coopmac solve') + fence('text'), /command that is not run/],
])('in %j, what escapes the comparison is %s', (page, fault) => {
  expect(uncomparedOutput(blocksIn(page))).toEqual(fault ? [expect.stringMatching(fault)] : []);
});
