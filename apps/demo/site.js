// Usage: node site.js [FOLDER]
// Builds the demo into FOLDER, by default site/ at the root, and the API reference into api/ below it.
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { buildReference } from './reference.js';

const here = fileURLToPath(new URL('.', import.meta.url));
const folder = resolve(process.argv[2] ?? resolve(here, '../../site'));

await build({ root: here, mode: 'site', logLevel: 'warn', build: { outDir: folder, emptyOutDir: !process.argv[2] } });
if (await buildReference(resolve(folder, 'api')))
  console.log(`The site is in ${folder}. Any static server can serve it.`);
else process.exitCode = 1;
