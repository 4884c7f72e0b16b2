/**
 * Writes a chart as a standalone SVG file, with no browser.
 *
 * @example
 * ```ts
 * import { writeFileSync } from 'node:fs';
 * import { comparisonChart } from '@coopmac/plot';
 * import { toSvg } from '@coopmac/plot/svg';
 *
 * const chart = comparisonChart([{ name: 'Optimum', objective: 6e6 }, { name: 'Mine', objective: 5e6 }]);
 * writeFileSync('comparison.svg', toSvg(chart));
 * ```
 *
 * @module
 */
import type { Appearance, Chart } from './chart.js';
import { checkAppearance } from './inputs.js';
import { renderAlone, serialize } from './serialize.js';

/** The text of an SVG file that holds the chart with its title and legend, and refers to nothing outside itself. */
export function toSvg(chart: Chart, appearance: Appearance = {}): string {
  checkAppearance('toSvg', appearance);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${serialize(renderAlone(chart, appearance))}\n`;
}
