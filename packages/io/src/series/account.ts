// The account of one series, from all that the reader knows of it.
import { total } from '@coopmac/model';
import type { Reporter } from '../messages.js';
import { FIRST_FEW, type SeriesReading } from './reading.js';
import type { Rows, Source } from './rows.js';
import { secondsOf, type Slots } from './slots.js';
import { symbolOf } from './unit.js';
import type { Values } from './values.js';

/** What the reader knows of a series once it lies in slots. `seconds` is what its rows cover. */
type Facts = Values & Pick<Rows, 'stamps' | 'step'> & { readonly seconds: number; readonly target: Slots };

/** Puts the facts into plain data. Watts are accounted for by the joules that they draw. */
export function accountOf({ file, sheet }: Source, facts: Facts, report: Reporter): SeriesReading {
  const { field, kind, options, measure, stamps, seconds, target, step = options.step } = facts;
  const { column, cells, lines } = facts.source;
  const values = kind === 'power' ? facts.values.map((watts, slot) => watts * secondsOf(target, slot)) : facts.values;
  const stampOf = (row: number): string => stamps.map((each) => each.cells.at(row)).join(' ');
  const isStamped = stamps.length > 0;
  return {
    field,
    kind: kind === 'power' ? 'energy' : kind === 'any' ? 'gain' : kind,
    file,
    ...(sheet.grid.sheet !== undefined && { sheet: sheet.grid.sheet }),
    ...(sheet.weather && { weather: sheet.weather.format }),
    column,
    unit: symbolOf(facts),
    isUnitAssumed: facts.chosen === undefined,
    meaning: options.cumulative ? 'running total' : options.events ? 'event' : kind === 'power' ? 'rate' : measure,
    factors: facts.factors,
    rows: lines.length,
    lines: [lines[0], lines[lines.length - 1]],
    timing: isStamped ? 'stamps' : step === undefined ? 'slots' : 'step',
    span: { seconds, ...(isStamped && { from: stampOf(0), to: stampOf(-1) }) },
    slots: values.length,
    slotDuration: target.durations ? total(target.durations) / target.durations.length : target.slotDuration,
    total: total(values),
    peak: values.reduce((a, b) => Math.max(a, b)),
    firstRows: lines
      .slice(0, FIRST_FEW)
      .map((line, row) => ({ line, ...(isStamped && { stamp: stampOf(row) }), cell: cells[row] })),
    firstSlots: Array.from(values.subarray(0, FIRST_FEW)),
    passedOver: report.passedOver.toSorted((a, b) => a.firstLine - b.firstLine),
  };
}
