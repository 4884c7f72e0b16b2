import { LIMITS, printable, quote } from '@coopmac/model';
import { counted, reporter, tooLarge, type Reporter } from '../messages.js';
import { decodeText } from './text.js';

function lineAt(text: string, position: number): number | undefined {
  if (!text.trimEnd().includes('\n')) return undefined;
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < position; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

/** The position after the string that opens at `start`. */
function stringEnd(text: string, start: number): number {
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === '\\') at++;
    else if (text[at] === '"') return at + 1;
  }
  return text.length;
}

/** Whether the text from `start` to `end` lists more numbers than there may be slots. */
function isTooLong(text: string, start: number, end: number): boolean {
  if (end - start < 2 * LIMITS.slots) return false;
  let commas = 0;
  for (let at = text.indexOf(',', start); at >= 0 && at < end && commas < LIMITS.slots; at = text.indexOf(',', at + 1))
    commas++;
  return commas === LIMITS.slots;
}

/** Refuses what `JSON.parse` would take at too high a price (depth, length) or in silence (a repeated field). */
function checkStructure(text: string, report: Reporter): void {
  const open: Set<string>[] = [];
  const marks = /["[\]{}]/g;
  const colon = /\s*:/y;
  for (let count = 0, previous = 0, mark = marks.exec(text); mark; mark = marks.exec(text)) {
    const fail = (message: string): Error => report.error(message, lineAt(text, mark.index));
    if (isTooLong(text, previous, mark.index))
      throw fail(`a list is past the limit of ${counted(LIMITS.slots, 'slot')}.`);
    previous = mark.index + 1;
    if (mark[0] === '"') {
      previous = colon.lastIndex = marks.lastIndex = stringEnd(text, mark.index);
      if (!colon.test(text)) continue;
      const key = text.slice(mark.index + 1, marks.lastIndex - 1);
      if (open.at(-1)?.has(key)) throw fail(`the field ${quote(key)} is given twice. Keep one.`);
      open.at(-1)?.add(key);
    } else if (mark[0] === ']' || mark[0] === '}') open.pop();
    else if (open.push(new Set()) > LIMITS.depth)
      throw fail(`it nests deeper than the limit of ${LIMITS.depth} levels.`);
    if (++count > LIMITS.slots) throw fail('it has millions of fields and lists. Write each series as one flat list.');
  }
}

const SLIPS: readonly [RegExp, string][] = [
  [/,\s*[\]}]/y, 'Remove the comma after the last item.'],
  [/\/[/*]|#/y, 'JSON has no comments. Put notes in "description".'],
  [/['‘’“”]/y, 'Use straight double quotes.'],
  [/NaN|Inf|None|undefined/y, 'Give a finite number, or leave the field out.'],
  [/```/y, 'Remove the code fence.'],
];

const REMEDIES: readonly [RegExp, string][] = [
  [/after JSON/, 'Give one JSON value.'],
  [/escape/i, 'Write paths with / in place of \\, and save the file as UTF-8.'],
];

/** Engines do not all say where the error is, so look for the first thing that cannot be JSON. */
function syntaxError(text: string, cause: string, report: Reporter): Error {
  const suspects = /"|,\s*[\]}]|[^\s\d[\]{}:,.+\-eE]/g;
  const word = /true|false|null/y;
  const stated = /position (\d+)/.exec(cause);
  const position = stated ? Number(stated[1]) : text.length;
  const matchesAt = (pattern: RegExp, at: number): boolean => ((pattern.lastIndex = at), pattern.test(text));
  for (let found = suspects.exec(text); found && found.index <= position; found = suspects.exec(text)) {
    const { index } = found;
    if (found[0] === '"') suspects.lastIndex = stringEnd(text, index);
    else if (matchesAt(word, index)) suspects.lastIndex = word.lastIndex;
    else {
      const remedy = SLIPS.find(([slip]) => matchesAt(slip, index))?.[1] ?? 'Text must be in double quotes.';
      const near = quote(text.slice(index, index + 20).split(/[\r\n]/)[0]);
      return report.error(`it is not valid JSON at ${near}. ${remedy}`, lineAt(text, index));
    }
  }
  const remedy =
    REMEDIES.find(([sign]) => sign.test(cause))?.[1] ?? 'Check its commas and brackets, and that it is whole.';
  const line = stated ? lineAt(text, position) : undefined;
  return report.error(`it is not valid JSON (${printable(cause)}). ${remedy}`, line);
}

/**
 * Parses JSON in UTF-8 or UTF-16, with or without a byte-order mark. `name` is the file's name in messages.
 *
 * @throws `InputError` with the line of a syntax error or a repeated field, or for a file past the limits.
 */
export function parseJson(input: Uint8Array | string, name: string, maxBytes: number = LIMITS.fileBytes): unknown {
  const report = reporter(name);
  if (input.length > maxBytes) throw report.error(tooLarge(maxBytes));
  const text = (typeof input === 'string' ? input : decodeText(input, report)).replace(/^\uFEFF+/, '');
  checkStructure(text, report);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw syntaxError(text, (error as Error).message, report);
  }
}
