import { parseHTML } from 'linkedom';
import type { Appearance, Chart } from './chart.js';

const escape = (text: string): string => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** Hundredths of a pixel are finer than any print, and the further digits would double the file. */
const shorten = (geometry: string): string => geometry.replace(/(\.\d\d)\d+/g, '$1');

/** linkedom writes HTML, whose rules for escaping and for the case of names are not those of XML. */
export function serialize(node: Node): string {
  if (node.nodeType !== node.ELEMENT_NODE) return escape(node.textContent ?? '');
  const { localName, attributes, childNodes } = node as Element;
  const written = Array.from(
    attributes,
    ({ name, value }) => ` ${name}="${name === 'aria-label' ? escape(value) : shorten(escape(value))}"`,
  );
  return `<${localName}${written.join('')}>${Array.from(childNodes, serialize).join('')}</${localName}>`;
}

/** Draws a chart with no browser, for a file. */
export function renderAlone(chart: Chart, appearance: Appearance): SVGSVGElement {
  const { document } = parseHTML('<!doctype html><html><body></body></html>');
  const svg = chart.render({ ...appearance, document, tooltips: false });
  svg.setAttribute('xmlns', 'http://www.w3.org/2000/svg');
  return svg;
}
