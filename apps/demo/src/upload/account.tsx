// What will be read, before it is used.
import type { SeriesReading, TableReading } from '@coopmac/io';
import type { JSX } from 'preact';
import { formatAmount, typed } from '../format.js';
import { counted, listed } from '../words.js';

/** Of a table with more columns than this, those in use are shown first. */
const MOST_IN_SIGHT = 6;

/** The table's first rows. `roles` says what is made of each column, by its position. */
export function FirstRows({ table, roles }: { table: TableReading; roles: ReadonlyMap<number, string> }): JSX.Element {
  const { firstRows, rows, passedOver } = table;
  const placed = table.columns.map((column, at) => ({ ...column, at, isUsed: roles.has(column.position) }));
  const columns =
    placed.length > MOST_IN_SIGHT ? placed.toSorted((a, b) => Number(b.isUsed) - Number(a.isUsed)) : placed;
  const passed = passedOver.map(({ what, lines }) => `${what} (${counted(lines, 'line')})`);
  return (
    <>
      <div class="first-rows" role="region" aria-label="The first rows" tabIndex={0}>
        <table>
          <thead>
            <tr>
              <th>Line</th>
              {columns.map(({ position, name, isUsed }) => (
                <th data-used={isUsed}>
                  {name || `Column ${position}`} <small>{roles.get(position)}</small>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {firstRows.map(({ line, cells }) => (
              <tr>
                <td>{line}</td>
                {columns.map(({ at, isUsed }) => (
                  <td data-used={isUsed}>{cells[at]}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <p class="note">
        It has {counted(rows, 'row')} of data.{passed.length > 0 && ` Passed over: ${listed(passed)}.`}
      </p>
    </>
  );
}

const BASES = { energy: 'J', data: 'bit', time: 's', gain: '' };
const MEANINGS = {
  amount: 'amounts',
  rate: 'rates',
  level: 'levels',
  'running total': 'a running total',
  event: 'events',
};

/** One series in two sentences: how its rows are understood, and what the slots then hold. */
export function Account({ series }: { series: SeriesReading }): JSX.Element {
  const { kind, rows, span, unit, isUnitAssumed, meaning, timing, slots, total, peak, firstSlots } = series;
  const amount = (value: number): string => (kind === 'gain' ? typed(value) : formatAmount(value, BASES[kind]));
  const period = span.from === undefined ? '' : `, stamped ${span.from} to ${span.to ?? ''}`;
  const time = timing === 'slots' ? ', one for each slot' : ` over ${formatAmount(span.seconds, 's')}${period}`;
  return (
    <p class="account">
      {counted(rows, 'row')}
      {time}, read as {MEANINGS[meaning]}
      {kind === 'gain' && isUnitAssumed ? '' : ` in ${unit}${isUnitAssumed ? ' (assumed)' : ''}`}.{' '}
      <b>{kind === 'gain' ? `Mean ${amount(total / slots)}` : `Total ${amount(total)}`}</b>, at most {amount(peak)} in a
      slot. The first slots get {firstSlots.slice(0, 3).map(amount).join(', ')}.
    </p>
  );
}
