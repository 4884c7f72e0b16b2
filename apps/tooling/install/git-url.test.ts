import { rmSync } from 'node:fs';
import { join, posix } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { run, scratchFolder } from '../test/run.js';
import { libraryFolders, manifestOf } from '../workspace.js';
import { bareMachine, expectWorkingCommand, projectWith, runTyped, SHARED_BUILDS, snapshot } from './checkout.js';

const scratch = scratchFolder();
const project = join(scratch, 'project');

beforeAll(async () => {
  const url = `git+${pathToFileURL(await snapshot(join(scratch, 'repository')))}`;
  const env = { ...bareMachine(join(scratch, 'bin')), ...SHARED_BUILDS };
  await projectWith(project, `npm install ${url}`, { env });
  rmSync(join(scratch, 'repository'), { recursive: true });
});
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

test('the git URL gives the command', () => expectWorkingCommand(project));

test('the git URL gives the library, with its types', async () => {
  const source = `
    import { interiorPoint, verify } from 'coopmac';
    import { paperExample } from 'coopmac/model';
    import { entrants, race } from 'coopmac/study';
    const { objective } = verify(paperExample, interiorPoint().solve(paperExample));
    // @ts-expect-error The types are real, and not "any".
    objective.length;
    console.log(Math.round(objective), race(paperExample, entrants().slice(0, 1), { gap: 1e-4 })[0].finish?.status);`;
  expect(await runTyped(project, source)).toBe('6022715 optimal\n');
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
