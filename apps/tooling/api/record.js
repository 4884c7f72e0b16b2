// Usage: node record.js [CHECKOUT]
// Records the public API of a built checkout, by default this one, as the release that later changes are held against.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { generateDtsBundle } from 'dts-bundle-generator';
import { format, resolveConfig } from 'prettier';
import ts from 'typescript';
import { root } from '../workspace.js';
import { moduleComparer } from './check.js';
import { commandFlags, entryPoints, RECORD, recordOf } from './surface.js';

/** Without comments, which promise nothing to a compiler, and importing the other records. */
function asRecord(declarations) {
  // The bundler exports a type of another package twice, once by a path inside that package.
  const text = declarations.replace(/^export .* from ['"]\..*$/gm, '');
  const source = ts.createSourceFile('entry.d.ts', text, ts.ScriptTarget.Latest);
  return ts
    .createPrinter({ removeComments: true })
    .printFile(source)
    .replace(/['"](@coopmac\/.+?)['"]/g, (_, name) => `'./${basename(recordOf(name), '.d.ts')}.js'`);
}

async function write(filepath, text) {
  writeFileSync(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
}

const checkout = resolve(process.argv[2] ?? root);
const entries = entryPoints(checkout);
const typed = entries.filter(({ types }) => types);
const bundles = generateDtsBundle(
  typed.map(({ types }) => ({ filePath: types, output: { noBanner: true, exportReferencedTypes: false } })),
  { preferredConfigPath: join(root, 'tsconfig.base.json'), followSymlinks: false },
);
const names = { entryPoints: entries.map(({ name }) => name), commands: commandFlags(checkout) };

rmSync(RECORD, { recursive: true, force: true });
mkdirSync(RECORD);
for (const [index, { name }] of typed.entries()) await write(recordOf(name), asRecord(bundles[index]));
await write(join(RECORD, 'names.json'), JSON.stringify(names));

// With the roles swapped, the check finds whatever the record lacks.
const swapped = typed.map(({ name, types }) => ({ name, released: types, current: recordOf(name) }));
const lacking = moduleComparer(swapped)(swapped);
if (lacking.length > 0) throw new Error(`The record is incomplete:\n${lacking.join('\n')}`);
