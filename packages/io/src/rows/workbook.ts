// xlsx workbooks as rows of cells. This file and its libraries are loaded only when a workbook is opened.
import { InputError, LIMITS, printable } from '@coopmac/model';
import { strFromU8, strToU8, Unzip, UnzipInflate, unzipSync, zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import type { Grid } from './cells.js';
import { counted, type Reporter } from '../messages.js';

const MOST_CELLS = 50_000_000;
const DAY = 86_400_000;
/** Day 0 of each date system. A cell that holds only a time of day falls on it. */
const EPOCHS = [Date.UTC(1899, 11, 30), Date.UTC(1904, 0, 1)];

const isXml = (name: string): boolean => /\.xml(?:\.rels)?$/.test(name);

/** The XML parts. The sizes that the archive declares are checked first, and the true ones as they come. */
function unpack(bytes: Uint8Array, report: Reporter): Map<string, Uint8Array[]> {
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
    parts.set(file.name, chunks);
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

/** The reader fills the rectangle up to the farthest cell, so one stray cell could ask for billions. */
function cellsSpanned(xml: string): number {
  let [rows, lastRow, lastColumn] = [0, 0, 1];
  for (const [, tag, attributes] of xml.matchAll(/<(?:\w+:)?(row|c)(?=[\s/>])([^<>]*)/g)) {
    if (tag === 'row') rows++;
    const address = /\sr\s*=\s*["']([^"']*)/.exec(attributes)?.[1] ?? '1';
    const [, letters, digits] = /^([A-Z]{0,3})(\d{1,7})$/.exec(address) ?? [];
    if (!digits) throw new Error('a cell has a bad address');
    let column = 0;
    for (const letter of letters) column = 26 * column + letter.charCodeAt(0) - 64;
    [lastRow, lastColumn] = [Math.max(lastRow, Number(digits)), Math.max(lastColumn, column)];
  }
  return Math.max(rows, lastRow) * lastColumn;
}

async function checkedCopy(bytes: Uint8Array, report: Reporter): Promise<ArrayBuffer> {
  const parts = unpack(bytes, report);
  if (!parts.has('xl/workbook.xml'))
    throw report.error('it is a zip archive, but no workbook. Save it as xlsx or CSV.');
  const files: Record<string, Uint8Array> = {};
  let cells = 0;
  for (const [name, chunks] of parts) {
    const xml = strFromU8(new Uint8Array(await new Blob(chunks).arrayBuffer()));
    const isSheet = xml.includes('sheetData');
    if (isSheet && (cells += cellsSpanned(xml)) > MOST_CELLS) {
      throw report.error(`it spans more than the limit of ${counted(MOST_CELLS, 'cell')}. Save the table as CSV.`);
    }
    // The reader takes an error such as #DIV/0! for an empty cell, which in the last row would vanish.
    files[name] = strToU8(isSheet ? xml.replaceAll(' t="e"', ' t="str"') : xml);
  }
  return zipSync(files, { level: 0 }).slice().buffer;
}

function dateText(date: Date): string {
  // A serial date is a rounded fraction of a day, so whole seconds come out a millisecond off.
  const second = Math.round(date.getTime() / 1000) * 1000;
  const time = Math.abs(second - date.getTime()) <= 2 ? second : date.getTime();
  if (Number.isNaN(time)) return '#VALUE!';
  const [day, clock] = new Date(time).toISOString().slice(0, -1).split('T');
  const epoch = EPOCHS.find((start) => time >= start && time < start + 400 * DAY);
  if (epoch !== undefined) return `${Math.floor((time - epoch) / 3_600_000)}${clock.slice(2)}`;
  return time % DAY === 0 ? day : `${day} ${clock.replace('.000', '')}`;
}

function cellText(cell: unknown): string {
  if (cell instanceof Date) return dateText(cell);
  // A fourth decimal keeps a stored 1.234 from being taken for text that might mean 1234.
  if (typeof cell === 'number') return String(cell).replace(/\.\d{3}$/, '$&0');
  return typeof cell === 'string' || typeof cell === 'boolean' ? String(cell).trim() : '';
}

/** Each sheet of a workbook. */
export async function readSheets(bytes: Uint8Array, report: Reporter): Promise<Grid[]> {
  try {
    const sheets = await readWorkbook(await checkedCopy(bytes, report));
    return sheets.map(({ sheet, data }) => ({
      sheet,
      scan: (visit) => void data.every((row, i) => visit({ cells: row.map(cellText), line: i + 1, isComment: false })),
    }));
  } catch (error) {
    if (error instanceof InputError) throw error;
    const cause = printable(error instanceof Error ? error.message : String(error)).slice(0, 100);
    throw report.error(`the workbook is damaged (${cause}). Save it again, as xlsx or CSV.`);
  }
}
