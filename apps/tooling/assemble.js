import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, posix } from 'node:path';
import { libraryFolders, manifestOf } from './workspace.js';

function writeEntry(dist, name, targets) {
  const path = join(dist, 'entries', name);
  const text = targets.map(
    (target) => `export * from '${posix.relative(posix.dirname(`entries/${name}`), target)}';\n`,
  );
  mkdirSync(dirname(path), { recursive: true });
  for (const extension of ['.js', '.d.ts']) writeFileSync(path + extension, text.join(''));
}

function addLibrary(dist, folder) {
  const name = basename(folder);
  cpSync(join(folder, 'dist'), join(dist, name), { recursive: true });
  for (const file of readdirSync(join(dist, name), { recursive: true })) {
    if (!/\.(js|ts)$/.test(file)) continue;
    const path = join(dist, name, file);
    writeFileSync(
      path,
      readFileSync(path, 'utf8').replace(/(from |import\(|import )(['"])@coopmac\//g, '$1$2coopmac/'),
    );
  }
  for (const [subpath, target] of Object.entries(manifestOf(folder).exports)) {
    if (target.default)
      writeEntry(dist, posix.join(name, subpath), [posix.join(name, posix.relative('dist', target.default))]);
  }
}

/**
 * npm installs a git URL as one package, the root, so this gathers every built library into that package's `dist`.
 * `@coopmac/io/node` becomes `coopmac/io/node`, and `coopmac` itself has the main entry points together.
 */
export function assemble(dist) {
  const libraries = libraryFolders();
  rmSync(dist, { recursive: true, force: true });
  for (const folder of libraries) addLibrary(dist, folder);
  // Charts stay apart, as they load several times slower than all the rest.
  const names = libraries.map((folder) => basename(folder)).filter((name) => name !== 'plot');
  writeEntry(
    dist,
    'index',
    names.map((name) => `${name}/index.js`),
  );
}
