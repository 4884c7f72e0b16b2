import { checkOuterOptimizer, primalDecomposition } from '@coopmac/decomp';
import { interiorPoint } from '@coopmac/interior';
import { paperExample } from '@coopmac/model';
import { successiveApproximation } from '@coopmac/sca';
import { createServer } from 'node:http';
import { describe, expect, it } from 'vitest';
import { browserPath } from '../driver/index.js';
import starter from '../src/laboratory/starter.js';
import { presets } from '../src/presets.js';
import { coopmacJson, folderWith } from '../../cli/test/run-cli.js';
import {
  choosePreset,
  chooseRecent,
  downloaded,
  eventually,
  expectAccessible,
  JARGON,
  PHONE,
  usePages,
} from './support.js';

it('starts with an optimizer that passes the check and proves the optimum', () => {
  expect(checkOuterOptimizer(starter)).toEqual([]);
  const solver = successiveApproximation({ subproblem: primalDecomposition({ outer: starter }) });
  expect(solver.solve(paperExample, { gap: 1e-6 }).status).toBe('optimal');
});

const row = (page, name) => page.getByRole('row').filter({ has: page.getByLabel(name, { exact: true }) });
const start = (page) => page.getByRole('button', { name: 'Check and race' }).click();
const write = (page, code) => page.getByLabel('Your optimizer’s code').fill(code);
const verdict = (page) => page.locator('.verdict').innerText();
const withBody = (body) => `export default { name: 'mine', maximize(problem) {\n${body}\n} };`;

