export const FONT_FAMILY = 'Helvetica, Arial, sans-serif';
export const FONT_SIZE = 12;

/** One line of characters that XML can hold: control characters and lone surrogates would make a file unreadable. */
export function xmlText(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]+/gu, ' ');
}

function characterWidth(character: string): number {
  if (/[ .,:;'()fijlrtI]/.test(character)) return 0.34;
  if (/[A-Zmw%@]|\P{ASCII}/u.test(character)) return character > '\u2e7f' ? 1.05 : 0.8;
  return 0.58;
}

/** Pixels. An estimate on the wide side, since outside a browser there is no font to measure. */
export function textWidth(text: string, fontSize = FONT_SIZE): number {
  let width = 0;
  for (const character of text) width += characterWidth(character);
  return width * fontSize;
}

/** The text, cut with an ellipsis where it is wider than so many pixels. */
export function fitText(text: string, width: number, fontSize = FONT_SIZE): string {
  const whole = xmlText(text);
  if (textWidth(whole, fontSize) <= width) return whole;
  let kept = '';
  for (const character of whole) {
    if (textWidth(`${kept}${character}…`, fontSize) > width) break;
    kept += character;
  }
  return `${kept.trimEnd()}…`;
}

const RAISED_DIGITS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** Such as `10⁻⁸`. */
export function powerOfTen(exponent: number): string {
  return `10${String(exponent).replace(/./g, (sign) => (sign === '-' ? '⁻' : RAISED_DIGITS[Number(sign)]))}`;
}
