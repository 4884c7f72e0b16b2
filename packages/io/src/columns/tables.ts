// Several tables below each other in one file.
import { filled, filledWidth, isEmpty, isText, isValue, type Grid, type Row } from '../rows/cells.js';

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
