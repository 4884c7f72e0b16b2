// What each release saved for its users still opens, whole. `meanings.json` has each scenario as that release read it.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadScenario } from '../../../packages/io/dist/node.js';
import { coopmacJson } from '../../cli/test/run-cli.js';
import { fromFragment } from '../../demo/src/session/link.js';
import { root } from '../workspace.js';

const saved = join(root, 'packages/fixtures/released');
const CHANNEL_OF_TABLES = { receiverNoise: 0.01, partnerNoise: 0.005, bandwidth: 1e6 };
const asJson = (value) => JSON.parse(JSON.stringify(value));

describe.each(readdirSync(saved))('saved by %s', (version) => {
  const cwd = join(saved, version);
  const read = (path) => JSON.parse(readFileSync(join(cwd, path), 'utf8'));
  const meanings = read('meanings.json');

  test.each(readdirSync(join(cwd, 'scenarios')))('the scenario %s keeps its meaning', async (file) => {
    const overrides = file.endsWith('.csv') ? CHANNEL_OF_TABLES : {};
    const { scenario } = await loadScenario(join(cwd, 'scenarios', file), { overrides });
    expect(asJson(scenario)).toEqual(meanings[file]);
  });

  test.each(readdirSync(join(cwd, 'results')))('the result %s proves itself again', async (file) => {
    const { objective, upperBound } = read(`results/${file}`);
    const found = await coopmacJson(['verify', `scenarios/${file.split('.')[0]}.json`, `results/${file}`], { cwd });
    expect(found.feasible).toBe(true);
    expect(found.objective / objective).toBeCloseTo(1, 12);
    expect(found.upperBound / upperBound).toBeCloseTo(1, 9);
  });

  test('the shards merge into the same figures', async () => {
    const merged = await coopmacJson(['sweep', '--merge', 'shards/1.json', 'shards/2.json'], { cwd });
    expect(merged).toMatchObject(read('shards/merged.json'));
  });

  test.each(read('links.json'))("the demo's link to $file opens", async ({ file, fragment, code }) => {
    expect(asJson(await fromFragment(fragment))).toEqual({ scenario: meanings[file], code });
  });
});
