// Several tables below each other in one file.
import { filled, filledWidth, isEmpty, isProse, isValue, isWords, type Grid, type Row } from '../rows/cells.js';

/**
 * Returns a function that takes the rows in order, and gives a header back once a row of values has followed it. A
 * header comes after a break, or begins with the same name as the `known` one. A data row costs two comparisons.
 */
export function tableWatcher(known: Row | undefined, isAfterBreak = false): (row: Row) => Row | undefined {
  const firstName = known?.cells[0] === '' ? undefined : known?.cells[0];
  let header: Row | undefined;
  let previous: number | undefined;
  return (row) => {
    if (row.isComment || isEmpty(row)) return undefined;
    isAfterBreak ||= previous !== undefined && row.line > previous + 1;
    const isNext = row.line === (previous ?? 0) + 1;
    previous = row.line;
    if (!isAfterBreak && (row.cells[0] !== firstName || row.cells.join() === known?.cells.join())) return undefined;
    if (!row.cells.some(isValue)) {
      // Words as wide as the header and right below it are its units.
      const isUnder = header && isNext && filledWidth(row) <= filledWidth(header);
      if (isWords(row) && filled(row).length > 1 && !isUnder) header = row;
      isAfterBreak = true;
      return undefined;
    }
    const found = header;
    [header, isAfterBreak] = [undefined, false];
    const fits = found && filledWidth(row) <= found.cells.length && row.cells.length >= filledWidth(found);
    return fits && (filledWidth(row) > 3 || !isProse(row.cells)) ? found : undefined;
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
