import { Console } from 'node:console';
import { realpathSync, statSync } from 'node:fs';
import { parse } from 'node:path';
import { InputError, quote } from '@coopmac/model';
import { messageOf } from '../errors.js';

/** Whether a flag's value is meant as a path, and not as the name of a built-in part. */
export const looksLikePath = (value: string): boolean => /[\\/]|\.([cm]?[jt]s|json|h)$/i.test(value);

/** So that a module that is named twice is one plug-in. */
const plugins = new Map<object, object>();

/**
 * Runs a user's module, in JavaScript or TypeScript, and returns its default export, which the caller must check.
 *
 * @param path - Relative to the current folder.
 * @param name - The flag that gave the path, for messages.
 */
export async function loadBareExport(path: string, name: string): Promise<unknown> {
  const refuse = (complaint: string): InputError =>
    new InputError([{ path: name, message: `${name}: ${quote(path)} ${complaint}` }]);
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) {
    throw refuse(`is not a file. Paths start from ${process.cwd()}.`);
  }
  const [{ importModule, loadedFiles }, blame] = await Promise.all([
    import('../plugins/import.js'),
    import('../plugins/blame.js'),
  ]);
  const file = realpathSync(path);
  // What a plug-in logs must not end up in the middle of a result.
  globalThis.console = new Console(process.stderr);
  const { default: plugin } = await importModule(file).catch(async (error: unknown) => {
    const isSyntax = error instanceof Error && error.name === 'SyntaxError';
    const place =
      blame.placeOf(error, file) ?? (isSyntax && (await blame.placeOfSyntaxError(error, loadedFiles, file)));
    throw refuse(`failed to load: ${messageOf(error)}${place ? ` (at ${place})` : ''}`);
  });
  if (plugin === undefined) throw refuse('has no default export. Write "export default" before the part.');
  // One without a name goes by its file's.
  if (typeof plugin === 'object' && plugin !== null && !('name' in plugin))
    Reflect.set(plugin, 'name', parse(path).name);
  return plugin;
}

/** {@link loadBareExport}, but what the export's methods throw names the file and the line. */
export async function loadDefaultExport(path: string, name: string): Promise<unknown> {
  const plugin = await loadBareExport(path, name);
  if (typeof plugin !== 'object' || plugin === null) return plugin;
  const { withPlacedErrors } = await import('../plugins/blame.js');
  if (!plugins.has(plugin)) plugins.set(plugin, withPlacedErrors(plugin, realpathSync(path)));
  return plugins.get(plugin);
}
