import { InputError, quote } from '@coopmac/model';
import { axisFromZero, logAxis, rangeOf, type Axis } from './axes.js';
import type { Chart, ChartOptions } from './chart.js';
import { checkChartOptions } from './inputs.js';
import { lineChart } from './lines.js';
import { displayUnit, formatIn, formatNumber, largestOf, type DisplayUnit } from './units.js';

/** What one scheme or policy delivers at one value of the field. */
export interface SweepPoint {
  /** The field's value in SI units, and never in decibels. Or a word, such as a scheme. */
  readonly value: number | string | boolean;
  /** The line that the point is on, as the legend shows it. */
  readonly name: string;
  /** Weighted bits, or `null` where no draw gave any. */
  readonly mean: number | null;
  /** The lower end of the mean's 95% confidence interval, where it has one. */
  readonly low?: number | null | undefined;
  /** The upper end of that interval. */
  readonly high?: number | null | undefined;
}

/** Options of {@link sweepChart}. */
export interface SweepChartOptions extends ChartOptions {
  /** What varies, as the x axis names it. A field's own name, such as `users[0].peakPower`, is put into words. */
  readonly field: string;
  /** The SI unit of the values, such as `J`. The axis chooses its prefix. `×` marks factors. Default: none. */
  readonly unit?: string | undefined;
  /** `dB` draws watts in dBm. Default: `log` where that spreads the values more evenly over two decades or more. */
  readonly scale?: 'linear' | 'log' | 'dB' | undefined;
  /** The scale of the weighted bits. Default `linear`. */
  readonly yScale?: 'linear' | 'log' | undefined;
}

type Value = SweepPoint['value'];

/** An axis, and where on it each value lies. */
interface FieldAxis extends Axis {
  place(value: Value): number;
}

/** `users[0].peakPower` as "Peak power of user 1". Other text is left as it is. */
function inWords(field: string): string {
  const match = /^(?:users\[(?<user>[01])\]\.)?(?<name>[a-z]+(?:[A-Z][a-z]+)*)$/.exec(field);
  if (!match?.groups) return field;
  const { user, name = '' } = match.groups as Partial<Record<string, string>>;
  const words = name.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  return words[0].toUpperCase() + words.slice(1) + (user === undefined ? '' : ` of user ${Number(user) + 1}`);
}

function categoryAxis(values: readonly Value[], { field, unit }: SweepChartOptions): FieldAxis {
  const written = (value: Value): string => {
    if (typeof value !== 'number') return String(value);
    return Number.isFinite(value) ? formatIn(value, displayUnit(value, unit ?? '')).trim() : 'unlimited';
  };
  return {
    label: field,
    scale: { domain: [-0.5, Math.max(1, values.length) - 0.5] },
    ticks: [...values.keys()],
    format: (tick) => written(values[tick]),
    place: (value) => values.indexOf(value),
  };
}

/** Whether the values span two decades, and their median is nearer the middle of a logarithmic axis than of a plain one. */
function suitsLog(values: readonly number[]): boolean {
  const [least, largest] = rangeOf(values);
  const median = values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
  return least > 0 && largest >= 99.9 * least && values.length > 2 && median < largest / 4;
}

function numberAxis(values: readonly number[], options: SweepChartOptions): FieldAxis {
  const { field, unit, scale = suitsLog(values) ? 'log' : 'linear' } = options;
  if (scale !== 'linear' && values.some((value) => value <= 0)) {
    throw new InputError(`A ${scale} axis cannot show ${field} = ${Math.min(...values)}. Use the linear scale.`);
  }
  const plain = { name: unit === '×' ? 'factor' : unit, size: 1 };
  const { name, size } = unit && unit !== '×' && scale === 'linear' ? displayUnit(largestOf(values), unit) : plain;
  const shown = scale === 'dB' ? (unit === 'W' ? 'dBm' : 'dB') : name;
  const label = shown ? `${field} (${shown})` : field;
  const place = (value: Value): number =>
    scale === 'dB' ? 10 * Math.log10(Number(value)) + (unit === 'W' ? 30 : 0) : Number(value) / size;
  if (scale === 'log') return { ...logAxis(label, values), place };
  // Decibels come back from watts with a rounding error, which would push a tick off the end of the axis.
  const [least, largest] = rangeOf(values.map((value) => Number(place(value).toPrecision(12))));
  const room = least === largest ? Math.abs(least) / 2 || 1 : 0;
  return { label, scale: { domain: [least - room, largest + room] }, place };
}

