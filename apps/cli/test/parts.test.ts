import { innerSolvers, outerOptimizers } from '@coopmac/decomp';
import { caseNamed } from '@coopmac/fixtures';
import { approximations } from '@coopmac/sca';
import { expect, test } from 'vitest';
import { coopmac, coopmacJson, expectRefusal, folderWith } from './run-cli.js';

const oneSlot = caseNamed('edge-one-slot').path;
const modules = {
  'lazy.mjs': "export default { name: 'lazy', maximize: ({ start }) => ({ point: start }) };",
  'nan.mjs': "export default { name: 'broken', solve: ({ energy }) => ({ rate: energy.map(() => NaN) }) };",
  'throws.mjs': "export default { name: 'angry', around() { throw new TypeError('no'); } };",
};

test.each([
  [['--method', 'sca'], 'sca', 'optimal'],
  [['--outer', 'ellipsoid'], 'sca (inner-tangent, one-level, ellipsoid)', 'optimal'],
  [['--outer', 'lazy.mjs'], 'sca (inner-tangent, one-level, lazy)', 'approximate'],
  [['--method', 'published', '--max-iterations', '1'], 'published', 'approximate'],
  [
    ['--method', 'published', '--outer', 'bfgs', '--approximation', 'inner-tangent', '--gap', '1e-4'],
    'published (inner-tangent, minimum-of-two, bfgs)',
    'optimal',
  ],
])('solve %j runs %s', async (flags, method, status) => {
  expect(await coopmacJson(['solve', ...flags], { cwd: folderWith(modules) })).toMatchObject({ method, status });
});

test.each([
  [['--outer', 'bfg'], /Did you mean bfgs\?/],
  [['--inner', 'constructor'], /no built-in part/],
  [['--method', 'interior', '--inner', 'one-level'], /the interior method has none/],
  [['--outer', 'nan.mjs'], /export default \{ name, maximize\(problem, limits\)/],
  [['--inner', 'nan.mjs'], /inner solver "broken" returned a rate with NaN/],
  [['--approximation', 'throws.mjs'], /approximation "angry" threw: no/],
  [['--method', 'sca', '--scheme', 'independent'], /--method interior/],
])('solve %j is refused', (flags, message) =>
  expectRefusal(['solve', ...flags], message, { cwd: folderWith(modules) }),
);

test('the help lists every built-in part', async () => {
  const help = (await coopmac(['solve', '--help'])).stdout.replace(/\s+/g, ' ');
  for (const parts of [approximations, innerSolvers, outerOptimizers]) {
    expect(help).toContain(`<part> ${Object.keys(parts).join(', ')}, or`);
  }
});

test('parts runs every combination and the published method', async () => {
  const { rows, checks } = await coopmacJson(['parts', oneSlot]);
  expect(new Set(rows.map((row) => [row.method, row.approximation, row.inner, row.outer].join())).size).toBe(17);
  expect(rows[0]).toMatchObject({ outer: 'bfgs', status: 'optimal' });
  expect(rows[0].evaluations).toBeGreaterThan(rows[0].iterations);
  for (const { objective } of rows) expect(objective).toBeLessThanOrEqual(caseNamed('edge-one-slot').upper);
  expect(checks).toEqual([]);
});

test('parts sets a part beside the default, and checks it', async () => {
  const { status, stdout } = await coopmac(['parts', '--outer', 'lazy.mjs'], { cwd: folderWith(modules) });
  expect(status).toBe(0);
  expect(stdout).toMatch(/one-level, bfgs +6,022,715 .*\n.*one-level, lazy +5,/);
  expect(stdout).toMatch(/lazy fails its checks:\n- On a parabola, it stops/);
});
