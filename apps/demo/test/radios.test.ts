import { interiorPoint } from '@coopmac/interior';
import { paperExample, setFields } from '@coopmac/model';
import { describe, expect, it } from 'vitest';
import { browserPath } from '../driver/index.js';
import { presets } from '../src/presets.js';
import {
  choosePreset,
  enter,
  eventually,
  expectAccessible,
  expectOptimum,
  JARGON,
  preset,
  scenarioOn,
  usePages,
} from './support.js';

const bitsOf = (scenario, scheme) => interiorPoint().solve({ ...scenario, scheme }).objective;

describe.skipIf(!browserPath)('real radios in a browser', () => {
  const open = usePages();

  it('takes each field in its own unit, for both users or for one', async () => {
    const page = await open();
    expect(await page.getByLabel('Circuit power').count()).toBe(0);
    await page.getByText('Real radios').click();
    const typed = {
      'Circuit power': '1',
      'Listening power': '500 µW',
      'Amplifier efficiency': '80',
      'Peak power': '10 dBm',
      'Initial energy': '2',
      'Storage efficiency': '90%',
      Leakage: '5',
      'Transfer efficiency': '50',
      Deadline: '4',
      Buffer: '2 Mbit',
    };
    for (const [label, text] of Object.entries(typed)) await enter(page, label, text);
    await page.getByLabel('Bypass').check();
    await page.getByLabel('All have the same radio').uncheck();
    await enter(page, 'User 2’s circuit power', '');
    const radio = {
      ...{ listenPower: 5e-4, amplifierEfficiency: 0.8, peakPower: 0.01, initialEnergy: 0.002, bypass: true },
      ...{ storageEfficiency: 0.9, leakage: -Math.log1p(-0.05), transferEfficiency: 0.5, deadline: 4, buffer: 2e6 },
    };
    const [first, second] = paperExample.users.map((user) => ({ ...user, ...radio }));
    const real = { ...paperExample, users: [{ ...first, circuitPower: 0.001 }, second] };
    expect(await scenarioOn(page)).toEqual(real);
    await expectOptimum(page, real);

    await enter(page, 'User 1’s amplifier efficiency', '120');
    await enter(page, 'User 1’s battery', '1');
    await enter(page, 'User 2’s deadline', '0.5');
    await eventually(() => page.locator('.message').allInnerTexts()).toEqual(
      expect.arrayContaining([
        expect.stringMatching(/is 120, but must be above 0% and at most 100%/),
        expect.stringMatching(/^User 1’s initial energy is .* more than the battery/),
        expect.stringMatching(/^User 2’s deadline is 0.5 s, shorter than/),
      ]),
    );
    expect((await page.locator('.message').allInnerTexts()).join()).not.toMatch(JARGON);

    const [left, right] = await Promise.all(
      [1, 2].map((user) => page.getByLabel(`User ${user}’s amplifier efficiency`).boundingBox()),
    );
    expect([right.y, right.x > left.x]).toEqual([left.y, true]);

    // Once its cause is mended, a refusal goes and Enter works.
    await enter(page, 'User 1’s initial energy', '0.5');
    await page.getByText('more than the battery').waitFor({ state: 'detached' });
    await page.getByLabel('User 1’s battery').press('Enter');
    expect((await scenarioOn(page)).users[0].battery).toBe(0.001);
    for (let undone = 0; undone < 2; undone++) await page.getByLabel('Undo').click();

    // A backlogged user has no deadline, and gets it back with its data.
    await page.getByLabel('User 1 is backlogged').check();
    expect(await page.getByLabel('User 1’s deadline').isDisabled()).toBe(true);
    await page.getByLabel('User 1 is backlogged').uncheck();
    expect((await scenarioOn(page)).users[0]).toEqual(real.users[0]);
    await page.getByLabel('User 1 is backlogged').check();
    await page.getByRole('button', { name: 'Make the radios ideal' }).click();
    await page.getByLabel('User 1 is backlogged').uncheck();
    expect((await scenarioOn(page)).users[0].deadline).toBeUndefined();
    await expectOptimum(page, paperExample);
  });

  it('explains a loss from cooperating, and leads to the adaptive scheme', async () => {
    const page = await open();
    const costly = preset('Costly').make();
    await choosePreset(page, preset('Costly').name);
    const loss = 100 * (1 - bitsOf(costly, 'cooperative') / bitsOf(costly, 'independent'));
    const result = () => page.getByLabel('Result').innerText();
    await eventually(result).toMatch(new RegExp(`loses\\s+−${loss.toFixed(1)}%[^]*awake and listening`));
    await page.getByText('Real radios').click();
    await eventually(() => page.locator('[aria-busy=true]').count()).toBe(0);
    await expectAccessible(page);

    await page.getByRole('button', { name: 'Switch to adaptive' }).click();
    await expectOptimum(page, { ...costly, scheme: 'adaptive' });
    await eventually(result).toMatch(/gains\s+\+.*\s+when used only where it pays/);
  });

  it('keeps the unit of each field and of a sweep, and undoes a range', async () => {
    const page = await open();
    await choosePreset(page, preset('realistic').name);
    await page.getByText('Real radios').click();
    await enter(page, 'Deadline', '2');
    await enter(page, 'Deadline', '4');
    await enter(page, 'Noise at the receiver', '-117');
    await enter(page, 'Peak power', '13 dBm');
    await page.reload();
    await page.getByText('Real radios').click();
    await enter(page, 'Peak power', '10');
    const { receiverNoise, users } = await scenarioOn(page);
    expect([users[0].deadline, users[0].peakPower, receiverNoise * 1e15]).toEqual([
      14_400,
      0.01,
      expect.closeTo(1.995, 3),
    ]);

    await choosePreset(page, presets[0].name);
    await enter(page, 'Initial energy', '2');
    await page.locator('#sweep').evaluate((card) => card.scrollIntoView());
    await page.getByLabel('Setting to vary').selectOption('Noise at the receiver');
    await enter(page, 'From', '0 dBm');
    await enter(page, 'To', '16');
    await eventually(() => page.locator('#sweep[data-outdated=false]').innerText()).toContain('receiver (dBm)');
    await page.keyboard.press('Control+z');
    expect(await page.getByLabel('To', { exact: true }).inputValue()).toBe('20');

    // The battery of 2 mJ can no longer hold the initial energy.
    await page.getByLabel('Setting to vary').selectOption('Battery');
    await enter(page, 'To', '10');
    await enter(page, 'Initial energy', '2.5');
    await eventually(() => page.locator('#sweep[data-outdated=false]').innerText()).toContain('no point at 2 mJ');
    expect(await page.locator('#sweep .message').innerText()).not.toMatch(JARGON);
    expect(await page.locator('#sweep .drawing [aria-label=line] path').count()).toBe(4);
  });

  it('names the scheme of backlogged users, and urges no switch that gains nothing', async () => {
    const page = await open();
    await page.getByRole('radio', { name: 'independent' }).check();
    await enter(page, 'Noise at the partner', '500');
    await eventually(() => page.getByLabel('Result').innerText()).toContain('it pays in no slot');
    expect(await page.getByRole('button', { name: 'Switch to adaptive' }).count()).toBe(0);
    await eventually(() => page.locator('#baselines').innerText()).toContain('Cooperative, backlogged');
  });

  it('shows the modes and the accounts of a realistic node', async () => {
    const page = await open();
    await choosePreset(page, preset('realistic').name);
    await expectOptimum(page, preset('realistic').make());
    await eventually(() => page.locator('#modes').innerText()).toMatch(/Cooperative[^]*alone[^]*Asleep/);
    await eventually(() => page.locator('#energy-account').innerText()).toMatch(/Radiated[^]*Circuits[^]*Leaked/);
    await eventually(() => page.locator('#data-account').innerText()).toMatch(/Delivered[^]*Expired/);
  });

  it('sweeps one setting for each scheme', async () => {
    const page = await open();
    await page.locator('#baselines .drawing > svg').waitFor();
    await page.locator('#sweep').evaluate((card) => card.scrollIntoView());
    await page.getByLabel('Setting to vary').selectOption('Circuit power');
    await enter(page, 'From', '1');
    await enter(page, 'To', '5');
    await eventually(() => page.locator('#sweep[data-outdated=false] svg').last().textContent()).toMatch(
      /Circuit power \(mW\)/,
    );
    const paths = page.locator('#sweep .drawing [aria-label=line] path');
    const lines = await paths.evaluateAll((all) =>
      all.map((path) =>
        path
          .getAttribute('d')
          .match(/(?<=,)[\d.]+/g)
          .map(Number),
      ),
    );
    expect(lines.map((line) => line.length)).toEqual([9, 9, 9, 9]);

    // Heights are linear in the bits, so three points give one ratio whatever the axis.
    const at = (milliwatts, scheme) => bitsOf(setFields(paperExample, [`circuitPower=${milliwatts}mW`]), scheme);
    const [cooperative, independent] = lines;
    const drawn = (independent[4] - cooperative[0]) / (cooperative[8] - cooperative[0]);
    expect(drawn).toBeCloseTo(
      (at(3, 'independent') - at(1, 'cooperative')) / (at(5, 'cooperative') - at(1, 'cooperative')),
      3,
    );
  });
});
