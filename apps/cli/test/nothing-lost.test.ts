import { spawnSync } from 'node:child_process';
import { existsSync, linkSync, readdirSync, readFileSync, symlinkSync, watch } from 'node:fs';
import { join } from 'node:path';
import { paperExample } from '@coopmac/model';
import { describe, expect, test } from 'vitest';
import { bin, coopmac, expectRefusal, folderWith, start } from './run-cli.js';

const hasShell = process.platform !== 'win32';
const shell = (script, cwd) =>
  spawnSync('bash', ['-c', `coopmac() { "${process.execPath}" "${bin}" "$@"; }; ${script}`], { cwd, encoding: 'utf8' });
const read = (folder, name) => readFileSync(join(folder, name), 'utf8');

const roof = { receiverNoise: 1, users: [{ energy: { file: 'panel.csv', column: 'joules' } }, { energy: [1, 1] }] };
const inputs = {
  'roof.json': JSON.stringify(roof),
  'panel.csv': 'joules\n3\n4\n',
  'draws.jsonl': `${JSON.stringify(paperExample)}\n${JSON.stringify(roof)}\n`,
  'mine.mjs': `import { readFileSync } from 'node:fs';
    import './helper.mjs';
    export default { name: 'mine', maximize({ start }) {
      try { readFileSync('table.csv'); } catch {}
      return { point: start };
    } };`,
  'typed.ts': "export { default } from './typed-helper.js';",
  'typed-helper.ts': "export { default } from './mine.mjs';",
  'helper.mjs': "import './deeper.cjs';",
  'deeper.cjs': "require('./settings.json');",
  'settings.json': '{}',
  'package.json': '{}',
  'policy.mjs': `import { readFileSync } from 'node:fs';
    export default { name: 'idle', decide() {
      readFileSync('table.csv');
      return { bits: [0, 0], ownPower: [0, 0], commonPower: [0, 0] };
    } };`,
  'table.csv': 'a\n1\n',
};

function expectIntact(cwd) {
  for (const [name, content] of Object.entries(inputs)) expect(read(cwd, name), name).toBe(content);
}

describe.skipIf(!hasShell)('no output replaces an input', () => {
  test.each([
    'solve roof.json --csv panel.csv',
    'solve roof.json --plot soft.svg',
    'solve roof.json --csv hard.csv',
    'region roof.json --csv here/panel.csv',
    'solve - --csv roof.json < roof.json',
    'solve roof.json >> panel.csv',
    'solve roof.json --csv /dev/fd/3 3>> panel.csv',
    'solve --outer ./mine.mjs --csv mine.mjs',
    'solve --outer ./mine.mjs --csv helper.mjs',
    'solve --outer ./mine.mjs --csv settings.json',
    'solve --outer ./mine.mjs --csv package.json',
    'solve --outer ./mine.mjs --csv table.csv',
    'solve --outer ./typed.ts --csv typed-helper.ts',
    'solve --outer ./typed.ts --csv deeper.cjs',
    'verify settings.json >> settings.json',
    'batch draws.jsonl >> draws.jsonl',
    'batch draws.jsonl --shard 1/2 >> panel.csv',
    'batch - --shard 1/2 < draws.jsonl >> panel.csv',
    'batch draws.jsonl --jobs 1 --outer ./mine.mjs >> table.csv',
    'sweep draws.jsonl --vary battery=1 --shard 1/2 --json --csv panel.csv',
    'sweep --vary battery=1 --compare ./policy.mjs --csv table.csv',
    'sweep --merge settings.json --csv settings.json',
    'compare --policy ./policy.mjs --csv table.csv',
  ])('%s', (command) => {
    const cwd = folderWith(inputs);
    symlinkSync('panel.csv', join(cwd, 'soft.svg'));
    symlinkSync('.', join(cwd, 'here'));
    linkSync(join(cwd, 'panel.csv'), join(cwd, 'hard.csv'));
    const refusal = { status: 2, stdout: '', stderr: expect.stringMatching(/^error: .* the input .*\n$/) };
    expect(shell(`coopmac ${command}`, cwd)).toMatchObject(refusal);
    expectIntact(cwd);
  });

  test('but it may replace an earlier output, through a link too', () => {
    const cwd = folderWith({ ...inputs, 'old.csv': 'old' });
    expect(shell('ln -s old.csv a.csv; coopmac solve roof.json --csv a.csv && test -L a.csv', cwd).status).toBe(0);
    expect(read(cwd, 'old.csv')).toMatch(/^slot,/);
  });
});

