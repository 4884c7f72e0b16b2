// Series that run across rows.
import { filledWidth, isMissing, isNumber, isText, isValue, type Grid, type Row } from './cells.js';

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
