import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The top folder of the checkout. Other paths here are relative to it, with forward slashes. */
export const root = fileURLToPath(new URL('../../..', import.meta.url));

/** The text of a file of the checkout. */
export const readText = (path: string): string => readFileSync(join(root, path), 'utf8');

const manifestOf = (folder: string): { private?: boolean; dependencies?: object } =>
  JSON.parse(readText(`${folder}/package.json`)) as object;

/** The length of the longest chain of our own packages that this one imports. */
function depthOf(folder: string): number {
  const ours = Object.keys(manifestOf(folder).dependencies ?? {}).filter((name) => name.startsWith('@coopmac/'));
  return Math.max(0, ...ours.map((name) => 1 + depthOf(name.replace('@coopmac', 'packages'))));
}

/** The folders of the published libraries. Each follows those that it imports, or TypeDoc could not link to their types. */
export const libraries: readonly string[] = readdirSync(join(root, 'packages'))
  .map((name) => `packages/${name}`)
  .filter((folder) => existsSync(join(root, folder, 'package.json')) && !manifestOf(folder).private)
  .sort((a, b) => depthOf(a) - depthOf(b));
