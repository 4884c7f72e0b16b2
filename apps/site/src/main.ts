// Usage: npm run site -- [FOLDER] [--serve]
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { build, preview } from 'vite';
import { libraries, root } from './checkout.js';
import { readReference } from './reference/read.js';
import { writePages } from './write.js';

function readArguments(): { folder: string | undefined; serve: boolean } {
  try {
    const { values, positionals } = parseArgs({ allowPositionals: true, options: { serve: { type: 'boolean' } } });
    if (positionals.length <= 1) return { folder: positionals.at(0), serve: values.serve ?? false };
  } catch {
    // The usage says more than the parser's message.
  }
  console.error('Usage: npm run site -- [FOLDER] [--serve]');
  process.exit(2);
}

const { folder: named, serve } = readArguments();
const folder = resolve(named ?? join(root, 'site'));

// A folder that the user names may hold other things, so only our own is emptied.
const output = { outDir: folder, emptyOutDir: named === undefined };
await build({ root: join(root, 'apps/demo'), mode: 'site', logLevel: 'warn', build: output });
const reference = await readReference(libraries.map((library) => join(root, library)));
const { logger } = reference.app;
for (const fault of await writePages(folder, reference)) logger.warn(fault);

if (logger.hasErrors() || logger.hasWarnings()) process.exitCode = 1;
if (serve) (await preview({ configFile: false, appType: 'mpa', root, build: { outDir: folder } })).printUrls();
else console.log(`The site is in ${folder}. Open manual/index.html there, or add "-- --serve" for the demo too.`);
