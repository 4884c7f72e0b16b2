import { closeSync, openSync } from 'node:fs';
import { register } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { MessageChannel, receiveMessageOnPort } from 'node:worker_threads';
import { registerHooks } from '../output/reads.js';
import { isTypeScript, loadTypeScript, otherMeanings, typeRemover } from './typescript.js';

/** The path of each module that has been loaded since the first of the user's, the latest last. */
export const loadedFiles: string[] = [];

/** Brings `loadedFiles` up to date. */
type CatchUp = () => void;
let hooks: Promise<CatchUp> | undefined;

function record(path: string): void {
  loadedFiles.push(path);
  // The loader may read in its own thread. Opening the file in this one makes it an input, which no output may replace.
  closeSync(openSync(path, 'r'));
}

/** The only way on Node 20, and deprecated from Node 26. */
function hookInOtherThread(): CatchUp {
  const { port1, port2 } = new MessageChannel();
  register('./typescript.worker.js', { parentURL: import.meta.url, data: port2, transferList: [port2] });
  port1.on('message', record).unref();
  return () => {
    for (let posted; (posted = receiveMessageOnPort(port1));) record(posted.message as string);
  };
}

async function startHooks(): Promise<CatchUp> {
  if (!registerHooks) return hookInOtherThread();
  const withoutTypes = await typeRemover();
  registerHooks({
    resolve(specifier, context, next) {
      const errors: unknown[] = [];
      for (const [spelling, from] of [[specifier, context] as const, ...otherMeanings(specifier, context)]) {
        try {
          return next(spelling, from);
        } catch (error) {
          errors.push(error);
        }
      }
      throw errors[0];
    },
    load(url, context, next) {
      if (!url.startsWith('file:')) return next(url, context);
      const path = fileURLToPath(url);
      record(path);
      return isTypeScript(path) ? loadTypeScript(url, withoutTypes) : next(url, context);
    },
  });
  return () => undefined;
}

/** Imports a user's JavaScript or TypeScript, by its absolute path. */
export async function importModule(path: string): Promise<{ default?: unknown }> {
  const catchUp = await (hooks ??= startHooks());
  try {
    return (await import(pathToFileURL(path).href)) as { default?: unknown };
  } finally {
    catchUp();
  }
}
