import { appendFileSync, existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { readPage } from '../test/markdown.js';
import { run, scratchFolder } from '../test/run.js';
import { libraryFolders, manifestOf, publishedFolders, root } from '../workspace.js';
import * as checkout from './checkout.js';
import { startRegistry } from './registry.js';

const scratch = scratchFolder();
const clone = join(scratch, 'a clone');
const env = checkout.bareMachine(join(scratch, 'bin'));
const npmStart = (args, cwd = clone, input = '') =>
  run('npm', ['start', '--silent', '--', ...args], { cwd, env, input });
let first;

beforeAll(async () => {
  await checkout.snapshot(clone);
  first = await npmStart([]);
});
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

test("npm start builds only the command, and prints only the solution of the paper's example", () => {
  expect(first.stdout).toMatch(/^The paper's example.*\n\nOptimal: 6,022,715 bits/);
  expect(existsSync(join(clone, 'apps/bench/dist'))).toBe(false);
});

test('a second run does nothing but solve, with paths from where it was typed', async () => {
  const { stdout, stderr } = await npmStart(
    ['solve', '../packages/fixtures/cases/paper-independent.json', '--json'],
    join(clone, 'docs'),
  );
  expect(Math.round(JSON.parse(stdout).objective)).toBe(4_649_787);
  expect(stderr).toBe('');
});

test('an edit is built, and standard input still reaches the command', async () => {
  const { stdout: scenario } = await npmStart(['generate']);
  appendFileSync(join(clone, 'apps/cli/src/main.ts'), "console.log('edited');\n");
  const { stdout, stderr } = await npmStart(['solve', '-'], clone, scenario);
  expect(stdout).toMatch(/Optimal[^]*edited\n$/);
  expect(stderr).not.toContain('Installing');
});

test('deleted output is built again', async () => {
  rmSync(join(clone, 'apps/cli/dist'), { recursive: true });
  expect((await npmStart([])).stdout).toContain('Optimal');
});

// It goes on in the same clone, which saves an install and a build.
describe("the manual's release, made to a local registry,", () => {
  const remote = join(scratch, 'remote.git');
  const shell = (script) =>
    run('bash', ['-ec', script], { cwd: clone, env: { ...env, ...checkout.GIT_ENV, ...checkout.SHARED_BUILDS } });
  const install = (name, line) => checkout.projectWith(join(scratch, name), line, { npmrc: registry.npmrc });
  let registry;

  beforeAll(async () => {
    registry = await startRegistry(join(scratch, 'registry'));
    writeFileSync(join(clone, '.npmrc'), registry.npmrc);
    await shell(
      `git checkout .; git init --bare '${remote}'; git remote add origin '${remote}'; git push -u origin main`,
    );
    expect((await shell('npm config get @coopmac:registry')).stdout.trim()).toBe(registry.url);
    const { text } = readPage(join(root, 'docs/contributing.md')).blocks.find(({ text }) => / publish /.test(text));
    const steps = text.replace(/^pnpm publish .*/m, `$& --registry ${registry.url}`);
    await shell(`pnpm() { node apps/tooling/pnpm.js "$@"; }\n${steps}`);
  });
  afterAll(() => registry?.stop());

  test('publishes and tags every package that is not private, and no other', async () => {
    const manifests = publishedFolders(clone).map(manifestOf);
    const stored = readdirSync(join(scratch, 'registry/storage/@coopmac')).map((name) => `@coopmac/${name}`);
    expect(stored).toEqual(manifests.map(({ name }) => name).sort());
    const tags = (await shell(`git -C '${remote}' tag`)).stdout.trim().split('\n');
    expect(tags).toEqual(manifests.map(({ name, version }) => `${name}@${version}`).sort());
  });

  test('gives sca to an empty project', async () => {
    const project = await install('sca', 'npm install @coopmac/sca');
    expect(readdirSync(join(project, 'node_modules/@coopmac'))).toEqual(['decomp', 'model', 'sca', 'waterfill']);
    await checkout.expectWorkingMethod(project);
  });

  test('gives the command, with its new version, and every library', async () => {
    const project = await install('cli', 'npm install @coopmac/cli');
    const { stdout } = await run('node_modules/.bin/coopmac', ['--version'], { cwd: project });
    expect(stdout).toContain(manifestOf(clone).version);
    await checkout.expectWorkingCommand(project);
    const exports = libraryFolders().map(
      (folder) => `export * as ${basename(folder)} from '${manifestOf(folder).name}';`,
    );
    await checkout.runTyped(project, exports.join('\n'));
  });
});
