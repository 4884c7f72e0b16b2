import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { caseNamed, hasTraces } from '@coopmac/fixtures';
import { paperExample, verify } from '@coopmac/model';
import { describe, expect, test } from 'vitest';
import { coopmac, coopmacJson, expectRefusal, folderWith } from './run-cli.js';

const expectOptimumOf = (name, { status, objective }) => {
  expect(status).toBe('optimal');
  expect(objective).toBeGreaterThanOrEqual(caseNamed(name).lower * (1 - 1e-8));
  expect(objective).toBeLessThanOrEqual(caseNamed(name).upper * (1 + 1e-8));
};

describe('the report', () => {
  test("solves the paper's example without a file", async () => {
    const { status, stdout, stderr } = await coopmac(['solve']);
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    expect(stdout).toContain('Optimal: 6,022,715 bits\nProven gap ');
    expect(stdout).toMatch(/Energy spent +20.00 mJ +20.00 mJ +40.00 mJ\nEnergy left +0 J +0 J +0 J/);
    expect(stdout).toMatch(/\n1-5 .*\n6-10 /);
    expect(stdout).not.toContain('\x1b');
  });

  test('accounts for a battery that spills, in closed form', async () => {
    // 3 J of 5 J fit, and are spent in 2 s: 1.5 W carries ½ · 2 s · log2(1 + 1.5 / 0.5) = 2 bits.
    const users = [{ energy: [5], battery: 3, data: [10] }, { energy: [0] }];
    const input = JSON.stringify({ scheme: 'independent', slotDuration: 2, receiverNoise: 0.5, users });
    const { stdout } = await coopmac(['solve', '-'], { input });
    expect(stdout).toContain('Standard input: 1 slot of 2 s, independent');
    expect(stdout).toMatch(/Delivered +2.000 bit +0 bit/);
    expect(stdout).toMatch(/Data left +8.000 bit +backlogged/);
    expect(stdout).toMatch(/Energy spilled +2.000 J +0 J/);
    expect(stdout).toMatch(/\n1 +1\.000\d* +1.500 +0 +0\n/);
  });

  test('says where all the data is delivered, and only there', async () => {
    const [ample, short] = await Promise.all(['9x', '1x'].map((x) => coopmac(['solve', '--set', `energy=${x}`])));
    expect(ample.stdout).toContain('least-energy');
    expect(short.stdout).not.toContain('least-energy');
  });

  test('cuts a long schedule short, unless asked for all', async () => {
    const { path } = caseNamed('fading-100');
    const rows = ({ stdout }) => stdout.match(/^\d[\d-]* +\d/gm).length;
    const [cut, whole] = await Promise.all([coopmac(['solve', path]), coopmac(['solve', path, '--all'])]);
    expect(cut.stdout).toContain(`${rows(whole) - rows(cut)} rows left out`);
    expect(rows(cut)).toBe(22);
    expect(whole.stdout).not.toContain('left out');
  });

  test('says why an answer is not proven', async () => {
    const { status, stdout } = await coopmac(['solve', '--max-iterations', '2']);
    expect(status).toBe(0);
    expect(stdout).toMatch(/Approximate: [^]*iteration limit/);
  });

  test('names another method that covers the scenario after a stall', async () => {
    const { stdout } = await coopmac(['solve', '--method', 'columns', '--gap', '1e-16']);
    expect(stdout).toMatch(/no more progress.*--method interior, which covers/);
  });
});

