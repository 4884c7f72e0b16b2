import { licences } from '@coopmac/demo/licences';
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { build } from 'vite';
import { addressOf, isImage } from './addresses.js';
import { root } from './checkout.js';
import { layout } from './layout.js';
import { manualPages, readMenu, withPager } from './manual.js';
import type { Site } from './markdown.js';
import { referencePages } from './reference/pages.js';
import type { Reference } from './reference/read.js';
import { sectionsOf } from './search-index.js';

function save(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** The script is a classic one, because a browser refuses modules in a page that is opened from a disk. */
async function writeStatic(outDir: string): Promise<void> {
  const client = join(root, 'apps/site/client');
  const output = { format: 'iife', entryFileNames: 'site.js', assetFileNames: '[name][extname]' } as const;
  const mermaid = createRequire(import.meta.url).resolve('@mermaid-js/tiny/dist/mermaid.tiny.js');
  await build({
    plugins: [licences([mermaid]).ofPage],
    root: client,
    base: './',
    configFile: false,
    logLevel: 'warn',
    build: {
      outDir,
      emptyOutDir: false,
      cssCodeSplit: false,
      rolldownOptions: { input: join(client, 'main.ts'), output },
    },
  });
  cpSync(mermaid, join(outDir, 'mermaid.js'));
  cpSync(join(root, 'apps/demo/src/icon.svg'), join(outDir, 'icon.svg'));
}

/** Writes the manual and the reference into a folder, and returns a sentence for each fault in them. */
export async function writePages(folder: string, reference: Reference): Promise<string[]> {
  const site: Site = { exports: new Map(), linked: new Set(), faults: [] };
  const ofReference = referencePages(reference, site);
  const menu = readMenu(site);
  // The reading order passes through the first page of the reference.
  const pages = [...ofReference, ...manualPages(site, menu)].map((page) => withPager(page, menu));
  for (const page of pages) save(join(folder, page.address), layout(page));
  for (const image of [...site.linked].filter(isImage)) cpSync(join(root, image), join(folder, addressOf(image)));
  const sections = pages.filter(({ place }) => place !== 'Files').flatMap(sectionsOf);
  save(join(folder, 'static/sections.js'), `window.sections = ${JSON.stringify(sections)};\n`);
  await writeStatic(join(folder, 'static'));
  return [...new Set(site.faults)];
}
