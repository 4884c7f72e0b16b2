import { spawnSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { root } from '../workspace.js';
import { scratchFolder, userEnv } from './run.js';

const scratch = scratchFolder();
afterAll(() => rmSync(scratch, { recursive: true }));

const write = (name, text) => writeFileSync(join(scratch, name), text, { mode: 0o755 });

/** Runs .ci/run with an npm that gives `npm test` to vitest on a few small files, and fails on the script or Python module `broken`. */
function ci(broken) {
  for (const program of ['chromium', 'gcc', 'git', 'octave', 'parallel', 'pdftotext']) write(program, '');
  const [failures, errors] = broken === 'pytest' ? [1, 1] : [0, 0];
  write(
    'python3',
    `#!/bin/sh
    for word; do :; done
    [ "$2" = pytest ] && echo '<testsuites><testsuite name="pytest" errors="${errors}" failures="${failures}" skipped="0" tests="3">' > "\${word#*=}"
    [ "$2" != ${broken} ]`,
  );
  write(
    'npm',
    `#!/bin/sh
    [ "$1" = test ] && shift 2 && exec "${root}node_modules/.bin/vitest" run --globals --root "${scratch}" "$@"
    [ "$2" != ${broken} ]`,
  );
  const env = { ...userEnv, PATH: scratch + delimiter + process.env.PATH };
  const { status, stdout } = spawnSync('bash', [join(root, '.ci/run')], { env, encoding: 'utf8' });
  return [status, stdout.trimEnd().split('\n').at(-1)];
}

test('.ci/run fails where any step does, and ends with the true counts', () => {
  write('good.test.js', "test('a', () => {}); test('b', () => {});");
  expect(ci('nothing')).toEqual([0, '5 passed, 0 failed']);
  expect(ci('lint')).toEqual([1, '5 passed, 0 failed']);
  expect(ci('mypy')).toEqual([1, '5 passed, 0 failed']);
  expect(ci('pytest')).toEqual([1, '3 passed, 2 failed']);
  write('bad.test.js', "test('c', () => expect(1).toBe(2)); test.skip('d', () => {});");
  write('unloadable.test.js', 'throw new Error();');
  expect(ci('nothing')).toEqual([1, '5 passed, 2 failed, 1 skipped']);
});
