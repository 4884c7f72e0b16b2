import { spawn } from 'node:child_process';
import { mkdtempSync, realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** The environment of a new terminal: without what npm, pnpm and vitest have added on the way here. */
export const userEnv = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_(registry|cache)$)|pnpm_|VITEST|INIT_CWD$|NODE_(PATH|ENV)$)/.test(name),
  ),
);

/** A new empty folder, which the caller removes. */
export const scratchFolder = () => realpathSync(mkdtempSync(join(tmpdir(), 'coopmac-')));

/** Runs a program to its end. Where it fails, so does the test, with the program's output. */
export function run(program, args, { cwd, env = {}, input = '' }) {
  const child = spawn(program, args, { cwd, env: { ...userEnv, ...env } });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  child.stdin.on('error', () => undefined).end(input);
  return new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (status) => {
      if (status === 0) return resolve(output);
      const tail = (text) => text.slice(-3000);
      reject(
        new Error(`${program} ${args.join(' ')}\nended with ${status}\n${tail(output.stdout)}\n${tail(output.stderr)}`),
      );
    });
  });
}
