import {
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { LIMITS, paperExample } from '@coopmac/model';
import { describe, expect, onTestFinished, test } from 'vitest';
import { parseJson, readScenario, scheduleToCsv, toCsv } from '../src/index.js';
import { loadScenario, readBytes, writeFileAtomic } from '../src/node.js';
import { bytesOf, ENCODINGS, values, withFiles } from './helpers.js';

function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'coopmac-io-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return (...names) => join(folder, ...names);
}

describe('JSON', () => {
  test.each(Object.entries(ENCODINGS))('in %s is told from a table and read', async (_, encode) => {
    const bytes = encode(JSON.stringify({ ...paperExample, receiverNoise: '10000 µW' }));
    expect((await readScenario(bytes, { name: 'standard input' })).scenario).toEqual(paperExample);
  });

  test.each([
    ['{\n"a": 1,\n}', /line 2.*Remove the comma/],
    ['{\n"a": "//",\n// note\n"b": true}', /line 3.*no comments/],
    ['{"file": "logs\\sun.csv"}', /Write paths with \//],
    ['{"a": NaN}', /finite number/],
    ["{'a': 1}", /double quotes/],
    ['{\n"a": 1\n"b": 2}', /line 3/],
    ['{"a": [1, 2', /whole/],
    ['{"a": {"b": 1},\n"b": 1, "a": 2}', /line 2: the field "a" is given twice/],
    ['['.repeat(1e6), /limit of 32 levels/],
    [`[${'0,'.repeat(LIMITS.slots)}0]`, /limit of 2,000,000 slots/],
  ])('is refused, case %#', (text, message) => {
    expect(() => parseJson(text, 'a.json')).toThrow(message);
  });

  test('may hold as many numbers as there may be slots', () => {
    expect(parseJson(`[${'0,'.repeat(LIMITS.slots - 1)}0]`, 'a.json')).toHaveLength(LIMITS.slots);
  });

  test('does not ignore options that are meant for a table', async () => {
    await expect(readScenario(bytesOf('{}'), { name: 'a.json', table: { negative: 'zero' } })).rejects.toThrow(
      /--negative/,
    );
  });
});

test('problems in files and in fields are reported together, each with its path', async () => {
  const users = [{ energy: { file: 'a' }, data: { file: 'a', colum: 1 } }, { energy: [-1] }];
  const { problems } = await withFiles({ bandwidth: '1 W', users }, { a: '1\n-1\n' }).catch((error) => error);
  expect(problems.map(({ path }) => path)).toEqual([
    'bandwidth',
    'users[1].energy[0]',
    'users[0].energy',
    'users[0].data',
  ]);
  expect(problems[2].message).toMatch(/^users\[0\].energy: a, line 2/);
  expect(problems[3].message).toMatch(/Did you mean "column"/);
});

test('an error about lengths tells of the rows that were passed over', async () => {
  const users = [1, 2].map((column) => ({ energy: { file: 'a', column } }));
  await expect(withFiles({ users }, { a: '1,2\n3,\n' })).rejects.toThrow(
    /has 1 slot.*\nNote: a, line 1: the values end/,
  );
});

describe('on disk', () => {
  test('a series is found relative to its scenario, also by a Windows path', async () => {
    const at = scratch();
    mkdirSync(at('logs'));
    writeFileSync(at('logs', 'sun.csv'), 'a,b\n1,2\n');
    const users = [{ energy: { file: 'logs/sun.csv', column: 'a' } }, { energy: { file: 'logs\\sun.csv', column: 2 } }];
    writeFileSync(at('s.json'), JSON.stringify({ users }));
    const { scenario } = await loadScenario(at('s.json'), { overrides: { receiverNoise: '1 mW' } });
    expect(scenario).toMatchObject({ receiverNoise: 0.001, users: [{ energy: [1] }, { energy: [2] }] });
  });

  test('what cannot be read is named', async () => {
    const at = scratch();
    await expect(readBytes(at('none.csv'))).rejects.toThrow(/none.csv: there is no such file/);
    await expect(readBytes(at())).rejects.toThrow(/it is a folder/);
    writeFileSync(at('big.csv'), '');
    truncateSync(at('big.csv'), LIMITS.fileBytes + 1);
    await expect(readBytes(at('big.csv'))).rejects.toThrow(/limit of 256 MiB/);
  });

  test('a write that fails leaves the old file and nothing else', async () => {
    const at = scratch();
    await writeFileAtomic(at('out.csv'), 'old');
    function* failing() {
      yield 'half';
      throw new Error('stopped');
    }
    await expect(writeFileAtomic(at('out.csv'), failing())).rejects.toThrow('stopped');
    await expect(writeFileAtomic(at('none', 'out.csv'), '')).rejects.toThrow(/its folder does not exist/);
    expect([readdirSync(at()), readFileSync(at('out.csv'), 'utf8')]).toEqual([['out.csv'], 'old']);
  });

  test('a link goes on pointing at its file', async () => {
    const at = scratch();
    writeFileSync(at('real'), 'old');
    symlinkSync(at('real'), at('link'));
    await writeFileAtomic(at('link'), 'new');
    expect([lstatSync(at('link')).isSymbolicLink(), readFileSync(at('real'), 'utf8')]).toEqual([true, 'new']);
  });
});

describe('CSV', () => {
  test('keeps text as text, and numbers as numbers', () => {
    const rows = [
      ['=1+1', -2.5],
      [' @x', null],
      ['a,"b"', '\u001b[2J\n'],
    ];
    expect(toCsv(['-name', 'n'], rows)).toBe(`'-name,n\n'=1+1,-2.5\n' @x,\n"a,""b""",\\u001b[2J\\u000a\n`);
  });

  test('of a schedule reads back to the last digit', async () => {
    const bits = Array.from({ length: 5000 }, (_, i) => Math.exp(Math.sin(i) * 30));
    const user = { bits, ownPower: bits, commonPower: bits };
    const text = scheduleToCsv({ ...paperExample, slots: 5000, slotDuration: 0.1 }, { users: [user, user] });
    expect(text).toMatch(/^slot,start \(s\),bits1,bits2,ownPower1 \(W\),.*commonPower2 \(W\)\n(.*\n){3}4,0\.3,/);
    expect(await values(text, { column: 'bits2' })).toEqual(bits);
  });
});
