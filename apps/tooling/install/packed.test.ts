import { readdirSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { firstExample, packedNames } from '../test/markdown.js';
import { run, scratchFolder } from '../test/run.js';
import { libraryFolders, publishedFolders, root, tarballOf } from '../workspace.js';
import { expectWorkingMethod, installedIn, projectWith, runTyped } from './checkout.js';

const scratch = scratchFolder();
const tarball = (folder) => join(scratch, 'all', tarballOf(folder));
const tool = (name, ...args) => run(join(root, 'apps/tooling/node_modules/.bin', name), args, { cwd: scratch });

/** Types `npm run pack` in the scratch folder, and returns the line that it prints. */
const pack = async (...args) =>
  (await run('npm', ['--prefix', root, 'run', '--silent', 'pack', '--', ...args], { cwd: scratch })).stdout.trim();

beforeAll(() => pack('--out', 'all'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

describe.concurrent.each(publishedFolders().map((folder) => [basename(folder), folder]))('%s', (_, folder) => {
  test('packs its README and licence, and no sources or tests', async () => {
    const files = (await run('tar', ['-tzf', tarball(folder)], { cwd: scratch })).stdout.split('\n');
    expect(files).toEqual(expect.arrayContaining(['package/README.md', 'package/LICENSE']));
    expect(files.filter((file) => /^package\/(src|test)\//.test(file))).toEqual([]);
  });

  test('passes publint', () => tool('publint', 'run', tarball(folder), '--strict'));

  if (libraryFolders().includes(folder)) {
    test('has types that pass arethetypeswrong', async () => {
      const { stdout } = await tool('attw', tarball(folder), '--profile', 'esm-only', '--no-definitely-typed');
      expect(stdout).not.toContain('does not contain types');
    });
  }
});

test('waterfill alone installs one package, and runs the example of its README', async () => {
  const project = await projectWith(join(scratch, 'link'), await pack('waterfill', '--out', "one's own folder"));
  expect(installedIn(project)).toEqual(['@coopmac/waterfill']);
  expect(await runTyped(project, firstExample(join(root, 'packages/waterfill')))).toMatch(/\d/);
});

test('sca is packed with what it needs and no more, and runs a strict program', async () => {
  const project = await projectWith(join(scratch, 'method'), await pack('@coopmac/sca', '--out', 'few'));
  const names = readdirSync(join(scratch, 'few')).map((file) => file.split('-')[1]);
  expect(names).toEqual(['decomp', 'model', 'sca', 'waterfill']);
  await expectWorkingMethod(project);
});

test('study runs the example of its README with only what it names', async () => {
  const folder = join(root, 'packages/study');
  const project = await projectWith(join(scratch, 'study'), await pack(...packedNames(folder), '--out', 'studies'));
  expect(await runTyped(project, firstExample(folder))).toMatch(/\d/);
});
