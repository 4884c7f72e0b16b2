// The zip archive that an xlsx workbook is. Only its central directory says what it holds (APPNOTE 4.3.12).
import { LIMITS } from '@coopmac/model';
import { Inflate, ZipPassThrough } from 'fflate';
import type { Reporter } from '../messages.js';

const CHUNK = 16_384;

type Entry = [name: string, stored: Uint8Array, size: number, method: number, crc: number];

/** Each entry of the central directory. Reading past the end throws. */
function* entriesOf(bytes: Uint8Array): Generator<Entry> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [u16, u32] = [(at: number) => view.getUint16(at, true), (at: number) => view.getUint32(at, true)];
  const end = bytes.findLastIndex((_, at) => at + 22 <= bytes.length && u32(at) === 0x06054b50);
  if (end < 0) throw new Error('its end is missing');
  // ZIP64 has longer fields in a record of its own. Within the size limit their upper halves are 0.
  const record = end >= 20 && u32(end - 20) === 0x07064b50 ? u32(end - 12) : undefined;
  let [count, at] = record === undefined ? [u16(end + 10), u32(end + 16)] : [u32(record + 32), u32(record + 48)];
  for (; u32(at) === 0x02014b50; count--, at += 46 + u16(at + 28) + u16(at + 30) + u16(at + 32)) {
    let extra = at + 46 + u16(at + 28);
    const name = new TextDecoder().decode(bytes.subarray(at + 46, extra));
    const fields = [u32(at + 24), u32(at + 20), u32(at + 42)];
    while (fields.includes(0xffffffff) && u16(extra) !== 1) extra += 4 + u16(extra + 2);
    const [size, packed, header] = fields.map((field) => (field < 0xffffffff ? field : u32((extra += 8) - 4)));
    const start = header + 30 + u16(header + 26) + u16(header + 28);
    // A name has no checksum, but it is written twice.
    if (new TextDecoder().decode(bytes.subarray(header + 30, start - u16(header + 28))) !== name) break;
    yield [name, bytes.subarray(start, start + packed), size, u16(at + 10), u32(at + 16)];
  }
  if (count !== 0) throw new Error('its directory does not fit its parts');
}

/** The XML parts in chunks, by their names in lower case. Their sizes are checked as declared, and as they come. */
export function unpack(bytes: Uint8Array, report: Reporter): Map<string, Uint8Array[]> {
  const parts = new Map<string, Uint8Array[]>();
  const tooLarge = `it unpacks to more than the limit of ${LIMITS.fileBytes / 2 ** 20} MiB. Save it as CSV.`;
  let unpacked = 0;
  for (const [name, data, size, method, crc] of entriesOf(bytes)) {
    if (!/\.(?:xml|rels)$/i.test(name)) continue;
    const [chunks, summed] = [[] as Uint8Array[], new ZipPassThrough(name)];
    summed.ondata = (_, chunk) => {
      // Each chunk counts for something, so that a directory of countless empty parts ends too.
      if (Math.max(size, (unpacked += Math.max(chunk.length, 4096))) > LIMITS.fileBytes) throw report.error(tooLarge);
      chunks.push(chunk);
    };
    const input = method === 0 ? summed : new Inflate(summed.push.bind(summed));
    for (let at = 0; at < data.length; at += CHUNK)
      input.push(data.subarray(at, at + CHUNK), at + CHUNK >= data.length);
    if (summed.crc >>> 0 !== crc) throw new Error(`the checksum of ${name} is wrong`);
    parts.set(name.toLowerCase().replaceAll('\\', '/').replace(/^\//, ''), chunks);
  }
  return parts;
}
