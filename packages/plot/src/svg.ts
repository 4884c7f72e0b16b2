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
import { parseHTML } from 'linkedom';
import type { Appearance, Chart } from './chart.js';

const escape = (text: string): string => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** Hundredths of a pixel are finer than any print, and the further digits would double the file. */
const shorten = (geometry: string): string => geometry.replace(/(\.\d\d)\d+/g, '$1');

/** linkedom writes HTML, whose rules for escaping and for the case of names are not those of XML. */
function serialize(node: Node): string {
  if (node.nodeType !== node.ELEMENT_NODE) return escape(node.textContent ?? '');
  const { localName, attributes, childNodes } = node as Element;
  const written = Array.from(
    attributes,
    ({ name, value }) => ` ${name}="${name === 'aria-label' ? escape(value) : shorten(escape(value))}"`,
  );
  return `<${localName}${written.join('')}>${Array.from(childNodes, serialize).join('')}</${localName}>`;
}

/** The text of an SVG file that holds the chart with its title and legend, and refers to nothing outside itself. */
export function toSvg(chart: Chart, appearance: Appearance = {}): string {
  const { document } = parseHTML('<!doctype html><html><body></body></html>');
  const svg = chart.render({ ...appearance, document, tooltips: false });
  svg.setAttribute('xmlns', 'http://www.w3.org/2000/svg');
  return `<?xml version="1.0" encoding="UTF-8"?>\n${serialize(svg)}\n`;
}
