import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, posix } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { run, scratchFolder } from '../test/run.js';
import { libraryFolders, manifestOf } from '../workspace.js';
import { bareMachine, expectWorkingCommand, projectWith, runTyped, snapshot } from './checkout.js';

const scratch = scratchFolder();
const project = join(scratch, 'project');

beforeAll(async () => {
  const url = `git+${pathToFileURL(await snapshot(join(scratch, 'repository')))}`;
  await projectWith(project, [url], bareMachine(join(scratch, 'bin')));
  rmSync(join(scratch, 'repository'), { recursive: true });
});
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

test('the git URL gives the command', () => expectWorkingCommand(project));

test('the git URL gives the library, with its types', async () => {
  const source = `
    import { interiorPoint, verify } from 'coopmac';
    import { paperExample } from 'coopmac/model';
    const { objective } = verify(paperExample, interiorPoint().solve(paperExample));
    // @ts-expect-error The types are real, and not "any".
    objective.length;
    console.log(Math.round(objective));`;
  expect(await runTyped(project, source)).toBe('6022715\n');
});

test('the git URL gives every entry point of every library, to import and to require', async () => {
  const names = libraryFolders()
    .map(manifestOf)
    .flatMap(({ name, exports }) => Object.keys(exports).map((path) => posix.join(name.slice(1), path)));
  const imports = names
    .filter((name) => !name.endsWith('.json'))
    .map((name, i) => `export * as entry${i} from '${name}';`);
  await runTyped(project, imports.join('\n'));
  await run('node', ['-e', names.map((name) => `require('${name}');`).join('')], { cwd: project });
});

test('no two libraries export one name, which "coopmac" would then lose', () => {
  const require = createRequire(join(project, 'main.js'));
  const names = libraryFolders()
    .map((folder) => manifestOf(folder).name.slice(1))
    .filter((name) => name !== 'coopmac/plot');
  const all = require('coopmac');
  expect(names.flatMap((name) => Object.keys(require(name))).filter((name) => !(name in all))).toEqual([]);
});
