import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The top folder of the checkout. Other paths here are relative to it, with forward slashes. */
export const root = fileURLToPath(new URL('../../..', import.meta.url));

/** The text of a file of the checkout. */
export const readText = (path: string): string => readFileSync(join(root, path), 'utf8');

/** The folders of the libraries that are published. */
export const libraries: readonly string[] = readdirSync(join(root, 'packages'))
  .map((name) => `packages/${name}`)
  .filter((folder) => existsSync(join(root, folder, 'package.json')))
  .filter((folder) => !(JSON.parse(readText(`${folder}/package.json`)) as { private?: boolean }).private);
