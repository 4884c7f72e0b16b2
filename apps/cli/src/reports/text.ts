import { presentUsers, printable, quote, total, type Network } from '@coopmac/model';
import { styled } from '../output/terminal.js';
import { formatCount, formatSeconds } from './format.js';

export { styled };

/** Lines up cells in columns: the first to the left, and the others to the right. The first rows are headings. */
export function textTable(table: readonly (readonly string[])[], headingRows = 1): string {
  const rows = table.map((row) => row.map((cell) => printable(cell)));
  const widths = rows[0].map((_, column) => rows.reduce((most, row) => Math.max(most, row.at(column)?.length ?? 0), 0));
  const lines = rows.map((row, index) => {
    const cells = row.map((cell, column) => (column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column])));
    const line = cells.join('   ').trimEnd();
    return index < headingRows ? styled('dim', line) : line;
  });
  return lines.join('\n');
}

/** The most characters in a line of {@link wideTable}. */
const WIDTH = 118;

/** A {@link textTable} that is cut into blocks of columns where it is too wide. Each repeats the first column. */
export function wideTable(table: readonly (readonly string[])[]): string {
  const widths = table[0].map((_, column) => Math.max(...table.map((row) => row.at(column)?.length ?? 0)) + 3);
  const columns = widths.length - 1;
  const blocks = Math.ceil(total(widths.slice(1)) / Math.max(WIDTH - widths[0], ...widths));
  const size = Math.ceil(columns / blocks);
  return Array.from({ length: Math.ceil(columns / size) }, (_, block) =>
    textTable(table.map(([label, ...cells]) => [label, ...cells.slice(block * size, (block + 1) * size)])),
  ).join('\n\n');
}

/** Such as `1, 2 and 3`. */
export const listOf = (items: readonly (string | number)[]): string =>
  items.length > 1 ? `${items.slice(0, -1).join(', ')} and ${items[items.length - 1]}` : items.join('');

function radiosOf(network: Network): string {
  const { scheme, channel, users } = network;
  const count = presentUsers(network).length;
  if (channel)
    return `${formatCount(count, 'user')}, ${typeof channel === 'object' ? `channel ${quote(channel.name)}` : channel}`;
  if (users[0].packets)
    return formatCount(count, 'packet radio') + (scheme === 'adaptive' && count > 1 ? ' that may relay' : '');
  if (count > 2) return `${count} users, ${scheme}`;
  return scheme === 'independent' && count === 1 ? 'a single link' : scheme;
}

/** The first line of a report, such as `day.json: 24 slots of 1 h, cooperative, weights 1 and 0.3`. */
export function scenarioHeading(name: string, scenario: Network): string {
  const { slots, slotDuration, durations, weights } = scenario;
  const length = durations ? `in ${formatSeconds(slots * slotDuration)}` : `of ${formatSeconds(slotDuration)}`;
  const weighted = weights.some((weight) => weight !== 1) ? `, weights ${listOf(weights)}` : '';
  return `${name}: ${formatCount(slots, 'slot')} ${length}, ${radiosOf(scenario)}${weighted}`;
}
