import { paperExample } from '@coopmac/model';
import { describe, expect, it } from 'vitest';
import { browserPath } from '../driver/index.js';
import releasedLinks from './released-links.json';
import { choosePreset, enter, eventually, expectOptimum, scenarioOn, usePages } from './support.js';

const noisy = (milliwatts) => ({ ...paperExample, partnerNoise: milliwatts / 1000 });

describe.skipIf(!browserPath)('the demo loses nothing', () => {
  const open = usePages();

  it('undoes and redoes edits and a change of scenario', async () => {
    const page = await open();
    await enter(page, 'Noise at the partner', '2');
    await enter(page, 'Noise at the partner', '3');
    await page.keyboard.press('Control+z');
    await expectOptimum(page, noisy(2));
    await page.keyboard.press('Control+Shift+z');
    await expectOptimum(page, noisy(3));

    // Text that is still being typed is undone by itself.
    await page.keyboard.type('7');
    await page.keyboard.press('Control+z');
    await page.keyboard.press('Escape');
    await choosePreset(page, 'Small batteries');
    await page.getByLabel('Undo').click();
    expect(await scenarioOn(page)).toEqual(noisy(3));
  });

  it('keeps edits through a reload, a visit elsewhere and a new tab, and keeps two tabs apart', async () => {
    const page = await open();
    const address = page.url();
    await enter(page, 'Noise at the partner', '2');
    await page.reload();
    await expectOptimum(page, noisy(2));

    const other = await page.context().newPage();
    await other.goto(address);
    await expectOptimum(other, noisy(2));
    await enter(other, 'Noise at the partner', '3');
    await expectOptimum(other, noisy(3));

    await page.goto('about:blank');
    await page.goto(address);
    await expectOptimum(page, noisy(2));
    await page.getByRole('button', { name: 'Back to the original' }).click();
    await expectOptimum(page, paperExample);
  });

  it('keeps a link in the address on the way to the laboratory, until an edit outdates it', async () => {
    const sender = await open();
    await enter(sender, 'Noise at the partner', '2');
    await sender.getByRole('button', { name: 'Link' }).click();
    await sender.waitForURL(/#scenario=/);
    const link = sender.url();

    const page = await open(link);
    await expectOptimum(page, noisy(2));
    await page.getByRole('link', { name: 'Laboratory' }).click();
    await page.locator('.cm-editor').waitFor();
    expect(new URL(page.url()).hash).toBe(new URL(link).hash);
    await page.getByRole('link', { name: 'Demo' }).click();
    await enter(page, 'Noise at the partner', '3');
    await eventually(() => page.url()).not.toContain('#');
    await page.goBack();
    await page.goBack();
    await eventually(() => page.url()).not.toMatch(/[#?]/);
    expect(await scenarioOn(page)).toEqual(noisy(3));

    await page.goto(link.slice(0, -20));
    expect(await page.getByRole('alert').innerText()).toContain('cut short');
    await expectOptimum(page, noisy(3));
  });

  it('opens the links of the first release whole', async () => {
    const page = await open('#laboratory');
    await page.locator('.cm-editor').waitFor();
    const address = page.url().replace(/[?#].*/, '');
    for (const { fragment, scenario } of releasedLinks) {
      await page.goto(address + fragment);
      await expectOptimum(page, scenario);
      expect(await scenarioOn(page)).toEqual(scenario);
    }
  });
});
