// One line for each series that came from a file, so that a user can catch what no rule can.
import type { SeriesKind, SeriesReading } from '@coopmac/io';
import { printable, quote } from '@coopmac/model';
import { formatCount, formatNumber, formatQuantity, formatSeconds } from './format.js';
import { introduceReport } from '../output/output.js';

/** A value of a slot, in the unit of its kind. */
export function formatValue(value: number, kind: SeriesKind): string {
  if (kind === 'gain') return String(Number(value.toPrecision(4)));
  return kind === 'time' ? formatSeconds(value) : formatQuantity(value, kind === 'energy' ? 'J' : 'bit');
}

/** Such as `column "Power (mW)"`, or `column 2` where it has no name. */
export const columnName = ({ column: { name, position } }: SeriesReading): string =>
  `column ${name ? quote(name) : position}`;

/** The unit with all that multiplies it, such as `W/m² × 10 cm² × 20%`. */
export function unitText({ unit, isUnitAssumed, factors }: SeriesReading): string {
  const { scale, area, efficiency, voltage, sentPower } = factors;
  const product = [
    scale === undefined ? unit + (isUnitAssumed ? ' (assumed)' : '') : `${formatNumber(scale)} ${unit}`,
    ...(area === undefined ? [] : [area < 1 ? `${formatNumber(area * 1e4)} cm²` : `${formatNumber(area)} m²`]),
    ...(efficiency === undefined ? [] : [`${formatNumber(100 * efficiency)}%`]),
    ...(voltage === undefined ? [] : [typeof voltage === 'number' ? `${formatNumber(voltage)} V` : quote(voltage)]),
  ].join(' × ');
  return sentPower === undefined ? product : `${product} ÷ ${formatQuantity(sentPower, 'W')}`;
}

/** The total and the peak. A gain has no total, so it has its mean. */
export function sizeText({ kind, total, peak, slots }: SeriesReading): string {
  const whole = kind === 'gain' ? `mean ${formatValue(total / slots, kind)}` : `total ${formatValue(total, kind)}`;
  return `${whole}, peak ${formatValue(peak, kind)}`;
}

function readingLine(reading: SeriesReading): string {
  const { field, file, meaning, rows, span } = reading;
  const how = { 'running total': ' as a running total', event: ' as events' }[meaning as string] ?? '';
  const time = `over ${formatSeconds(span.seconds)}${span.from === undefined ? '' : ` from ${span.from}`}`;
  const source = `${file}, ${columnName(reading)} in ${unitText(reading)}${how}`;
  return printable(`${field}: ${source}, ${formatCount(rows, 'row')} ${time}, ${sizeText(reading)}`);
}

/** Has the next report show these readings. Of JSON Lines it shows the first `line` that reads a file. */
export function reportReadings(readings: readonly SeriesReading[], line?: number): void {
  const prefix = line === undefined ? '' : `Line ${line}, `;
  if (readings.length > 0) introduceReport(readings.map((reading) => prefix + readingLine(reading)).join('\n'));
}
