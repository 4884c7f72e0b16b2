import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { generateScenario, generateScenarios } from '@coopmac/generate';
import { interiorPoint } from '@coopmac/interior';
import { paperExample, parseScenario, sliceScenario, total, verify } from '@coopmac/model';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { splitLines } from '../src/lines/split.js';
import { coopmac, expectRefusal, folderWith, jsonLines, start } from './run-cli.js';

const toLines = (scenarios) => scenarios.map((scenario) => `${JSON.stringify(scenario)}\n`).join('');
const upTo = (length) => Array.from({ length }, (_, i) => i + 1);
const linesOf = ({ stdout }) => jsonLines(stdout).map(({ line }) => line);
const paper = JSON.stringify(paperExample);

test('keeps the order where an early line is slow, and tells the mean', async () => {
  const scenarios = [generateScenario({ slots: 3000, fading: 'rayleigh' }), ...generateScenarios(200)];
  const { status, stdout, stderr } = await coopmac(['batch', '-', '--jobs', '3'], { input: toLines(scenarios) });
  const results = jsonLines(stdout);
  const objectives = scenarios.map((scenario) => interiorPoint().solve(scenario).objective);
  expect(results.map(({ objective }) => objective)).toEqual(objectives);
  expect(results.every((result, i) => result.line === i + 1 && verify(scenarios[i], result).feasible)).toBe(true);
  const mean = total(objectives) / 201;
  const error = Math.sqrt(total(objectives.map((value) => (value - mean) ** 2)) / 200 / 201);
  const figures = [Math.round(mean), Number(error.toPrecision(3))].map((value) => value.toLocaleString('en'));
  expect(stderr).toContain(`201 optimal.\nMean objective ${figures[0]} weighted bits, standard error ${figures[1]}.`);
  expect(status).toBe(0);
});

test('gives a bad line an error, and goes on', async () => {
  const input = [paper, '{"receiverNoise":', '', '{"users":[]}', 'null', paper].join('\r\n');
  const { status, stdout, stderr } = await coopmac(['batch'], { input });
  expect(jsonLines(stdout)).toEqual([
    expect.objectContaining({ line: 1, status: 'optimal' }),
    { line: 2, error: expect.stringMatching(/JSON.*one scenario on each line/) },
    { line: 4, error: expect.stringContaining('receiverNoise') },
    { line: 5, error: expect.stringContaining('null') },
    expect.objectContaining({ line: 6, status: 'optimal' }),
  ]);
  expect(stderr).toMatch(/error: line 2: [^]*2 optimal, 3 failed/);
  expect(status).toBe(1);
});

test.each([
  ['process.exit(3)', /process.exit\(3\)/],
  ['for (const hoard = []; ; ) hoard.push(new Array(1e5).fill(0.5))', /worker stopped.*memory/],
])("loses only its line where a user's part does %s", async (misdeed, message) => {
  const part = `export default { name: 'mine', maximize({ start }) {
    console.log('chatter');
    if (start.length <= 2) ${misdeed};
    return { point: start };
  } };`;
  const input = toLines(upTo(9).map((line) => sliceScenario(paperExample, 0, line === 5 ? 2 : 10)));
  const options = { input, cwd: folderWith({ 'mine.mjs': part }), nodeFlags: ['--max-old-space-size=100'] };
  const ended = await coopmac(['batch', '-', '--jobs', '1', '--outer', './mine.mjs', '--max-iterations', '1'], options);
  expect(linesOf(ended)).toEqual(upTo(9));
  expect(jsonLines(ended.stdout).filter(({ error }) => error)).toEqual([
    { line: 5, error: expect.stringMatching(message) },
  ]);
  expect(ended.status).toBe(1);
});

test('shards split the lines, and --from resumes one', async () => {
  const input = `${paper}\n`.repeat(7);
  const lines = async (...flags) => linesOf(await coopmac(['batch', '-', ...flags], { input }));
  expect(await lines('--shard', '1/3')).toEqual([1, 4, 7]);
  expect(await lines('--shard', '3/3')).toEqual([3, 6]);
  expect(await lines('--shard', '1/3', '--from', '2')).toEqual([4, 7]);
  expect(await lines('--shard', '8/9')).toEqual([]);
});

