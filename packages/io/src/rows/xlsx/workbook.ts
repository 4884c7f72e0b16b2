// xlsx workbooks as rows of cells. This folder and its libraries are loaded only when a workbook is opened.
import { InputError, printable } from '@coopmac/model';
import { unpack } from '../../bytes/archive.js';
import type { Grid } from '../cells.js';
import { dateStyles, epochOf } from './dates.js';
import type { Reporter } from '../../messages.js';
import { worksheetScan, type Book } from './worksheet.js';
import { cellString, elementsOf, isTrue, readXml } from './xml.js';

type Parts = ReadonlyMap<string, Uint8Array[]>;

/** The parts that a part refers to (ECMA-376 part 2). A type is its last word, which strict files share. */
function relationsOf(parts: Parts, path: string): { id: string; type: string; path: string }[] {
  const list = parts.get(path.replace(/[^/]*$/, '_rels/$&.rels'));
  return elementsOf(list, 'Relationship').map(({ Id = '', Type = '', Target = '' }) => ({
    id: Id,
    type: Type.slice(Type.lastIndexOf('/') + 1),
    path: decodeURI(new URL(Target, `file:///${path}`).pathname.slice(1)).toLowerCase(),
  }));
}

/** Each text is its runs joined, without the phonetic guides of East Asian writing. */
function sharedStrings(chunks: readonly Uint8Array[] | undefined): string[] {
  const strings: string[] = [];
  let [text, inText, inPhonetics] = ['', false, false];
  readXml(chunks, {
    open(name) {
      inPhonetics ||= name === 'rPh';
      inText = name === 't' && !inPhonetics;
    },
    text(piece) {
      if (inText) text += piece;
    },
    close(name) {
      inText = false;
      inPhonetics &&= name !== 'rPh';
      if (name !== 'si') return;
      strings.push(cellString(text));
      text = '';
    },
  });
  return strings;
}

/** Each sheet of a workbook, in the order of its tabs. One that holds a chart has no rows. */
export function readSheets(bytes: Uint8Array, report: Reporter): Grid[] {
  let failure: InputError | undefined;
  const guard = <T>(work: () => T): T => {
    try {
      // A parser that has failed must not go on with the next chunk.
      if (failure) throw failure;
      return work();
    } catch (error) {
      const cause = printable(error instanceof Error ? error.message : String(error)).slice(0, 100);
      const damaged = `the workbook is damaged (${cause}). Save it again, as xlsx or CSV.`;
      failure = error instanceof InputError ? error : report.error(damaged);
      throw failure;
    }
  };
  return guard(() => {
    const parts = unpack(bytes, report);
    const path = relationsOf(parts, '').find(({ type }) => type === 'officeDocument')?.path ?? 'xl/workbook.xml';
    const workbook = parts.get(path);
    const sheets = elementsOf(workbook, 'sheet');
    if (sheets.length === 0) throw report.error('it is a zip archive, but no workbook. Save it as xlsx or CSV.');
    const relations = relationsOf(parts, path);
    const partOf = (wanted: string): Uint8Array[] | undefined =>
      parts.get(relations.find(({ type }) => type === wanted)?.path ?? `xl/${wanted.toLowerCase()}.xml`);
    const book: Book = {
      strings: sharedStrings(partOf('sharedStrings')),
      dateStyles: dateStyles(partOf('styles')),
      epoch: epochOf(elementsOf(workbook, 'workbookPr').some(({ date1904 }) => isTrue(date1904))),
      isStale: elementsOf(workbook, 'calcPr').some(({ fullCalcOnLoad }) => isTrue(fullCalcOnLoad)),
      guard,
    };
    return sheets.map(({ name = '', id, state = 'visible' }): Grid => {
      const relation = relations.find((other) => other.id === id);
      const chunks = relation && relation.type !== 'worksheet' ? [] : parts.get(relation?.path ?? '');
      if (!chunks) throw new Error(`the sheet ${name} is not there`);
      return { sheet: name, isHidden: state !== 'visible', scan: worksheetScan(chunks, book, report) };
    });
  });
}
