// Finds where in the user's files a function, or a field beside it, is written.
import { readFileSync } from 'node:fs';
import { Session } from 'node:inspector';
import { fileURLToPath } from 'node:url';

/** A line of a file, counted from 1. */
export interface Place {
  readonly path: string;
  readonly line: number;
}

const HANDLE = 'coopmac.function';

/** Only the engine knows. Its inspector answers at once within a thread, and opens no port. */
export function placeOfFunction(method: unknown): Place | undefined {
  if (typeof method !== 'function') return undefined;
  const session = new Session();
  const urls = new Map<string, string>();
  let place: Place | undefined;
  Reflect.set(globalThis, Symbol.for(HANDLE), method);
  session.connect();
  session.on('Debugger.scriptParsed', ({ params }) => urls.set(params.scriptId, params.url));
  session.post('Debugger.enable');
  session.post('Runtime.evaluate', { expression: `globalThis[Symbol.for('${HANDLE}')]` }, (_, { result }) => {
    session.post('Runtime.getProperties', { objectId: result.objectId ?? '' }, (__, { internalProperties = [] }) => {
      const found = internalProperties.find(({ name }) => name === '[[FunctionLocation]]')?.value?.value as
        { scriptId: string; lineNumber: number } | undefined;
      const url = found && urls.get(found.scriptId);
      if (url?.startsWith('file:')) place = { path: fileURLToPath(url), line: (found?.lineNumber ?? 0) + 1 };
    });
  });
  session.disconnect();
  Reflect.deleteProperty(globalThis, Symbol.for(HANDLE));
  return place;
}

/** The line nearest to a place that names a field. The fields of an object mostly come before its functions. */
export function placeOfField({ path, line }: Place, field: string): Place {
  const naming = new RegExp(`\\b${field}\\s*[:,]`);
  const lines = readFileSync(path, 'utf8').split('\n');
  const distance = (other: number): number => (other <= line ? line - other : 4 * (other - line));
  const candidates = lines.flatMap((text, at) => (naming.test(text) ? [at + 1] : []));
  return { path, line: candidates.sort((a, b) => distance(a) - distance(b)).at(0) ?? line };
}
