import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The top folder of the checkout. */
export const root = fileURLToPath(new URL('../..', import.meta.url));

/** The `package.json` of a folder. */
export const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** The folder of every package and app. */
export const packageFolders = (checkout = root) =>
  ['packages', 'apps']
    .flatMap((group) => readdirSync(join(checkout, group)).map((name) => join(checkout, group, name)))
    .filter((folder) => existsSync(join(folder, 'package.json')));

/** The folder of every package that is published. */
export const publishedFolders = (checkout = root) =>
  packageFolders(checkout).filter((folder) => !manifestOf(folder).private);

/** Those of them that are imported, and not run. */
export const libraryFolders = (checkout = root) =>
  publishedFolders(checkout).filter((folder) => !manifestOf(folder).bin);

/** The folders of the named packages, and of all those in the workspace that they need by these fields of a manifest. */
export function foldersNeededBy(names, fields = ['dependencies']) {
  const byName = new Map(packageFolders().map((folder) => [manifestOf(folder).name, folder]));
  const needed = new Set(names.map((name) => byName.get(name)));
  // A set's loop also visits what is added on the way.
  for (const folder of needed) {
    const others = fields.flatMap((field) => Object.keys(manifestOf(folder)[field] ?? {}));
    for (const name of others) if (byName.has(name)) needed.add(byName.get(name));
  }
  return [...needed];
}

/** The name that packing gives to a package's tarball. */
export function tarballOf(folder) {
  const { name, version } = manifestOf(folder);
  return `${name.slice(1).replace('/', '-')}-${version}.tgz`;
}

/** Removes what a package's last build wrote. */
export const clearDist = (folder) => rmSync(join(folder, 'dist'), { recursive: true, force: true });

/** A word as this machine's shell must be given it. */
export function shellWord(word) {
  if (process.platform === 'win32') return /^[\w@:=./\\-]+$/.test(word) ? word : `"${word}"`;
  return /^[\w@:=./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/**
 * Runs the pinned pnpm, which npx fetches once, and exits if it fails. Its output goes to standard error, and with
 * `quiet` only if it fails.
 */
export function pnpm(args, { quiet = false } = {}) {
  const words = ['--yes', '--prefer-offline', manifestOf(root).packageManager, ...args];
  // On Windows npx is a script, which only a shell runs.
  const shell = process.platform === 'win32';
  const { status, error, stdout } = spawnSync('npx', shell ? words.map(shellWord) : words, {
    cwd: root,
    // Standard input may hold the scenario for the command that follows.
    stdio: ['ignore', quiet ? 'pipe' : 2, 2],
    shell,
    env: {
      ...process.env,
      // `npm install --global` of a git URL would hand its flag down to npx.
      npm_config_global: 'false',
      npm_config_update_notifier: 'false',
      TURBO_NO_UPDATE_NOTIFIER: '1',
      TURBO_TELEMETRY_DISABLED: '1',
    },
  });
  if (status === 0) return;
  if (stdout) process.stderr.write(stdout);
  console.error(`"pnpm ${args.join(' ')}" failed${error ? `: ${error.message}` : '. The cause is above.'}`);
  process.exit(status ?? 1);
}
