// The account of one series, from all that the reader knows of it.
import { total } from '@coopmac/model';
import type { TableColumn } from '../columns/layout.js';
import type { WeatherFormat } from '../columns/weather.js';
import type { PassedOver } from '../messages.js';
import { BARE } from './assumed.js';
import type { Rows } from './rows.js';
import { secondsOf } from './slots.js';
import type { Timing } from './timing.js';
import type { Values } from './values.js';

/** Joules, bits, a power gain, or the seconds of `durations`. */
export type SeriesKind = 'energy' | 'data' | 'gain' | 'time';

/** A data row as the file has it. */
export interface SampleRow {
  /** Counted from 1. */
  readonly line: number;
  /** Its time stamp, where `time` is set. */
  readonly stamp?: string;
  /** The cell of the series. */
  readonly cell: string;
}

/** How one series was read from its file. It is plain data. */
export interface SeriesReading {
  /** Its place in the scenario, such as `users[0].energy`. Empty for a series that was read alone. */
  readonly field: string;
  /** What the slots hold: joules, bits, a power gain, or seconds. */
  readonly kind: SeriesKind;
  /** The file's name. */
  readonly file: string;
  /** The sheet of a workbook. */
  readonly sheet?: string;
  /** The format of a weather file. */
  readonly weather?: WeatherFormat;
  /** The column, with the unit that its file gives it. */
  readonly column: TableColumn;
  /** The unit in which the values were read, after `scale`: `mW`, `W/m²`, or a bare one such as `J`. */
  readonly unit: string;
  /** Whether neither the file nor an option gave that unit. */
  readonly isUnitAssumed: boolean;
  /** What a value is: an amount in its interval, a rate, a gain's level, a running total, or an amount at one moment. */
  readonly meaning: 'amount' | 'rate' | 'level' | 'running total' | 'event';
  /** What multiplied the values. */
  readonly factors: {
    /** The option `scale`. */
    readonly scale?: number;
    /** In square metres. */
    readonly area?: number;
    /** From 0 to 1. */
    readonly efficiency?: number;
    /** Volts, or the name of their column. */
    readonly voltage?: number | string;
    /** The watts that divided them. */
    readonly sentPower?: number;
  };
  /** How many data rows were read. */
  readonly rows: number;
  /** The lines of the oldest and of the newest row. */
  readonly lines: readonly [number, number];
  /** What gave the rows their times: their stamps, a step, or nothing, so that each is one slot. */
  readonly timing: 'stamps' | 'step' | 'slots';
  /** The time that the rows cover. */
  readonly span: {
    /** Its length. */
    readonly seconds: number;
    /** The first stamp as written, where the rows have stamps. */
    readonly from?: string;
    /** The last one. */
    readonly to?: string;
  };
  /** The file's own clock at the start of slot 1, as in `2024-03-01T06:00:00`, or `--03-01T06:00:00` without a year. */
  readonly begins?: string;
  /** How many slots the rows gave. */
  readonly slots: number;
  /** Seconds of each, or their mean where they differ. */
  readonly slotDuration: number;
  /** The sum over those slots, in the bare unit of the kind. */
  readonly total: number;
  /** The most in one slot. */
  readonly peak: number;
  /** The oldest few rows. */
  readonly firstRows: readonly SampleRow[];
  /** The values of the first few slots. */
  readonly firstSlots: readonly number[];
  /** The lines that gave no values. */
  readonly passedOver: readonly PassedOver[];
}

/** How many rows and slots an account shows. */
export const FIRST_FEW = 5;

const AREAS: Partial<Record<number, string>> = { 1: '/m²', 1e-4: '/cm²', 1e-6: '/mm²' };

/** Puts a series in its slots into plain data. Watts are accounted for by the joules that they draw. */
export function accountOf(job: Values, { stamps, clock, weather }: Rows, timing: Timing): SeriesReading {
  const { field, kind, file, sheet, column, cells, lines, options, target, chosen } = job;
  const values = kind === 'power' ? job.values.map((watts, slot) => watts * secondsOf(target, slot)) : job.values;
  const stampOf = (row: number): string => stamps.map((each) => each.cells.at(row)).join(' ');
  const wall = new Date(weather?.first ?? (timing.origin ?? NaN) + (clock?.toWall ?? NaN)).toJSON() as string | null;
  const isYearless = weather ?? (wall?.startsWith('2001') && !/[yuY]/.test(options.timeFormat ?? 'y'));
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
    ...(wall && { begins: isYearless ? `-${wall.slice(4, 19)}` : wall.slice(0, 19) }),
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
