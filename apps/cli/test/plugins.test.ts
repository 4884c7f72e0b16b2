import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { coopmac, coopmacJson, expectRefusal, folderWith, jsonLines } from './run-cli.js';

const shor = fileURLToPath(new URL('../../../docs/examples/shor.ts', import.meta.url));
const draws = [1, 2].map((joules) => ({
  bandwidth: 1,
  receiverNoise: 2,
  partnerNoise: 1,
  users: [{ energy: [joules, 1] }, { energy: [1, 3] }],
}));
const input = draws.map((draw) => `${JSON.stringify(draw)}\n`).join('');

/** Its types take up lines, so that a wrong line number would show. */
const faulty = `import type { OuterOptimizer } from '@coopmac/decomp';
interface Table {
  rows: number[];
}
export default Object.freeze({
  name: 'faulty',
  maximize() {
    return { point: (undefined as unknown as Table).rows };
  },
}) satisfies OuterOptimizer;`;

describe('a plug-in in TypeScript', () => {
  test("from the manual passes its checks, and solves the paper's example", async () => {
    const { rows, checks } = await coopmacJson(['parts', '--outer', shor, '--strict', '--gap', '1e-6']);
    expect(checks).toEqual([{ name: 'shor', faults: [] }]);
    expect(rows[1]).toMatchObject({ outer: 'shor', status: 'optimal' });
  });

  test('from the manual stops where its axes have shrunk to rounding', async () => {
    const { stdout } = await coopmac(['generate', '--slots', '12', '--scheme', 'independent']);
    const result = await coopmacJson(['solve', '-', '--outer', shor, '--gap', '1e-6'], { input: stdout });
    expect(result.status).toBe('optimal');
  });

  test('may be a class, import others and lie in a CommonJS project', async () => {
    const cwd = folderWith({
      'package.json': { type: 'commonjs' },
      'my parts/names.ts': 'export enum Name { Mine = "mine" }',
      'my parts/stay/index.ts': 'export const stay = <T>(start: T): T => start;',
      'my parts/mine.ts': `import { ConcaveProblem } from '@coopmac/decomp';
        import { Name } from './names.js';
        import { stay } from './stay';
        class Mine {
          #calls = 0;
          constructor(readonly name: string) {}
          maximize({ start }: ConcaveProblem) { this.#calls++; return { point: stay(start) }; }
        }
        export default new Mine(Name.Mine);`,
    });
    expect((await coopmacJson(['solve', '--outer', 'my parts/mine.ts'], { cwd })).method).toContain('mine');
  });

  test('runs in the workers of a batch', async () => {
    const { stdout, stderr } = await coopmac(['batch', '-', '--jobs', '2', '--outer', shor, '--gap', '1e-5'], {
      input,
    });
    expect(stderr).toContain('2 optimal');
    expect(stdout).toContain('shor');
  });

  test('may be a policy', async () => {
    const source = "export default { name: 'typed', decide: ({ battery, spend }: Now): unknown => spend(battery) };";
    const { stdout } = await coopmac(['compare', '--policy', 'mine.ts'], { cwd: folderWith({ 'mine.ts': source }) });
    expect(stdout).toMatch(/typed +[\d,]{9}/);
  });

  test('is never replaced by an output, and nor is what it imports', async () => {
    const helper = "export default { name: 'lazy', maximize: ({ start }: any) => ({ point: start }) };";
    const cwd = folderWith({ 'mine.ts': "export { default } from './helper.ts';", 'helper.ts': helper });
    await expectRefusal(['solve', '--outer', 'mine.ts', '--csv', 'helper.ts'], /helper\.ts/, { cwd });
    expect(readFileSync(join(cwd, 'helper.ts'), 'utf8')).toBe(helper);
  });
});

describe('an error shows its file and line', () => {
  const files = {
    'faulty.ts': faulty,
    'inner.mjs': "import { fail } from './helper.mjs';\nexport default { name: 'a', solve: () => fail() };",
    'helper.mjs': '\n\nexport const fail = () => JSON.parse("{");',
    'loading.ts': 'type A = 1;\nthrow new Error("early");',
    'syntax.ts': 'type A = 1;\n\nconst = 3;',
    'syntax.mjs': '\nconst = 3;',
    'twice.ts': 'let a: number;\nlet b;\n\nlet a;',
    'policy.ts': "export default {\n  name: 'p',\n  decide(): never { throw new Error('no'); },\n};",
  };

  test.each([
    [['solve', '--outer', 'faulty.ts'], /"faulty" threw: Cannot read .* \(at faulty\.ts:8\)/],
    [['parts', '--outer', 'faulty.ts'], /\(at faulty\.ts:8\)/],
    [
      ['solve', '--outer', shor, '--inner', 'inner.mjs'],
      /inner solver "a" threw: [^(]*(\(line.*)?\(at helper\.mjs:3\)\n/,
    ],
    [['solve', '--outer', 'loading.ts'], /failed to load: early \(at loading\.ts:2\)/],
    [['solve', '--outer', 'syntax.ts'], /\(at syntax\.ts:3\)/],
    [['solve', '--outer', 'syntax.mjs'], /\(at syntax\.mjs:2\)/],
    [['solve', '--outer', 'twice.ts'], /\(at twice\.ts:4\)/],
    [['compare', '--policy', 'policy.ts'], /no \(at policy\.ts:3\)/],
  ])('in %j', (args, message) => expectRefusal(args, message, { cwd: folderWith(files) }));

  test('from a worker', async () => {
    const { stdout } = await coopmac(['batch', '-', '--jobs', '2', '--outer', 'faulty.ts'], {
      cwd: folderWith(files),
      input,
    });
    expect(jsonLines(stdout).map(({ error }) => error)).toEqual(
      draws.map(() => expect.stringContaining('(at faulty.ts:8)')),
    );
  });
});
