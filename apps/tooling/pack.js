// Usage: npm run pack -- [NAME...] [--out FOLDER]
// Writes the tarballs of these packages and of ours that they need, or of all, and prints the line that installs them.
import { mkdirSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { ensureBuilt } from './ensure-built.js';
import { foldersNeededBy, manifestOf, pnpm, publishedFolders, shellWord, tarballOf } from './workspace.js';

const published = publishedFolders();

function refuse(complaint) {
  const choices = published.map((folder) => basename(folder)).join(', ');
  console.error(`${complaint}\nWrite: npm run pack -- NAME... --out FOLDER\nThe names are ${choices}.`);
  process.exit(2);
}

function orRefuse(step) {
  try {
    return step();
  } catch (error) {
    return refuse(error.message);
  }
}

function packageNamed(word) {
  const folder = published.find((each) => [basename(each), manifestOf(each).name].includes(word));
  return folder ? manifestOf(folder).name : refuse(`"${word}" is not a published package.`);
}

const { values, positionals } = orRefuse(() =>
  parseArgs({ options: { out: { type: 'string' } }, allowPositionals: true }),
);
const folders = positionals.length > 0 ? foldersNeededBy(positionals.map(packageNamed)) : published;
const names = folders.map((folder) => manifestOf(folder).name);
// npm has moved to the top of the checkout, but the user's path starts where they typed.
const out = resolve(process.env.INIT_CWD ?? '.', values.out ?? '.');
orRefuse(() => mkdirSync(out, { recursive: true }));

ensureBuilt(names);
pnpm([...names.map((name) => `--filter=${name}`), 'pack', '--pack-destination', out], { quiet: true });
console.log(`npm install ${folders.map((folder) => shellWord(join(out, tarballOf(folder)))).join(' ')}`);
