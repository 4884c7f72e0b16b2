// A series before there is a scenario to read it for.
import { matchingColumns } from '../columns/find-column.js';
import type { SeriesOptions } from '../columns/sheet.js';
import { knownUnit } from '../columns/written-units.js';
import { describeTable } from './describe-table.js';
import type { SeriesKind } from './reading.js';
import { readNumber } from '../rows/cells.js';
import type { SeriesTarget } from './series.js';
import { describeSeries, type DescribedSeries, type Table } from './table.js';

const KINDS: Partial<Record<string, SeriesKind>> = { data: 'data', dataRate: 'data', gain: 'gain' };
const SLOTS = [1, 60, 3600, 86_400];
/** One slot of this many seconds holds any trace. */
const EON = 1e12;

function kindOf(table: Table, { unit, column, time = [] }: SeriesOptions): SeriesKind {
  const stamps = [time].flat().flatMap((each) => matchingColumns(table, each));
  const fitting =
    column === undefined
      ? table.columns.filter((each) => each.numeric && !stamps.includes(each))
      : matchingColumns(table, column);
  const chosen = fitting.at(0);
  const cell = chosen && describeTable(table).firstRows[0].cells[table.columns.indexOf(chosen)];
  const written = [unit, readNumber(cell ?? '')?.unit, chosen?.unit].find(Boolean) ?? '';
  return KINDS[knownUnit(written)?.unit.kind ?? ''] ?? 'energy';
}

/**
 * As `describeSeries`, where the kind or the slots are not chosen yet. The kind is then that of the column's unit, or
 * else energy. A slot is the longest of a second, a minute, an hour and a day that fits between two rows.
 */
export function previewSeries(
  table: Table,
  options: SeriesOptions,
  target: { readonly [Name in keyof SeriesTarget]?: SeriesTarget[Name] | undefined } = {},
): DescribedSeries {
  const { kind = options.sentPower === undefined ? kindOf(table, options) : 'gain', slots, durations } = target;
  const suitable = (): number => {
    const { timing, span, rows } = describeSeries(table, options, { kind, slotDuration: EON }).reading;
    return (timing === 'slots' ? undefined : SLOTS.findLast((seconds) => seconds * (rows - 1) <= span.seconds)) ?? 1;
  };
  return describeSeries(table, options, { kind, slots, durations, slotDuration: target.slotDuration ?? suitable() });
}
