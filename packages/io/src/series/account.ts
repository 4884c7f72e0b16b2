// The account of one series, from all that the reader knows of it.
import { parseQuantity, squareMetres } from '@coopmac/model';
import type { Cells } from '../columns/numbers.js';
import type { SeriesOptions } from '../columns/sheet.js';
import type { Reporter } from '../messages.js';
import { FIRST_FEW, type Request, type SeriesReading } from './reading.js';
import type { Source } from './rows.js';
import type { Values } from './values.js';

/** What the reader knows of a series once it lies in slots. */
interface Facts extends Request, Pick<Values, 'symbol' | 'unit' | 'measure'> {
  readonly options: SeriesOptions;
  readonly source: Cells;
  readonly stamps: readonly Cells[];
  /** One for each slot. */
  readonly values: Float64Array;
  /** What the rows cover. */
  readonly seconds: number;
  readonly slotDuration: number;
}

/** Puts the facts into plain data. */
export function accountOf({ file, sheet }: Source, facts: Facts, report: Reporter): SeriesReading {
  const { field, kind, options, symbol, unit, measure, stamps, values, seconds, slotDuration } = facts;
  const { column, cells, lines } = facts.source;
  const { scale, area, efficiency, cumulative, events, step } = options;
  const stampOf = (row: number): string => stamps.map((each) => each.cells.at(row)).join(' ');
  let [total, peak] = [0, 0];
  for (let slot = 0; slot < values.length; slot++) {
    total += values[slot];
    if (values[slot] > peak) peak = values[slot];
  }
  const isStamped = stamps.length > 0;
  return {
    field,
    kind,
    file,
    ...(sheet.grid.sheet !== undefined && { sheet: sheet.grid.sheet }),
    ...(sheet.weather && { weather: sheet.weather.format }),
    column,
    unit: symbol,
    isUnitAssumed: unit === undefined,
    meaning: cumulative ? 'running total' : events ? 'event' : measure,
    factors: {
      ...(scale !== undefined && { scale }),
      ...(area !== undefined && { area: squareMetres(area) }),
      ...(efficiency !== undefined && { efficiency: parseQuantity(efficiency, 'share', 'efficiency') }),
    },
    rows: lines.length,
    lines: [lines[0], lines[lines.length - 1]],
    timing: isStamped ? 'stamps' : step === undefined ? 'slots' : 'step',
    span: { seconds, ...(isStamped && { from: stampOf(0), to: stampOf(-1) }) },
    slots: values.length,
    slotDuration,
    total,
    peak,
    firstRows: lines
      .slice(0, FIRST_FEW)
      .map((line, row) => ({ line, ...(isStamped && { stamp: stampOf(row) }), cell: cells[row] })),
    firstSlots: Array.from(values.subarray(0, FIRST_FEW)),
    passedOver: report.passedOver.toSorted((a, b) => a.firstLine - b.firstLine),
  };
}
