import { describeField, InputError, quote } from '@coopmac/model';
import { axisFromZero, logAxis, rangeOf, type Axis } from './axes.js';
import type { Chart, ChartOptions } from './chart.js';
import { checkChartOptions } from './inputs.js';
import { lineChart } from './lines.js';
import { displayUnit, formatIn, formatNumber, largestOf, type DisplayUnit } from './units.js';

/** What one scheme or policy delivers at one value of the field. */
export interface SweepPoint {
  /** The field's value in SI units, and never in decibels. Or a word, such as a scheme. */
  readonly value: number | string | boolean;
  /** That of a second field. Each has lines of its own. */
  readonly second?: number | string | boolean | undefined;
  /** The line that the point is on, as the legend shows it. */
  readonly name: string;
  /** Weighted bits or another metric, or `null` where no draw gave any. */
  readonly mean: number | null;
  /** The lower end of the mean's 95% confidence interval, where it has one. */
  readonly low?: number | null | undefined;
  /** The upper end of that interval. */
  readonly high?: number | null | undefined;
  /** Draws that are not in the mean because a node dies. Any mark the point. */
  readonly dead?: number | undefined;
  /** Draws in which a policy let a node go down. Any mark the point. */
  readonly outages?: number | undefined;
  /** Draws that are not in the mean because they have no figure. Any mark the point. */
  readonly blank?: number | undefined;
}

/** Options of {@link sweepChart}. */
export interface SweepChartOptions extends ChartOptions {
  /** What varies, as the x axis names it. A field's own name, such as `users[0].peakPower`, is put into words. */
  readonly field: string;
  /** The SI unit of the values, such as `J`. The axis chooses its prefix. `×` marks factors. Default: none. */
  readonly unit?: string | undefined;
  /** `dB` draws watts in dBm. Default: `log` where that spreads the values more evenly over two decades or more. */
  readonly scale?: 'linear' | 'log' | 'dB' | undefined;
  /** The scale of the means. Default `linear`. */
  readonly yScale?: 'linear' | 'log' | undefined;
  /** The values that `asked` stands for. */
  readonly values?: readonly SweepPoint['value'][] | undefined;
  /** The same values in another unit, such as `mAh`, to show in their place. */
  readonly asked?:
    | {
        /** Its symbol. */
        readonly unit: string;
        /** One for each value, in the same order. */
        readonly values: readonly SweepPoint['value'][];
      }
    | undefined;
  /** The field of the points' `second`, which the legend names. */
  readonly second?: Pick<SweepChartOptions, 'field' | 'unit' | 'scale' | 'values' | 'asked'> | undefined;
  /** What the means are, where they are not weighted bits. */
  readonly metric?:
    | {
        /** Its words on the axis. */
        readonly label: string;
        /** Whether it is the least value of a field. */
        readonly isSize?: boolean | undefined;
        /** Its SI unit. */
        readonly unit: string;
        /** Another unit to show it in. */
        readonly asked?:
          | {
              /** Its symbol. */
              readonly unit: string;
              /** One of it, in the SI unit. */
              readonly size: number;
            }
          | undefined;
      }
    | undefined;
}

type Value = SweepPoint['value'];

/** An axis, and where on it each value lies. */
interface FieldAxis extends Axis {
  place(value: Value): number;
}

type Field = NonNullable<SweepChartOptions['second']>;

const capitalized = (words: string): string => words.charAt(0).toUpperCase() + words.slice(1);

