import { printable } from '@coopmac/model';

/** Numbers in one piece of a long series. The whole of a long result is more than one string can hold. */
const PIECE = 10_000;

/** JSON on one line. `JSON.stringify` leaves some control characters as they are, and their escapes mean the same. */
export function compactJson(value: unknown): string {
  const text = JSON.stringify(value);
  // A long result is all ASCII, which this test sees far sooner than `printable` does.
  return Buffer.byteLength(text) === text.length && !text.includes('\x7f') ? text : printable(text);
}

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
    yield compactJson(value);
    return;
  }
  for (const [index, [key, member]] of entries.entries()) {
    yield `${index > 0 ? ',' : list ? '[' : '{'}\n${indent}  ${list ? '' : `${compactJson(key)}: `}`;
    yield* jsonPieces(member, `${indent}  `);
  }
  yield `\n${indent}${list ? ']' : '}'}`;
}

/** Plain data as indented JSON, with each series of numbers on one line. */
export function* jsonText(value: unknown): Generator<string> {
  yield* jsonPieces(value, '');
  yield '\n';
}
