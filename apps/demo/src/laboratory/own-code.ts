// Turns the editor's text into an outer optimizer or a channel. This runs only in the laboratory's worker.
import * as decomp from '@coopmac/decomp';
import * as model from '@coopmac/model';
import { transform } from 'sucrase';
import { messageOf } from '../words.js';

type Print = (...values: unknown[]) => void;
/** Makes what a function of the reader's throws say its line. */
type Locate = <Given extends unknown[], Made>(run: (...given: Given) => Made) => (...given: Given) => Made;
type Module = (require: (name: string) => unknown, exports: { default?: unknown }, console: object) => Promise<void>;

const LIBRARIES: Partial<Record<string, object>> = { decomp, model };

const lacking = (what: string): Error =>
  new Error(`The code offers no ${what}. It needs the shape of the example, from “export default” on.`);

function requireLibrary(name: string): unknown {
  const library = LIBRARIES[/^@?coopmac\/(decomp|model)$/.exec(name)?.[1] ?? ''];
  if (library) return library;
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
async function load<Part>(code: string, print: Print): Promise<[Partial<Part> | undefined, Locate]> {
  const text = compiled(code);
  const url = URL.createObjectURL(new Blob([text], { type: 'text/javascript' }));
  const exports: { default?: Partial<Part> | null } = {};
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
  const locate: Locate =
    (run) =>
    (...given) => {
      try {
        return run(...given);
      } catch (error) {
        throw located(error, url);
      }
    };
  return [exports.default ?? undefined, locate];
}

export async function loadOptimizer(code: string, print: Print): Promise<decomp.OuterOptimizer> {
  const [part, locate] = await load<decomp.OuterOptimizer>(code, print);
  if (typeof part?.maximize !== 'function') throw lacking('optimizer');
  const name = typeof part.name === 'string' ? part.name : 'mine';
  return { name, maxDimension: part.maxDimension, maximize: locate(part.maximize.bind(part)) };
}

export async function loadChannel(code: string, print: Print): Promise<model.Channel> {
  const [part, locate] = await load<model.Channel>(code, print);
  if (typeof part?.modes !== 'function') throw lacking('channel');
  const modesOf = part.modes.bind(part);
  /** The model checks what the modes are, so anything that is not one passes as it is. */
  const withLines = (mode: unknown): unknown =>
    typeof mode === 'object' && mode !== null
      ? Object.assign(
          Object.create(Object.getPrototypeOf(mode) as object) as object,
          mode,
          Object.fromEntries(
            Object.entries(mode).flatMap(([key, member]) =>
              typeof member === 'function' ? [[key, locate((member as () => unknown).bind(mode))]] : [],
            ),
          ),
        )
      : mode;
  const modes = (network: model.Network): model.ChannelMode[] => {
    const made: unknown = modesOf(network);
    return (Array.isArray(made) ? made.map(withLines) : made) as model.ChannelMode[];
  };
  return { name: typeof part.name === 'string' ? part.name : 'mine', modes: locate(modes) };
}
