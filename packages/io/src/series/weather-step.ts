// A typical year's stamps come from different years, so a weather file is read by its step.
import type { SeriesOptions, Sheet } from '../columns/sheet.js';
import { counted, duration, type Reporter } from '../messages.js';
import { commonest, isValue } from '../rows/cells.js';

const MINUTES_A_DAY = 1440;

/** With `area`, and neither `time` nor `step`, the options gain the step by which a weather file's clock advances. */
export function withWeatherStep(
  { weather, grid, firstLine }: Sheet,
  options: SeriesOptions,
  report: Reporter,
): SeriesOptions {
  if (!weather || options.area === undefined || (options.time ?? options.step) !== undefined) return options;
  const steps: number[] = [];
  const lines: number[] = [];
  let previous = NaN;
  grid.scan(({ cells, line, isComment }) => {
    if (line < firstLine || isComment || cells.length < 2 || !isValue(cells[0])) return true;
    const minute = weather.minuteOf(cells);
    const step = (minute - previous + MINUTES_A_DAY) % MINUTES_A_DAY || MINUTES_A_DAY;
    if (!Number.isNaN(minute - previous)) {
      steps.push(step);
      lines.push(line);
    }
    previous = minute;
    return true;
  });
  const step = steps.length === 0 ? 60 : commonest(steps.toSorted((a, b) => b - a));
  // The minute may shift a little from one year to the next, with the satellite's scan.
  const odd = lines.filter((_, i) => Math.abs(steps[i] - step) > step / 2);
  if (odd.length > 0) {
    report.warn(
      `rows are read as ${duration(60 * step)} apart, but the clock jumps ${counted(odd.length, 'time')}, first here. ` +
        `To go by the stamps, set ${report.option('time')} to their columns.`,
      odd[0],
    );
  }
  return { ...options, step: 60 * step };
}
