// The MATLAB function of docs/python-and-matlab.md, on what its example does not show.
import { spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { bin, folderWith } from './run-cli.js';

const examples = fileURLToPath(new URL('../../../docs/examples', import.meta.url));
const lacks = (program, ...args) => process.platform === 'win32' || spawnSync(program, args).status !== 0;

function run(program, ...args) {
  const link = { receiverNoise: 1, users: [{ energy: { file: 'sun.csv', column: 'J' } }, { energy: [0, 0] }] };
  const cwd = folderWith({ "it's $a; b.json": link, 'sun.csv': 'J\n30\n0\n' });
  symlinkSync(bin, join(cwd, 'coopmac'));
  const env = { ...process.env, PATH: cwd + delimiter + process.env.PATH };
  return spawnSync(program, args, { cwd, env, encoding: 'utf8' });
}

/**
 * One slot at an SNR of 3 carries 1 bit, however small the numbers. Two at an SNR of 15 carry 2 bits each, which the
 * weight triples. Then come a warning and a refusal.
 */
function expectAnswers({ status, stdout, stderr }) {
  expect(status, stderr).toBe(0);
  expect(stdout).toMatch(/^1.000000\n12.000000 2.000000 2.000000\nerror: users\[0\].energy\[1\] is -1/);
  expect(stderr).toMatch(/warning: slotDuration is 5 s/i);
}

test.skipIf(lacks('octave', '--version'))('MATLAB, under Octave', () => {
  const script = `
tiny = struct('receiverNoise', 1e-17, 'users', struct('energy', 3e-17, 'data', [], 'bypass', false));
printf('%f\\n', coopmac('solve', tiny, '--gap', 1e-9).objective);
result = coopmac('solve', 'it''s $a; b.json', '--weights', '3,1');
printf('%f %f %f\\n', result.objective, result.users(1).bits);
tiny.durations = 1; tiny.slotDuration = 5;
coopmac('solve', tiny);
bad = struct('receiverNoise', 1);
bad.users = {struct('energy', [1; -1])};
try, coopmac('solve', bad); catch failure, disp(failure.message); end`;
  expectAnswers(run('octave', '--no-window-system', '--no-history', '--quiet', '--path', examples, '--eval', script));
});
