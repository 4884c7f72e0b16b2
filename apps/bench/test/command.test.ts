import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { caseNamed } from '@coopmac/fixtures';
import { afterAll, describe, expect, it } from 'vitest';

const MAIN = fileURLToPath(new URL('../dist/main.js', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'coopmac-bench-'));
afterAll(() => rmSync(folder, { recursive: true }));

// With an empty PATH there is no R, so these also show that ECOS is optional.
const bench = (...args) =>
  spawnSync(process.execPath, [MAIN, '--quick', ...args], { encoding: 'utf8', env: { INIT_CWD: folder, PATH: '' } });

function report(...args) {
  const { status, stdout, stderr } = bench(...args, '--json', 'report.out');
  expect(status, stderr).toBe(0);
  return { stdout, ...JSON.parse(readFileSync(join(folder, 'report.out'), 'utf8')).suites[0] };
}

describe('the bench command', () => {
  copyFileSync(caseNamed('paper').path, join(folder, 'plain.json'));
  copyFileSync(caseNamed('paper-peak').path, join(folder, 'limited.json'));
  writeFileSync(join(folder, 'broken.json'), '{}');

  it('runs the chosen files of a folder, with sca only where it applies', () => {
    const { stdout, records } = report('peers', '--cases', '.', '--filter', 'plain,limited');
    const entries = records.map(({ ours, peers }) => [...ours, ...peers]);
    expect(entries.map((list) => list.map(({ solver }) => solver))).toEqual([
      ['interior', 'Clarabel'],
      ['interior', 'sca', 'Clarabel'],
    ]);
    for (const { error, peakBytes } of entries.flat()) {
      expect(error).toBeLessThan(1e-6);
      expect(peakBytes).toBeGreaterThan(1e6);
    }
    const { bracket, speedUp, ours, peers } = records[1];
    expect(bracket.lower).toBeCloseTo(6_022_715, 0);
    expect(speedUp).toBe(peers[0].seconds / ours[0].seconds);
    expect(stdout).toMatch(/\| `plain` +\| 10 +\|.*\| Clarabel, /);
  });

  it('compares each size with a tenth of it', () => {
    const { records, targets } = report('scaling', '--filter', 'constant-1e3,constant-1e4');
    expect(records.map(({ slots, status }) => [slots, status])).toEqual([
      [1000, 'optimal'],
      [10_000, 'optimal'],
    ]);
    expect(targets[0].measured).toBe(records[1].seconds / records[0].seconds);
    expect(targets[0].verdict).toBe('reported');
  });

  it.each([
    [['nothing'], /Allowed choices are .*peers/],
    [['peers', '--cases', 'absent'], /absent is not a folder/],
    [['peers', '--cases', '.', '--filter', 'broken'], /receiverNoise/],
    [['solve', '--json', 'absent/report.out'], /Cannot write .*report\.out/],
  ])('refuses %j', (args, message) => {
    const { status, stderr } = bench(...args);
    expect(stderr).toMatch(message);
    expect(status).toBe(2);
  });
});
