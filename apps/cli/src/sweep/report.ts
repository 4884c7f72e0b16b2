import { toCsv } from '@coopmac/io';
import { describeField } from '@coopmac/model';
import type { Sweep, SweepRow, SweepValue } from '@coopmac/study';
import { formatNearest } from '../reports/answer.js';
import { formatCount, formatNumber } from '../reports/format.js';
import { styled, textTable } from '../reports/text.js';

const COLUMNS = ['count', 'mean', 'low', 'high', 'approximate', 'failed'] as const;

/** One row for each value and line, in SI units and weighted bits. */
export function sweepCsv({ field, unit, rows }: Sweep): string {
  const cells = rows.map((row) => [
    typeof row.value === 'boolean' ? String(row.value) : row.value,
    row.name,
    ...COLUMNS.map((column) => row[column]),
    ...[field, unit === '×' ? 'factor' : unit],
  ]);
  return toCsv(['value', 'name', ...COLUMNS, 'field', 'unit'], cells);
}

function formatValue(value: SweepValue, { unit, scale }: Sweep): string {
  if (typeof value !== 'number') return String(value);
  if (scale !== 'dB') return unit === '/s' ? `${formatNumber(value)} /s` : formatNearest(value, unit);
  const decibels = Number((10 * Math.log10(value) + (unit === 'W' ? 30 : 0)).toFixed(6));
  return `${decibels} ${unit === 'W' ? 'dBm' : 'dB'}`;
}

function formatMean({ mean, high, approximate }: SweepRow): string {
  if (mean === null) return '-';
  const reach = high === null ? '' : ` ± ${formatNumber(Number((high - mean).toPrecision(3)))}`;
  return `${formatNumber(mean)}${reach}${approximate > 0 ? '*' : ''}`;
}

/** The paragraphs of the report: a heading, a column for each line, and what the figures rest on. */
export function sweepReport(name: string, sweep: Sweep): string[] {
  const { field, values, names, rows, draws, leftOut } = sweep;
  const table = textTable([
    [describeField(field).label, ...names],
    ...values.map((value, i) => [
      formatValue(value, sweep),
      ...rows.slice(i * names.length, (i + 1) * names.length).map(formatMean),
    ]),
  ]);
  const used = draws.length - leftOut.length;
  const notes = [
    used > 1
      ? `Mean weighted bits of the same ${formatNumber(used)} draws, ± the reach of their 95% interval.`
      : 'Weighted bits.',
    leftOut.length > 0 &&
      `${formatCount(leftOut.length, 'draw')} failed and ${leftOut.length > 1 ? 'are' : 'is'} left out.`,
    rows.some(({ approximate }) => approximate > 0) && '* Some of its solves are not proven optimal.',
    draws.length > 0 && rows.some(({ mean }) => mean === null) && '- No draw gave a figure.',
  ];
  const heading = `${name}: ${formatCount(draws.length, 'draw')} at ${formatCount(values.length, 'value')} of ${field}`;
  return [heading, table, styled('dim', notes.filter(Boolean).join('\n'))];
}
