// Finds the file and line of the user's own code at which an error arose.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, isAbsolute, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isInputError } from '../errors.js';
import { isTypeScript, typeRemover } from './typescript.js';

const OUR_FOLDER = dirname(fileURLToPath(import.meta.url)) + sep;
/** A frame of a stack, or the line with which Node heads a fault of syntax. */
const PLACE = /^(?:\s+at (?:async )?(?:.*? \()??)?(file:\/\/\S+?|(?:\/|[A-Za-z]:\\).*?):(\d+)(?::\d+\)?)?$/gm;

const isUsers = (path: string, module: string): boolean =>
  !path.startsWith(OUR_FOLDER) &&
  (path.startsWith(dirname(module)) ? relative(dirname(module), path) : path)
    .split(sep)
    .every((name) => name !== 'node_modules');

/** Such as `mine.ts:12`. */
export function placeText(path: string, line: string | number): string {
  const near = relative('.', path);
  return `${near.startsWith(`..${sep}..`) || isAbsolute(near) ? path : near}:${line}`;
}

/** The innermost place in an error's stack that is in the module, or in another file of the user's: `mine.ts:12`. */
export function placeOf(error: unknown, module: string): string | undefined {
  const stack = (error as Partial<Error> | null | undefined)?.stack ?? '';
  for (const [, file, line] of stack.matchAll(PLACE)) {
    const path = file.startsWith('file:') ? fileURLToPath(file) : file;
    if (isUsers(path, module)) return placeText(path, line);
  }
  return undefined;
}

/** An import does not say where a fault of syntax is, but Node's own check of each file does. */
export async function placeOfSyntaxError(
  { message }: Error,
  files: readonly string[],
  module: string,
): Promise<string | undefined> {
  for (const path of files.filter((file) => isUsers(file, module))) {
    const source = readFileSync(path, 'utf8');
    const input = isTypeScript(path)
      ? await typeRemover()
          .then((withoutTypes) => withoutTypes(source))
          .catch(() => '')
      : source;
    const { stderr } = spawnSync(process.execPath, ['--check', '--input-type=module'], { input, encoding: 'utf8' });
    const line = /^\[stdin\]:(\d+)/m.exec(stderr)?.[1];
    if (line !== undefined && stderr.includes(message)) return placeText(path, line);
  }
  return undefined;
}

const placed = new WeakSet<Error>();
const firstCause = (error: Error): Error => (error.cause instanceof Error ? firstCause(error.cause) : error);

/** Ends the message of what a plug-in threw with its place. */
function addPlace(error: unknown, plugin: { name?: unknown }, module: string): void {
  if (!(error instanceof Error)) return;
  const cause = firstCause(error);
  // A refusal is meant, and the fault of one part may pass through another.
  const isAnothers = cause.name === 'PluginError' && !cause.message.includes(`"${String(plugin.name)}"`);
  const place = isInputError(cause) || isAnothers || placed.has(cause) ? undefined : placeOf(cause, module);
  if (place === undefined) return;
  placed.add(cause);
  // Not every error lets its message be assigned.
  Reflect.defineProperty(error, 'message', {
    value: `${error.message} (at ${place})`,
    writable: true,
    configurable: true,
  });
}

/** A function of the user's. */
export type Method = (...parameters: unknown[]) => unknown;

/** A method of `owner`, which is a plug-in or a part of it, such that what it throws says where. */
export const placing =
  (method: Method, owner: object, plugin: object, module: string): Method =>
  (...parameters) => {
    try {
      const answer = method.apply(owner, parameters);
      // Whoever asked refuses a promise. Its rejection would then end the process with a stack, as if we had failed.
      if (answer instanceof Promise) answer.catch(() => undefined);
      return answer;
    } catch (error) {
      addPlace(error, plugin, module);
      throw error;
    }
  };

/**
 * The same plug-in, but what its methods throw says where. The place goes into the message, which is all that
 * reaches the user from a check, a batch's worker or a contest.
 */
export function withPlacedErrors<Plugin extends object>(plugin: Plugin, module: string): Plugin {
  // A part's own frames may lie under many of a library that it calls.
  Error.stackTraceLimit = Math.max(Error.stackTraceLimit, 40);
  // The plug-in is the prototype of the target, since a proxy may not replace the methods of a frozen one.
  return new Proxy(Object.create(plugin) as Plugin, {
    get(_, key): unknown {
      const member: unknown = Reflect.get(plugin, key);
      return typeof member === 'function' ? placing(member as Method, plugin, plugin, module) : member;
    },
    ownKeys: () => Reflect.ownKeys(plugin),
    getOwnPropertyDescriptor(_, key) {
      const own = Reflect.getOwnPropertyDescriptor(plugin, key);
      return own && { ...own, configurable: true };
    },
  });
}
