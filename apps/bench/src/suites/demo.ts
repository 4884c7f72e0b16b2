/// <reference lib="dom" />
import { browserPath, startVisit, type Page } from '@coopmac/demo/driver';
import type { Suite, Target } from '../suite.js';
import { median, type Effort } from '../timing.js';

const settled = async (page: Page): Promise<void> => {
  await page.waitForSelector('#regions .drawing svg', { timeout: 0 });
  await page.waitForFunction(() => !document.querySelector('[aria-busy=true]'), null, { timeout: 0 });
};

/** Runs in the page. Seconds from a key on a bar until every chart in sight has been redrawn and the frame painted. */
async function timeEdit(key: string): Promise<number> {
  const drawings = Array.from(document.querySelectorAll('.drawing > svg')).filter(
    (svg) => svg.getBoundingClientRect().top < innerHeight,
  );
  const start = performance.now();
  document.querySelector('[role=slider]')?.dispatchEvent(new KeyboardEvent('keydown', { key }));
  while (drawings.some((old) => old.isConnected) || document.querySelector('[aria-busy=true]')) {
    await new Promise(requestAnimationFrame);
  }
  // A task that is queued in a frame's callback runs after that frame's paint.
  await new Promise((resolve) => setTimeout(resolve));
  return (performance.now() - start) / 1000;
}

async function redrawSeconds(page: Page, { warmUpSeconds, runs }: Effort): Promise<number> {
  const samples: number[] = [];
  const untimed = Math.ceil(5 * warmUpSeconds);
  for (let edit = 0; edit < untimed + 5 * runs; edit++) {
    samples.push(await page.evaluate(timeEdit, edit % 2 === 0 ? 'ArrowUp' : 'ArrowDown'));
  }
  return median(samples.slice(untimed));
}

/** The longest time for which the page's thread was blocked while this ran. */
async function longestPauseSeconds(page: Page, work: () => Promise<unknown>): Promise<number> {
  const watch = await page.evaluateHandle(() => {
    const state = { longest: 0, last: performance.now() };
    setInterval(() => {
      const now = performance.now();
      state.longest = Math.max(state.longest, now - state.last);
      state.last = now;
    });
    return state;
  });
  await work();
  return watch.evaluate(({ longest }) => longest / 1000);
}

const YEAR = 'A solar year (synthetic)';

/** From choosing the year until an edit to it is drawn. */
async function yearPauseSeconds(page: Page): Promise<number> {
  // Found first, since the driver's search runs on the page's thread too.
  const presets = await page.getByRole('combobox', { name: 'Scenario' }).elementHandle();
  return longestPauseSeconds(page, async () => {
    await presets.selectOption(YEAR);
    await settled(page);
    await page.evaluate(timeEdit, 'ArrowUp');
  });
}

/** From an act on the year's radios until the charts that it adds are drawn. */
async function realYearPauseSeconds(page: Page, control: string, key: string, text?: string): Promise<number> {
  await page.getByRole('combobox', { name: 'Scenario' }).selectOption(YEAR);
  await page.locator('.real-radios summary').click();
  const field = page.getByLabel(control);
  await (text ? field.fill(text) : field.focus());
  return longestPauseSeconds(page, async () => {
    await page.keyboard.press(key);
    const isDrawn = (): boolean =>
      ['modes', 'energy-account', 'prices'].every((id) => document.querySelector(`#${id} .drawing svg`));
    await page.waitForFunction(isDrawn, null, { timeout: 0 });
  });
}

const withCircuits = (page: Page): Promise<number> => realYearPauseSeconds(page, 'Circuit power', 'Enter', '1 mW');
const inPackets = (page: Page): Promise<number> => realYearPauseSeconds(page, 'Send in packets', 'Space');

const CASES = [
  { name: 'paper: from an edit until the charts in sight are redrawn', atMost: 0.1, measure: redrawSeconds },
  { name: 'solar year: the longest pause of the page', atMost: 0.2, measure: yearPauseSeconds },
  { name: 'solar year with circuit power: the longest pause of the page', atMost: 0.2, measure: withCircuits },
  { name: 'solar year in packets: the longest pause of the page', atMost: 0.2, measure: inPackets },
];

export default {
  description: 'The demo in headless Chromium. Without a browser it is skipped.',
  async run({ effort, wanted }) {
    const visit = browserPath === undefined ? undefined : await startVisit();
    const targets: Target[] = [];
    try {
      for (const { name, atMost, measure } of CASES.filter((one) => wanted(one.name))) {
        let measured = null;
        if (visit) {
          const page = await visit.browser.newPage({ viewport: { width: 1440, height: 900 } });
          await page.goto(visit.url);
          await settled(page);
          measured = await measure(page, effort);
          await page.close();
        }
        targets.push({ name, measured, unit: 'seconds', atMost });
      }
    } finally {
      await visit?.close();
    }
    return { targets };
  },
} satisfies Suite;
