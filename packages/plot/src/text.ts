export const FONT_FAMILY = 'Helvetica, Arial, sans-serif';
/** Pixels: 9 pt on paper. */
export const FONT_SIZE = 12;
export const LINE_HEIGHT = 14;
/** Of an exponent: 7.5 pt, since journals refuse text below 7. */
const RAISED_SIZE = 10;
const RAISED_DIGITS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const SVG = 'http://www.w3.org/2000/svg';

/** One line of characters that XML can hold: control characters and lone surrogates would make a file unreadable. */
export function xmlText(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]+/gu, ' ');
}

function characterWidth(character: string): number {
  if (/[ .,:;'’()/·fijlrtI-]/.test(character)) return 0.31;
  if (/[MWmw%@…—]/.test(character) || character > '\u2e7f') return character > '\u2e7f' ? 1.05 : 0.92;
  return /[\p{Lu}\p{Script=Cyrillic}]/u.test(character) ? 0.72 : 0.57;
}

/** Pixels. An estimate on the wide side, since outside a browser there is no font to measure. */
export function textWidth(text: string, fontSize = FONT_SIZE): number {
  let width = 0;
  for (const character of text) width += characterWidth(character);
  return width * fontSize;
}

/** The text in lines of at most so many pixels. They break at a space, else at a slash, else anywhere. */
export function wrapText(text: string, width: number, fontSize = FONT_SIZE): string[] {
  const lines = [''];
  for (const character of xmlText(text)) {
    const line = lines[lines.length - 1];
    if (character === ' ' || line === '' || textWidth(line + character, fontSize) <= width) {
      lines[lines.length - 1] += character;
      continue;
    }
    const cut = line.lastIndexOf(' ') + 1 || line.lastIndexOf('/') + 1 || line.length;
    lines.splice(-1, 1, line.slice(0, cut).trimEnd(), line.slice(cut) + character);
  }
  return lines;
}

/** The same for the label of an axis, which breaks at its comma or before its unit where that is enough. */
export function wrapLabel(label: string, width: number): string[] {
  const lines = wrapText(label, width);
  const parts = xmlText(label).split(label.includes(', ') ? /(?<=,) / : / (?=\()/);
  return parts.length === lines.length && parts.every((part) => textWidth(part) <= width) ? parts : lines;
}

/** The text with a capital at its start. */
export const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** Such as `10⁻⁸`. */
export function powerOfTen(exponent: number): string {
  return `10${String(exponent).replace(/./g, (sign) => (sign === '-' ? '⁻' : RAISED_DIGITS[Number(sign)]))}`;
}

/** Sets the exponent that ends a label in ordinary digits, raised. Unicode's own are tiny, and most fonts lack some. */
export function raiseExponent(label: Element): void {
  const [, base, exponent] = /^(.*10)([⁻⁰¹²³⁴-⁹]+)$/.exec(label.textContent) ?? [];
  if (!exponent) return;
  const raised = label.ownerDocument.createElementNS(SVG, 'tspan');
  raised.setAttribute('dy', '-4.5');
  raised.setAttribute('font-size', String(RAISED_SIZE));
  raised.textContent = exponent.normalize('NFKC');
  label.replaceChildren(base, raised);
}

/** An SVG element with the attributes that are defined. */
export function svgElement<Name extends keyof SVGElementTagNameMap>(
  document: Document,
  name: Name,
  attributes: Record<string, string | number | undefined>,
  text?: string,
): SVGElementTagNameMap[Name] {
  const element = document.createElementNS(SVG, name);
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined) element.setAttribute(key, String(value));
  }
  if (text !== undefined) element.textContent = text;
  return element;
}
