import { presentUsers, printable, type Scenario } from '@coopmac/model';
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

/** The first line of a report, such as `day.json: 24 slots of 1 h, cooperative, weights 1 and 0.3`. */
export function scenarioHeading(name: string, scenario: Scenario): string {
  const { slots, slotDuration, durations, scheme, weights } = scenario;
  const length = durations ? `in ${formatSeconds(slots * slotDuration)}` : `of ${formatSeconds(slotDuration)}`;
  const radios = scheme === 'independent' && presentUsers(scenario).length === 1 ? 'a single link' : scheme;
  const weighted = weights.some((weight) => weight !== 1) ? `, weights ${weights.join(' and ')}` : '';
  return `${name}: ${formatCount(slots, 'slot')} ${length}, ${radios}${weighted}`;
}
