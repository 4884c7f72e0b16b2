// The data rows of a table, and a word about each line that is none.
import { LIMITS, quote } from '@coopmac/model';
import type { Job } from '../job.js';
import { columnLabel, counted, listed } from '../messages.js';
import { excerpt } from '../rows/cells.js';
import { countNotes, MOST_NOTES, refuseMisfit, reviewNextTable, reviewTop } from './doubts.js';
import { servingColumns } from './find-column.js';
import type { TableColumn } from './layout.js';
import { scanRows, type Scan } from './scan.js';

/** The data rows: the line of each, and the cells of each wanted column. */
export interface Body {
  readonly lines: number[];
  readonly cells: string[][];
  /** Whether more rows follow than were needed. */
  readonly isCut: boolean;
}

function noRows(job: Job): Error {
  const { skip = 0 } = job.options;
  const chosen = servingColumns(job).where;
  if (skip > 0 && (chosen.length === 0 || job.passedOver.some(({ what }) => what === 'skipped rows')))
    return job.error(`${job.option('skip')} passes over all its rows. Lower it.`);
  if (chosen.length === 0) return job.error('it has no rows of numbers.');
  const { cells } = scanRows(chosen, Infinity, { ...job, options: {} });
  const held = chosen.map((column, k) => `${columnLabel(column)} holds ${listed([...new Set(cells[k])].map(quote))}`);
  return job.error(`no row fits ${job.option('where')}: ${held.join(', and ')}.`);
}

/** In a table of one column, an empty line is an empty cell. */
function withEmptyCells({ lines, cells, isCut }: Body, emptyLines: readonly number[]): Body {
  const all = [...lines, ...emptyLines].sort((a, b) => a - b);
  const withEmpty = (column: string[]): string[] => {
    let next = 0;
    return all.map((line) => (line === lines[next] ? column[next++] : ''));
  };
  return { lines: all, cells: cells.map(withEmpty), isCut };
}

function reviewEnd({ tail, next }: Scan, notes: number, job: Job): void {
  if (notes === 0) return;
  const first = tail[tail.length - notes];
  job.pass('notes below the table', first.line, notes);
  // A weather file's legend is part of its format, and the words above another table are its title.
  if (job.sheet.weather ?? next) return;
  job.warn(`passed over ${counted(notes, 'line')} of notes below the table, from ${excerpt(first)}.`, first.line);
}

/** Reads the wanted columns, of which the first is a series. Where each row is a slot, `slots` says how many are needed. */
export function readBody(wanted: readonly TableColumn[], slots: number | undefined, job: Job): Body {
  const isTimed = job.options.time !== undefined && job.options.step === undefined;
  const isResampled = isTimed || job.options.step !== undefined;
  const needed = isResampled ? Infinity : (slots ?? LIMITS.slots + 1);
  reviewTop(wanted[0], job);
  const scan = scanRows(wanted, needed + MOST_NOTES, job);
  const { lines, cells, misfit, next, repeat } = scan;
  const notes = countNotes(scan.tail, job.sheet);
  const count = Math.min(lines.length - notes, needed);
  if (count === 0) throw noRows(job);
  if (count > LIMITS.slots + Number(job.options.cumulative ?? 0) && !isResampled) {
    const remedy = `Use fewer slots, or gather rows into longer slots with ${job.option('step')}.`;
    throw job.error(`it has more rows than the limit of ${counted(LIMITS.slots, 'slot')}. ${remedy}`);
  }
  const body = { lines, cells, isCut: lines.length - notes > count };
  const lastLine = lines[count - 1];
  if (misfit && misfit.line <= lastLine) refuseMisfit(misfit, job);
  if (count < needed) reviewEnd(scan, notes, job);
  if (count < needed && next) reviewNextTable(next, wanted[0], typeof job.options.column !== 'number', job);
  for (const list of [lines, ...cells]) list.length = count;

  const comments = scan.commentLines.filter((line) => line < lastLine || count < needed);
  if (comments.length > 0 && job.options.comments === undefined) {
    const remedy = `If such lines are data, set ${job.option('comments', false)}.`;
    job.warn(`passed over ${counted(comments.length, 'comment')} in the shape of a row. ${remedy}`, comments[0]);
  }
  const isPicked = isTimed || job.options.where !== undefined;
  if (repeat && repeat.line < lastLine && !isPicked) {
    const remedy = `If they are another series, choose one with ${job.option('table', 1, 2)}.`;
    job.warn(`the header is repeated, and the rows below it are read as more of the same. ${remedy}`, repeat.line);
  }
  const isSingle = job.sheet.columns.length === 1;
  const inside = scan.emptyLines.filter((line) => (line > lines[0] || isSingle) && line < lastLine);
  if (inside.length === 0) return body;
  if (isSingle && !isTimed) return withEmptyCells(body, inside);
  job.pass('empty rows', inside[0], inside.length);
  if (!isPicked && !repeat) job.warn(`passed over ${counted(inside.length, 'empty row')} inside the table.`, inside[0]);
  return body;
}
