import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { pages, readPage } from './markdown.js';

test.each(pages)('every relative link of $name leads somewhere', ({ path, links }) => {
  const isBroken = (link) => {
    const [file, anchor] = link.split('#').map(decodeURIComponent);
    const target = file === '' ? path : resolve(dirname(path), file);
    return !existsSync(target) || (anchor && target.endsWith('.md') && !readPage(target).anchors.includes(anchor));
  };
  expect(links.filter((link) => !/^[a-z]+:/.test(link)).filter(isBroken)).toEqual([]);
});
