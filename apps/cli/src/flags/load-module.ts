import { Console } from 'node:console';
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { InputError, quote } from '@coopmac/model';
import { messageOf } from '../errors.js';

/** Whether a flag's value is meant as a path, and not as the name of a built-in part. */
export const looksLikePath = (value: string): boolean => /[\\/]|\.[cm]?[jt]s$/.test(value);

/**
 * Runs a user's module, and returns its default export, which the caller must check.
 *
 * @param path - Relative to the current folder.
 * @param name - The flag that gave the path, for messages.
 */
export async function loadDefaultExport(path: string, name: string): Promise<unknown> {
  const refuse = (complaint: string): InputError =>
    new InputError([{ path: name, message: `${name}: ${quote(path)} ${complaint}` }]);
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) {
    throw refuse(`is not a file. Paths start from ${process.cwd()}.`);
  }
  // What a plug-in logs must not end up in the middle of a result.
  globalThis.console = new Console(process.stderr);
  const module = (await import(pathToFileURL(resolve(path)).href).catch((error: unknown) => {
    const uncompiled = /\.[cm]?ts$/.test(path) && (error as { code?: string }).code === 'ERR_UNKNOWN_FILE_EXTENSION';
    throw refuse(
      uncompiled
        ? 'is TypeScript, which this version of Node cannot run. Compile it, and give the .js file.'
        : `failed to load: ${messageOf(error)}`,
    );
  })) as { default?: unknown };
  if (module.default === undefined) throw refuse('has no default export. Write "export default" before the part.');
  return module.default;
}
