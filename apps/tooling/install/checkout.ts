import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { transform } from 'sucrase';
import { expect } from 'vitest';
import { run } from '../test/run.js';
import { typeErrors } from '../test/type-errors.js';
import { root } from '../workspace.js';

/** Lets git commit and tag, whatever the machine's own settings. */
export const GIT_ENV = {
  GIT_CONFIG_GLOBAL: '/dev/null',
  GIT_AUTHOR_NAME: 'test',
  GIT_COMMITTER_NAME: 'test',
  EMAIL: 'test@localhost',
};

/** Lets a copy of the checkout reuse what the checkout has built. One test builds without it. */
export const SHARED_BUILDS = { TURBO_CACHE_DIR: join(root, '.turbo', 'cache') };

/** Commits the files of the checkout, as they are now, to a new repository. The checkout's own branch does not matter. */
export async function snapshot(folder) {
  const { stdout } = await run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], { cwd: root });
  for (const file of stdout.split('\0').filter((file) => file && existsSync(join(root, file)))) {
    cpSync(join(root, file), join(folder, file));
  }
  const git = (...args) => run('git', args, { cwd: folder, env: GIT_ENV });
  await git('init', '--quiet', '--initial-branch=main');
  await git('add', '--all');
  await git('commit', '--quiet', '--message=Snapshot');
  return folder;
}

/** An environment whose PATH has Node, npm, git and the shell's basics, and so no pnpm. */
export function bareMachine(folder) {
  mkdirSync(folder);
  for (const program of ['node', 'npm', 'npx', 'git', 'sh', 'bash', 'sed', 'dirname', 'uname']) {
    const path = process.env.PATH.split(delimiter)
      .map((place) => join(place, program))
      .find(existsSync);
    symlinkSync(path, join(folder, program));
  }
  return { PATH: folder };
}

/** Makes an empty project, and runs a line such as `npm install NAME` in it. */
export async function projectWith(cwd, line, { env = {}, npmrc = '' } = {}) {
  mkdirSync(cwd);
  writeFileSync(join(cwd, 'package.json'), '{ "type": "module" }');
  writeFileSync(join(cwd, '.npmrc'), npmrc);
  await run('sh', ['-c', `${line} --no-audit --no-fund --prefer-offline`], { cwd, env });
  return cwd;
}

/** The name of every package that is installed in a project. */
export const installedIn = (cwd) =>
  Object.keys(JSON.parse(readFileSync(join(cwd, 'package-lock.json'), 'utf8')).packages)
    .filter(Boolean)
    .map((path) => path.replace(/.*node_modules\//, ''));

/** Runs a module in a project, and returns what it prints. It must also pass as strict TypeScript. */
export async function runTyped(cwd, source) {
  writeFileSync(join(cwd, 'main.ts'), source);
  writeFileSync(join(cwd, 'main.js'), transform(source, { transforms: ['typescript'] }).code);
  // Other people's declarations are not ours to mend.
  const ours = ({ file = '' }) => !/node_modules\/(?!@?coopmac\/(?!.*node_modules))/.test(file);
  expect(typeErrors([join(cwd, 'main.ts')]).filter(ours)).toEqual([]);
  return (await run('node', ['main.js'], { cwd })).stdout;
}

/** Runs a strict program that gives `sca` an optimizer of its own. */
export async function expectWorkingMethod(cwd) {
  const source = `
    import { bfgs, primalDecomposition, type OuterOptimizer } from '@coopmac/decomp';
    import { paperExample, type Result } from '@coopmac/model';
    import { successiveApproximation } from '@coopmac/sca';
    const outer: OuterOptimizer = { name: 'mine', maximize: (problem, limits) => bfgs.maximize(problem, limits) };
    const result: Result = successiveApproximation({ subproblem: primalDecomposition({ outer }) }).solve(paperExample);
    // @ts-expect-error The types are real, and not "any".
    result.objective.length;
    console.log(result.objective);`;
  expect(Number(await runTyped(cwd, source)) / 6_022_715).toBeCloseTo(1, 6);
}

/** Uses each part of an installed command that loads files of its own: charts, fonts, workers and TypeScript. */
export async function expectWorkingCommand(cwd) {
  const coopmac = (args, input = '') => run(join(cwd, 'node_modules/.bin/coopmac'), args, { cwd, input });
  await coopmac(['init']);
  expect((await coopmac(['solve', 'scenario.json', '--plot', 'a.svg'])).stdout).toContain('Optimal: 6,022,715 bits');
  expect(readFileSync(join(cwd, 'a.svg'), 'utf8')).toContain('</svg>');
  const draws = await coopmac(['generate', '--count', '4']);
  expect((await coopmac(['batch', '-', '--jobs', '2'], draws.stdout)).stderr).toContain('4 optimal');
  cpSync(join(root, 'docs/examples/shor.ts'), join(cwd, 'shor.ts'));
  expect((await coopmac(['parts', '--outer', 'shor.ts', '--plot', 'a.pdf'])).stdout).toContain('shor passes');
  expect(readFileSync(join(cwd, 'a.pdf'), 'latin1')).toMatch(/^%PDF/);
}
