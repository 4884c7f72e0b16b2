import { execFile } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, posix } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { browserPath } from '../../demo/driver/index.js';
import { eventually, expectAccessible, usePages } from '../../demo/test/support.js';
import { libraries, readText, root } from '../src/checkout.js';
import { crawl } from './crawl.js';

const PHONE = { viewport: { width: 320, height: 740 }, hasTouch: true };
const folder = mkdtempSync(join(tmpdir(), 'coopmac-site-'));
const built = (address) => readFileSync(join(folder, address), 'utf8');
const manualPages = () => readdirSync(join(folder, 'manual')).filter((name) => name.endsWith('.html'));
let build;

beforeAll(async () => {
  const [script, env] = [join(root, 'apps/site/dist/main.js'), { ...process.env, NODE_ENV: 'production' }];
  build = await promisify(execFile)(process.execPath, [script, folder], { env }).catch((failure) => failure);
}, 600_000);

afterAll(() => rmSync(folder, { recursive: true }));

it('builds without a warning', () => {
  expect(build.code, build.stdout + build.stderr).toBeUndefined();
});

it('says on the first page of the reference what each package is for', () => {
  const rows = built('api/index.html').match(/(?<=<td><a href="modules\/_coopmac_)\w+/g);
  expect(rows.map((name) => `packages/${name}`).sort()).toEqual(libraries.toSorted());
});

it("links a signature to another package's types", () => {
  expect(built('api/functions/_coopmac_baselines.simulate.html')).toMatch(/model.Scenario.html"[^>]*>Scenario</);
});

it('keeps the address of every released export that is no plumbing', () => {
  const folders = {
    interface: 'interfaces',
    function: 'functions',
    const: 'variables',
    class: 'classes',
    type: 'types',
  };
  const records = readdirSync(join(root, 'apps/tooling/api/released'), { recursive: true }).filter((name) =>
    name.endsWith('.d.ts'),
  );
  const sources = libraries.flatMap((library) =>
    readdirSync(join(root, library, 'src'), { recursive: true })
      .filter((name) => name.endsWith('.ts'))
      .map((name) => readText(`${library}/src/${name}`)),
  );
  const plumbing = Array.from(sources.join().matchAll(/@internal[^]*?\*\/\s*export \w+ (\w+)/g), ([, name]) => name);
  const entryOf = (record) => basename(record, '.d.ts');
  const addresses = records.flatMap((record) => {
    const entry = entryOf(record);
    const module = records.some((other) => entryOf(other).startsWith(`${entry}.`)) ? `${entry}.index` : entry;
    const exports = readText(`apps/tooling/api/released/${record}`).matchAll(/^export (?:declare )?(\w+) (\w+)/gm);
    return [...exports]
      .filter(([, , name]) => !plumbing.includes(name))
      .map(([, kind, name]) => `api/${folders[kind]}/_coopmac_${module}.${name}.html`);
  });
  expect(addresses.length).toBeGreaterThan(100);
  // A constant that holds an arrow function stands among the functions.
  const isThere = (address) =>
    [address, address.replace('variables', 'functions')].some((each) => existsSync(join(folder, each)));
  expect(addresses.filter((address) => !isThere(address))).toEqual([]);
});

it('leads by "Next" through every page of the manual', () => {
  const reached = ['manual/index.html'];
  for (let next; (next = /rel="next" href="([^"]+)"/.exec(built(reached.at(-1))));) {
    reached.push(posix.join(posix.dirname(reached.at(-1)), next[1]));
  }
  expect(manualPages().filter((name) => !reached.includes(`manual/${name}`))).toEqual([]);
});

it('ships the licences of its fonts and libraries, also of those in a worker', () => {
  expect(built('licences.txt')).toMatch(/fontsource-variable.inter[^=]*SIL Open Font[^]*papaparse[^=]*Permission is/);
  expect(built('static/licences.txt')).toMatch(
    /inter[^=]*SIL Open Font[^]*mermaid[^]*katex[^]*minisearch[^=]*Permission is/,
  );
});

it('leaves no TeX unset', () => {
  const prose = (name) => built(`manual/${name}`).replace(/<(code|annotation|pre)\b[^]*?<\/\1>/g, '');
  expect(manualPages().filter((name) => prose(name).includes('$'))).toEqual([]);
});

describe.skipIf(!browserPath)('the site in a browser', () => {
  const open = usePages(folder);

  async function search(page, query) {
    await page.keyboard.press('/');
    await page.getByRole('searchbox').fill(query);
    await page.locator('#search [role=status]:not(:empty)').waitFor();
    return page.locator('#search li a').evaluateAll((links) => links.map(({ href }) => href));
  }

  it('has no dead or raw link, and no page that cannot be reached', async () => {
    const page = await open();
    const starts = [];
    for (const name of ['Demo', 'Laboratory']) {
      await page.getByRole('link', { name, exact: true }).first().click();
      starts.push(...(await page.locator('a[href*=".html"]').evaluateAll((links) => links.map(({ href }) => href))));
    }
    await page.getByRole('link', { name: 'Manual', exact: true }).click();
    await page.waitForURL(/manual/);
    const { reached, faults } = await page.evaluate(crawl, starts);
    expect(faults).toEqual([]);
    const pages = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.html'));
    expect(pages.filter((name) => !reached.includes(name.replaceAll('\\', '/')))).toEqual([]);

    writeFileSync(join(folder, 'manual/raw.md'), '# Raw');
    writeFileSync(join(folder, 'manual/bad.html'), '<a href="raw.md"></a><a href="#lost"></a><img src="/top.png">');
    expect((await page.evaluate(crawl, ['manual/bad.html'])).faults).toHaveLength(3);
    for (const name of ['raw.md', 'bad.html']) rmSync(join(folder, 'manual', name));
  });

  it('leads from the demo through the reference and back, in the theme that was chosen', async () => {
    const page = await open('', { colorScheme: 'light' });
    const theme = () => page.locator('html').getAttribute('data-theme');
    await page.getByRole('button', { name: 'Switch to the dark theme' }).click();
    await page.getByRole('link', { name: 'Reference', exact: true }).click();
    await page.getByRole('navigation', { name: 'Pages' }).getByRole('link', { name: 'Policy', exact: true }).click();
    await page.getByText('Example', { exact: true }).waitFor();
    expect(await theme()).toBe('dark');
    await page.getByRole('button', { name: 'Switch to the light theme' }).click();
    await page.getByRole('link', { name: 'Demo', exact: true }).click();
    await eventually(() => page.locator('#objective').innerText()).toBe('6,022,715 bits');
    expect(await theme()).toBe('light');
  });

  it('sets formulas in their own font', async () => {
    const page = await open('manual/model.html');
    expect(await page.locator('.katex-display').count()).toBeGreaterThan(4);
    const fonts = () => page.evaluate('[...document.fonts].filter((f) => f.status === "loaded").map((f) => f.family)');
    await eventually(fonts).toContain('KaTeX_Math');
  });

  it('draws every diagram, and again in the other theme', async () => {
    const names = manualPages().filter((name) => built(`manual/${name}`).includes('class="diagram"'));
    expect(names).toContain('architecture.html');
    for (const name of names) {
      const page = await open(`manual/${name}`, { colorScheme: 'light' });
      await eventually(() => page.locator('.diagram:not(:has(svg .node))').count()).toBe(0);
      const ink = () => page.evaluate('getComputedStyle(document.querySelector(".diagram .node .nodeLabel")).color');
      const before = await ink();
      await page.getByRole('button', { name: 'Switch to the dark theme' }).click();
      await eventually(ink).not.toBe(before);
    }
  });

  it('finds a section, an export, a word within a name and a misspelt word', async () => {
    const page = await open('api/index.html');
    const expected = {
      'staying alive': 'manual/model.html#staying-alive',
      OuterOptimizer: 'api/interfaces/_coopmac_decomp.OuterOptimizer.html',
      'amplifier efficiency': 'manual/model.html#the-radio',
      'waterfill()': 'api/functions/_coopmac_waterfill.waterfill.html',
      lossses: 'manual/model.html#losses',
    };
    for (const [query, address] of Object.entries(expected)) {
      await eventually(async () => (await search(page, query))[0]).toContain(address);
    }
    await eventually(() => search(page, 'zzzzqq')).toEqual([]);
    await page.getByRole('searchbox').fill('solar node');
    await page.keyboard.press('Enter');
    await page.waitForURL(/manual\/size-a-solar-node.html$/);
  });

  it('draws and searches when it is opened from a disk', async () => {
    const visitor = await (await open('manual/index.html')).context().browser().newPage();
    await visitor.goto(pathToFileURL(join(folder, 'manual/architecture.html')).href);
    await visitor.locator('.diagram svg .node').first().waitFor();
    expect((await search(visitor, 'deadline'))[0]).toMatch(/^file:.*model.html#the-queue$/);
  });

  it('fits a phone, where a button opens the menu', async () => {
    const page = await open('', PHONE);
    await page.locator('#objective').waitFor();
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(PHONE.viewport.width);
    await page.getByRole('link', { name: 'Manual' }).tap();
    await page.waitForURL(/manual/);
    const first = page.url();
    const others = ['index', 'modules/_coopmac_plot', 'interfaces/_coopmac_model.Solver'];
    for (const name of [...manualPages(), ...others.map((other) => `../api/${other}.html`)]) {
      await page.goto(new URL(name, first).href);
      expect(await page.evaluate('document.documentElement.scrollWidth'), name).toBe(PHONE.viewport.width);
    }
    await page.getByRole('button', { name: 'Pages' }).tap();
    await page.getByRole('navigation', { name: 'Pages' }).getByRole('link', { name: 'Policy' }).tap();
    await page.waitForURL(/Policy.html/);
  });

  it.each([
    ['a study on a phone', 'manual/compare-an-optimizer.html', PHONE],
    ['formulas and a diagram', 'manual/methods.html'],
    ['a package', 'api/modules/_coopmac_interior.html'],
    ['an interface', 'api/interfaces/_coopmac_decomp.OuterOptimizer.html'],
  ])('shows %s accessibly in both themes', async (_, address, options = {}) => {
    const page = await open(address, options);
    await eventually(() => page.locator('.diagram pre').count()).toBe(0);
    await expectAccessible(page);
  });

  it('shows the results of a search accessibly in both themes', async () => {
    const page = await open('api/hierarchy.html');
    await search(page, 'bypass');
    await expectAccessible(page);
  });
});
