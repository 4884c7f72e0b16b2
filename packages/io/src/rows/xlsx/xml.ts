// One XML part of a workbook as a stream of events.
import { decode, Parser } from 'saxen';
import { markedEncoding } from '../../bytes/text.js';

/** An element's attributes, with their entities still encoded. */
export type Attributes = Partial<Record<string, string>>;

/** What to do with a part. Elements are named without their prefix. */
export interface Listener {
  open(name: string, attributes: () => Attributes): void;
  close?(name: string): void;
  text?(text: string): void;
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** XML allows blanks around an attribute's equals sign, and the parser does not. */
const tightened = (tag: string): string => tag.replace(/("[^"]*"|'[^']*')|\s*(=)\s*/g, '$1$2');
const TAG = /<[^<!?](?:[^<>"']|"[^"<]*"|'[^'<]*'){0,2000}>/g;

/** Returns a function that parses one more chunk, and is false once the part has ended. */
export function xmlStream(chunks: readonly Uint8Array[], listener: Listener): () => boolean {
  const parser = new Parser();
  const decoder = new TextDecoder(markedEncoding(chunks.find((chunk) => chunk.length > 0) ?? new Uint8Array()));
  parser.on('openTag', (name, attributes) => {
    listener.open(localName(name), attributes);
  });
  parser.on('closeTag', (name) => listener.close?.(localName(name)));
  parser.on('text', (text) => listener.text?.(decode(text)));
  parser.on('cdata', (text) => listener.text?.(text));
  // The parser only warns of an attribute that it drops.
  for (const event of ['error', 'warn'] as const)
    parser.on(event, (error) => {
      if (event === 'error' || error.message.includes('attribute')) throw error;
    });
  let [next, held] = [0, ''];
  return () => {
    if (next >= chunks.length) return false;
    const text = held + decoder.decode(chunks[next++], { stream: true });
    // The last tag may go on in the next chunk.
    const cut = next < chunks.length && text.includes('<', 1) ? text.lastIndexOf('<') : text.length;
    held = text.slice(cut);
    parser.write(/\s=|=\s/.test(text) ? text.slice(0, cut).replace(TAG, tightened) : text.slice(0, cut));
    if (next === chunks.length) parser.end();
    return true;
  };
}

/** Parses a whole part. One that is absent has no events. */
export function readXml(chunks: readonly Uint8Array[] | undefined, listener: Listener): void {
  const more = xmlStream(chunks ?? [], listener);
  while (more());
}

/** The elements of this name in a small part, each with its attributes decoded and named without their prefix. */
export function elementsOf(chunks: readonly Uint8Array[] | undefined, wanted: string): Attributes[] {
  const found: Attributes[] = [];
  readXml(chunks, {
    open(name, attributes) {
      if (name !== wanted) return;
      const pairs = Object.entries(attributes()).map(([key, value = '']) => [localName(key), decode(value)]);
      found.push(Object.fromEntries(pairs) as Attributes);
    },
  });
  return found;
}

/** XML Schema spells a boolean in two ways. */
export const isTrue = (value: string | undefined): boolean => value === '1' || value === 'true';

/** Text as a cell holds it. Characters that XML forbids are written `_x000D_` (ECMA-376 part 1, 22.9.2.19). */
export const cellString = (text: string): string =>
  text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16))).trim();
