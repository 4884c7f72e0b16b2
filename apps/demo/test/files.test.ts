import { readNetwork } from '@coopmac/io';
import { paperExample, parseScenario, verify } from '@coopmac/model';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import writeXlsxFile from 'write-excel-file/node';
import { browserPath } from '../driver/index.js';
import {
  choosePreset,
  downloaded,
  eventually,
  expectAccessible,
  expectOptimum,
  JARGON,
  preset,
  scenarioOn,
  upload,
  usePages,
} from './support.js';

const withUsers = (users, fields = {}) => parseScenario({ ...paperExample, slots: undefined, users, ...fields });
const small = withUsers([{ energy: [0.004, 0, 0.002] }, { energy: [0.001, 0.003, 0] }]);

async function pick(page, series, column, unit = '') {
  const row = page.getByRole('dialog').getByRole('group', { name: series });
  await row.getByLabel(series).selectOption({ label: column });
  await row.getByLabel('Unit', { exact: true }).fill(unit);
  return row;
}

const solve = (page) => page.getByRole('button', { name: 'Solve' }).click();

describe.skipIf(!browserPath)('files in a browser', () => {
  const open = usePages();

  it('finds the usual headers of a table that is chosen or dropped', async () => {
    const page = await open();
    await upload(page, { 'arrivals.csv': 'Energy 1 (mJ),Energy 2 (mJ)\n4,1\n0,3\n2,0\n' });
    await solve(page);
    await expectOptimum(page, small);

    const dataTransfer = await page.evaluateHandle(() => {
      const dragged = new DataTransfer();
      dragged.items.add(new File(['energy1,energy2\n1,2\n'], 'dropped.csv'));
      return dragged;
    });
    await page.dispatchEvent('h1', 'drop', { dataTransfer });
    await solve(page);
    await expectOptimum(page, withUsers([{ energy: [1] }, { energy: [2] }]));
  });

  it('shows what a log of 95 minutes gives before it is used, and reads it by its clock', async () => {
    const page = await open();
    const stamp = (row) => new Date(Date.UTC(2024, 5, 1, 8, 19 * row)).toISOString().slice(0, 16).replace('T', ' ');
    const rows = [2, 4, 0, 1, 3].map((milliwatts, row) => `${stamp(row)},21.5,${milliwatts}`);
    await upload(page, { 'log.csv': ['when,Temperature,Panel (mW)', ...rows].join('\n') });
    const dialog = page.getByRole('dialog');
    const text = (await dialog.innerText()).replaceAll('\u00a0', ' ');
    expect(text).toMatch(/2024-06-01 08:19\s+21.5\s+4/);
    // 10 mW in all, for 19 minutes each.
    expect(text).toMatch(/5 rows over 95 min, stamped 2024-06-01 08:00 to .*rates in mW. Total 11.4 J/);
    expect(text).not.toMatch(JARGON);
    await expectOptimum(page, paperExample);
    await expectAccessible(page);

    await solve(page);
    const { slotDuration, users } = await scenarioOn(page);
    expect([slotDuration, users[0].energy]).toEqual([
      1140,
      [2.28, 4.56, 0, 1.14, 3.42].map((j) => expect.closeTo(j, 9)),
    ]);
    expect(await page.getByRole('slider', { name: 'User 2' }).count()).toBe(0);

    // A log of traffic adds to it, in the same slots.
    await upload(page, { 'traffic.csv': `time,Traffic (bit/s)\n${stamp(0)},10\n${stamp(3)},20\n` });
    expect(await dialog.innerText()).toMatch(/covers 114.min, but the page’s slots only 95.min/);
    await solve(page);
    const [user] = (await scenarioOn(page)).users;
    expect([user.energy, user.data]).toEqual([users[0].energy, [11_400, 11_400, 11_400, 22_800, 22_800]]);
  });

  it('keeps the settings through two tables, and warns as the command does where their clocks differ', async () => {
    const page = await open();
    const node = preset('realistic');
    await choosePreset(page, node.name);
    const log = (header, from) =>
      [`time,${header}`, ...[0, 1, 2].map((hour) => `2024-06-01 ${from + hour}:00,5`)].join('\n');
    const tables = { 'log.csv': log('Roof (mW)', 10), 'log (2).csv': log('Traffic (bit/s)', 11) };
    await upload(page, { 'log.csv': tables['log.csv'] });
    await solve(page);
    await upload(page, { 'cancelled.csv': 'energy1\n1\n' });
    await page.getByRole('button', { name: 'Cancel' }).click();
    await page.getByRole('button', { name: 'See how log.csv is read' }).waitFor();

    await upload(page, { 'log.csv': tables['log (2).csv'] });
    const dialog = page.getByRole('dialog');
    expect(await dialog.innerText()).toContain('begin 1 h apart');
    const study = await downloaded(page, 'As a file');
    const read = await readNetwork(Buffer.from(study), {
      name: 'study.json',
      openFile: (path) => Buffer.from(tables[path]),
    });
    expect(read.warnings).toEqual([expect.stringContaining('begin 1 h apart')]);
    await solve(page);
    expect(await scenarioOn(page)).toEqual(read.scenario);

    await page.getByRole('button', { name: 'Add a user' }).click();
    const { scheme, users } = await scenarioOn(page);
    expect([scheme, users[0].deadline, users[1].receiverGain]).toEqual([
      'adaptive',
      21_600,
      node.make().users[1].receiverGain,
    ]);
  });

  it('guesses anew once a doubt is settled, and wants the unit of an area', async () => {
    const page = await open();
    const dialog = page.getByRole('dialog');
    await upload(page, { 'days.csv': 'when;Panel (mW)\n01/02/2024;1,500\n02/02/2024;2,500\n03/02/2024;1,000\n' });
    await dialog.getByRole('button', { name: 'Decimal mark: Point' }).waitFor();
    await dialog.getByRole('button', { name: 'Decimal mark: Comma' }).click();
    await dialog.getByRole('button', { name: 'Date order: Day first' }).click();
    await eventually(() => dialog.innerText()).toMatch(/Total 432.J[^]*3 slots, 3.days in all/);
    await page.keyboard.press('Escape');

    await upload(page, { 'sun.csv': 'Sun (W/m2),Air (C)\n100,7\n200,8\n' });
    await dialog.getByLabel('Panel area').fill('10');
    await eventually(() => dialog.innerText()).toContain('needs its unit');
    await dialog.getByLabel('Panel area').fill('10 cm2');
    await eventually(() => dialog.innerText()).toMatch(/Total 300.mJ/);

    // With large text on a small screen, the button is still in sight.
    await page.setViewportSize({ width: 320, height: 560 });
    await page.addStyleTag({ content: 'html { font-size: 200% }' });
    const { x, y, width, height } = await page.getByRole('button', { name: 'Solve' }).boundingBox();
    expect([x >= 0, x + width <= 320, y + height <= 560]).toEqual([true, true, true]);
  });

  it('lets the sheet and columns of a workbook be picked, and resamples them', async () => {
    const page = await open();
    const rows = [['roof', 'wall'], ...[4, 4, 0, 0, 1, 3].map((roof, i) => [roof, [1, 1, 2, 4, 0, 0][i]])];
    const sheets = [
      { sheet: 'Old', data: rows.slice(0, 3) },
      { sheet: 'New', data: rows },
      {
        sheet: 'Log',
        data: [
          ['time', 'Panel (mW)'],
          ['2024-06-01 10:00', 100],
          ['2024-06-01 11:00', 200],
        ],
      },
    ];
    await upload(page, { 'panels.xlsx': await writeXlsxFile(sheets).toBuffer() });
    await page.getByLabel('Sheet').fill('Log');
    await page.getByText(/Total 1.08.kJ/).waitFor();
    await page.getByLabel('Sheet').fill('New');
    await page.getByText('It has 6 rows').waitFor();
    await pick(page, 'User 1’s energy', 'roof', 'mW');
    await pick(page, 'User 2’s energy', 'wall', 'mW');
    await page.getByLabel('Fixed step').fill('500 ms');
    await page.getByRole('dialog').getByLabel('Slot duration', { exact: true }).fill('1 s');
    await page.getByText('3 slots, 3 s in all').waitFor();
    await solve(page);
    await expectOptimum(page, small);
  });

  it('reads a JSON scenario with the table that it names, and asks for a table that is missing', async () => {
    const page = await open();
    const users = ['a', 'b'].map((column) => ({ energy: { file: 'traces/sun.csv', column, unit: 'mJ' } }));
    const json = JSON.stringify({ bandwidth: '1 MHz', receiverNoise: '20 mW', partnerNoise: '5 mW', users });
    await upload(page, { 'study.json': json });
    expect(await page.getByRole('alert').innerText()).toContain('"traces/sun.csv" was not chosen');
    await upload(page, { 'sun.csv': 'a,b\n4,1\n0,3\n2,0\n', 'study.json': json });
    expect(await page.getByRole('dialog').innerText()).toMatch(
      /User 1’s energy\s+From traces.sun.csv: a[^]*Total 6\smJ/,
    );
    await solve(page);
    await expectOptimum(page, { ...small, receiverNoise: 0.02 });
    expect(await page.getByRole('alert').count()).toBe(0);

    await upload(page, { 'sun.csv': 'a,b\n4,1\n', 'study.json': json.replace('traces/', 'roof/') });
    expect(await page.getByRole('alert').innerText()).toContain('Two files are called "sun.csv"');
  });

  it('shows what is wrong with a file, and keeps the result', async () => {
    const page = await open();
    for (const [name, content, message] of [
      ['broken.json', '{ "users": [', /broken\.json.*cannot be read as a scenario/],
      ['wrong.json', JSON.stringify({ ...paperExample, bandwidth: -1 }), /bandwidth is -1/],
      ['result.json', '{ "status": "optimal", "objective": 1, "users": [] }', /^"result.json" is a result[^\n]*$/],
      ['empty.csv', '', /empty/],
      ['bad-cell.csv', 'energy1,energy2\n1,2\n3,4\nseven,8\n5,6\n', /Line 4.*seven/],
    ]) {
      await upload(page, { [name]: content });
      await eventually(() => page.getByRole('alert').allInnerTexts()).toContainEqual(expect.stringMatching(message));
    }
    await expectOptimum(page, paperExample);
  });

  it('keeps markup in the names of columns and files as text', async () => {
    const page = await open();
    const markup = '<img id=planted src=x>';
    await upload(page, { '<b id=planted>.csv': `${markup},b\n4,1\n0,3\n-2,0\n` });
    const row = await pick(page, 'User 1’s energy', markup, 'mJ');
    await pick(page, 'User 2’s energy', 'b', 'mJ');
    await eventually(() => row.getByRole('alert').allInnerTexts()).toEqual([expect.stringContaining(markup)]);
    expect(await page.locator('#planted').count()).toBe(0);

    expect(await row.getByRole('alert').innerText()).toContain('Set “Negative values” to “Read as zero”');
    await row.getByRole('button', { name: 'Negative values: Read as zero' }).click();
    await solve(page);
    await expectOptimum(page, withUsers([{ energy: [0.004, 0, 0] }, small.users[1]]));
    expect(await page.locator('#planted').count()).toBe(0);
  });

  it('makes a download wait for the solve that is under way', async () => {
    const page = await open();
    await choosePreset(page, 'A solar week (synthetic)');
    await eventually(() => page.locator('#objective').innerText()).toMatch(/[GM]bit/);
    await page.getByLabel('User 1’s battery').fill('5');
    const download = page.waitForEvent('download');
    // In one task, so that no result can come between the two.
    await page.evaluate(() => {
      document.activeElement.blur();
      document.querySelector('[title="Download the proof"]').click();
    });
    const proof = JSON.parse(readFileSync(await (await download).path(), 'utf8'));
    const scenario = await scenarioOn(page);
    expect([scenario.users[0].battery, verify(scenario, proof).feasible]).toEqual([5, true]);
  });

  it('downloads the scenario, the schedule, a proof that verifies, and each chart', async () => {
    const page = await open();
    await eventually(() => page.locator('.drawing > svg').count()).toBe(6);
    const scenario = parseScenario(JSON.parse(await downloaded(page, 'Scenario')));
    expect(scenario).toEqual(paperExample);
    expect((await downloaded(page, 'Schedule')).trim().split('\n')).toHaveLength(11);
    const { feasible, objective, upperBound } = verify(scenario, JSON.parse(await downloaded(page, 'Proof')));
    expect([feasible, Math.round(objective), Math.round(upperBound)]).toEqual([true, 6_022_715, 6_022_715]);
    for (const name of ['departures', 'regions', 'baselines', 'energy', 'power', 'prices']) {
      const file = await downloaded(page, `Download the ${name} chart`);
      const root = await page.evaluate((text) => {
        const { namespaceURI, localName } = new DOMParser().parseFromString(text, 'image/svg+xml').documentElement;
        return `${namespaceURI} ${localName}`;
      }, file);
      expect(root).toBe('http://www.w3.org/2000/svg svg');
    }
  });
});
