import { once } from 'node:events';
import { accessSync, constants, statSync, type Stats } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { writeFileAtomic } from '@coopmac/io/node';
import { InputError, printable, quote } from '@coopmac/model';
import { clearProgress } from './progress.js';

/** Writes to standard output, and waits where the reader is slower. */
export async function write(text: string | Iterable<string | Uint8Array>): Promise<void> {
  if (process.stdout.isTTY) clearProgress();
  for (const chunk of typeof text === 'string' ? [text] : text) {
    if (!process.stdout.write(chunk)) await once(process.stdout, 'drain');
  }
}

/** Prints paragraphs with an empty line between them. Those that are empty or absent are left out. */
export async function print(...paragraphs: (string | undefined)[]): Promise<void> {
  await write(`${paragraphs.filter(Boolean).join('\n\n')}\n`);
}

/** Numbers in one piece of a long series. The whole of a long result is more than one string can hold. */
const PIECE = 10_000;

function* jsonPieces(value: unknown, indent: string): Generator<string> {
  const list = Array.isArray(value);
  if (list && value.length > PIECE && typeof value[0] === 'number') {
    for (let start = 0; start < value.length; start += PIECE) {
      yield (start === 0 ? '[' : ',') + JSON.stringify(value.slice(start, start + PIECE)).slice(1, -1);
    }
    yield ']';
    return;
  }
  const members = typeof value === 'object' && value !== null && !(list && typeof value[0] === 'number') ? value : {};
  const entries = Object.entries(members).filter(([, member]) => member !== undefined);
  if (entries.length === 0) {
    yield JSON.stringify(value);
    return;
  }
  for (const [index, [key, member]] of entries.entries()) {
    yield `${index > 0 ? ',' : list ? '[' : '{'}\n${indent}  ${list ? '' : `${JSON.stringify(key)}: `}`;
    yield* jsonPieces(member, `${indent}  `);
  }
  yield `\n${indent}${list ? ']' : '}'}`;
}

/** Plain data as indented JSON, with each series of numbers on one line. */
export function* jsonText(value: unknown): Generator<string> {
  yield* jsonPieces(value, '');
  yield '\n';
}

/** Prints {@link jsonText}. */
export const printJson = (value: unknown): Promise<void> => write(jsonText(value));

/** Writes a line to standard error. */
export function note(message: string): void {
  clearProgress();
  process.stderr.write(`${printable(message)}\n`);
}

/** Writes a warning to standard error. */
export function warn(message: string): void {
  note(`warning: ${message}`);
}

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

function sameFile(a: string, b: string): boolean {
  const [first, second] = [statOf(a), statOf(b)];
  return first && second
    ? first.isFile() && first.dev === second.dev && first.ino === second.ino
    : resolve(a) === resolve(b);
}

function obstacleTo(path: string): string | undefined {
  const [existing, folder] = [statOf(path), dirname(path)];
  if (path === '' || path.endsWith('/') || existing?.isDirectory()) return 'is not the name of a file. Give one';
  if (!statOf(folder)?.isDirectory()) return `is in the folder ${quote(folder)}, which does not exist. Create it first`;
  try {
    accessSync(existing ? path : folder, constants.W_OK);
    return undefined;
  } catch {
    return 'may not be written. Choose another place';
  }
}

/**
 * Refuses, before a long solve, output files that cannot be written or that would replace an input or each other.
 *
 * @param outputs - The path of each flag, as in `{ '--csv': flags.csv, '--json': flags.json && '-' }`.
 * @param inputs - The files that the command reads.
 */
export function checkDestinations(
  outputs: Record<string, string | false | undefined>,
  ...inputs: (string | undefined)[]
): void {
  const taken = inputs.flatMap((path) => (path === undefined || path === '-' ? [] : [{ path, by: 'the input' }]));
  for (const [name, path] of Object.entries(outputs)) {
    if (typeof path !== 'string') continue;
    const clash = taken.find((other) => sameFile(other.path, path));
    const obstacle = clash ? `is taken by ${clash.by}. Choose another name` : path !== '-' && obstacleTo(path);
    const place = path === '-' ? 'standard output' : quote(path);
    if (obstacle) throw new InputError([{ path: name, message: `${name}: ${place} ${obstacle}.` }]);
    taken.push({ path, by: name });
  }
}

/** Writes a file whole or not at all, and says so on standard error. `-` is standard output. */
export async function save(path: string, content: string | Iterable<string>): Promise<void> {
  if (path === '-') return write(content);
  await writeFileAtomic(path, content);
  note(`Wrote ${path}`);
}
