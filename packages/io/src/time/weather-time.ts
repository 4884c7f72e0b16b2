// Time as the weather formats define it.
import type { Sheet } from '../columns/sheet.js';
import type { Weather } from '../columns/weather.js';
import type { Cells, Job } from '../job.js';
import { counted, duration } from '../messages.js';
import { commonest } from '../rows/cells.js';
import { DAY, HOUR, midnight, splitStamp } from '../rows/stamps.js';
import { joinColumns } from './join.js';
import { warnOfStep } from './unused.js';

const END = /(?:(?<![a-z])end|(?<![A-Z])E(?:nd|ND))(?:ing|ING)?(?![a-z]{2})/;

/** Which end of its row's interval a stamp marks, by its format or its name. Open-Meteo averages the hour before. */
export function stampOf({ weather, above }: Sheet, stamps: readonly Cells[], values: string): 'start' | 'end' {
  const isMeteo = above.some(({ cells }) => cells.includes('utc_offset_seconds'));
  const isMean = isMeteo && /radiation|irradiance/.test(values) && !/_instant|_sum/.test(values);
  const isNamed = stamps.some(({ column }) => END.test(column.name));
  return weather?.stamp ?? (isMean || isNamed ? 'end' : 'start');
}

/**
 * An EPW row's hour counts from 1, and its minute lies inside that hour. Writers put 0, 30 or 60 there for the same
 * record, so its place among those of its hour counts. This gives the stamps at which the records end, and their step.
 */
export function epwEnds({ top }: Weather, stamps: readonly Cells[]): { ends: Cells[]; step: number } {
  const [year, month, day, hour] = stamps;
  const hourOf = (row: number): string => `${day.cells[row]} ${hour.cells[row]}`;
  const runs: number[][] = [];
  for (const row of hour.cells.keys()) {
    if (hourOf(row) !== hourOf(row - 1)) runs.push([]);
    runs[runs.length - 1].push(row);
  }
  const records = Math.max(Number(top.cells[2]) || 1, commonest(runs.map(({ length }) => length)));
  const endOf = (row: number, place: number, { length }: readonly number[]): number => {
    const written = records > 1 && length !== records ? Number(stamps.at(4)?.cells[row]) : 0;
    // An hour that is cut short lacks its first records at the top of a file, and elsewhere its last.
    return written || (60 * Math.min(records, place + 1 + (row === place ? records - length : 0))) / records;
  };
  const minutes = { ...hour, cells: runs.flatMap((run) => run.map(endOf)).map(String) };
  const hours = { ...hour, cells: hour.cells.map((cell) => cell && String(Number(cell) - 1)) };
  return { ends: [year, month, day, hours, minutes], step: HOUR / records };
}

/**
 * The seconds between a weather file's rows, and when the first begins. A typical year's stamps come from different
 * years, so only their time of day counts. Without `area` each row is a slot, as in any table.
 */
export function weatherRows(weather: Weather, stamps: readonly Cells[], job: Job): { step: number; first: number } {
  const epw = weather.format === 'EPW' ? epwEnds(weather, stamps) : undefined;
  const parts = epw?.ends ?? stamps;
  const { cells, lines } = parts[Math.min(3, parts.length - 1)];
  const minutesAt = (row: number): number => 60 * Number(cells[row]) + Number(parts.at(4)?.cells[row] ?? 0);
  const clocks = cells.map((cell, row) =>
    parts.length > 2 ? 60_000 * minutesAt(row) : (splitStamp(cell)?.clock ?? NaN),
  );
  const steps = clocks.slice(1).map((clock, row) => (clock - clocks[row] + DAY) % DAY || DAY);
  const step = (epw?.step ?? commonest(steps.toSorted((a, b) => b - a))) || HOUR;
  // The minute may shift a little from one year to the next, with the satellite's scan.
  const jumps = lines.filter((_, row) => Math.abs(steps[row - 1] - step) > step / 2);
  const apart = `its rows are ${duration(step / 1000)} apart`;
  if (job.options.step === undefined && jumps.length > 0) {
    const remedy = `To go by the stamps, set ${job.option('time', weather.time)}.`;
    job.warn(`${apart}, but the clock jumps ${counted(jumps.length, 'time')}, first here. ${remedy}`, jumps[0]);
  }
  if ((job.options.step ?? job.options.area) === undefined) warnOfStep(apart, step / 1000, job);
  const [top] = joinColumns(parts.map((part) => ({ ...part, cells: part.cells.slice(0, 1) }))).cells;
  const day = midnight(splitStamp(top)?.date ?? '', /^\d{4}/.test(top) ? 'ymd' : 'mdy') || 0;
  return { step: step / 1000, first: day + clocks[0] - (weather.stamp === 'end' ? step : 0) };
}