/** From 0, unless the lines would then lie on top of each other. An interval that reaches below 0 is cut off there. */
function bitsAxis(bits: readonly number[], scale: 'linear' | 'log'): Axis & { unit: DisplayUnit } {
  const positive = bits.filter((amount) => amount > 0);
  const isLog = scale === 'log' && positive.length > 0;
  const unit = displayUnit(isLog ? 1 : largestOf(bits), 'bit');
  const label = `Weighted bits delivered (${unit.name})`;
  if (isLog) return { ...logAxis(label, positive), unit };
  const [least, largest] = rangeOf(bits).map((amount) => amount / unit.size);
  // Differences below 1e-4 may be a solver's tolerance, and must not fill the chart.
  if (!(least > 0.6 * largest && least < (1 - 1e-4) * largest)) return { ...axisFromZero(label, largest), unit };
  return { label, scale: { domain: [least, largest], nice: 5 }, unit };
}

function checkAxes({ field, scale = 'linear', yScale = 'linear' }: Partial<SweepChartOptions> = {}): void {
  if (typeof field !== 'string') throw new InputError("A sweep's chart must name what varies. Give { field }.");
  if (!['linear', 'log', 'dB'].includes(scale))
    throw new InputError(`scale is ${quote(scale)}. Use linear, log or dB.`);
  if (!['linear', 'log'].includes(yScale)) throw new InputError(`yScale is ${quote(yScale)}. Use linear or log.`);
}

/** Mean weighted bits against a field of the scenario: a line for each name, in a band where it has an interval. */
export function sweepChart(rows: readonly SweepPoint[], given: SweepChartOptions): Chart {
  checkChartOptions('sweepChart', given, ['field', 'unit', 'scale', 'yScale']);
  checkAxes(given);
  const options = { ...given, field: inWords(given.field) };
  const {
    title = `Throughput against ${options.field.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase())}`,
    yScale = 'linear',
  } = options;
  const values = [...new Set(rows.map((row) => row.value))];
  const numbers = values.filter((value): value is number => Number.isFinite(value));
  const isNumeric = numbers.length > 0 && numbers.length === values.length;
  const x = isNumeric ? numberAxis(numbers, options) : categoryAxis(values, options);

  const bits = rows.flatMap(({ mean, low, high }) => [mean, low, high].filter((amount) => typeof amount === 'number'));
  const { unit, ...y } = bitsAxis(bits, yScale);
  const height = (amount?: number | null): number => (amount ?? NaN) / unit.size;
  const lines = [...new Set(rows.map((row) => row.name))].map((name) => ({
    name,
    points: rows
      .filter((row) => row.name === name)
      .map((row) => ({ x: x.place(row.value), y: height(row.mean), low: height(row.low), high: height(row.high) }))
      .sort((a, b) => a.x - b.x),
  }));
  return lineChart(title, {
    lines,
    x,
    y: { ...y, scale: { ...y.scale, clamp: true } },
    join: isNumeric ? 'linear' : 'apart',
    interval: rows.some(({ low }) => typeof low === 'number') ? '95% confidence interval' : undefined,
    describe: (point) =>
      `${x.label}: ${isNumeric ? formatNumber(point.x) : x.format?.(point.x)}\n${formatNumber(point.y)} ${unit.name}` +
      (Number.isNaN(point.low) ? '' : ` (${formatNumber(point.low)} to ${formatNumber(point.high)})`),
  });
}
