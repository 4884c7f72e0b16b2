// What a built checkout offers to programs.
import { execFileSync } from 'node:child_process';
import { join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { libraryFolders, manifestOf } from '../workspace.js';

/** The folder of the record of the last release. */
export const RECORD = fileURLToPath(new URL('released', import.meta.url));

/** The recorded declarations of an entry point: `@coopmac/io/node` is in `io.node.d.ts`. */
export const recordOf = (name) => join(RECORD, `${name.split('/').slice(1).join('.')}.d.ts`);

/** Each name that can be imported, with the file of its declarations where it has one. */
export const entryPoints = (checkout) =>
  libraryFolders(checkout).flatMap((folder) => {
    const { name, exports } = manifestOf(folder);
    return Object.entries(exports).map(([path, { types }]) => ({
      name: posix.join(name, path),
      types: types && join(folder, types),
    }));
  });

/** The flags of each command, as its help lists them. */
export function commandFlags(checkout) {
  const help = (...words) =>
    execFileSync(process.execPath, [join(checkout, 'apps/cli/bin/coopmac.js'), ...words, '--help'], {
      encoding: 'utf8',
    });
  const listed = (text, pattern) =>
    Array.from(text.matchAll(pattern), ([, name]) => name).filter((name) => !name.endsWith('help'));
  const commands = listed(help(), /^ {2}([a-z-]+) \[options\]/gm);
  return Object.fromEntries(
    commands.map((name) => [name, listed(help(name), /^ {2}(?:-\w, )?(--[a-z\d-]+)/gm).sort()]),
  );
}
