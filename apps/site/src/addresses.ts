// Where each file of the checkout appears in the site, so that one link works both in the repository and here.
import { existsSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { libraries, root } from './checkout.js';

/** The manual's first page, whose links give the reading order. */
export const MANUAL_INDEX = 'docs/README.md';

/** The reference's first page. */
export const REFERENCE_INDEX = 'docs/packages.md';

/** Whether a file is shown by the browser as it is. */
export const isImage = (path: string): boolean => /\.(svg|png|jpe?g|webp)$/.test(path);

/** Whether a path of the checkout is a folder. */
export const isFolder = (path: string): boolean => statSync(join(root, path)).isDirectory();

/** What a link to this path shows: a folder's README if it has one. `undefined` where there is nothing to show. */
export function shownFor(path: string): string | undefined {
  if (path.startsWith('..')) return undefined;
  return [posix.join(path, 'README.md'), path.replace(/\/$/, '')].find((each) => existsSync(join(root, each)));
}

/** The address of a file or folder in the site. */
export function addressOf(path: string): string {
  const { dir, base, name, ext } = posix.parse(path);
  if (path === MANUAL_INDEX) return 'manual/index.html';
  if (path === REFERENCE_INDEX) return 'api/index.html';
  if (dir === 'docs' && ext === '.md') return `manual/${name}.html`;
  if (libraries.includes(dir) && base === 'README.md') return `api/modules/_coopmac_${posix.basename(dir)}.html`;
  // Many servers hide what begins with a dot.
  const copy = `manual/files/${path}`.replaceAll('/.', '/dot-');
  return isImage(path) ? copy : `${copy.replace(/\.md$/, '')}.html`;
}

/** The link from one address to another. It is relative, so the site works under any path, and from a disk. */
export const linkTo = (address: string, from: string): string => posix.relative(posix.dirname(from), address);