test.skipIf(!hasShell).each([
  ['ln -s a.csv b.svg; coopmac solve --csv a.csv --plot b.svg', /taken by --csv/],
  ['touch a.csv; ln a.csv b.svg; coopmac solve --csv a.csv --plot b.svg', /taken by --csv/],
  ['coopmac solve --json --csv /dev/stdout', /taken by --json/],
  ['coopmac solve --json --csv a.csv > a.csv', /taken by --json/],
  ['coopmac solve --csv a.csv > a.csv', /taken by standard output/],
])('two outputs do not collide in %s', (script, message) => {
  expect(shell(script, folderWith())).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});

test
  .skipIf(!hasShell)
  .each([
    'coopmac generate --slots 1000',
    'coopmac generate --slots 100 | coopmac batch -',
    'coopmac generate --slots 100 | coopmac solve - --csv -',
    'coopmac solve --help',
  ])('a file that fills during the last write of %s is an error', (command) => {
  const ended = shell(`ulimit -f 1; trap '' XFSZ; ${command} > out`, folderWith());
  expect(ended).toMatchObject({ status: 2, stderr: expect.stringContaining('the output is incomplete') });
});

test.skipIf(!hasShell)('a named file that fills leaves the old one and no draft', () => {
  const cwd = folderWith({ 'out.csv': 'old' });
  const ended = shell(`ulimit -f 1; trap '' XFSZ; coopmac solve --csv out.csv`, cwd);
  expect(ended).toMatchObject({ status: 2, stderr: expect.stringMatching(/Cannot write .*out.csv: .*larger than/) });
  expect([readdirSync(cwd), read(cwd, 'out.csv')]).toEqual([['out.csv'], 'old']);
});

test.skipIf(!hasShell)('a circle of links is not replaced', () => {
  const ended = shell('ln -s a b; ln -s b a; coopmac solve --csv a; test $? = 2 -a -L a -a -L b', folderWith());
  expect(ended).toMatchObject({ status: 0, stderr: expect.stringContaining('leads to no file') });
});

test.skipIf(!existsSync('/dev/fd')).each(['/dev/stdout >>', '/dev/stderr 2>>', '/dev/fd/3 3>>'])(
  '--csv %s log appends',
  (redirection) => {
    const cwd = folderWith({ log: 'earlier\n' });
    expect(shell(`coopmac solve --csv ${redirection} log`, cwd).status).toBe(0);
    expect(read(cwd, 'log')).toMatch(/^earlier\nslot,.*\n(\d.*\n){10}(Wrote .*\n)?$/);
  },
);

test.skipIf(!hasShell)('a reader that leaves does not cost the files', () => {
  const cwd = folderWith();
  shell('coopmac generate --slots 1000 | coopmac solve - --csv - --plot a.svg | head -c 1', cwd);
  expect(read(cwd, 'a.svg').trimEnd()).toMatch(/<\/svg>$/);
});

test.skipIf(!hasShell)('Ctrl-C leaves the old file and no draft', async () => {
  const long = { receiverNoise: 1, users: [0, 1].map(() => ({ energy: new Array(100_000).fill(1) })) };
  const cwd = folderWith({ 'long.json': long, 'out.csv': 'old' });
  const { child, ended } = start(['solve', 'long.json', '--csv', 'out.csv'], { cwd });
  const watcher = watch(cwd).once('change', () => child.kill('SIGINT'));
  expect(await ended.finally(() => watcher.close())).toMatchObject({ signal: 'SIGINT' });
  expect(readdirSync(cwd)).toEqual(['long.json', 'out.csv']);
  expect(read(cwd, 'out.csv')).toBe('old');
});

test('a flag is not taken for the name of a file', async () => {
  const cwd = folderWith();
  await expectRefusal(['solve', '--csv', '--json'], /--csv needs a value, but the flag "--json" follows/, { cwd });
  expect(readdirSync(cwd)).toEqual([]);
});

test.each([['solve'], ['solve', '--json'], ['batch', '-'], ['solve', '--\x1b[2J']])(
  'foreign text cannot drive the terminal in %s %j',
  async (...command) => {
    const part = String.raw`export default { name: 'a\x1b[2J\x9b2J\u202e', maximize: ({ start }) => ({ point: start }) };`;
    const options = { cwd: folderWith({ 'mine.mjs': part }), input: JSON.stringify(paperExample) };
    const { stdout, stderr } = await coopmac([...command, '--outer', './mine.mjs', '--max-iterations', '1'], options);
    expect(stdout + stderr).toContain('\\u001b[2J');
    expect(stdout + stderr).not.toMatch(/[^\n -~µ]/);
  },
);
