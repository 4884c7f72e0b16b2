import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { coopmac, expectRefusal, folderWith } from './run-cli.js';

test('the command writes a PDF of the width and title that were asked for', async () => {
  const cwd = folderWith();
  const { status, stderr } = await coopmac(['solve', '--plot', 'a.PDF', '--width', '89mm', '--title', 'Mine'], { cwd });
  expect(status, stderr).toBe(0);
  const pdf = readFileSync(join(cwd, 'a.PDF'), 'latin1');
  expect(Number(/\/MediaBox \[0 0 (\S+)/.exec(pdf)[1])).toBeCloseTo((89 / 25.4) * 72, 3);
  expect(pdf).toContain('(Mine)');
  expect(pdf).toContain('/FontFile2');
});

test('--charts chooses the charts and their order', async () => {
  const { stdout } = await coopmac(['solve', '--plot', '-', '--charts', 'energy-account, battery']);
  expect(stdout).toMatch(/Where the energy went[^]*Battery level/);
  expect(stdout).not.toContain('Data arrived');
});

test.each([
  [['--plot', 'a.pdf', '--width', '3.5'], /--width is "3.5".*such as 3.5in/],
  [['--plot', 'a.pdf', '--charts', 'data,mode'], /--charts is "mode".*modes/],
  [['--title', 'Mine'], /Add --plot/],
])('%j is refused', (flags, message) => expectRefusal(['solve', ...flags], message, { cwd: folderWith() }));

test("a width in points is in TeX's, of which an inch has 72.27", async () => {
  const { stdout } = await coopmac(['solve', '--plot', '-', '--width', '289.08pt']);
  expect(Number(/<svg[^>]* width="([\d.]+)/.exec(stdout)[1])).toBeCloseTo(4 * 96, 6);
});