/** `users[0].peakPower` as "Peak power of user 1". Other text is left as it is. */
function inWords({ field, asked }: Field): string {
  try {
    return capitalized(describeField(field).label.replace(/^energy/, asked?.unit.endsWith('²') ? 'panel' : 'energy'));
  } catch {
    const isName = /^[a-z]+(?:[A-Z][a-z]+)*$/.test(field);
    return isName ? capitalized(field.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`)) : field;
  }
}

const inSentence = (words: string): string => words.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase());

/** A value in the unit that it was asked in. */
const asAsked = (value: Value, { values = [], asked }: Field): Value => asked?.values[values.indexOf(value)] ?? value;

const decibelsOf = (value: number, unit: string | undefined): number =>
  10 * Math.log10(value) + (unit === 'W' ? 30 : 0);

/** A value that is already as asked, with its unit. */
function written(value: Value, { unit = '', scale, asked }: Field): string {
  if (typeof value !== 'number') return String(value);
  if (!Number.isFinite(value)) return 'unlimited';
  if (scale === 'dB')
    return `${formatNumber(Number(decibelsOf(value, unit).toFixed(6)))} ${unit === 'W' ? 'dBm' : 'dB'}`;
  const isPlain = asked !== undefined || unit === '' || unit === '×';
  return formatIn(value, isPlain ? { name: asked?.unit ?? unit, size: 1 } : displayUnit(value, unit)).replace(
    / (?=[%×]?$)/,
    '',
  );
}

function categoryAxis(values: readonly Value[], options: SweepChartOptions): FieldAxis {
  return {
    label: options.field,
    scale: { domain: [-0.5, Math.max(1, values.length) - 0.5] },
    ticks: [...values.keys()],
    format: (tick) => written(values[tick], options),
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
  const { field, asked, scale = suitsLog(values) ? 'log' : 'linear' } = options;
  const unit = asked?.unit ?? options.unit;
  if (scale !== 'linear' && values.some((value) => value <= 0)) {
    throw new InputError(`A ${scale} axis cannot show ${field} = ${Math.min(...values)}. Use the linear scale.`);
  }
  const plain = { name: unit === '×' ? 'factor' : unit, size: 1 };
  const { name, size } =
    unit && !asked && unit !== '×' && scale === 'linear' ? displayUnit(largestOf(values), unit) : plain;
  const shown = scale === 'dB' ? (unit === 'W' ? 'dBm' : 'dB') : name;
  const label = shown ? `${field} (${shown})` : field;
  const place = (value: Value): number => (scale === 'dB' ? decibelsOf(Number(value), unit) : Number(value) / size);
  if (scale === 'log') return { ...logAxis(label, values), place };
  // Decibels come back from watts with a rounding error, which would push a tick off the end of the axis.
  const [least, largest] = rangeOf(values.map((value) => Number(place(value).toPrecision(12))));
  const room = least === largest ? Math.abs(least) / 2 || 1 : 0;
  // There is no tick between two users.
  const isCount = !unit && scale === 'linear' && largest - least <= 10 && /^(Users|Slots|Packet spreading)/.test(field);
  const ticks = isCount && { ticks: Array.from({ length: largest - least + 1 }, (_, i) => least + i) };
  return { label, scale: { domain: [least - room, largest + room] }, ...ticks, place };
}

/** From 0, unless the lines would then lie on top of each other. An interval that reaches below 0 is cut off there. */
function meanAxis(
  means: readonly number[],
  scale: 'linear' | 'log',
  metric: SweepChartOptions['metric'],
): Axis & { unit: DisplayUnit } {
  const positive = means.filter((amount) => amount > 0);
  const isLog = scale === 'log' && positive.length > 0;
  const { label: words = 'weighted bits delivered', unit: base = 'bit', asked } = metric ?? {};
  const fixed = asked ?? (base === '' || base === '×' ? { unit: base && 'factor', size: 1 } : undefined);
  const unit = fixed ? { name: fixed.unit, size: fixed.size } : displayUnit(isLog ? 1 : largestOf(means), base);
  const label = capitalized(words) + (unit.name && ` (${unit.name})`);
  if (isLog)
    return {
      ...logAxis(
        label,
        positive.map((amount) => amount / unit.size),
      ),
      unit,
    };
  const [least, largest] = rangeOf(means).map((amount) => amount / unit.size);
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

/** What is special about a point, as the legend explains its mark. */
function cautionOf({ dead, outages, blank }: SweepPoint, { metric }: SweepChartOptions): string[] {
  return [
    dead && 'a node dies',
    outages && 'outage',
    blank && (metric?.isSize ? 'none is enough' : 'no figure'),
  ].filter((text) => typeof text === 'string');
}

/**
 * Mean weighted bits, or another metric, against a field of the scenario: a line for each name and each value of a second
 * field, in a band where it has an interval. A cross marks a point where a node dies or goes down.
 */
export function sweepChart(rows: readonly SweepPoint[], given: SweepChartOptions): Chart {
  checkChartOptions('sweepChart', given, ['field', 'unit', 'scale', 'yScale', 'values', 'asked', 'second', 'metric']);
  checkAxes(given);
  const options = { ...given, field: inWords(given) };
  const { second, metric, yScale = 'linear' } = options;
  const fields = [options.field, ...(second ? [inWords(second)] : [])].map(inSentence).join(' and ');
  const { title = `${capitalized(metric?.label ?? 'throughput')} against ${fields}` } = options;
  const values = [...new Set(rows.map((row) => asAsked(row.value, given)))];
  const numbers = values.filter((value): value is number => Number.isFinite(value));
  const isNumeric = numbers.length > 0 && numbers.length === values.length;
  const x = isNumeric ? numberAxis(numbers, options) : categoryAxis(values, options);

  const means = rows.flatMap(({ mean, low, high }) => [mean, low, high].filter((amount) => typeof amount === 'number'));
  const { unit, ...y } = meanAxis(means, yScale, metric);
  const height = (amount?: number | null): number => (amount ?? NaN) / unit.size;
  const isOneName = rows.every(({ name }) => name === rows[0].name);
  const lineOf = (row: SweepPoint): string => {
    if (!second || row.second === undefined) return row.name;
    return `${isOneName ? inSentence(inWords(second)) : `${row.name},`} ${written(asAsked(row.second, second), second)}`;
  };
  const lines = [...new Set(rows.map(lineOf))].map((name) => ({
    name,
    points: rows
      .filter((row) => lineOf(row) === name)
      .map((row) => ({
        x: x.place(asAsked(row.value, given)),
        y: height(row.mean),
        low: height(row.low),
        high: height(row.high),
        caution: cautionOf(row, given).join(', ') || undefined,
      }))
      .sort((a, b) => a.x - b.x),
  }));
  return lineChart(title, {
    lines,
    x,
    y: { ...y, scale: { ...y.scale, clamp: true } },
    join: isNumeric ? 'linear' : 'apart',
    interval: rows.some(({ low }) => typeof low === 'number') ? '95% confidence interval' : undefined,
    caution: [...new Set(rows.flatMap((row) => cautionOf(row, given)))].join(', or ') || undefined,
    describe: (point) =>
      `${x.label}: ${isNumeric ? formatNumber(point.x) : x.format?.(point.x)}\n${formatNumber(point.y)} ${unit.name}` +
      (Number.isNaN(point.low) ? '' : ` (${formatNumber(point.low)} to ${formatNumber(point.high)})`) +
      (point.caution ? `\n${point.caution}` : ''),
  });
}
