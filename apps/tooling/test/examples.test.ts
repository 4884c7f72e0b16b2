// Each page gets a scratch folder with a copy of docs/, in which its blocks run in order, as a reader would run them.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import ts from 'typescript';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { assemble } from '../assemble.js';
import { libraryFolders, manifestOf, packageFolders, root } from '../workspace.js';
import { commentPage, pages } from './markdown.js';
import { run, scratchFolder } from './run.js';
import { typeErrors } from './type-errors.js';

const scratch = scratchFolder();
const modules = join(scratch, 'node_modules');
const env = { PATH: join(modules, '.bin') + delimiter + process.env.PATH, CHECKOUT: root };
const hasParallel = spawnSync('parallel', ['--version']).status === 0;

const NOT_CODE = ['text', 'mermaid', 'math'];
const DATA = ['csv', 'tsv', 'jsonl'];
const needsBrowser = (text) => /\b(document|window)\./.test(text);

const examples = [...pages, ...libraryFolders().map(commentPage)].map(({ name, blocks }, page) => {
  const cwd = join(scratch, `page-${page}`);
  const placed = blocks.map((block, i) => ({
    ...block,
    number: i + 1,
    file: join(cwd, block.title ?? `block-${i + 1}.${block.language}`),
  }));
  return { name, cwd, blocks: placed.filter(({ language, title }) => title || !NOT_CODE.includes(language)) };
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

async function runBlock({ language, title, text, file }, cwd) {
  if (language === 'json') return JSON.parse(text);
  // A named script is run by the block that names it.
  if (language === 'sh' && title) return run('bash', ['-n', file], { cwd });
  if (language === 'sh') {
    const script = `source "$CHECKOUT/apps/tooling/test/stand-ins.sh"\n${text}`;
    return run('bash', ['-c', script], { cwd, env });
  }
  if (language === 'js' || language === 'ts') {
    const compiled = file.replace(/\.ts$/, '.js');
    const compilerOptions = { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ES2023 };
    if (language === 'ts') place(compiled, ts.transpileModule(text, { compilerOptions }).outputText);
    return run(process.execPath, needsBrowser(text) ? ['--check', compiled] : [compiled], { cwd, env });
  }
  expect([...NOT_CODE, ...DATA], 'a fence must name a language that this test knows').toContain(language);
}

beforeAll(() => {
  place(join(scratch, 'package.json'), '{ "type": "module" }');
  linkModules();
  for (const { cwd, blocks } of examples.filter(({ blocks }) => blocks.length > 0)) {
    cpSync(join(root, 'docs'), join(cwd, 'docs'), { recursive: true });
    for (const { file, text } of blocks) place(file, `${text}\n`);
  }
});
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

test('every TypeScript block passes a strict type check', () => {
  const typed = examples.flatMap(({ name, blocks }) =>
    blocks.filter(({ language }) => language === 'ts').map(({ file, number }) => [file, `${name}, block ${number}`]),
  );
  const places = new Map(typed);
  expect(places.size).toBeGreaterThan(libraryFolders().length);
  const errors = typeErrors([...places.keys()], { skipLibCheck: true, allowJs: true });
  expect(errors.map(({ file, message }) => `${places.get(file) ?? file}, ${message}`)).toEqual([]);
});

describe.each(examples.filter(({ blocks }) => blocks.length > 0))('$name', ({ cwd, blocks }) => {
  for (const block of blocks) {
    const lacksProgram = block.language === 'sh' && /\bparallel /.test(block.text) && !hasParallel;
    test.skipIf(lacksProgram)(`block ${block.number} (${block.language}) works`, () => runBlock(block, cwd));
  }
});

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
