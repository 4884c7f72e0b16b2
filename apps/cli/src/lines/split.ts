import { LIMITS } from '@coopmac/model';

/** One line of a file of JSON Lines. */
export interface Line {
  /** Counted from 1, blank lines included. */
  readonly line: number;
  /** UTF-8, or `null` where the line is too long to keep. */
  readonly bytes: Uint8Array | null;
}

const LINE_FEED = 10;
const BYTE_ORDER_MARKS = { efbbbf: 'utf-8', fffe: 'utf-16le', feff: 'utf-16be' };

/** Text with a byte-order mark, as PowerShell's `>` writes it, becomes plain UTF-8. */
async function* asUtf8(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let convert: ((chunk: Buffer) => Buffer) | undefined;
  for await (const chunk of chunks) {
    if (!convert) {
      const encoding = Object.entries(BYTE_ORDER_MARKS).find(([mark]) => chunk.toString('hex', 0, 3).startsWith(mark));
      const decoder = encoding && new TextDecoder(encoding[1]);
      convert = decoder ? (bytes) => Buffer.from(decoder.decode(bytes, { stream: true })) : (bytes) => bytes;
    }
    yield convert(chunk);
  }
}

const isBlank = (bytes: Uint8Array): boolean => bytes.every((byte) => byte === 32 || byte === 13 || byte === 9);

/**
 * The lines that each chunk completes, without blank ones and those that are not `wanted`. It holds one line at most,
 * and no more of that than `maxBytes`.
 */
export async function* splitLines(
  chunks: AsyncIterable<Buffer>,
  wanted: (line: number) => boolean,
  maxBytes: number = LIMITS.fileBytes,
): AsyncGenerator<Line[]> {
  let line = 1;
  let pieces: Buffer[] = [];
  let length = 0;
  const append = (piece: Buffer): void => {
    length += piece.length;
    if (length > maxBytes) pieces = [];
    else if (wanted(line)) pieces.push(piece);
  };
  const finish = (): Line[] => {
    const bytes = length > maxBytes ? null : pieces.length === 1 ? pieces[0] : Buffer.concat(pieces);
    const lines = wanted(line) && !(bytes && isBlank(bytes)) ? [{ line, bytes }] : [];
    [line, pieces, length] = [line + 1, [], 0];
    return lines;
  };

  for await (const chunk of asUtf8(chunks)) {
    const lines: Line[] = [];
    let start = 0;
    for (let end; (end = chunk.indexOf(LINE_FEED, start)) >= 0; start = end + 1) {
      append(chunk.subarray(start, end));
      lines.push(...finish());
    }
    append(chunk.subarray(start));
    yield lines;
  }
  yield finish();
}
