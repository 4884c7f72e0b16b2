// Hooks for Node's module loader, which runs them in a thread of its own. They let Node 20 import TypeScript.
import { readFile } from 'node:fs/promises';
import type { InitializeHook, LoadHook, ResolveHook } from 'node:module';
import { fileURLToPath } from 'node:url';
import type { MessagePort } from 'node:worker_threads';
import { isTypeScript, withoutTypes } from '../plugins/typescript.js';

let loaded: MessagePort;

/** Takes the port on which the path of each file that is loaded is posted. */
export const initialize: InitializeHook<MessagePort> = (port) => {
  loaded = port;
};

/** In TypeScript, `./helper.js` and `./helper` may both mean `./helper.ts`. */
export const resolve: ResolveHook = async (specifier, context, next) => {
  try {
    return await next(specifier, context);
  } catch (error) {
    if (!specifier.startsWith('.')) throw error;
    const guesses = [
      specifier.replace(/\.([cm]?)js$/, '.$1ts'),
      `${specifier}.ts`,
      `${specifier}.js`,
      `${specifier}/index.ts`,
    ];
    for (const guess of guesses) {
      const found = await Promise.resolve(next(guess, context)).catch(() => undefined);
      if (found) return found;
    }
    throw error;
  }
};

/** TypeScript is always an ES module, so that it needs no `package.json` beside it. */
export const load: LoadHook = async (url, context, next) => {
  if (!url.startsWith('file:')) return next(url, context);
  const path = fileURLToPath(url);
  loaded.postMessage(path);
  if (!isTypeScript(path)) return next(url, context);
  const source = await withoutTypes(await readFile(path, 'utf8')).catch((error: unknown) => {
    const { message, loc } = error as Error & { loc?: { line: number } };
    const refusal = new SyntaxError(message.replace(/ \(\d+:\d+\)$/, ''));
    throw Object.assign(refusal, { stack: `${url}:${loc?.line ?? 1}\n${String(refusal)}` });
  });
  return { format: 'module', source, shortCircuit: true };
};
