import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { paperExample } from '@coopmac/model';
import { describe, expect, test } from 'vitest';
import { formatGap, formatNumber, formatQuantity, formatSeconds, roundUp } from '../src/reports/format.js';
import { jsonText } from '../src/output/output.js';
import { bin, coopmac, expectRefusal, folderWith, start } from './run-cli.js';

const shell = (command, cwd = undefined) => spawnSync('sh', ['-c', command], { cwd, encoding: 'utf8' });
const command = `"${process.execPath}" "${bin}"`;

test('prints its version, and its help where there is no command', async () => {
  const { version } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
  expect(await coopmac(['--version'])).toMatchObject({ status: 0, stdout: `${version}\n` });
  expect(await coopmac([])).toMatchObject({ status: 0, stdout: expect.stringContaining('Usage: coopmac') });
  await expectRefusal(['slove'], /Did you mean solve/);
  await expectRefusal(['a.json'], /Did you mean: solve a.json/, { cwd: folderWith({ 'a.json': paperExample }) });
});

test('a closed pipe is quiet', async () => {
  const { child, ended } = start(['generate', '--count', '1000000']);
  child.stdout.once('data', () => child.stdout.destroy());
  expect(await ended).toMatchObject({ status: 0, stderr: '' });
});

test.skipIf(!existsSync('/dev/full'))('a full disk is not', () => {
  expect(shell(`${command} solve > /dev/full`)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^error: .*space[^\n]*\n$/),
  });
});

test("a file's name cannot drive the terminal", async () => {
  const cwd = folderWith({ 'a\x1b[2J.json': paperExample });
  for (const name of ['a\x1b[2J.json', 'b\x1b[2J.json']) {
    const { stdout, stderr } = await coopmac(['solve', name], { cwd });
    expect(stdout + stderr).toContain('\\u001b[2J.json');
    expect(stdout + stderr).not.toContain('\x1b');
  }
});

test.skipIf(shell('script --version').status !== 0).each([
  ['solve', 'Solving: iteration 1'],
  ['batch', '1 scenario in'],
])('%s shows progress on a terminal, and erases it', (name, progress) => {
  // More spaces than a pipe holds make the pause begin only once the command is reading.
  const cwd = folderWith({ 'a.json': JSON.stringify(paperExample) + ' '.repeat(1 << 20) });
  const slowly = `(cat a.json; sleep 0.6) | ${command} ${name} -`;
  const { stdout } = shell(`TERM=xterm script -qec '${slowly}' /dev/null`, cwd);
  expect(stdout).toContain(`\r\x1b[K${progress}`);
  expect(stdout.split('\r\x1b[K').at(-1)).toMatch(/optimal/i);
});

test('JSON in pieces is the same JSON', () => {
  const long = Array.from({ length: 25_001 }, (_, i) => i / 7);
  const value = { long, nested: [[1, 2], {}, [], { a: null, b: undefined }], text: ['"\n'], gap: Infinity };
  expect(JSON.parse([...jsonText(value)].join(''))).toEqual(JSON.parse(JSON.stringify(value)));
});

test.each([
  [formatQuantity(0.0123, 'J'), '12.30 mJ'],
  [formatQuantity(999.96e3, 'bit'), '1.000 Mbit'],
  [formatQuantity(0.25, 'bit'), '0.2500 bit'],
  [formatQuantity(5e-12, 'J'), '5.000 pJ'],
  [formatQuantity(0, 'W'), '0 W'],
  [formatNumber(6022715.4), '6,022,715'],
  [formatNumber(1234.56789), '1,234.568'],
  [formatNumber(2e-9), '2e-9'],
  [formatNumber(roundUp(6022715.4)), '6,022,716'],
  [formatNumber(roundUp(1.2345671)), '1.234568'],
  [formatNumber(roundUp(2)), '2'],
  [formatGap(3.21e-9), '3.3e-9'],
  [formatGap(9.94e-9), '1.0e-8'],
  [formatSeconds(900), '15 min'],
  [formatSeconds(90), '90 s'],
  [formatSeconds(0.01234), '12.3 ms'],
])('%s is %s', (text, expected) => expect(text).toBe(expected));

describe("a user's module", () => {
  test.each([
    ['missing.mjs', /--outer: .* is not a file/],
    ['plain.mjs', /has no default export/],
    ['throws.mjs', /failed to load: boom/],
  ])('%s is refused', async (name, message) => {
    const folder = folderWith({ 'plain.mjs': 'export const a = 1;', 'throws.mjs': 'throw new Error("boom");' });
    await expectRefusal(['solve', '--outer', join(folder, name)], message);
  });
});
