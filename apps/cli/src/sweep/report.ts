import { toCsv } from '@coopmac/io';
import { describeField, prefixedUnit } from '@coopmac/model';
import type { Sweep, SweepAxis, SweepRow, SweepValue } from '@coopmac/study';
import { formatNearest } from '../reports/answer.js';
import { formatCount, formatNumber, roundUp } from '../reports/format.js';
import { styled, textTable } from '../reports/text.js';

const COLUMNS = ['count', 'mean', 'low', 'high', 'approximate', 'failed'] as const;
const FINDINGS = ['dead', 'outages', 'blank'] as const;

type Cell = string | number | null;

const cellOf = (value: SweepValue = ''): Cell => (typeof value === 'boolean' ? String(value) : value);
const unitCell = (unit: string): string => (unit === '×' ? 'factor' : unit);

/** One row for each value and line, in SI units. The columns after `unit` are there only where they apply. */
export function sweepCsv({ field, unit, second, metric, rows }: Sweep): string {
  const hasFindings = rows.some((row) => FINDINGS.some((column) => row[column] > 0));
  const records = rows.map((row): Record<string, Cell> => ({
    value: cellOf(row.value),
    name: row.name,
    ...Object.fromEntries(COLUMNS.map((column) => [column, row[column]])),
    field,
    unit: unitCell(unit),
    ...(second && { second: cellOf(row.second), secondField: second.field, secondUnit: unitCell(second.unit) }),
    ...(metric && { metric: metric.name, metricUnit: unitCell(metric.unit) }),
    ...(hasFindings && Object.fromEntries(FINDINGS.map((column) => [column, row[column]]))),
  }));
  return toCsv(Object.keys(records[0]), records.map(Object.values));
}

const withUnit = (amount: string, unit: string): string =>
  `${amount}${['', '%', 'x'].includes(unit) ? '' : ' '}${unit}`;

function formatValue(given: SweepValue | undefined, { unit, scale, values, asked }: SweepAxis): string {
  const value = asked && given !== undefined ? asked.values[values.indexOf(given)] : given;
  if (typeof value !== 'number') return String(value);
  if (asked) return withUnit(formatNumber(value), asked.unit);
  if (scale !== 'dB') return unit === '/s' ? `${formatNumber(value)} /s` : formatNearest(value, unit);
  const decibels = Number((10 * Math.log10(value) + (unit === 'W' ? 30 : 0)).toFixed(6));
  return `${decibels} ${unit === 'W' ? 'dBm' : 'dB'}`;
}

const labelOf = ({ field, asked }: SweepAxis): string =>
  describeField(field).label.replace(/^energy/, asked?.unit.endsWith('²') ? 'panel' : 'energy');

/** The one unit of all the means, and its size. Bits are written out, and go without. */
function meanUnitOf({ metric, rows }: Sweep): { unit: string; size: number } {
  if (!metric || metric.unit === 'bit') return { unit: '', size: 1 };
  if (metric.asked) return metric.asked;
  const largest = rows.reduce((most, { mean }) => Math.max(most, mean ?? 0), 0);
  if (['', '×'].includes(metric.unit) || (metric.unit === 's' && largest >= 1))
    return { unit: metric.unit.replace('×', 'x'), size: 1 };
  const { symbol, size } = prefixedUnit(largest, metric.unit);
  return { unit: symbol, size };
}

function formatMean(row: SweepRow, { unit, size }: { unit: string; size: number }, isSize: boolean): string {
  const { mean, high, count, approximate, dead, outages, blank } = row;
  const isSingle = count + dead + blank === 1;
  const notes = [
    dead > 0 && (isSingle ? 'dies' : `${dead} dead`),
    outages > 0 && (isSingle ? 'outage' : formatCount(outages, 'outage')),
    blank > 0 && (isSingle ? 'none' : `${blank} with none`),
  ].filter((note) => note !== false);
  if (mean === null) return notes.join(', ') || '-';
  // A size is known to four digits, and is rounded so that it is still enough.
  const shown = isSize && mean > 0 ? roundUp(Number((mean / size).toPrecision(14)), 5) : mean / size;
  const reach = high === null ? '' : ` ± ${formatNumber(Number(((high - mean) / size).toPrecision(3)))}`;
  return `${withUnit(formatNumber(shown) + reach, unit)}${approximate > 0 ? '*' : ''}${notes.length > 0 ? ` (${notes.join(', ')})` : ''}`;
}

function notesOf({ metric, rows, draws, leftOut }: Sweep): (string | false)[] {
  const used = draws.length - leftOut.length;
  const what = metric?.label ?? 'weighted bits';
  const has = (column: keyof SweepRow): boolean => rows.some((row) => row[column]);
  const sentence =
    used > 1
      ? `mean ${what.replace(/^mean /, '')} of the same ${formatNumber(used)} draws, ± the reach of their 95% interval`
      : what;
  return [
    `${sentence[0].toUpperCase()}${sentence.slice(1)}.`,
    leftOut.length > 0 &&
      `${formatCount(leftOut.length, 'draw')} failed and ${leftOut.length > 1 ? 'are' : 'is'} left out.`,
    has('approximate') && '* Some of its solves are not proven optimal.',
    draws.length > 0 &&
      rows.some(({ mean, dead, blank }) => mean === null && dead + blank === 0) &&
      '- No draw gave a figure.',
    has('dead') &&
      (used > 1
        ? 'A dead draw, whose node dies even in silence, is not in that mean.'
        : 'Where a node dies, it does so even if it never sends.'),
    has('outages') && 'In an outage a node went down or missed its final charge. Such a run meets no goal.',
    has('blank') && used > 1 && 'A draw with none is not in that mean.',
    /^(users\[\d+\]\.)?(joules|efficiency)$/.test(metric?.name ?? '') &&
      'An optimum draws what one best schedule does. least-energy finds the fewest joules.',
  ];
}

/** The paragraphs of the report: a heading, a column for each line, and what the figures rest on. */
export function sweepReport(name: string, sweep: Sweep): string[] {
  const { second, metric, names, rows, draws } = sweep;
  const axes = second ? [sweep, second] : [sweep];
  const [unit, isSize] = [meanUnitOf(sweep), metric?.isSize ?? false];
  const table = textTable([
    [...axes.map(labelOf), ...names],
    ...Array.from({ length: rows.length / names.length }, (_, i) => {
      const cells = rows.slice(i * names.length, (i + 1) * names.length);
      const values = [cells[0].value, cells[0].second];
      return [
        ...axes.map((axis, k) => formatValue(values[k], axis)),
        ...cells.map((row) => formatMean(row, unit, isSize)),
      ];
    }),
  ]);
  const varied = axes.map(({ field, values }) => `${formatCount(values.length, 'value')} of ${field}`).join(' and ');
  return [
    `${name}: ${formatCount(draws.length, 'draw')} at ${varied}`,
    table,
    styled('dim', notesOf(sweep).filter(Boolean).join('\n')),
  ];
}
