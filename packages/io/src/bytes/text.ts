import { quote } from '@coopmac/model';
import type { Reporter } from '../messages.js';

const CODE_PAGES = ['windows-1252', 'windows-1250', 'windows-1251', 'windows-1253', 'windows-1254', 'windows-1257'];
const ASIAN_CODE_PAGES = ['gbk', 'shift_jis', 'euc-kr', 'big5'];

const OTHER_FORMATS: readonly [signature: number[], complaint: string][] = [
  [[0xd0, 0xcf, 0x11, 0xe0], 'it is an old .xls workbook, or one with a password. Save it as plain xlsx or CSV.'],
  [[0x1f, 0x8b], 'it is compressed with gzip. Unpack it first.'],
  [[0xff, 0xfe, 0, 0], 'it is in UTF-32. Save it as UTF-8.'],
];

const startsWith = (bytes: Uint8Array, signature: number[]): boolean => signature.every((b, i) => bytes[i] === b);

/** Whether the bytes are a zip archive, which is what an xlsx workbook is. */
export const isZip = (bytes: Uint8Array): boolean => startsWith(bytes, [0x50, 0x4b, 3, 4]);

/** The encoding that the file itself marks, by a byte-order mark or by the zero bytes of UTF-16. */
export function markedEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, [0xef, 0xbb, 0xbf])) return 'utf-8';
  if (startsWith(bytes, [0xff, 0xfe])) return 'utf-16le';
  if (startsWith(bytes, [0xfe, 0xff])) return 'utf-16be';
  const head = bytes.subarray(0, 1024);
  const [even, odd] = [0, 1].map((side) => head.filter((byte, i) => byte === 0 && i % 2 === side).length);
  if (Math.abs(odd - even) <= head.length / 4) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** Whether a file begins as JSON does, perhaps after a comment or a code fence. */
export function beginsAsJson(bytes: Uint8Array): boolean {
  const head = new TextDecoder(markedEncoding(bytes)).decode(bytes.subarray(0, 4096));
  return /^\s*(?:(?:\/\/|```).*\s*)?(?:\{|\[\s*(?:[[{\]]|[\d.]+\s*,))/.test(head);
}

/** Digits are the same in every code page, so a wrong one can only garble names. A name that we know picks it. */
function codePage(bytes: Uint8Array, knownName = ''): string {
  const plain = (text: string): string => text.normalize('NFKC').toLowerCase();
  const shows = (page: string): boolean =>
    plain(new TextDecoder(page).decode(bytes.subarray(0, 65_536))).includes(plain(knownName));
  return [...CODE_PAGES, ...ASIAN_CODE_PAGES].find(shows) ?? CODE_PAGES[0];
}

/** A file's text, without its byte-order mark. `knownName` is a word that it is expected to hold. */
export function decodeText(bytes: Uint8Array, report: Reporter, encoding?: string, knownName?: string): string {
  const other = OTHER_FORMATS.find(([signature]) => startsWith(bytes, signature));
  if (other) throw report.error(other[1]);
  const label = markedEncoding(bytes) ?? encoding;
  let text: string;
  try {
    text = new TextDecoder(label).decode(bytes);
  } catch {
    throw report.error(`${quote(label)} is not an encoding. Try ${report.option('encoding', 'windows-1252')}.`);
  }
  // U+FFFD stands for bytes that are not UTF-8.
  if (label === undefined && text.includes('\uFFFD')) text = new TextDecoder(codePage(bytes, knownName)).decode(bytes);
  const head = text.slice(0, 4096);
  // eslint-disable-next-line no-control-regex -- these characters are what tells binary data from text
  const controls = head.match(/[\0-\x08\x0e-\x19]/g)?.length ?? 0;
  if (controls > 2 + head.length / 25) throw report.error('it is binary data, where text was expected.');
  if (!/\S/.test(text)) throw report.error('it is empty.');
  return text;
}
