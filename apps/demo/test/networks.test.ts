import { defaultSolver } from '@coopmac/columns';
import { InfeasibleError, paperExample, setField, verify } from '@coopmac/model';
import { describe, expect, it } from 'vitest';
import { browserPath } from '../driver/index.js';
import {
  choosePreset,
  downloaded,
  enter,
  eventually,
  expectAccessible,
  expectOptimum,
  JARGON,
  preset,
  scenarioOn,
  usePages,
} from './support.js';

const press = (page, name) => page.getByRole('button', { name }).click();

describe.skipIf(!browserPath)('networks and nodes in a browser', () => {
  const open = usePages();

  it('adds and removes users, and edits one of many at a time', async () => {
    const page = await open();
    await press(page, 'Add a user');
    await enter(page, 'User 3’s battery', '4');
    const [first, second] = paperExample.users;
    const third = { ...second, battery: 0.004 };
    const three = { ...paperExample, weights: [1, 1, 1], users: [first, second, third] };
    await expectOptimum(page, three);
    expect(verify(three, JSON.parse(await downloaded(page, 'Proof'))).relativeGap).toBeLessThan(1e-6);

    await page.getByRole('radio', { name: '1', exact: true }).check();
    await press(page, 'Remove user 1');
    expect((await scenarioOn(page)).users).toEqual([second, third]);
    await press(page, 'Remove user 2');
    await expectOptimum(page, { ...paperExample, scheme: 'independent', weights: [1], users: [second] });
    await press(page, 'Add a user');
    expect(await scenarioOn(page)).toEqual({ ...paperExample, users: [second, third] });
  });

  it.each(['LoRa node', 'LoRa relay', 'Two hops', 'Four users'])(
    'proves the preset "%s", and draws it',
    async (name) => {
      const page = await open();
      await choosePreset(page, preset(name).name);
      await expectOptimum(page, preset(name).make());
      await eventually(() => page.locator('[aria-busy=true], .drawing:empty:not(#sweep *)').count()).toBe(0);
      expect(await page.getByLabel('Result').innerText()).toContain('optimal');
      expect(await page.getByRole('alert').count()).toBe(0);
      expect((await page.locator('.message').allInnerTexts()).join()).not.toMatch(JARGON);
      await eventually(() => page.locator('#baselines svg').last().textContent()).toMatch(
        /receding horizon[^]*drift plus penalty/,
      );
    },
  );

  it('edits a table of packets in the units of a data sheet', async () => {
    const page = await open();
    await choosePreset(page, preset('LoRa node').name);
    await enter(page, 'SF7’s draw', '30');
    await enter(page, 'SF12’s payload', '40');
    await press(page, 'Remove SF9');
    await press(page, 'Add a packet');
    await enter(page, 'Packet 3’s spreading factor', '13');
    expect(await page.getByRole('alert').innerText()).toMatch(/^Packet 3’s spreading factor is 13/);
    await enter(page, 'Packet 3’s spreading factor', '10');
    const scenario = await scenarioOn(page);
    const [fast, ...others] = scenario.users[0].packets;
    // 30 mA at 3.3 V for 71.936 ms, and 3 mJ.
    expect(fast.energy).toBeCloseTo(0.099 * 0.071936 + 0.003, 12);
    expect(others.map(({ payload, lora }) => [payload, lora.spreadingFactor])).toEqual([
      [320, 12],
      [320, 10],
    ]);
    await expectOptimum(page, scenario);
    await expectAccessible(page);
    // No field is cut off, on a laptop or on a phone.
    for (const width of [1280, 320]) {
      await page.setViewportSize({ width, height: 800 });
      const isCut = (all) => all.some((each) => each.scrollWidth > each.clientWidth);
      await eventually(() => page.locator('html, .packets, .packets input').evaluateAll(isCut)).toBe(false);
    }
  });

  it('says when a node dies, and the least panel and battery that save it', async () => {
    const page = await open();
    await choosePreset(page, preset('LoRa node').name);
    await page.getByText('Real radios', { exact: false }).last().click();
    await enter(page, 'Sleep power', '40');
    await eventually(() => page.getByLabel('Result').innerText()).toMatch(
      /User 1 dies after[^]*least panel, or the least battery/,
    );
    expect(await page.getByRole('button', { name: 'Proof' }).isDisabled()).toBe(true);
    await page.locator('#sweep').evaluate((card) => card.scrollIntoView());
    await eventually(() => page.locator('#sweep[data-outdated=false]').innerText()).toMatch(
      /dies at 6, [^]* and 33.75 J/,
    );
    for (const [remedy, field] of [
      [/A panel/, 'energy'],
      [/A battery of/, 'battery'],
    ]) {
      await press(page, remedy);
      const saved = await scenarioOn(page);
      await expectOptimum(page, saved);
      expect(() => defaultSolver().solve(setField(saved, field, '0.98x'))).toThrow(InfeasibleError);
      await page.getByLabel('Undo').click();
    }
  });
});
