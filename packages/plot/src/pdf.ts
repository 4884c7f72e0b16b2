/**
 * Writes a chart as a PDF file for print: vector graphics on one page of the chart's size, with the fonts embedded.
 *
 * @example
 * ```ts
 * import { writeFileSync } from 'node:fs';
 * import { comparisonChart } from '@coopmac/plot';
 * import { toPdf } from '@coopmac/plot/pdf';
 *
 * const chart = comparisonChart([{ name: 'Optimum', objective: 6e6 }, { name: 'Mine', objective: 5e6 }]);
 * writeFileSync('comparison.pdf', await toPdf(chart, { width: 3.5 * 96 }));
 * ```
 *
 * @module
 */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { buffer } from 'node:stream/consumers';
import { InputError } from '@coopmac/model';
import { create, type Font } from 'fontkit';
import PDFDocument from 'pdfkit';
import drawSvg from 'svg-to-pdfkit';
import type { Appearance, Chart } from './chart.js';
import { checkAppearance } from './inputs.js';
import { renderAlone, serialize } from './serialize.js';

const POINTS_PER_PIXEL = 72 / 96;

/** The appearance of a PDF. It is `compact` unless that is set to false. */
export interface PdfOptions extends Appearance {
  /** Hears of characters that the font lacks, which are then drawn as boxes. Without it they are an `InputError`. */
  readonly onWarning?: ((message: string) => void) | undefined;
}

/** Arimo has the widths of Helvetica, for which the charts are laid out, and also Greek, Cyrillic and many symbols. */
function fontFile(weight: '400Regular' | '700Bold'): Buffer {
  return readFileSync(createRequire(import.meta.url).resolve(`@expo-google-fonts/arimo/${weight}/Arimo_${weight}.ttf`));
}

/** What to tell the user where the font cannot draw all of the text. */
function missingCharacters(text: string, file: Buffer): string | undefined {
  const font = create(file) as Font;
  const missing = [...new Set(text)].filter((character) => !font.hasGlyphForCodePoint(character.codePointAt(0) ?? 0));
  if (missing.length === 0) return undefined;
  return (
    `The PDF's font has no ${missing.join(' ')}, and can only draw a box for each. ` +
    'Reword the title or name, or write SVG, which uses the fonts of its viewer.'
  );
}

/** The bytes of a PDF file that holds the chart. `width` is in pixels, of which an inch has 96, and text is 9 pt. */
export async function toPdf(chart: Chart, options: PdfOptions = {}): Promise<Uint8Array> {
  checkAppearance('toPdf', options, ['onWarning']);
  const { onWarning, compact = true, ...appearance } = options;
  const svg = renderAlone(chart, { ...appearance, compact });
  const regular = fontFile('400Regular');
  const warning = missingCharacters(svg.textContent, regular);
  if (warning !== undefined) {
    if (!onWarning) throw new InputError(warning);
    onWarning(warning);
  }

  const [drawnWidth, drawnHeight] = ['width', 'height'].map((side) => Number(svg.getAttribute(side)));
  // A chart is a whole number of pixels wide, and the page is exactly as wide as was asked.
  const width = (appearance.width ?? drawnWidth) * POINTS_PER_PIXEL;
  const height = (width * drawnHeight) / drawnWidth;
  for (const side of ['width', 'height']) svg.removeAttribute(side);
  const pdf = new PDFDocument({
    size: [width, height],
    // Otherwise it loads a Helvetica that it does not embed.
    font: '',
    // The first version with transparency, which pdfTeX includes without complaint.
    pdfVersion: '1.4',
    info: { Title: svg.getAttribute('aria-label') ?? '', Creator: 'coopmac' },
  });
  pdf.registerFont('regular', regular).registerFont('bold', fontFile('700Bold'));
  drawSvg(pdf, serialize(svg), 0, 0, { width, height, fontCallback: (_, bold) => (bold ? 'bold' : 'regular') });
  pdf.end();
  return buffer(pdf);
}
