import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { renderMarkdown } from '../src/markdown.js';
import { readReference } from '../src/reference/read.js';

function render(text, exports = []) {
  const site = { exports: new Map(exports), linked: new Set(), faults: [] };
  const body = renderMarkdown(text, { file: 'docs/model.md', address: 'manual/model.html' }, site);
  return { body, links: [...body.querySelectorAll('a')].map((link) => link.getAttribute('href')), ...site };
}

it.each([
  ['proof.md#feasible', 'proof.html#feasible'],
  ['README.md', 'index.html'],
  ['../packages/sca', '../api/modules/_coopmac_sca.html'],
  ['../packages/sca/README.md#use', '../api/modules/_coopmac_sca.html#use'],
  ['../apps/bench/', 'files/apps/bench/README.html'],
  ['examples/shor.ts', 'files/docs/examples/shor.ts.html'],
  ['../.ci/run', 'files/dot-ci/run.html'],
  ['https://example.org/a.md', 'https://example.org/a.md'],
])('turns a link to %s into one to %s', (link, address) => {
  expect(render(`[it](${link})`)).toMatchObject({ links: [address], faults: [] });
});

it.each([
  ['[it](absent.md)', /docs\/model.md links to absent.md/],
  ['[it](../..)', /not in the repository/],
  ['$\\frac{1$', /formula that cannot be read/],
  ['$$\n\\nonsense x\n$$', /formula that cannot be read/],
])('finds the fault in %j', (text, fault) => {
  vi.spyOn(console, 'error').mockReturnValueOnce();
  expect(render(text).faults).toEqual([expect.stringMatching(fault)]);
});

it('links a call of an export, but not the bare word', () => {
  expect(render('`size` and `size(scenario)`', [['size(', 'api/size.html']]).links).toEqual(['../api/size.html']);
});

it('shows code as text, and leaves its dollars alone', () => {
  const code = 'echo "<b>$a and $b</b>"\n';
  expect(render(`\`\`\`sh\n${code}\`\`\``).body.querySelector('code').textContent).toBe(code);
});

it('warns of an export without a comment, and of an entry point and a plug-in interface without an example', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'coopmac-lacking-'));
  const warn = vi.spyOn(console, 'warn').mockReturnValue();
  onTestFinished(() => {
    warn.mockRestore();
    rmSync(folder, { recursive: true });
  });
  const files = {
    'package.json': '{ "name": "lacking", "type": "module", "exports": { ".": { "types": "./dist/index.d.ts" } } }',
    'tsconfig.json': '{ "compilerOptions": { "lib": ["es5"], "types": [] } }',
    'src/index.ts': '/** A rule. */\nexport interface Policy {}\nexport const two = 2;',
  };
  mkdirSync(join(folder, 'src'));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  const { app } = await readReference([folder]);
  expect(app.logger.hasWarnings()).toBe(true);
  const warnings = [/two .*documentation/, /lacking has no @example/, /Policy has no @example/];
  expect(warn.mock.calls.flat()).toEqual(warnings.map((warning) => expect.stringMatching(warning)));
});
