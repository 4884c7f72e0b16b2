// Usage: node record.js [CHECKOUT]
// Records the public API of a built checkout, by default this one, under this one's version. Later changes are held against it.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { generateDtsBundle } from 'dts-bundle-generator';
import { format, resolveConfig } from 'prettier';
import ts from 'typescript';
import { manifestOf, root } from '../workspace.js';
import { moduleComparer } from './check.js';
import { flagTexts, printedFields, RUNS, valuesIn } from './command.js';
import { entryPoints, recordOf, RECORDS } from './surface.js';

const checkout = resolve(process.argv[2] ?? root);
const { version } = manifestOf(root);
const folder = join(RECORDS, version);
if (existsSync(folder)) throw new Error(`${version} is recorded already. Run "npm run bump" first.`);

/** Without comments, which promise nothing to a compiler, and importing the other records. */
function asRecord(declarations) {
  // The bundler exports a type of another package twice, once by a path inside that package.
  const text = declarations.replace(/^export .* from ['"]\..*$/gm, '');
  const source = ts.createSourceFile('entry.d.ts', text, ts.ScriptTarget.Latest);
  return ts
    .createPrinter({ removeComments: true })
    .printFile(source)
    .replace(/['"](@coopmac\/.+?)['"]/g, (_, name) => `'./${basename(recordOf(version, name), '.d.ts')}.js'`);
}

/** Maps an object's values, and drops the lists that come out empty. */
const mapped = (object, change) =>
  Object.fromEntries(
    Object.entries(object)
      .map(([key, value]) => [key, change(value)])
      .filter(([, value]) => value.length !== 0),
  );

function withoutImplied(fields) {
  if (fields.length === 0) throw new Error('A run has failed. The cause is above.');
  const implies = (field, other) =>
    ['.', ':', '['].some((mark) => other.startsWith(field.replace(/: list$/, '') + mark));
  return fields.filter((field) => !fields.some((other) => other !== field && implies(field, other)));
}

async function write(filepath, text) {
  writeFileSync(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
}

const entries = entryPoints(checkout);
const typed = entries.filter(({ types }) => types);
const bundles = generateDtsBundle(
  typed.map(({ types }) => ({ filePath: types, output: { noBanner: true, exportReferencedTypes: false } })),
  { preferredConfigPath: join(root, 'tsconfig.base.json'), followSymlinks: false },
);
const texts = flagTexts(checkout);
const names = {
  entryPoints: entries.map(({ name }) => name),
  commands: mapped(texts, Object.keys),
  values: mapped(texts, (flags) => mapped(flags, valuesIn)),
  printed: mapped(printedFields(checkout, RUNS), withoutImplied),
};

mkdirSync(folder);
for (const [index, { name }] of typed.entries()) await write(recordOf(version, name), asRecord(bundles[index]));
await write(join(folder, 'names.json'), JSON.stringify(names));

// With the roles swapped, the check finds whatever the record lacks.
const swapped = typed.map(({ name, types }) => ({ name, released: types, current: recordOf(version, name) }));
const lacking = moduleComparer(swapped)(swapped);
if (lacking.length > 0) throw new Error(`The record is incomplete:\n${lacking.join('\n')}`);