describe('the flags', () => {
  test.each([
    ['paper', []],
    ['paper-weights-1-0.3', ['--weights', '1,0.3']],
    ['paper-independent', ['--scheme', 'independent']],
    ['edge-weak-partner-link', ['--partner-noise', '20 mW']],
  ])('reach the optimum of %s with %j', async (name, flags) => {
    expectOptimumOf(name, await coopmacJson(['solve', ...flags]));
  });

  test.skipIf(!hasTraces)('series files are found beside the scenario', async () => {
    expectOptimumOf('solar-day', await coopmacJson(['solve', caseNamed('solar-day').path]));
  });

  test('--gap and --time-limit end the solve early, with a feasible schedule', async () => {
    const loose = await coopmacJson(['solve', '--set', 'circuitPower=2mW', '--gap', '0.01']);
    expect(loose.status).toBe('optimal');
    expect(loose.relativeGap).toBeGreaterThan(1e-8);
    const hurried = await coopmacJson(['solve', '--time-limit', '0 ms']);
    expect(hurried).toMatchObject({ status: 'approximate', stop: 'time-limit' });
    expect(verify(paperExample, hurried).feasible).toBe(true);
  });

  test('--csv and --plot write their files, and --csv - prints only the table', async () => {
    const cwd = folderWith();
    await coopmacJson(['solve', '--csv', 'a.csv', '--plot', 'a.svg'], { cwd });
    expect(readdirSync(cwd)).toEqual(['a.csv', 'a.svg']);
    expect(readFileSync(join(cwd, 'a.svg'), 'utf8')).toMatch(/<svg[^]*<\/svg>\s*$/);
    const { stdout } = await coopmac(['solve', '--csv', '-']);
    expect(stdout.trim().split('\n')).toHaveLength(11);
    expect(stdout).toBe(readFileSync(join(cwd, 'a.csv'), 'utf8'));
  });
});

describe('a weak partner link', () => {
  test('is a warning with both figures where the independent scheme does better', async () => {
    const { stdout, stderr } = await coopmac(['solve', caseNamed('edge-weak-partner-link').path, '--json']);
    const { warnings, objective } = JSON.parse(stdout);
    expect(warnings).toEqual([
      expect.stringContaining(`4,649,787 weighted bits against ${Math.round(objective).toLocaleString('en')}`),
    ]);
    expect(stderr).toBe(`warning: ${warnings[0]}\n`);
    expect(stderr).toContain('Try --scheme adaptive');
  });

  test.each([
    ['cooperation still wins', [1, 1, 1, 1, 1, 1, 1, 1, 0.4, 1]],
    ['no link is weak', 1],
  ])('is no warning where %s', async (_, partnerGain) => {
    const input = JSON.stringify({
      ...paperExample,
      users: paperExample.users.map((user) => ({ ...user, partnerGain })),
    });
    expect((await coopmacJson(['solve', '-'], { input })).warnings).toEqual([]);
  });
});

describe('bad input', () => {
  test.each([
    [['--weights', '1'], /weights is a list of 1, but must be a list of 2/],
    [['--weights', '1,'], /--weights/],
    [['--weights', '0,0'], /--weights/],
    [['--scheme', 'solo'], /cooperative, independent/],
    [['--gap', 'tiny'], /--gap is "tiny"/],
    [['--time-limit', '5 mJ'], /--time-limit .*must be a time/],
    [['--time-limit', '-1'], /--time-limit .*not negative/],
    [['--jsn'], /Did you mean --json/],
    [['missing.json'], /missing.json: there is no such file/],
    [['a.json', 'b.json'], /too many arguments/],
    [['--plot', 'a.png'], /ends in .svg/],
    [['--csv', 'nowhere/a.csv'], /--csv: .*does not exist/],
    [['--csv', '.'], /--csv: .*not the name of a file/],
    [['--csv', 'a', '--plot', './a'], /--plot: .*taken by --csv/],
    [['--json', '--csv', '-'], /standard output is taken by --json/],
  ])('%j is refused', (args, message) => expectRefusal(['solve', ...args], message, { cwd: folderWith() }));

  test('names every problem, and leaves the files as they were', async () => {
    const users = [{ energy: [1, 2] }, { energy: [1, -2] }];
    const cwd = folderWith({ 'bad.json': { recieverNoise: 1, users }, 'old.csv': 'kept' });
    await expectRefusal(
      ['solve', 'bad.json', '--csv', 'old.csv', '--plot', 'new.svg'],
      /(?=[^]*receiverNoise)[^]*users\[1\].energy/,
      { cwd },
    );
    expect(readdirSync(cwd)).toEqual(['bad.json', 'old.csv']);
    expect(readFileSync(join(cwd, 'old.csv'), 'utf8')).toBe('kept');
  });

  test('the input is never the output', async () => {
    const cwd = folderWith({ 'a.csv': 'energy1,energy2\n1,2\n' });
    await expectRefusal(['solve', 'a.csv', '--receiver-noise', '1', '--csv', './a.csv'], /taken by the input/, { cwd });
  });
});
