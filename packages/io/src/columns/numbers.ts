// Turns the cells of a column into numbers.
import { findUnit, quote, type Unit } from '@coopmac/model';
import type { Cells, Job } from '../job.js';
import { columnLabel } from '../messages.js';
import { isMissing, PLAIN_NUMBER, readNumber, shortNumber, type Decimal, type Reading } from '../rows/cells.js';
import type { Sheet } from './sheet.js';
import { electricUnit, isVagueUnit } from './written-units.js';

const PLAIN_WITH_COMMA = /^-?\d+,\d+$/;

const unitOf = (symbol: string): Unit | undefined => findUnit(symbol) ?? electricUnit(symbol)?.unit;

/** 1.234 might be 1234. */
const GROUPED_BY_POINT = /^[-+]?[1-9]\d{0,2}\.\d{3}$/;

/** The decimal mark that a number proves, if it does. */
const provenMark = (reading: Reading | undefined): Decimal | undefined =>
  Number.isNaN(reading?.[',']) ? '.' : Number.isNaN(reading?.['.']) ? ',' : undefined;

/** The decimal mark of a column whose own cells prove none, or `undefined` where that would be a guess. */
function likelyMark(sheet: Sheet, cells: readonly string[], doubtful: string): Decimal | undefined {
  const numeric = sheet.columns.filter((column) => column.numeric).slice(0, 50);
  const others = sheet.sample.flatMap((row) => numeric.map(({ position }) => row.cells.at(position - 1) ?? ''));
  const marks = new Set(others.map((cell) => provenMark(readNumber(cell))));
  if (marks.has('.') !== marks.has(',')) return marks.has('.') ? '.' : ',';
  if (doubtful.includes(',') || sheet.grid.delimiter === ';') return undefined;
  // Whoever writes 140.000 with three decimals also writes 0.000. Beside a bare 0, that point may group thousands.
  const padded = cells.some((cell) => cell.endsWith('0') && GROUPED_BY_POINT.test(cell));
  return padded && cells.some((cell) => /^\d{1,3}$/.test(cell)) ? undefined : '.';
}

/** Brings cells with different prefixes, such as 850 B and 1.2 kB, to the smallest of their units, and returns it. */
function unify(values: Float64Array, symbols: readonly (string | undefined)[], units: Map<string, Unit>): string {
  const sizes = new Map([...units].map(([symbol, unit]) => [symbol, unit.convert(1)]));
  const [[smallest, size]] = [...sizes].sort((a, b) => a[1] - b[1]);
  symbols.forEach((symbol = smallest, row) => {
    if (symbol !== smallest) values[row] = (units.get(symbol)?.convert(values[row]) ?? NaN) / size;
  });
  return smallest;
}

/** The values of a column, NaN where they are missing, and the unit that its cells carry, if they do. */
export function readNumbers({ column, cells, lines }: Cells, job: Job): { values: Float64Array; unit: string } {
  const { decimal, markers = [] } = job.options;
  const values = new Float64Array(cells.length);
  const fail = (row: number, complaint: string): Error =>
    job.error(`${quote(cells[row])} in ${columnLabel(column)} ${complaint}`, lines[row]);
  const markName = (mark: Decimal): string => `a decimal ${mark === '.' ? 'point' : 'comma'}`;
  const doubtful: number[] = [];
  const words = new Set(markers.filter((marker) => typeof marker === 'string').map((word) => word.toLowerCase()));
  const symbols: (string | undefined)[] = [];
  const units = new Map<string, Unit>();
  let [mark, unit, bareRow] = [decimal, '', -1];

  for (let row = 0; row < cells.length; row++) {
    const cell = cells[row];
    let cellUnit = '';
    const short = shortNumber(cell, mark);
    if (short >= 0) values[row] = short;
    else if (PLAIN_NUMBER.test(cell) && (mark === '.' || !cell.includes('.'))) values[row] = Number(cell);
    else if (mark === ',' && PLAIN_WITH_COMMA.test(cell)) values[row] = Number(cell.replace(',', '.'));
    else if (isMissing(cell) || words.has(cell.toLowerCase())) values[row] = NaN;
    else {
      const reading = readNumber(cell);
      cellUnit = reading?.unit ?? '';
      if (isVagueUnit(cellUnit) && cellUnit !== column.unit)
        throw fail(row, 'leaves its size open. Write kB for 1000 bytes, KiB for 1024, or kbit.');
      if (!reading || (cellUnit !== '' && !unitOf(cellUnit) && cellUnit !== column.unit)) {
        const remedy = `${job.option('markers', [cell])} and ${job.option('missing')}`;
        throw fail(row, `is not a number. Mend it, or if it marks a missing value, set ${remedy}.`);
      }
      mark ??= provenMark(reading);
      values[row] = reading[mark ?? '.'];
      if (mark === undefined && reading['.'] !== reading[',']) doubtful.push(row);
      if (mark !== undefined && Number.isNaN(values[row])) {
        const source = decimal ? `as ${job.option('decimal')} asks` : 'as the rows above it have';
        throw fail(row, `is not a number with ${markName(mark)}, ${source}. Use one decimal mark throughout.`);
      }
      unit ||= cellUnit;
      if (cellUnit !== '' && !units.has(cellUnit)) {
        const [own, first] = [unitOf(cellUnit), unitOf(unit)];
        const isAlike =
          electricUnit(cellUnit)?.isCurrent === electricUnit(unit)?.isCurrent && own?.kind === first?.kind;
        if (cellUnit !== unit && (!own || !isAlike || own.logarithmic || first?.logarithmic))
          throw fail(row, `is not in ${unit}, as the rows above it are. Use one unit.`);
        if (own) units.set(cellUnit, own);
      }
      if (cellUnit !== '') symbols[row] = cellUnit;
    }
    if (Math.abs(values[row]) === Infinity) throw fail(row, 'is too large a number.');
    if (bareRow < 0 && cellUnit === '' && values[row]) bareRow = row;
  }
  if (unit !== '' && (unit !== column.unit || units.size > 1) && bareRow >= 0)
    throw fail(bareRow, `has no unit, where other rows are in ${unit}. Give the unit once, in the header.`);
  for (const row of doubtful) {
    mark ??= likelyMark(job.sheet, cells, cells[doubtful.find((each) => cells[each].includes(',')) ?? row]);
    const reading = readNumber(cells[row]) as Reading;
    if (mark === undefined) {
      const readings = `it is ${reading['.']} with a decimal point, and ${reading[',']} with a decimal comma`;
      throw fail(row, `is ambiguous: ${readings}. Set ${job.option('decimal', '.', ',')}.`);
    }
    values[row] = reading[mark];
  }
  return { values, unit: units.size > 1 ? unify(values, symbols, units) : unit };
}
