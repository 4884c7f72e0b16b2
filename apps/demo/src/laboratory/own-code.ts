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

/** The module's text with its types, imports and exports taken out. Every line keeps its number. */
function compiled(code: string): string {
  try {
    const { code: body } = transform(code, { transforms: ['typescript', 'imports'], disableESTransforms: true });
    return `export default async function (require, exports, console) { { ${body}\n} }`;
  } catch (cause) {
    const [, what, line] = /^(.*?)\.?(?: \((\d+):\d+\))?$/s.exec(messageOf(cause)) ?? [];
    throw new Error(`The code cannot be read${line ? ` at line ${line}` : ''}. ${what}.`, { cause });
  }
}

/** Adds the line of the reader's code that was running. */
function located(error: unknown, url: string): unknown {
  const line = error instanceof Error ? /^:(\d+)/.exec(error.stack?.split(url).at(1) ?? '')?.[1] : undefined;
  if (error instanceof Error && line) error.message = `${error.message.replace(/\.$/, '')}, at line ${line}.`;
  return error;
}

/** Runs the code, which may be JavaScript or TypeScript. Throws an error that is fit to show. */
export async function loadOptimizer(code: string, print: Print): Promise<decomp.OuterOptimizer> {
  const url = URL.createObjectURL(new Blob([compiled(code)], { type: 'text/javascript' }));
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
    throw new Error(`The code failed as it was loaded: ${messageOf(located(cause, url))}`, { cause });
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
