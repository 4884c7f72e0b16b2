// What a built checkout's libraries offer to programs, and where each release's offer is recorded.
import { readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { libraryFolders, manifestOf } from '../workspace.js';

/** The folder that holds a record for each release, named by its version. */
export const RECORDS = fileURLToPath(new URL('released', import.meta.url));

export const releases = () => readdirSync(RECORDS);

/** The recorded declarations of an entry point: `@coopmac/io/node` is in `io.node.d.ts`. */
export const recordOf = (version, name) => join(RECORDS, version, `${name.split('/').slice(1).join('.')}.d.ts`);

/** Each name that programs may import, with the file of its declarations where it has one. `/internal` is not theirs. */
export const entryPoints = (checkout) =>
  libraryFolders(checkout).flatMap((folder) => {
    const { name, exports } = manifestOf(folder);
    return Object.entries(exports)
      .filter(([path]) => path !== './internal')
      .map(([path, { types }]) => ({ name: posix.join(name, path), types: types && join(folder, types) }));
  });
