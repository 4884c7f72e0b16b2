// Hooks that import TypeScript on a Node without `registerHooks`, whose loader runs them in a thread of its own.
import type { InitializeHook, LoadHook, ResolveHook } from 'node:module';
import { fileURLToPath } from 'node:url';
import type { MessagePort } from 'node:worker_threads';
import { isTypeScript, loadTypeScript, otherMeanings, typeRemover } from '../plugins/typescript.js';

let loaded: MessagePort;

/** Takes the port on which the path of each file that is loaded is posted. */
export const initialize: InitializeHook<MessagePort> = (port) => {
  loaded = port;
};

export const resolve: ResolveHook = async (specifier, context, next) => {
  try {
    return await next(specifier, context);
  } catch (error) {
    for (const [guess, from] of otherMeanings(specifier, context)) {
      const found = await Promise.resolve(next(guess, from)).catch(() => undefined);
      if (found) return found;
    }
    throw error;
  }
};

export const load: LoadHook = async (url, context, next) => {
  if (!url.startsWith('file:')) return next(url, context);
  const path = fileURLToPath(url);
  loaded.postMessage(path);
  return isTypeScript(path) ? loadTypeScript(url, await typeRemover()) : next(url, context);
};
