import { spawnSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { root } from '../workspace.js';
import { scratchFolder, userEnv } from './run.js';

const scratch = scratchFolder();
afterAll(() => rmSync(scratch, { recursive: true }));

const write = (name, text) => writeFileSync(join(scratch, name), text, { mode: 0o755 });

/** Runs .ci/run with an npm that gives `npm test` to vitest on a few small files, and fails on the script `broken`. */
function ci(broken) {
  for (const program of ['chromium', 'git', 'octave', 'parallel', 'pdftotext', 'python3']) write(program, '');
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
  expect(ci('nothing')).toEqual([0, '2 passed, 0 failed']);
  expect(ci('lint')).toEqual([1, '2 passed, 0 failed']);
  write('bad.test.js', "test('c', () => expect(1).toBe(2)); test.skip('d', () => {});");
  write('unloadable.test.js', 'throw new Error();');
  expect(ci('nothing')).toEqual([1, '2 passed, 2 failed, 1 skipped']);
});
