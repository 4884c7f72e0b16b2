// Holds the output that a page shows against what its blocks really print.

const PRINTABLE = ['text', 'json', 'jsonl', 'csv', 'tsv'];
const COMMAND = /^(\$ )?(coopmac|npx coopmac|npm start)( |$)/m;

/** Whether the docs' test runs this block for what it prints. A named shell script is run by the block that names it. */
export const isRun = ({ language, title }) => ['js', 'ts'].includes(language) || (language === 'sh' && !title);

const linesOf = (text) =>
  text
    .replace(/^\s*\n|\s+$/g, '')
    .split('\n')
    .map((line) => line.trimEnd());

function lineMatches(shown, printed) {
  const literal = (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  // The width of what is left out moves a table's columns, so such a line is compared without its padding.
  const squeeze = (text) => text.trim().replace(/ +/g, ' ');
  if (!shown.includes('…')) return shown === printed;
  return new RegExp(`^${squeeze(shown).split('…').map(literal).join('.*')}$`).test(squeeze(printed));
}

/** A line of only `…` stands for any lines, and `…` within a line for any text. */
export function outputMatches(shown, printed) {
  const lines = linesOf(printed);
  // The counts of printed lines that the shown lines so far can account for, in rising order.
  let ends = [0];
  for (const line of linesOf(shown)) {
    if (line.trim() === '…') ends = Array.from({ length: lines.length + 1 - ends[0] }, (_, i) => ends[0] + i);
    else ends = ends.filter((end) => end < lines.length && lineMatches(line, lines[end])).map((end) => end + 1);
    if (ends.length === 0) return false;
  }
  return ends.at(-1) === lines.length;
}

/** The figures of four digits or more, in comments after `console.log`, to which no printed number rounds. */
export function staleFigures(source, printed) {
  const numbersIn = (text) => text.match(/\d+(,\d{3}\b)*(\.\d+)?/g)?.map((found) => found.replaceAll(',', '')) ?? [];
  const digitsOf = (figure) => figure.replace('.', '').replace(/^0+/, '');
  // Only the digits count, since a comment may give Mbit where bits are printed.
  const rounded = (figure, count) =>
    digitsOf(
      Number(figure)
        .toExponential(count - 1)
        .split('e')[0],
    );
  return [...source.matchAll(/console\.log\(.*\); \/\/ (.*)/g)]
    .flatMap(([, comment]) => numbersIn(comment))
    .filter((figure) => {
      const digits = digitsOf(figure);
      return digits.length >= 4 && !numbersIn(printed).some((number) => rounded(number, digits.length) === digits);
    });
}

/** The block whose output a block could show: the last that is run before it, in the same section. */
export const sourceOf = (block, blocks) =>
  blocks.slice(0, blocks.indexOf(block)).findLast((other) => other.section === block.section && isRun(other));

/** One sentence for each block of a page by which output would be shown and not compared. */
export function uncomparedOutput(blocks) {
  return blocks.flatMap((block, i) => {
    const fault = (complaint) => `Block ${i + 1} (${block.text.split('\n')[0].slice(0, 40)}) ${complaint}`;
    const source = sourceOf(block, blocks);
    if (block.role === 'output') {
      if (!source) return fault('is output, but follows no sh, js or ts block in its section.');
      return /[^\s…]/.test(block.text) ? [] : fault('would match any output.');
    }
    if (block.title || block.role === 'sample' || !PRINTABLE.includes(block.language)) return [];
    if (source) return fault('follows a block that is run. Mark its fence "output", or "sample" if it is not printed.');
    return COMMAND.test(block.text) ? fault('holds a command that is not run. Mark its fence "sh", or "sample".') : [];
  });
}