test('applies its flags to each line, and finds series beside the batch', async () => {
  const users = [{ energy: { file: 'sun.csv', column: 'joules' } }, { energy: [0] }];
  const cwd = folderWith({ 'study/all.jsonl': toLines([{ receiverNoise: 1, users }]), 'study/sun.csv': 'joules\n3\n' });
  const { stdout } = await coopmac(['batch', 'study/all.jsonl', '--weights', '5,1', '--summary'], { cwd });
  const [result] = jsonLines(stdout);
  expect(result).toMatchObject({ objective: expect.closeTo(5, 6), delivered: [expect.closeTo(1, 6), 0] });
  expect(result).not.toHaveProperty('users');
});

test('keeps the phases of real radios, or with --summary their accounts', async () => {
  // With circuits that draw as much as the noise, a link bursts at e − 1 times the noise, and so draws e watts.
  const link = { receiverNoise: 1, users: [{ energy: [1], circuitPower: 1 }] };
  const first = async (...flags) =>
    jsonLines((await coopmac(['batch', ...flags], { input: toLines([link]) })).stdout)[0];
  expect(verify(parseScenario(link), await first())).toMatchObject({
    feasible: true,
    objective: expect.closeTo(0.5 / Math.LN2 / Math.E, 6),
  });
  const summary = await first('--summary');
  expect(summary.accounts[0].energy.circuits).toBeCloseTo(1 / Math.E, 3);
  expect(summary.modeSeconds.asleep).toBeCloseTo(1 - 1 / Math.E, 3);
  expect(summary).not.toHaveProperty('phases');
});

test.each(['utf8', 'utf16le'])('reads %s with a byte-order mark', async (encoding) => {
  const ended = await coopmac(['batch', '-'], { input: Buffer.from(`\ufeff${paper}\r\n${paper}\r\n`, encoding) });
  expect({ status: ended.status, lines: linesOf(ended) }).toEqual({ status: 0, lines: [1, 2] });
});

test('answers a line before the next one comes', async () => {
  const { child, ended } = start(['batch', '-']);
  child.stdin.write(`${paper}\n`);
  await once(child.stdout, 'data');
  child.stdin.end(`${paper}\n`);
  expect(linesOf(await ended)).toEqual([1, 2]);
});

test.each(['SIGINT', 'SIGTERM'])(
  'stops reading while its reader is stalled, and %s then cuts no line',
  async (signal) => {
    const { child, ended } = start(['batch', '-', '--jobs', '2']);
    // Each result is larger than a pipe holds, so the signal meets one that is half written.
    child.stdin.write(toLines([generateScenario({ slots: 2000 })]).repeat(200));
    await once(child.stdout, 'data');
    child.stdout.pause();
    await setTimeout(1000);
    expect(child.stdin.writableLength).toBeGreaterThan(0);
    child.kill(signal);
    await once(child.stderr, 'data');
    child.stdout.resume();
    const outcome = await ended;
    const lines = linesOf(outcome);
    expect(lines).toEqual(upTo(lines.length));
    expect(lines.length).toBeLessThan(200);
    expect(outcome).toMatchObject({ signal, stderr: expect.stringContaining(`--from ${lines.length + 1}.`) });
  },
);

test.each([
  [['missing.jsonl'], /no such file/],
  [['.'], /folder/],
  [['-', '--shard', '0/2'], /--shard is "0\/2"/],
  [['-', '--shard', '3/2'], /K from 1 to N/],
  [['-', '--jobs', '0'], /--jobs is "0"/],
])('%j is refused', (args, message) => expectRefusal(['batch', ...args], message));

test('lines do not depend on where the chunks end, and an overlong one is not kept', async () => {
  const chunk = fc.string({ unit: fc.constantFrom('a', 'é', ' ', '\n'), maxLength: 12 });
  const property = fc.asyncProperty(fc.array(chunk), async (chunks) => {
    const found = [];
    for await (const lines of splitLines(
      chunks.map((text) => Buffer.from(text)),
      (line) => line % 3 > 0,
      8,
    )) {
      found.push(...lines.map(({ line, bytes }) => [line, bytes && bytes.toString()]));
    }
    const numbered = chunks
      .join('')
      .split('\n')
      .map((text, i) => [i + 1, Buffer.byteLength(text) > 8 ? null : text]);
    expect(found).toEqual(numbered.filter(([line, text]) => line % 3 > 0 && text?.trim() !== ''));
  });
  await fc.assert(property, { seed: 1 });
});
