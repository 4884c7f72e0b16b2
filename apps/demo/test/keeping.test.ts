import { paperExample, presentUsers } from '@coopmac/model';
import { describe, expect, it } from 'vitest';
import linksOfSecond from '../../../packages/fixtures/released/0.2.0/links.json';
import meanings from '../../../packages/fixtures/released/0.2.0/meanings.json';
import { browserPath } from '../driver/index.js';
import releasedLinks from './released-links.json';
import releasedStorage from './released-storage.json';
import {
  choosePreset,
  chooseRecent,
  downloaded,
  enter,
  eventually,
  expectOptimum,
  preset,
  scenarioOn,
  usePages,
} from './support.js';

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

  it('lists edits that a link or a preset replaced, through a reload', async () => {
    const sender = await open();
    await enter(sender, 'Noise at the partner', '2');
    await sender.getByRole('button', { name: 'Link' }).click();
    await sender.waitForURL(/#scenario=/);

    const page = await open();
    await enter(page, 'Noise at the partner', '4');
    await enter(page, 'Noise at the partner', '3');
    await page.goto('about:blank');
    await page.goto(sender.url());
    await expectOptimum(page, noisy(2));
    await page.reload();
    await choosePreset(page, 'Small batteries');
    await enter(page, 'Noise at the partner', '1');
    await page.getByRole('button', { name: 'Back to the original' }).click();
    await page.reload();
    const titles = () => page.locator('optgroup[label=Recent] option').allTextContents();
    await eventually(async () => (await titles()).map((title) => title.split(' · ')[0])).toEqual([
      'Small batteries, edited',
      'From a link',
      'The paper’s example, edited',
    ]);
    await chooseRecent(page, 'Scenario', 'The paper’s example, edited');
    await expectOptimum(page, noisy(3));
    await chooseRecent(page, 'Scenario', 'From a link');
    await expectOptimum(page, noisy(2));
  });

  it('keeps what the storage was too busy to take before a reload', async () => {
    const page = await open();
    await expectOptimum(page, paperExample);
    const other = await page.context().newPage();
    await other.goto(new URL('licences.txt', page.url()).href);
    await other.evaluate(async () => {
      const request = indexedDB.open('coopmac');
      await new Promise((resolve) => (request.onsuccess = resolve));
      const kept = request.result.transaction('kept', 'readwrite').objectStore('kept');
      const hold = () => (kept.count().onsuccess = hold);
      hold();
    });
    await enter(page, 'Noise at the partner', '2');
    await choosePreset(page, 'Small batteries');
    await page.reload({ waitUntil: 'commit' });
    await other.close();
    await expectOptimum(page, preset('Small batteries').make());
    expect(await page.locator('.source-note').getAttribute('data-edited')).toBe('false');
    await chooseRecent(page, 'Scenario', 'The paper’s example, edited');
    await expectOptimum(page, noisy(2));
  });

  it('keeps a tab apart from its duplicate, and its work however much is done in others', async () => {
    const page = await open();
    await enter(page, 'Noise at the partner', '2');
    await expectOptimum(page, noisy(2));
    // A window that a page opens gets a copy of its session, as a duplicate does.
    const [copy] = await Promise.all([page.waitForEvent('popup'), page.evaluate('void open(location.href)')]);
    await expectOptimum(copy, noisy(2));
    await enter(copy, 'Noise at the partner', '3');
    await expectOptimum(copy, noisy(3));
    await page.reload();
    await expectOptimum(page, noisy(2));

    await copy.evaluate(async () => {
      const [list, bars] = ['select', '[role=slider]'].map((selector) => document.querySelector(selector));
      for (let round = 0; round < 45; round++) {
        bars.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowUp' }));
        list.selectedIndex = round % 2;
        list.dispatchEvent(new Event('change'));
        await new Promise((resolve) => setTimeout(resolve));
      }
    });
    await copy.reload();
    await copy.locator('#objective').waitFor();
    await page.reload();
    await expectOptimum(page, noisy(2));
  });

  it('opens whole what release 0.2.0 left in the storage', async () => {
    const page = await open('licences.txt');
    await page.evaluate(async ({ entries, local, session }) => {
      Object.assign(localStorage, local);
      Object.assign(sessionStorage, session);
      const request = indexedDB.open('coopmac');
      request.onupgradeneeded = () => {
        const store = request.result.createObjectStore('kept');
        for (const [key, value] of entries) store.put(value, key);
      };
      await new Promise((resolve) => (request.onsuccess = resolve));
    }, releasedStorage);
    const kept = (isOwn, name) =>
      releasedStorage.entries.find(
        ([[tab, each]]) => (tab === releasedStorage.session['coopmac-tab']) === isOwn && each === name,
      )[1];

    await page.goto(new URL('.', page.url()).href);
    await page.locator('#objective').waitFor();
    await page.reload();
    expect(await scenarioOn(page)).toEqual(kept(true, 'work').scenario);
    expect(await page.getByLabel('Setting to vary').inputValue()).toBe('circuitPower');
    expect(await page.getByLabel('To', { exact: true }).inputValue()).toBe('7');
    await page.getByRole('button', { name: 'Back to the original' }).click();
    expect(await scenarioOn(page)).toEqual(kept(true, 'work').source.scenario);
    await chooseRecent(page, 'Scenario', 'Costly circuits, edited');
    await expectOptimum(page, kept(false, 'work').scenario);

    await page.getByRole('link', { name: 'Laboratory' }).click();
    expect(await downloaded(page, /^\s*Code/)).toBe(kept(true, 'code').code);
    await chooseRecent(page, 'Other code', 'My first');
    await eventually(() => page.locator('.cm-content').innerText()).toBe(kept(true, 'code').earlier);
    expect(await page.getByLabel('Time for each entrant').inputValue()).toBe('10');
    expect(await page.getByLabel('bundle', { exact: true }).isChecked()).toBe(false);
    expect(await page.getByLabel('Your optimizer, minimum-of-two').count()).toBe(1);
  });

  it('opens the links of release 0.2.0, in which a single link has an empty partner', async () => {
    const page = await open();
    const address = page.url();
    for (const { file, fragment } of linksOfSecond) {
      await page.goto(address + fragment);
      await expectOptimum(page, meanings[file]);
      const { users, weights } = meanings[file];
      const count = presentUsers(meanings[file]).length;
      expect(await scenarioOn(page)).toEqual({
        ...meanings[file],
        users: users.slice(0, count),
        weights: weights.slice(0, count),
      });
    }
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
