import { styleText } from 'node:util';
import { printable } from '@coopmac/model';

/** Stands for the escape character in our own styles until they are printed. No foreign text can guess it. */
const OWN_ESCAPE = `\u{fdd0}${Math.random()}`;

/** Styled where standard output is a terminal that wants colour, and otherwise plain. It is only for `print`. */
export function styled(style: Parameters<typeof styleText>[0], text: string): string {
  if (!process.stdout.isTTY || !process.stdout.hasColors()) return text;
  const [before, after] = styleText(style, '|').replaceAll('\x1b', OWN_ESCAPE).split('|');
  return before + text + after;
}

/** Text that cannot drive a terminal, whoever wrote it. Its line breaks and what {@link styled} added are kept. */
export const forTerminal = (text: string): string =>
  text.replace(/[^\n]+/g, (line) => printable(line)).replaceAll(OWN_ESCAPE, '\x1b');
