// Tables that are not the whole of their grid as it stands: several below each other, or one that runs across.
import {
  filled,
  filledWidth,
  isEmpty,
  isMissing,
  isNumber,
  isText,
  isValue,
  type Grid,
  type Row,
} from '../rows/cells.js';

/**
 * Returns a function that takes the rows in order, and gives a header back once a row of values has followed it. A
 * header comes after a break, or begins with the same name as the `known` one. A data row costs two comparisons.
 */
export function tableWatcher(known: Row | undefined, isAfterBreak = false): (row: Row) => Row | undefined {
  const firstName = known?.cells[0] === '' ? undefined : known?.cells[0];
  let header: Row | undefined;
  let previous: Row | undefined;
  return (row) => {
    // Below a header that is a comment, as numpy writes it, the next is one too.
    const isNamed = known?.isComment && row.cells[0] === firstName && row.cells.join() !== known.cells.join();
    if (row.isComment ? !isNamed : isEmpty(row)) return undefined;
    const isNext = !previous || row.line === previous.line + 1 || previous.cells.some((cell) => cell.includes('\n'));
    isAfterBreak ||= !isNext;
    previous = row;
    if (!isAfterBreak && (row.cells[0] !== firstName || row.cells.join() === known?.cells.join())) return undefined;
    if (!row.cells.some(isValue)) {
      // Words as wide as the header and right below it are its units.
      const isUnder = header && isNext && filledWidth(row) <= filledWidth(header);
      if (filled(row).length > 1 && filled(row).every(isText) && !isUnder) header = row;
      isAfterBreak = true;
      return undefined;
    }
    const found = header;
    [header, isAfterBreak] = [undefined, false];
    const fits = found && filledWidth(row) <= found.cells.length && row.cells.length >= filledWidth(found);
    // A row that shares its label with the next is data, however damaged.
    const isLabelled = found?.cells.some((cell, i) => cell !== '' && cell === row.cells[i]);
    return fits && !isLabelled ? found : undefined;
  };
}

/** The header of each table in a grid. */
export function tableHeaders(grid: Grid): Row[] {
  const headers: Row[] = [];
  let watch = tableWatcher(undefined, true);
  grid.scan((row) => {
    const header = watch(row);
    if (header) {
      headers.push(header);
      watch = tableWatcher(header);
      watch(row);
    }
    return true;
  });
  return headers;
}

/** One table of a grid, from its header to the next. */
export function tableAt(grid: Grid, headers: readonly Row[], index: number): Grid {
  const [from, to] = [headers[index].line, headers.at(index + 1)?.line ?? Infinity];
  const scan: Grid['scan'] = (visit) => {
    grid.scan((row) => row.line < from || (row.line < to && visit(row)));
  };
  return { ...grid, scan };
}

/** The grid with its rows as columns. Titles and comments have no place in it. */
export function transposed(grid: Grid): Grid {
  const rows: Row[] = [];
  let width = 0;
  grid.scan((row) => {
    if (row.isComment || filledWidth(row) < 2) return true;
    width = Math.max(width, filledWidth(row));
    return rows.push(row) > 0;
  });
  const scan: Grid['scan'] = (visit) => {
    for (let i = 0; i < width; i++) {
      if (!visit({ cells: rows.map(({ cells }) => cells.at(i) ?? ''), line: i + 1, isComment: false })) return;
    }
  };
  return { ...grid, ...(grid.delimiter === ' ' && { delimiter: '\t' }), scan };
}

/** Whether the wanted name heads a row of values, as a name heads every other row. */
export function isNamedAcross(rows: readonly Row[], isWanted: (name: string) => boolean): boolean {
  const valued = rows.filter((row) => !row.isComment && row.cells.some(isValue));
  if (!valued.some(({ cells }) => isWanted(cells[0]) && cells.filter(isNumber).length > 1)) return false;
  const isHeader = (row: Row): boolean => !valued.includes(row) && row.cells.some(isWanted);
  return valued.every(({ cells }) => !isValue(cells[0])) && !rows.some(isHeader);
}

/** Whether all that the file holds is one row of numbers, perhaps after a name. */
export function isLoneRow(rows: readonly Row[]): boolean {
  const [row, ...others] = rows.filter((each) => !each.isComment && (filledWidth(each) > 1 || isValue(each.cells[0])));
  if (rows.length === 0 || others.length > 0 || !rows.includes(row)) return false;
  const cells = row.cells.slice(isText(row.cells[0]) ? 1 : 0);
  return cells.filter(isNumber).length > 1 && cells.every((cell) => isNumber(cell) || isMissing(cell));
}
