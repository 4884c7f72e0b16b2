import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { clearDist, foldersNeededBy, manifestOf, packageFolders, pnpm, root } from './workspace.js';

const STAMPS = join(root, 'node_modules', '.cache', 'bootstrap');
const NOT_BUILT_FROM = /^(node_modules|test|\.turbo)$|\.md$/;

/** Changes when a file at or under these paths is written, added or removed. */
function fingerprint(paths) {
  const hash = createHash('sha256');
  const visit = (path) => {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats?.isDirectory()) return hash.update(`${path} ${stats?.size} ${stats?.mtimeMs}\n`);
    for (const name of readdirSync(path)) if (!NOT_BUILT_FROM.test(name)) visit(join(path, name));
  };
  paths.forEach(visit);
  return hash.digest('hex');
}

/**
 * Runs a step unless its inputs and outputs are as its last success left them. Even an idle pnpm takes seconds.
 * `names` are the step's own name, and then those of steps that include it.
 */
function whenChanged(names, paths, step) {
  // A step's name lists its packages, and would be too long for a file.
  const stamps = names.map((name) => join(STAMPS, createHash('sha256').update(name).digest('hex')));
  const now = fingerprint(paths);
  if (stamps.some((stamp) => existsSync(stamp) && readFileSync(stamp, 'utf8') === now)) return;
  step();
  mkdirSync(STAMPS, { recursive: true });
  writeFileSync(stamps[0], fingerprint(paths));
}

function checkNodeVersion() {
  const oldest = manifestOf(root).engines.node.replace('>=', '');
  if (process.versions.node.localeCompare(oldest, 'en', { numeric: true }) >= 0) return;
  console.error(`coopmac needs Node ${oldest} or later, and this is Node ${process.versions.node}.`);
  process.exit(1);
}

/** Installs the workspace and builds the named packages with their dependencies, or all without names. */
export function ensureBuilt(names) {
  checkNodeVersion();
  const folders = packageFolders();
  const atRoot = (...files) => files.map((file) => join(root, file));
  const installed = [
    // The last two are what pnpm and npm write when they change node_modules.
    ...atRoot('pnpm-lock.yaml', 'pnpm-workspace.yaml', 'node_modules/.modules.yaml', 'node_modules/.package-lock.json'),
    ...[root, ...folders].map((folder) => join(folder, 'package.json')),
  ];
  whenChanged(['install'], installed, () => {
    console.error('Installing the dependencies. Later runs skip this.');
    pnpm(['install', '--frozen-lockfile', '--prod=false']);
  });
  whenChanged(
    [['build', ...names].join(' '), 'build'],
    [...installed, ...atRoot('tsconfig.base.json', 'turbo.json'), ...folders],
    () => {
      console.error('Building what has changed.');
      // Turbo unpacks a cached build over whatever is there, without running the script that would clear it.
      const toBuild = names.length > 0 ? foldersNeededBy(names, ['dependencies', 'devDependencies']) : folders;
      toBuild.forEach(clearDist);
      const filters = names.map((name) => `--filter=${name}...`);
      pnpm(['exec', 'turbo', 'run', 'build', '--output-logs=errors-only', ...filters]);
    },
  );
}
