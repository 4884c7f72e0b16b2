// Each page gets a scratch folder with a copy of docs/examples, in which its blocks run in order, as a reader would run them.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { transform } from 'sucrase';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { assemble } from '../assemble.js';
import { libraryFolders, manifestOf, packageFolders, root } from '../workspace.js';
import { commentPage, pages } from './markdown.js';
import { run, scratchFolder } from './run.js';
import { outputMatches, sourceOf, staleFigures, uncomparedOutput } from './shown-output.js';

const scratch = scratchFolder();
const modules = join(scratch, 'node_modules');
const env = {
  PATH: join(modules, '.bin') + delimiter + process.env.PATH,
  PYTHONPATH: join(root, 'python/src'),
  CHECKOUT: root,
};
const missingPrograms = ['parallel', 'octave', 'python3', 'pdftotext'].filter(
  (program) =>
    !process.env.PATH.split(delimiter).some((folder) => existsSync(join(folder, program))) ||
    (program === 'python3' && spawnSync(program, ['-c', 'import numpy']).status !== 0),
);

const NOT_CODE = ['text', 'mermaid', 'math', 'csv', 'tsv', 'jsonl'];
/** The test does not run these itself, so they need a file name by which a shell block can. */
const OTHER_CODE = ['python', 'matlab', 'octave'];
const needsBrowser = (text) => /\b(document|window)\./.test(text);

const examples = [...pages, ...libraryFolders().map(commentPage)].map(({ name, blocks }, page) => {
  const cwd = join(scratch, `page-${page}`);
  const placed = blocks.map((block, i) => ({
    ...block,
    number: i + 1,
    file: join(cwd, block.title ?? `block-${i + 1}.${block.language}`),
  }));
  return { name, cwd, blocks: placed };
});

function place(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

/** Makes our packages importable under both of their names, and all that they depend on. */
function linkModules() {
  const link = (name, target) => {
    mkdirSync(dirname(join(modules, name)), { recursive: true });
    if (!existsSync(join(modules, name))) symlinkSync(target, join(modules, name));
  };
  link('.bin/coopmac', join(root, 'apps/cli/bin/coopmac.js'));
  for (const folder of [root, ...packageFolders()]) {
    const { name, dependencies, devDependencies } = manifestOf(folder);
    if (folder !== root) link(name, folder);
    for (const other of Object.keys({ ...dependencies, ...devDependencies }))
      link(other, join(folder, 'node_modules', other));
  }
  assemble(join(modules, 'coopmac/dist'));
  cpSync(join(root, 'package.json'), join(modules, 'coopmac/package.json'));
}

/** Runs a block, and returns what a terminal would show of it. */
async function runBlock({ language, role, title, text, file }, cwd) {
  const shell = async (script, ...args) =>
    (await run('bash', ['-c', `exec 2>&1\n${script}`, 'bash', ...args], { cwd, env })).stdout;
  // A named script is run by the block that names it.
  if (language === 'sh' && title) return shell('bash -n "$1"', file);
  if (language === 'sh') return shell(`source "$CHECKOUT/apps/tooling/test/stand-ins.sh"\n${text}`);
  if (language === 'js' || language === 'ts') {
    const compiled = file.replace(/\.ts$/, '.js');
    place(compiled, transform(text, { transforms: ['typescript'], disableESTransforms: true }).code);
    return shell('exec "$@"', process.execPath, ...(needsBrowser(text) ? ['--check'] : []), compiled);
  }
  if (language === 'json' && role !== 'output') JSON.parse(text);
  const known = ['json', ...NOT_CODE, ...(title ? OTHER_CODE : [])];
  expect(known, 'a fence must name a language that this test knows').toContain(language);
  return '';
}

beforeAll(() => {
  place(join(scratch, 'package.json'), '{ "type": "module" }');
  linkModules();
  for (const { cwd, blocks } of examples.filter(({ blocks }) => blocks.length > 0)) {
    cpSync(join(root, 'docs/examples'), join(cwd, 'docs/examples'), { recursive: true });
    mkdirSync(join(cwd, 'docs/images'));
    for (const { file, text } of blocks) place(file, `${text}\n`);
  }
});
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

test('every TypeScript block passes a strict type check', async () => {
  const { typeErrors } = await import('./type-errors.js');
  const typed = examples.flatMap(({ name, blocks }) =>
    blocks.filter(({ language }) => language === 'ts').map(({ file, number }) => [file, `${name}, block ${number}`]),
  );
  const places = new Map(typed);
  expect(places.size).toBeGreaterThan(libraryFolders().length);
  const errors = typeErrors([...places.keys()], {
    skipLibCheck: true,
    allowJs: true,
    allowImportingTsExtensions: true,
  });
  expect(errors.map(({ file, message }) => `${places.get(file) ?? file}, ${message}`)).toEqual([]);
});

describe.each(examples.filter(({ blocks }) => blocks.length > 0).map((page) => [page.name, page]))(
  '%s',
  (_, { cwd, blocks }) => {
    test('shows no output that is not compared', () => expect(uncomparedOutput(blocks)).toEqual([]));

    for (const block of blocks.filter(({ language, title }) => title || !NOT_CODE.includes(language))) {
      const lacksProgram = block.language === 'sh' && missingPrograms.some((name) => block.text.includes(`${name} `));
      test.skipIf(lacksProgram)(
        `block ${block.number} (${block.language}) works, and prints what is shown`,
        async () => {
          const example = join(root, 'docs/examples', block.title ?? 'none');
          if (existsSync(example))
            expect(`${block.text}\n`, `a copy of ${example}`).toBe(readFileSync(example, 'utf8'));
          const printed = await runBlock(block, cwd);
          for (const { text } of blocks.filter(
            (other) => other.role === 'output' && sourceOf(other, blocks) === block,
          )) {
            if (!outputMatches(text, printed)) expect(printed).toBe(text);
          }
          expect(staleFigures(block.text, printed), printed).toEqual([]);
        },
      );
    }
  },
);

test.each(readdirSync(join(root, 'docs/examples')).filter((name) => name.endsWith('.json')))(
  'the example %s is solved to a proven optimum',
  async (name) => {
    const { stdout } = await run('coopmac', ['solve', join(root, 'docs/examples', name), '--json'], {
      cwd: scratch,
      env,
    });
    expect(JSON.parse(stdout).status).toBe('optimal');
  },
);
