// Turns the editor's text into an outer optimizer. This runs only in the laboratory's worker.
import * as decomp from '@coopmac/decomp';
import { transform } from 'sucrase';
import { messageOf } from '../words.js';

type Print = (...values: unknown[]) => void;
type Module = (require: (name: string) => unknown, exports: { default?: unknown }, console: object) => Promise<void>;

const NO_OPTIMIZER = 'The code offers no optimizer. It needs the shape of the example, from “export default” on.';

function requireLibrary(name: string): unknown {
  if (/^@?coopmac\/decomp$/.test(name)) return decomp;
  throw new Error(`“${name}” cannot be loaded here. Paste what you need of it into the editor.`);
}

function unreadable(cause: unknown): Error {
  const [, what, line] = /^(.*?)\.?(?: \((\d+):\d+\))?$/s.exec(messageOf(cause)) ?? [];
  return new Error(`The code cannot be read${line ? ` at line ${line}` : ''}. ${what}.`, { cause });
}

/** The module's text with its types, imports and exports taken out. Every line keeps its number. */
function compiled(code: string): string {
  try {
    const { code: body } = transform(code, { transforms: ['typescript', 'imports'], disableESTransforms: true });
    return `export default async function (require, exports, console) { { ${body}\n} }`;
  } catch (cause) {
    throw unreadable(cause);
  }
}

/** Adds the line of the reader's code that was running. */
function located(error: unknown, url: string): unknown {
  const line = error instanceof Error ? /^:(\d+)/.exec(error.stack?.split(url).at(1) ?? '')?.[1] : undefined;
  if (error instanceof Error && line) error.message = `${error.message.replace(/\.$/, '')}, at line ${line}.`;
  return error;
}

/** An engine does not say where in a module it found a fault such as a name declared twice, but a parser does. */
async function placedFault(text: string): Promise<Error | undefined> {
  const { parse } = await import('acorn');
  try {
    parse(text, { ecmaVersion: 'latest', sourceType: 'module' });
    return undefined;
  } catch (cause) {
    return unreadable(cause);
  }
}

/** Runs the code anew, so that it remembers nothing of an earlier run. Throws an error that is fit to show. */
export async function loadOptimizer(code: string, print: Print): Promise<decomp.OuterOptimizer> {
  const text = compiled(code);
  const url = URL.createObjectURL(new Blob([text], { type: 'text/javascript' }));
  const exports: { default?: Partial<decomp.OuterOptimizer> | null } = {};
  try {
    const { default: run } = (await import(/* @vite-ignore */ url)) as { default: Module };
    await run(requireLibrary, exports, {
      ...console,
      log: print,
      info: print,
      warn: print,
      error: print,
      debug: print,
    });
  } catch (cause) {
    throw (
      (await placedFault(text)) ??
      new Error(`The code failed as it was loaded: ${messageOf(located(cause, url))}`, { cause })
    );
  }
  const part = exports.default;
  const maximize = typeof part?.maximize === 'function' ? part.maximize.bind(part) : undefined;
  if (!part || !maximize) throw new Error(NO_OPTIMIZER);
  return {
    name: typeof part.name === 'string' ? part.name : 'mine',
    maxDimension: part.maxDimension,
    maximize(problem, limits) {
      try {
        return maximize(problem, limits);
      } catch (error) {
        throw located(error, url);
      }
    },
  };
}
