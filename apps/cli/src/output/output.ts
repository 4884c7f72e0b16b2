import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { writeFileAtomic } from '@coopmac/io/node';
import { InputError, printable } from '@coopmac/model';
import { exitWith, messageOf } from '../errors.js';
import { claim, hasUnwrittenFiles, isOutputTaken } from './destinations.js';
import { jsonText } from './json.js';
import { identityOf, STANDARD_OUTPUT, statOf } from './places.js';
import { clearProgress } from './progress.js';
import { holdSignals } from './signals.js';
import { forTerminal } from './terminal.js';

export { checkDestinations } from './destinations.js';
export { jsonText };

/** Text or bytes, whole or in pieces. */
export type Content = string | Uint8Array | Iterable<string | Uint8Array>;

const piecesOf = (content: Content): Iterable<string | Uint8Array> =>
  typeof content === 'string' || content instanceof Uint8Array ? [content] : content;

const cutShort = (where: string, error: unknown): InputError =>
  new InputError(`Cannot write to ${where}, so the output is incomplete: ${messageOf(error)}.`);

/** Node's stream takes a short write to a file for a whole one. `writeFileSync` goes on, and so meets the error. */
function writeToOpenFile(descriptor: number, content: Content, where: string): void {
  for (const piece of piecesOf(content)) {
    try {
      writeFileSync(descriptor, piece);
    } catch (error) {
      exitWith(cutShort(where, error));
    }
  }
}

const outputIsFile = identityOf(STANDARD_OUTPUT) !== undefined;
let readerLeft = false;

/** `coopmac … | head` is no fault, and ends the command once its files are written. A full disk is one. */
export function watchStandardStreams(): void {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') exitWith(cutShort('standard output', error));
    readerLeft = true;
    if (!hasUnwrittenFiles()) process.exit();
  });
  // Losing the warnings is no reason to lose the answer.
  process.stderr.on('error', () => undefined);
}

/** Writes data to standard output as it is, and waits where the reader is slower. Text for people takes `print`. */
export async function write(content: Content): Promise<void> {
  if (outputIsFile) {
    writeToOpenFile(STANDARD_OUTPUT, content, 'standard output');
    return;
  }
  if (process.stdout.isTTY) clearProgress();
  for (const piece of piecesOf(content)) {
    if (readerLeft) return;
    if (!process.stdout.write(piece)) await once(process.stdout, 'drain').catch(() => undefined);
  }
}

let introduction: string | undefined;

/** Sets the paragraph that the next report shows under its heading, so that no command can forget it. */
export function introduceReport(paragraph: string): void {
  introduction ??= paragraph;
}

/**
 * Prints a report: paragraphs with an empty line between them, of which the empty or absent are left out. Control
 * characters are shown as escapes. Where a file's content goes to standard output, as for `--csv -`, it prints nothing.
 */
export async function print(...paragraphs: (string | undefined)[]): Promise<void> {
  const shown = paragraphs.toSpliced(1, 0, introduction).filter(Boolean);
  introduction = undefined;
  if (!isOutputTaken()) await write(forTerminal(`${shown.join('\n\n')}\n`));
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

/** On Ctrl-C the write fails at its next piece, which removes the draft, and only then does the process end. */
async function replaceFile(path: string, content: Content): Promise<void> {
  let interrupted = false;
  const release = holdSignals(() => (interrupted = true));
  function* pieces(): Generator<string | Uint8Array> {
    for (const piece of piecesOf(content)) {
      if (interrupted) throw new Error('Interrupted.');
      yield piece;
    }
  }
  await writeFileAtomic(path, pieces() as Iterable<string>).finally(release);
}

/**
 * Writes a file whole or not at all, and says so on standard error. `-` is standard output. It refuses to replace
 * anything that the command has read, or another of its outputs.
 */
export async function save(path: string, content: Content): Promise<void> {
  const destination = claim(path);
  const { place, identity } = destination;
  if (place === STANDARD_OUTPUT) return write(content);
  if (identity === undefined && statOf(place)) await writeFileAtomic(path, piecesOf(content) as Iterable<string>);
  else if (typeof place === 'number') writeToOpenFile(place, content, path);
  else await replaceFile(place, content);
  Object.assign(destination, { identity: identityOf(place), written: true });
  note(`Wrote ${path}`);
}
