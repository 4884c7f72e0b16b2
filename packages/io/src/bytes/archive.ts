// The zip archive that an xlsx workbook is.
import { LIMITS } from '@coopmac/model';
import { Unzip, UnzipInflate, unzipSync } from 'fflate';
import type { Reporter } from '../messages.js';

const isXml = (name: string): boolean => /\.(?:xml|rels)$/i.test(name);

/** The XML parts in chunks, by their names in lower case. The sizes that the archive declares are checked first, and the true ones as they come. */
export function unpack(bytes: Uint8Array, report: Reporter): Map<string, Uint8Array[]> {
  const check = (size: number): void => {
    if (size <= LIMITS.fileBytes) return;
    throw report.error(`it unpacks to more than the limit of ${LIMITS.fileBytes / 2 ** 20} MiB. Save it as CSV.`);
  };
  let [declared, unpacked] = [0, 0];
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      // Each entry counts for something, so that a directory of countless empty ones ends too.
      check((declared += 4096 + (isXml(name) ? originalSize : 0)));
      return false;
    },
  });
  const parts = new Map<string, Uint8Array[]>();
  const archive = new Unzip((file) => {
    if (!isXml(file.name)) return;
    const chunks: Uint8Array[] = [];
    parts.set(file.name.toLowerCase().replaceAll('\\', '/').replace(/^\//, ''), chunks);
    file.ondata = (error, chunk) => {
      if (error) throw error;
      check((unpacked += chunk.length));
      chunks.push(chunk);
    };
    file.start();
  });
  archive.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += 16_384) {
    archive.push(bytes.subarray(at, at + 16_384), at + 16_384 >= bytes.length);
  }
  return parts;
}
