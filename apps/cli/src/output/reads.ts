import fs from 'node:fs';
import modules from 'node:module';
import { fileURLToPath } from 'node:url';

type Listener = (path: string) => void;

/** A hook of Node's loader, which hands on what it does not answer itself. */
type Hook<Answer> = (name: string, context: unknown, next: (name: string, context: unknown) => Answer) => Answer;

/** Node 22.15 and later. Its module loader no longer goes through the functions of `node:fs`. */
export const { registerHooks } = modules as {
  registerHooks?: (hooks: { resolve: Hook<{ url: string }>; load?: Hook<unknown> }) => unknown;
};

function pathOf(file: unknown): string | undefined {
  if (file instanceof URL) return file.protocol === 'file:' ? fileURLToPath(file) : undefined;
  return typeof file === 'string' || Buffer.isBuffer(file) ? file.toString() : undefined;
}

const opensToRead = (flags: unknown): boolean =>
  typeof flags === 'number' ? !(flags & fs.constants.O_WRONLY) : typeof flags !== 'string' || flags.startsWith('r');

/**
 * Tells of every file that this thread reads from now on. It watches Node's own functions, since a plug-in imports
 * and reads what it likes, and so that no command has to list its inputs.
 */
export function watchReads(onRead: Listener): void {
  const watch = <Api>(api: Api, name: keyof Api & string): void => {
    api[name] = new Proxy(api[name] as typeof fs.open & Api[typeof name], {
      apply(original, self, parameters: unknown[]): unknown {
        const path = pathOf(parameters[0]);
        if (path !== undefined && (!name.startsWith('open') || opensToRead(parameters[1]))) onRead(path);
        return Reflect.apply(original, self, parameters);
      },
    });
  };
  for (const name of ['open', 'openSync', 'readFile', 'readFileSync'] as const) watch(fs, name);
  for (const name of ['open', 'readFile'] as const) watch(fs.promises, name);
  modules.syncBuiltinESMExports();
  registerHooks?.({
    resolve(name, context, next) {
      const resolved = next(name, context);
      if (resolved.url.startsWith('file:')) onRead(fileURLToPath(resolved.url));
      return resolved;
    },
  });
}
