import { describe, expect, it } from 'vitest';
import { browserPath } from '../driver/index.js';
import { enter, eventually, usePages } from './support.js';

describe.skipIf(!browserPath)('the laboratory in a browser', () => {
  const open = usePages();
  const outcomes = (page) => page.locator('.entrant :is(.outcome, .message)').allInnerTexts();

  it('finishes a race of the chosen parts and the published method', async () => {
    const page = await open();
    await page.getByLabel('Remove method 3').click();
    await page.getByLabel('Outer optimizer').selectOption('coordinate-search');
    await page.getByRole('button', { name: 'Start the race' }).click();
    // Coordinate search stalls at a kink, so these two outcomes show that the chosen parts ran.
    await eventually(() => outcomes(page)).toEqual([
      expect.stringMatching(/^optimal/),
      expect.stringMatching(/^approximate.*at a distance/),
      expect.stringMatching(/^approximate.*at a distance/),
    ]);
    await eventually(() => page.locator('#race [aria-label=legend] text').allTextContents()).toEqual([
      'Interior point',
      'inner-tangent, one-level, coordinate-search',
      'As published',
    ]);
    await eventually(() => page.locator('#race [aria-label=line] path').count()).toBe(3);
  });

  it('says why a method cannot run, and forgets a race when the scenario changes', async () => {
    const page = await open();
    await enter(page, 'User 1’s battery', '6');
    await page.getByRole('button', { name: 'Start the race' }).click();
    const refusal = expect.stringContaining('batter');
    await eventually(() => outcomes(page)).toEqual([expect.stringMatching(/^optimal/), refusal, refusal, refusal]);
    await enter(page, 'User 1’s battery', '');
    await eventually(() => page.locator('#race, .outcome').count()).toBe(0);
  });
});
