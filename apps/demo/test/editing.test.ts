import { paperExample, parseNetwork } from '@coopmac/model';
import { describe, expect, it } from 'vitest';
import { browserPath } from '../driver/index.js';
import { presets } from '../src/presets.js';
import {
  choosePreset,
  enter,
  eventually,
  expectAccessible,
  expectOptimum,
  paperWith,
  PHONE,
  scenarioOn,
  usePages,
} from './support.js';

it.each(presets)('the preset "$name" is a valid scenario', (preset) => {
  expect(parseNetwork(preset.make())).toEqual(preset.make());
});

describe.skipIf(!browserPath)('editing in a browser', () => {
  const open = usePages();
  const energy = paperExample.users[0].energy;

  it("opens on the paper's optimum, with every chart", async () => {
    const page = await open();
    await eventually(() => page.locator('#objective').innerText()).toBe('6,022,715 bits');
    await eventually(() => page.locator('.drawing > svg').count()).toBe(6);
    await eventually(() => page.getByLabel('Result').innerText()).toMatch(/\+29\.5%[^]*optimal/);
    await eventually(() => page.locator('#baselines').innerText()).toContain('drift plus penalty');
    const fetched = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
    expect(fetched.filter((name) => name.includes('laboratory'))).toEqual([]);
    expect(await page.locator('#regions [aria-label=line] path').count()).toBe(3);
    expect(await page.locator('#baselines').innerText()).toContain('4.65 Mbit · 77.2%');

    const energyBars = page.locator('.user-1 .energy');
    expect(await energyBars.locator('.slot-numbers span').allInnerTexts()).toEqual(energy.map((_, i) => `${i + 1}`));
    const heights = await energyBars.locator('.bar').evaluateAll((bars) => bars.map((bar) => bar.offsetHeight));
    expect(heights.map((height) => height > 0)).toEqual(energy.map((joules) => joules > 0));
    await expectAccessible(page);
  });

  it('follows typed arrivals and every setting', async () => {
    const page = await open();
    await enter(page, 'Slot', '2');
    await enter(page, 'User 1’s energy in slot 2', '9');
    await expectOptimum(page, paperWith(0, { energy: energy.with(1, 0.009) }));

    await enter(page, 'Noise at the receiver', '0 dBm');
    await enter(page, 'Noise at the partner', '0.5');
    await enter(page, 'User 1’s battery', '6');
    await page.getByLabel('User 1 is backlogged').check();
    await page.getByRole('slider', { name: 'Weights' }).fill('-0.5');
    const edited = {
      ...paperWith(0, { energy: energy.with(1, 0.009), battery: 0.006, data: undefined }),
      receiverNoise: 0.001,
      partnerNoise: 0.0005,
      weights: [1, 0.5],
    };
    await expectOptimum(page, edited);
    await page.getByRole('radio', { name: 'independent' }).check();
    await expectOptimum(page, { ...edited, scheme: 'independent' });

    await page.getByRole('button', { name: 'Back to the original' }).click();
    await expectOptimum(page, paperExample);
  });

  it('follows a bar while it is dragged', async () => {
    const page = await open();
    await page.locator('#energy .drawing > svg').waitFor();
    const chartBefore = await page.locator('#energy .drawing').innerHTML();
    const bars = page.getByRole('slider', { name: 'User 1’s energy by slot' });
    const { x, y, width, height } = await bars.boundingBox();
    await page.mouse.move(x + 0.45 * width, y + height - 2);
    await page.mouse.down();
    await page.mouse.move(x + 0.45 * width, y + height / 2, { steps: 8 });
    const half = Number(await bars.getAttribute('aria-valuemax')) / 2;
    await expectOptimum(page, paperWith(0, { energy: energy.with(4, half) }));
    await eventually(() => page.locator('#energy .drawing').innerHTML()).not.toBe(chartBefore);
    await page.mouse.up();
    // The whole drag is one step.
    await page.keyboard.press('Control+z');
    await expectOptimum(page, paperExample);
  });

  it('gives typed text to its own slot when another bar is clicked, and lengthens with empty slots', async () => {
    const page = await open();
    await page.getByLabel('User 1’s energy in slot 1').fill('2');
    await page.getByRole('slider', { name: 'User 1’s energy by slot' }).click();
    await expectOptimum(page, paperWith(0, { energy: energy.with(0, 0.002) }));
    await page.getByText('More settings').click();
    await enter(page, 'Number of slots', '12');
    expect((await scenarioOn(page)).users[0].energy).toEqual([...energy.with(0, 0.002), 0, 0]);
  });

  it('works by keyboard alone', async () => {
    const page = await open();
    await expectOptimum(page, paperExample);
    const focused = () => page.evaluate(() => document.activeElement.ariaLabel);
    for (let i = 0; i < 12 && (await focused()) !== 'User 1’s energy by slot'; i++) await page.keyboard.press('Tab');
    for (const key of ['Home', 'ArrowRight', 'ArrowUp', 'ArrowUp']) await page.keyboard.press(key);
    await expectOptimum(page, paperWith(0, { energy: energy.with(0, 0).with(1, 0.001) }));
  });

  it('explains bad input beside its field, and keeps the result', async () => {
    const page = await open();
    for (const [label, text, message] of [
      ['Noise at the receiver', '-3', /^Noise at the receiver is .*above/],
      ['User 2’s battery', '5 Hz', /^User 2’s battery is in "Hz"/],
      ['User 1’s data in slot 1', '', /^User 1’s data in slot 1 is ""/],
      ['User 2’s energy in slot 1', '-1', /^User 2’s energy in slot 1 is -1, .*0 or more/],
    ]) {
      await enter(page, label, text);
      const alert = page.locator('.field', { has: page.getByLabel(label, { exact: true }) }).getByRole('alert');
      expect(await alert.innerText()).toMatch(message);
      await expectOptimum(page, paperExample);
      await page.keyboard.press('Escape');
      await alert.waitFor({ state: 'detached' });
    }
  });

  it('drops the work on a year once another scenario is chosen', async () => {
    const page = await open();
    const year = presets.find((preset) => preset.name.includes('year'));
    await choosePreset(page, year.name);
    await expectOptimum(page, year.make());
    const busyWorker = new Promise((resolve) => page.workers().forEach((worker) => worker.on('close', resolve)));
    await choosePreset(page, presets[0].name);
    await busyWorker;
    await eventually(() => page.locator('[aria-busy=true]').count()).toBe(0);
    await expectOptimum(page, paperExample);
    await eventually(() => page.locator('#baselines').innerText()).toContain('4.65 Mbit');
  });

  it('scrolls under a finger that starts on the bars, and edits only after a hold', async () => {
    const page = await open('', PHONE);
    await expectOptimum(page, paperExample);
    const touch = await page.context().newCDPSession(page);
    async function swipeUp(control, heldSeconds, pixels) {
      await control.evaluate((element) => element.scrollIntoView({ block: 'center' }));
      const { x, y, width, height } = await control.boundingBox();
      const [before, start] = [await page.evaluate(() => scrollY), Date.now() / 1000];
      // The events carry their own times, so a slow machine does not turn a swipe into a hold.
      const send = (type, seconds, rise) => {
        const touchPoints = rise === undefined ? [] : [{ x: x + 0.15 * width, y: y + height / 2 - rise }];
        return touch.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp: start + seconds });
      };
      await send('touchStart', 0, 0);
      for (let i = 1; i <= 4; i++) await send('touchMove', heldSeconds + 0.02 * i, (pixels * i) / 4);
      await send('touchEnd', heldSeconds + 0.3);
      return async () => (await page.evaluate(() => scrollY)) - before;
    }
    const bars = page.getByRole('slider', { name: 'User 1’s energy by slot' });
    for (const control of [bars, page.getByRole('slider', { name: 'Weights' })]) {
      await eventually(await swipeUp(control, 0, 120)).toBeGreaterThan(60);
    }
    expect(await page.getByLabel('Undo').isDisabled()).toBe(true);

    const scrolled = await swipeUp(bars, 0.6, 120);
    const top = Number(await bars.getAttribute('aria-valuemax'));
    await expectOptimum(page, paperWith(0, { energy: energy.with(1, top) }));
    expect(await scrolled()).toBe(0);
  });

  it('fits a phone, and switches between dark and light', async () => {
    const page = await open('', { ...PHONE, colorScheme: 'dark' });
    await eventually(() => page.locator('.drawing > svg').count()).toBe(6);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
    const colours = () =>
      page.evaluate(() => [
        getComputedStyle(document.querySelector('#power')).backgroundColor,
        getComputedStyle(document.querySelector('#power .drawing rect')).fill,
      ]);
    expect(await colours()).toEqual(['rgb(23, 28, 38)', 'rgb(23, 28, 38)']);
    await page.getByLabel('Switch to the light theme').click();
    await eventually(colours).toEqual(['rgb(255, 255, 255)', 'rgb(255, 255, 255)']);
    await page.getByRole('link', { name: 'Laboratory' }).click();
    await page.locator('.cm-editor').waitFor();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
    await page.reload();
    await page.getByLabel('Switch to the dark theme').waitFor();
  });
});
