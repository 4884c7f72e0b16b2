// What holds for all commands, found from their flags, so that a new command is covered as soon as it is listed.
import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { commands } from '../src/commands/index.js';
import { coopmac, expectRefusal, folderWith } from './run-cli.js';

const withFlag = (flag) =>
  commands.filter(({ options }) => options.some(({ long }) => long === flag)).map((command) => command.name());

/** What a command needs besides its scenario. */
const NEEDS = {
  sweep: ['--vary', 'battery=1,2'],
  size: ['--vary', 'energy'],
  learn: ['--json'],
  parts: ['--max-iterations', '1'],
  verify: ['result.json'],
};
const lineOf = (name, ...flags) => [name, 'roof.json', ...(NEEDS[name] ?? []), ...flags];

const sender = { energy: { file: 'panel', column: 'joules' }, data: [1, 0] };
const silent = { bits: [0, 0], ownPower: [0, 0], commonPower: [0, 0] };
const files = {
  'roof.json': { receiverNoise: 2, users: [sender, { energy: [1, 1], data: [0, 0.1] }] },
  'result.json': { users: [silent, silent] },
  panel: 'joules\n3\n4\n',
};

test.each(['--csv', '--plot'].flatMap((flag) => withFlag(flag).map((name) => [name, flag])))(
  '%s %s spares a trace that the scenario names',
  async (name, flag) => {
    const cwd = folderWith(files);
    await expectRefusal(lineOf(name, flag, 'panel'), /taken by the input/, { cwd });
    expect(readFileSync(join(cwd, 'panel'), 'utf8')).toBe(files.panel);
  },
);

test.each(withFlag('--plot'))('%s --plot - prints the chart alone', async (name) => {
  const { stdout, stderr } = await coopmac(lineOf(name, '--plot', '-'), { cwd: folderWith(files) });
  expect(stdout.trimEnd(), stderr).toMatch(/^<[^]*<\/svg>$/);
});

const takers = commands.filter((command) => /scenario/.test(command.registeredArguments[0]?.description));

test.each(takers.map((command) => command.name()))('%s applies --set', async (name) => {
  const { status, stderr } = await coopmac(lineOf(name, '--set', 'peakPower=2x'), { cwd: folderWith(files) });
  expect(stderr).toMatch(/--set: peakPower is not in this scenario/);
  expect(status).toBe(name === 'batch' ? 1 : 2);
});

test('only the shared helpers write', () => {
  const source = fileURLToPath(new URL('../src', import.meta.url));
  const writes = /\b(writeFile|appendFile|createWriteStream|writeSync|console\.log)|stdout\.write\((?!'')/;
  const writers = readdirSync(source, { recursive: true }).filter(
    (path) => path.endsWith('.ts') && writes.test(readFileSync(join(source, path), 'utf8')),
  );
  expect(writers).toEqual([`output${sep}output.ts`]);
});
