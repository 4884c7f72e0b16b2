import { AxeBuilder } from '@axe-core/playwright';
import { defaultSolver } from '@coopmac/columns';
import { paperExample, parseQuantity } from '@coopmac/model';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { startVisit } from '../driver/index.js';
import { presets } from '../src/presets.js';

const PATIENCE = Number(process.env.PATIENCE ?? 60_000);

/** Gives the suite one browser, and fails any test whose page logs an error or asks anything of another host. */
export function usePages(folder = fileURLToPath(new URL('../dist/page', import.meta.url))) {
  let visit;
  let complaints = [];
  beforeAll(async () => {
    visit = await startVisit(folder);
  });
  afterAll(() => visit?.close());
  afterEach(async () => {
    await Promise.all(visit.browser.contexts().map((context) => context.close()));
    const seen = complaints;
    complaints = [];
    expect(seen).toEqual([]);
  });
  return async (path = '', options = {}) => {
    const context = await visit.browser.newContext({ viewport: { width: 1400, height: 1000 }, ...options });
    const page = await context.newPage();
    page.setDefaultTimeout(PATIENCE);
    // A browser asks for an icon where it shows a plain file.
    const isError = (message) => message.type() === 'error' && !message.location().url.endsWith('/favicon.ico');
    page.on('console', (message) => isError(message) && complaints.push(message.text()));
    page.on('pageerror', (error) => complaints.push(error.message));
    const isOurs = (url) => url.startsWith(visit.url) || url.startsWith(`blob:${new URL(visit.url).origin}`);
    page.on('request', (request) => !isOurs(request.url()) && complaints.push(request.url()));
    await page.goto(new URL(path, visit.url).href);
    return page;
  };
}

export const eventually = (read) => expect.poll(read, { timeout: PATIENCE, interval: 25 });

/** Waits until the page shows what the library computes here. */
export async function expectOptimum(page, scenario) {
  const { objective } = defaultSolver().solve(scenario);
  await page.locator('#objective').waitFor();
  const shown = async () => (await page.locator('#objective').innerText()).replace(/,( weighted)?/g, '');
  const error = async () => Math.abs(parseQuantity(await shown(), 'data', 'The optimum') / objective - 1);
  // The page shows seven digits.
  await eventually(error).toBeLessThan(6e-7);
}

export function paperWith(user, change) {
  return { ...paperExample, users: paperExample.users.with(user, { ...paperExample.users[user], ...change }) };
}

export async function enter(page, label, text) {
  const field = page.getByLabel(label, { exact: true });
  await field.fill(text);
  await field.press('Enter');
}

/** Chooses files, given as `{ name: content }`. */
export function upload(page, files) {
  const chosen = Object.entries(files).map(([name, content]) => ({ name, mimeType: '', buffer: Buffer.from(content) }));
  return page.locator('input[type=file]').setInputFiles(chosen);
}

export const choosePreset = (page, name) => page.getByRole('combobox', { name: 'Scenario' }).selectOption(name);

/** Chooses the newest of the recent entries of a list that matches. */
export async function chooseRecent(page, list, title) {
  const select = page.getByRole('combobox', { name: list });
  const entry = select.locator('optgroup[label=Recent] option', { hasText: title }).first();
  await select.selectOption(await entry.getAttribute('value'));
}

export const preset = (name) => presets.find((each) => each.name.includes(name));

export const scenarioOn = async (page) => JSON.parse(await downloaded(page, 'Scenario'));

export const PHONE = { viewport: { width: 320, height: 700 }, hasTouch: true, isMobile: true };

/** Words of the command line, of files and of programs, which no message of the page may use. */
export const JARGON = /--[a-z]|JSON|\w\(\)|users\[|\b[a-z]+[A-Z][a-z]+\b|"\w+":/;

/** Checks the page as it stands against the accessibility rules, in both themes. */
export async function expectAccessible(page) {
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    await page.locator(`[data-theme=${colorScheme}]`).waitFor();
    // Only the colours differ in the second.
    const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
    const { violations } = await (colorScheme === 'dark' ? axe.withRules('color-contrast') : axe).analyze();
    expect(
      violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${colorScheme}, ${id}: ${html.slice(0, 99)}`)),
    ).toEqual([]);
  }
}

/** The text of the file that a button downloads. */
export async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), page.getByRole('button', { name }).click()]);
  return readFileSync(await download.path(), 'utf8');
}
