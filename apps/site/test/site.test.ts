import { execFile } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { browserPath } from '../driver/index.js';
import { buildReference } from '../reference.js';
import { eventually, usePages } from './support.js';

const folder = mkdtempSync(join(tmpdir(), 'coopmac-site-'));
let build;

beforeAll(async () => {
  const script = fileURLToPath(new URL('../site.js', import.meta.url));
  const env = { ...process.env, NODE_ENV: 'production' };
  build = await promisify(execFile)(process.execPath, [script, folder], { env }).catch((failure) => failure);
}, 600_000);

afterAll(() => rmSync(folder, { recursive: true }));

it('builds a reference of every published package without a warning', () => {
  expect(build.code, build.stdout + build.stderr).toBeUndefined();
  const published = readdirSync(new URL('../../../packages', import.meta.url)).filter((name) => name !== 'fixtures');
  expect(readdirSync(join(folder, 'api/modules'))).toEqual(
    expect.arrayContaining(published.map((name) => `_coopmac_${name}.html`)),
  );
});

it.each([
  ['a comment', '/** @example\n * `one` */\nexport const one = 1;\nexport const two = 2;', /two .*documentation/],
  ['an example', '/** One. */\nexport const one = 1;', /no @example/],
])('fails a package that lacks %s', async (_, source, warning) => {
  const lacking = mkdtempSync(join(folder, 'package-'));
  const files = {
    'package.json': '{ "name": "lacking", "type": "module", "exports": "./index.ts" }',
    'tsconfig.json': '{ "compilerOptions": { "lib": ["es5"], "types": [] } }',
    'index.ts': source,
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(lacking, name), text);
  const warn = vi.spyOn(console, 'warn').mockReturnValue();
  expect(await buildReference(join(lacking, 'api'), [lacking])).toBe(false);
  expect(warn.mock.calls).toEqual([[expect.stringMatching(warning)]]);
  warn.mockRestore();
});

describe.skipIf(!browserPath)('the site in a browser', () => {
  const open = usePages(folder);

  it('links the demo and the reference both ways, below a base path', async () => {
    const page = await open();
    await page.getByRole('link', { name: 'API reference' }).click();
    await page.locator('.col-content').getByRole('link', { name: '@coopmac/interior', exact: true }).click();
    await page.waitForURL(/api\/modules\//);
    await page.getByRole('link', { name: 'The demo' }).click();
    await eventually(() => page.locator('#objective').innerText()).toBe('6,022,715 bits');
  });
});
