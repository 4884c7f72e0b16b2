// The account of one series, from all that the reader knows of it.
import { total } from '@coopmac/model';
import { BARE } from './assumed.js';
import { FIRST_FEW, type SeriesReading } from './reading.js';
import type { Rows } from './rows.js';
import { secondsOf } from './slots.js';
import type { Timing } from './timing.js';
import type { Values } from './values.js';

const AREAS: Partial<Record<number, string>> = { 1: '/m²', 1e-4: '/cm²', 1e-6: '/mm²' };

/** Puts a series in its slots into plain data. Watts are accounted for by the joules that they draw. */
export function accountOf(job: Values, { stamps, clock, weather }: Rows, timing: Timing): SeriesReading {
  const { field, kind, file, sheet, column, cells, lines, options, target, chosen } = job;
  const values = kind === 'power' ? job.values.map((watts, slot) => watts * secondsOf(target, slot)) : job.values;
  const stampOf = (row: number): string => stamps.map((each) => each.cells.at(row)).join(' ');
  const wall = new Date(weather?.first ?? (timing.origin ?? NaN) + (clock?.toWall ?? NaN)).toJSON() as string | null;
  return {
    field,
    kind: kind === 'power' ? 'energy' : kind === 'any' ? 'gain' : kind,
    file,
    ...(sheet.grid.sheet !== undefined && { sheet: sheet.grid.sheet }),
    ...(sheet.weather && { weather: sheet.weather.format }),
    column,
    unit: chosen ? chosen.symbol + (AREAS[chosen.perArea ?? 0] ?? '') : BARE[kind].slice(-1)[0],
    isUnitAssumed: !chosen,
    meaning: options.cumulative ? 'running total' : options.events ? 'event' : kind === 'power' ? 'rate' : job.measure,
    factors: job.factors,
    rows: lines.length,
    lines: [lines[0], lines[lines.length - 1]],
    timing: clock ? 'stamps' : (options.step ?? (weather && options.area)) === undefined ? 'slots' : 'step',
    span: { seconds: timing.seconds, ...(clock && { from: stampOf(0), to: stampOf(-1) }) },
    ...(wall && { begins: weather ? `-${wall.slice(4, 19)}` : wall.slice(0, 19) }),
    slots: values.length,
    slotDuration: target.durations ? total(target.durations) / target.durations.length : target.slotDuration,
    total: total(values),
    peak: values.reduce((a, b) => Math.max(a, b)),
    firstRows: lines
      .slice(0, FIRST_FEW)
      .map((line, row) => ({ line, ...(clock && { stamp: stampOf(row) }), cell: cells[row] })),
    firstSlots: Array.from(values.subarray(0, FIRST_FEW)),
    passedOver: job.passedOver.toSorted((a, b) => a.firstLine - b.firstLine),
  };
}
