import { createReadStream } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { InputError, quote } from '@coopmac/model';
import { messageOf } from '../errors.js';
import { mayOverwrite, protectInput } from '../output/destinations.js';
import { statOf } from '../output/places.js';
import { splitLines, type Line } from './split.js';

/** The lines of a file, in groups as they arrive. */
export interface Lines extends AsyncIterable<Line[]> {
  /** Where the paths of the series files that they name start. */
  readonly folder: string;
  /** How much of the file has been read, from 0 to 1, or `undefined` for a stream. */
  shareRead(): number | undefined;
}

async function* chunksOf(file: string, onChunk?: (bytes: number) => void): AsyncGenerator<Buffer> {
  try {
    const stream = file === '-' ? process.stdin : createReadStream(file, { highWaterMark: 1 << 18 });
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      onChunk?.(chunk.length);
      yield chunk;
    }
  } catch (error) {
    const causes: Partial<Record<string, string>> = { ENOENT: 'there is no such file', EISDIR: 'it is a folder' };
    const cause = causes[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
    throw new InputError(`Cannot read ${quote(file)}: ${cause}. Give a file with one scenario on each line.`);
  }
}

/** Keeps outputs off the traces that these lines name, also where a line is faulty or another shard's. */
export function protectTraces(lines: readonly Line[], folder: string): void {
  for (const { bytes } of lines) {
    const text = bytes ? new TextDecoder().decode(bytes) : '';
    for (const [, path] of text.matchAll(/"file"\s*:\s*("(?:[^"\\\p{Cc}]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*")/gu)) {
      protectInput(resolve(folder, (JSON.parse(path) as string).replaceAll('\\', '/')));
    }
  }
}

/**
 * Streams the `wanted` lines of a file of JSON Lines, or of standard input for `-`, without the blank ones. No output
 * can replace a trace that any line names, and a file is searched for such a line before its first line is given.
 */
export function readLines(file: string, wanted: (line: number) => boolean = () => true): Lines {
  const folder = file === '-' ? '.' : dirname(file);
  const stats = file === '-' ? undefined : statOf(file);
  const size = stats?.isFile() ? Number(stats.size) : 0;
  let bytesRead = 0;
  return {
    folder,
    shareRead: () => (size > 0 ? bytesRead / size : undefined),
    async *[Symbol.asyncIterator]() {
      const risky = mayOverwrite();
      if (risky && size > 0) for await (const all of splitLines(chunksOf(file), () => true)) protectTraces(all, folder);
      const chunks = chunksOf(file, (bytes) => (bytesRead += bytes));
      if (!risky || size > 0) {
        yield* splitLines(chunks, wanted);
        return;
      }
      for await (const all of splitLines(chunks, () => true)) {
        protectTraces(all, folder);
        yield all.filter(({ line }) => wanted(line));
      }
    },
  };
}