describe.skipIf(!browserPath)('the laboratory in a browser', () => {
  const open = usePages();

  /** The laboratory with only the reader's optimizer and the quickest rival. */
  async function openForTwo() {
    const page = await open('?page=laboratory');
    for (const name of ['bfgs', 'ellipsoid', 'As published']) await page.getByLabel(name, { exact: true }).uncheck();
    return page;
  }

  it('checks the example and races it, by evaluations and by time', async () => {
    const page = await openForTwo();
    await page.getByLabel('Interior point').check();
    await page.getByLabel('Time for each entrant').selectOption('30');
    await start(page);
    await eventually(() => row(page, 'bundle').innerText()).toContain('first');
    expect(await verdict(page)).toContain('Check passed');
    expect(await row(page, 'Your optimizer').innerText()).toMatch(/\d{3}[^]*optimal/);
    const legend = () => page.locator('#race [aria-label=legend] text').allTextContents();
    await eventually(legend).toEqual(['Your optimizer', 'bundle']);
    const colours = () =>
      page.locator('#race [aria-label=line]').evaluateAll((all) => all.map((line) => line.getAttribute('stroke')));
    // Each has the colour of its row, whoever else races: here the first and the sixth.
    expect(await colours()).toEqual(['#008a65', '#d55e00']);
    await page.getByLabel('By time').check();
    await eventually(legend).toEqual(['Your optimizer', 'bundle', 'Interior point']);
    await expectAccessible(page);

    await page.setViewportSize(PHONE.viewport);
    await eventually(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);

    await choosePreset(page, 'Small batteries');
    await eventually(() => page.locator('#race, .verdict').count()).toBe(0);
  });

  it('says what is wrong with code, and at which line', async () => {
    const page = await openForTwo();
    await page.getByLabel('bundle').uncheck();
    for (const [code, message] of [
      ['const a = 1;\nconst b = ;', /cannot be read at line 2/],
      ['const a = 1;\n\nconst a = 2;', /cannot be read at line 3. .*already been declared/],
      ['console.log([NaN], { far: -Infinity });', /\[ NaN \] { far: -Infinity }/],
      ['const a = 1;', /offers no optimizer/],
      ['import fs from "node:fs"; fs.x;', /“node:fs” cannot be loaded here/],
      [
        withBody('const n: number = 3; console.log("n is", n);\nmissing();'),
        /missing is not defined, at line 3[^]*n is 3/,
      ],
      [withBody('return { point: problem.start };'), /On a parabola, it stops/],
    ]) {
      await write(page, code);
      await page.keyboard.press('Control+Enter');
      await eventually(() => verdict(page)).toMatch(message);
      expect(await verdict(page)).not.toMatch(JARGON);
    }
  });

  it('stops an endless loop on a click or by itself, and keeps the other results and the code', async () => {
    const page = await openForTwo();
    await page.getByLabel('Time for each entrant').selectOption('30');
    await page.clock.install();
    await write(page, withBody('console.log("in"); for (;;);'));
    const [worker] = await Promise.all([page.waitForEvent('worker'), start(page)]);
    await page.getByLabel('What your code printed').waitFor();
    await Promise.all([worker.waitForEvent('close'), page.getByRole('button', { name: 'Stop' }).click()]);

    await start(page);
    await page.getByLabel('What your code printed').waitFor();
    await page.clock.fastForward(10_000);
    expect(await page.getByRole('alert').innerText()).toContain('endless loop');

    // The check's functions have fewer than ten coordinates, and the paper's example has ten.
    await write(page, withBody('while (problem.start.length === 10);\nreturn { point: problem.start };'));
    await start(page);
    await eventually(() => row(page, 'Your optimizer').innerText()).toContain('Running');
    await page.clock.fastForward(40_000);
    await eventually(() => row(page, 'Your optimizer').innerText()).toContain('endless loop');
    expect(await row(page, 'bundle').innerText()).toContain('first');

    await page.reload();
    expect(await downloaded(page, /^\s*Code/)).toContain('while (problem.start.length === 10);');
    expect(page.workers()).toEqual([]);
  });

  it('runs the code of a link only on a click, and sets aside the code that it replaces', async () => {
    const page = await openForTwo();
    await write(page, 'console.log("it ran");');
    await page.getByRole('button', { name: 'Link' }).click();
    await page.waitForURL(/&code=/);
    const link = page.url();
    await write(page, '// My own work');
    await eventually(() => page.url()).not.toContain('#');

    await page.goto('about:blank');
    await page.goto(link);
    expect(await page.getByRole('alert').innerText()).toContain('has not run');
    expect([page.workers(), await page.locator('.verdict').count()]).toEqual([[], 0]);
    await start(page);
    await eventually(() => verdict(page)).toContain('it ran');
    await page.getByLabel('Other code').selectOption('The example');
    await write(page, '// The example, edited');
    await page.getByLabel('Other code').selectOption('The example');
    await page.reload();
    for (const title of ['My own work', 'The example, edited']) {
      await chooseRecent(page, 'Other code', title);
      await eventually(() => page.locator('.cm-content').innerText()).toBe(`// ${title}`);
    }
  });

  it('gives downloads that make the same race in the command', async () => {
    const page = await openForTwo();
    await choosePreset(page, 'Small batteries');
    await page.getByLabel('Time for each entrant').selectOption('30');
    // It has no name, imports a library, and is wasteful once it has been through the check.
    await write(
      page,
      `import { outerOptimizers } from '@coopmac/decomp';
      let isChecked = false;
      export default { maximize(problem, limits) {
        isChecked ||= problem.start.length < 10;
        for (let i = 0; isChecked && i < 50; i++) problem.evaluate(problem.start);
        return outerOptimizers.bundle.maximize(problem, limits);
      } };`,
    );
    await start(page);
    await eventually(() => row(page, 'Your optimizer').innerText()).toMatch(/optimal|first/);
    const count = async (name) =>
      Number((await row(page, name).getByRole('cell').first().innerText()).replace(',', ''));
    expect(await count('Your optimizer')).toBe(await count('bundle'));

    await page.getByText('Repeat it with the command').click();
    const cwd = folderWith({
      'my-optimizer.ts': await downloaded(page, /^\s*Code/),
      'scenario.json': await downloaded(page, 'Scenario'),
    });
    const [, ...command] = (await page.getByLabel('The command').innerText()).split(' ');
    const { status, evaluations } = (await coopmacJson(command, { cwd })).rows.find(
      ({ outer }) => outer === 'my-optimizer',
    );
    expect(status).toBe('optimal');
    // The two engines round differently.
    expect(Math.abs(evaluations / (await count('Your optimizer')) - 1)).toBeLessThan(0.1);
  });

  it('lets code reach no other server', async () => {
    let requests = 0;
    const server = createServer((_, response) => response.end(`${++requests}`));
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    try {
      const page = await openForTwo();
      // The browser logs the refusal, which here is no fault of the page.
      page.removeAllListeners('console');
      await write(page, `await fetch('http://127.0.0.1:${server.address().port}', { mode: 'no-cors' });`);
      await start(page);
      await eventually(() => verdict(page)).toContain('failed as it was loaded');
      expect(requests).toBe(0);
    } finally {
      server.close();
    }
  });

  it('can race every preset as it is, and says beforehand who cannot', async () => {
    const page = await openForTwo();
    for (const { name } of presets) {
      await choosePreset(page, name);
      expect(await page.getByLabel('The race').innerText()).not.toMatch(JARGON);
      expect(await page.getByLabel('Your optimizer', { exact: true }).isEnabled()).toBe(true);
    }
    await choosePreset(page, 'Small batteries');
    expect(await row(page, 'As published').innerText()).toContain('cannot take a battery limit');

    await choosePreset(page, 'Costly circuits');
    await page.getByLabel('bundle').uncheck();
    await page.getByLabel('bfgs', { exact: true }).check();
    await page.getByLabel('Your optimizer', { exact: true }).uncheck();
    await page.getByLabel('Time for each entrant').selectOption('30');
    await start(page);
    await eventually(() => row(page, 'bfgs').innerText()).toMatch(/\d{3}[^]*optimal/);
  });

  it('checks a channel of your own and races on it, also through a link and in the command', async () => {
    const page = await openForTwo();
    for (const name of ['bundle', 'Your optimizer']) await page.getByLabel(name, { exact: true }).uncheck();
    await page.getByLabel('Column generation').check();
    await page.getByLabel('Time for each entrant').selectOption('30');
    await page.getByRole('radio', { name: 'Channel' }).check();
    const example = await downloaded(page, /^\s*Code/);
    const writeChannel = (code) => page.getByLabel('Your channel’s code').fill(code);
    for (const [code, message] of [
      [example.replace('level - 1 / gain(slot)', 'level / 9'), /misses its best/],
      [example.replace('Math.LN2', 'missing'), /missing is not defined, at line 25/],
    ]) {
      await writeChannel(code);
      await start(page);
      await eventually(() => verdict(page)).toMatch(message);
    }

    // Without a gap or a top rate, it is time division.
    await writeChannel(example.replace('GAP = 2', 'GAP = 1').replace('MOST_BITS = 4', 'MOST_BITS = 40'));
    await page.getByRole('button', { name: 'Link' }).click();
    await page.waitForURL(/&channel=/);
    await start(page);
    await eventually(() => row(page, 'Column generation').innerText()).toContain('optimal');
    const { objective } = interiorPoint().solve({ ...paperExample, scheme: 'time-division' });
    expect(await verdict(page)).toContain(`${Math.round(objective).toLocaleString('en-US')} bits`);

    const other = await open(page.url());
    expect(await other.getByRole('alert').innerText()).toContain('your channel came in a link');
    await other.getByRole('radio', { name: 'Channel' }).check();
    await other.getByText('Repeat it with the command').click();
    const cwd = folderWith({
      'my-channel.ts': await downloaded(other, /^\s*Code/),
      'scenario.json': await downloaded(other, 'Scenario'),
    });
    const [, ...command] = (await other.getByLabel('The command').innerText()).split('\n').at(-1).split(' ');
    expect((await coopmacJson(command, { cwd })).objective / objective).toBeCloseTo(1, 6);
  });
});
