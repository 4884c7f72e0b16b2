import { readdirSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { run, scratchFolder } from '../test/run.js';
import { libraryFolders, manifestOf, publishedFolders, root } from '../workspace.js';
import { expectWorkingCommand, projectWith, runTyped } from './checkout.js';

const scratch = scratchFolder();
const names = publishedFolders().map((folder) => basename(folder));
const tarball = (name) => join(scratch, `${name}.tgz`);
const tool = (name, ...args) => run(join(root, 'apps/tooling/node_modules/.bin', name), args, { cwd: scratch });

beforeAll(async () => {
  for (const folder of publishedFolders()) {
    await run('node', ['apps/tooling/pnpm.js', '--dir', folder, 'pack', '--out', tarball(basename(folder))], {
      cwd: root,
    });
  }
});
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

describe.each(publishedFolders().map((folder) => [manifestOf(folder).name, basename(folder), folder]))(
  '%s',
  (_, name, folder) => {
    test('packs its README and licence, and no sources or tests', async () => {
      const files = (await run('tar', ['-tzf', tarball(name)], { cwd: scratch })).stdout.split('\n');
      expect(files).toEqual(expect.arrayContaining(['package/README.md', 'package/LICENSE']));
      expect(files.filter((file) => /^package\/(src|test)\//.test(file))).toEqual([]);
    });

    test('passes publint', () => tool('publint', 'run', tarball(name), '--strict'));

    if (libraryFolders().includes(folder)) {
      test('has types that pass arethetypeswrong', async () => {
        const { stdout } = await tool('attw', tarball(name), '--profile', 'esm-only', '--no-definitely-typed');
        expect(stdout).not.toContain('does not contain types');
      });
    }
  },
);

test("all the packages install together, and solve the paper's example", async () => {
  const project = await projectWith(join(scratch, 'all'), names.map(tarball));
  await expectWorkingCommand(project);
  const source = `
    import { interiorPoint } from '@coopmac/interior';
    import { paperExample } from '@coopmac/model';
    ${libraryFolders()
      .map((folder) => `export * as ${basename(folder)} from '${manifestOf(folder).name}';`)
      .join('\n')}
    console.log(Math.round(interiorPoint().solve(paperExample).objective));`;
  expect(await runTyped(project, source)).toBe('6022715\n');
});

test.each([[['model']], [['waterfill']], [['decomp', 'waterfill']]])('%j works without the rest', async (few) => {
  const project = await projectWith(join(scratch, few[0]), few.map(tarball));
  expect(readdirSync(join(project, 'node_modules/@coopmac'))).toEqual(few);
  const source = `import * as all from '@coopmac/${few[0]}'; console.log(Object.keys(all).length);`;
  expect(Number(await runTyped(project, source))).toBeGreaterThan(0);
});

test("the paper's method solves its example without the other packages", async () => {
  const few = ['decomp', 'model', 'sca', 'waterfill'];
  const project = await projectWith(join(scratch, 'few'), few.map(tarball));
  expect(readdirSync(join(project, 'node_modules/@coopmac'))).toEqual(few);
  const source = `
    import { paperExample } from '@coopmac/model';
    import { successiveApproximation } from '@coopmac/sca';
    console.log(successiveApproximation().solve(paperExample, { gap: 1e-6 }).objective);`;
  expect(Number(await runTyped(project, source)) / 6_022_715).toBeCloseTo(1, 5);
});
