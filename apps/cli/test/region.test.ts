import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { caseNamed } from '@coopmac/fixtures';
import { describe, expect, test } from 'vitest';
import { coopmac, coopmacJson, expectRefusal, folderWith } from './run-cli.js';

const read = (folder, name) => readFileSync(join(folder, name), 'utf8');
const cells = (csv) =>
  csv
    .trim()
    .split('\n')
    .map((line) => line.split(','));
const nothing = JSON.stringify({
  receiverNoise: 1,
  users: [
    { energy: [0], data: [0] },
    { energy: [0], data: [0] },
  ],
});

describe('region', () => {
  test("gives the same points as JSON and CSV, from user 2's corner to user 1's", async () => {
    const cwd = folderWith();
    const { points, relativeGap } = await coopmacJson(['region', '--gap', '1e-5', '--csv', 'r.csv'], { cwd });
    expect(relativeGap).toBeLessThanOrEqual(1e-5);
    expect([points[0][1], points.at(-1)[0]].map(Math.round)).toEqual([2_800_000, 3_920_000]);
    expect(cells(read(cwd, 'r.csv'))).toEqual([['bits1', 'bits2'], ...points.map((point) => point.map(String))]);
  });

  test('prints the bests of the baselines, and a long boundary cut short', async () => {
    const { stdout } = await coopmac(['region', '--baselines', '--scheme', 'cooperative']);
    expect(stdout).toMatch(/independent +2,531,419 +2,580,076 +4,649,787/);
    expect(stdout).toMatch(/backlogged +4,724,812 +4,702,326 +6,207,059/);
    expect(stdout).toMatch(/user 1's corner +3,920,000[^]*points left out/);
  });

  test('draws a region of one point', async () => {
    const cwd = folderWith();
    const { stdout } = await coopmac(['region', '-', '--plot', 'r.svg'], { cwd, input: nothing });
    expect(stdout).toMatch(/Departure region: 1 point\n/);
    expect(read(cwd, 'r.svg')).toMatch(/^(?![^]*NaN)[^]*<circle/);
  });

  test('says what it has not proven', async () => {
    const { status, stdout, stderr } = await coopmac(['region', '--time-limit', '0']);
    expect([status, stdout, stderr]).toEqual([
      0,
      expect.stringMatching(/Approximate[^]*time limit/),
      expect.stringMatching(/no bound/),
    ]);
  });

  test('refuses a gap that it cannot reach', () => expectRefusal(['region', '--gap', '0'], /--gap.*from 1e-8/));
});

test('region takes a channel, under its name, and refuses three users', async () => {
  const { stdout } = await coopmac(['region', '--channel', 'broadcast', '--baselines', '--gap', '1e-2']);
  expect(stdout).toContain('Method: columns');
  expect(stdout).toMatch(/\nbroadcast .*\nbroadcast, backlogged .*\n\n/);
  await expectRefusal(['region', caseNamed('mac-3').path], /two users, and there are 3.*--set users=2/);
});

describe('finish', () => {
  test('finds the fewest slots, and writes their schedule', async () => {
    const cwd = folderWith();
    const args = ['finish', caseNamed('paper-all-data-delivered').path, '--csv', 'f.csv', '--plot', 'f.svg'];
    expect(await coopmacJson(args, { cwd })).toMatchObject({ slots: 9, status: 'optimal' });
    expect(cells(read(cwd, 'f.csv'))).toHaveLength(1 + 9);
    expect(read(cwd, 'f.svg')).toContain('Data arrived and sent');
  });

  test('answers with the shortfall where no number does', async () => {
    const { status, stdout } = await coopmac(['finish']);
    expect([status, stdout]).toEqual([
      0,
      expect.stringMatching(/cannot be delivered in 10 slots[^]*shortfall: 697,28/),
    ]);
  });

  test('takes no slots without data', async () => {
    const cwd = folderWith();
    expect(await coopmacJson(['finish', '-', '--csv', 'f.csv'], { cwd, input: nothing })).toMatchObject({ slots: 0 });
  });

  test('takes three users, and says that sleeping nodes live on', async () => {
    // Of 7 J each keeps 2 J for its sleep. Together they send 2·log2(1 + 15/2) bits in 2 s.
    const user = { energy: [7, 0, 0, 0], data: [(2 * Math.log2(8.5)) / 3.01, 0, 0, 0], sleepPower: 0.5 };
    const input = JSON.stringify({ bandwidth: 1, receiverNoise: 1, users: [user, user, user] });
    const { stdout } = await coopmac(['finish', '-'], { input });
    expect(stdout).toMatch(/delivered in 2 slots[^]*can leave at 1\.98[^]*stay alive[^]*user 3/);
  });

  test('refuses a backlogged user', () =>
    expectRefusal(['finish', caseNamed('paper-backlogged').path], /User 1 is backlogged/));
});

describe('paper', () => {
  test('writes both figures with their numbers, into a new folder', async () => {
    const out = join(folderWith(), 'new', 'figures');
    const { regions } = await coopmacJson(['paper', '--out', out]);
    expect(readdirSync(out).sort()).toEqual(['departures.csv', 'departures.svg', 'regions.csv', 'regions.svg']);
    expect(regions.map(({ name }) => name)).toEqual(['cooperative', 'independent', 'backlogged']);
    expect(cells(read(out, 'regions.csv'))).toHaveLength(1 + regions.flatMap(({ points }) => points).length);
    expect(read(out, 'regions.svg')).toContain('Cooperative, backlogged');
    const [time, arrived1, arrived2, ...sent] = cells(read(out, 'departures.csv')).at(-1).map(Number);
    expect([time, arrived1, arrived2]).toEqual([10, 3_920_000, 2_800_000]);
    expect([sent[0] + sent[1], sent[2] + sent[3]].map(Math.round)).toEqual([6_022_715, 4_649_787]);
  });

  test('refuses a file as its folder', () =>
    expectRefusal(['paper', '--out', 'taken'], /--out.*cannot be made a folder/, { cwd: folderWith({ taken: '' }) }));
});
