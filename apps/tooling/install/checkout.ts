import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect } from 'vitest';
import { run } from '../test/run.js';
import { typeErrors } from '../test/type-errors.js';
import { root } from '../workspace.js';

/** Commits the files of the checkout, as they are now, to a new repository. The checkout's own branch does not matter. */
export async function snapshot(folder) {
  const { stdout } = await run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], { cwd: root });
  for (const file of stdout.split('\0').filter((file) => file && existsSync(join(root, file)))) {
    cpSync(join(root, file), join(folder, file));
  }
  const git = (...args) =>
    run('git', ['-c', 'user.name=test', '-c', 'user.email=', '-c', 'commit.gpgsign=false', ...args], { cwd: folder });
  await git('init', '--quiet');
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

/** Makes an empty project, and runs `npm install` in it. */
export async function projectWith(cwd, packages, env = {}) {
  mkdirSync(cwd);
  writeFileSync(join(cwd, 'package.json'), '{ "type": "module" }');
  await run('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', ...packages], { cwd, env });
  return cwd;
}

/** Runs a module in a project, and returns what it prints. It must also pass as strict TypeScript. */
export async function runTyped(cwd, source) {
  for (const name of ['main.js', 'main.ts']) writeFileSync(join(cwd, name), source);
  // Other people's declarations are not ours to mend.
  const ours = ({ file = '' }) => !/node_modules\/(?!@?coopmac\/(?!.*node_modules))/.test(file);
  expect(typeErrors([join(cwd, 'main.ts')]).filter(ours)).toEqual([]);
  return (await run('node', ['main.js'], { cwd })).stdout;
}

/** Uses each part of an installed command that loads files of its own: the solver, the charts and the workers. */
export async function expectWorkingCommand(cwd) {
  const coopmac = (args, input = '') => run(join(cwd, 'node_modules/.bin/coopmac'), args, { cwd, input });
  await coopmac(['init']);
  expect((await coopmac(['solve', 'scenario.json', '--plot', 'a.svg'])).stdout).toContain('Optimal: 6,022,715 bits');
  expect(readFileSync(join(cwd, 'a.svg'), 'utf8')).toContain('</svg>');
  await coopmac(['solve', 'scenario.json', '--plot', 'a.pdf']);
  expect(readFileSync(join(cwd, 'a.pdf'), 'latin1')).toContain('/FontFile2');
  const draws = await coopmac(['generate', '--count', '4']);
  expect((await coopmac(['batch', '-', '--jobs', '2'], draws.stdout)).stderr).toContain('4 optimal');
}
