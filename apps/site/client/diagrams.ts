import { loadScript } from './dom.js';

declare const mermaid: {
  initialize(config: object): void;
  render(id: string, source: string): Promise<{ svg: string }>;
};

let loaded: Promise<unknown> | undefined;
let drawn = 0;

/** Draws the page's diagrams in the current theme. Mermaid is large, so only a page with a diagram loads it. */
export async function drawDiagrams(): Promise<void> {
  const figures = document.querySelectorAll<HTMLElement>('.diagram');
  if (figures.length === 0) return;
  // Mermaid measures each label, so the font must be there first.
  await Promise.all([(loaded ??= loadScript('mermaid.js')), document.fonts.ready]);
  // The style sheet gives the figure these colours, so that the browser works them out for the theme.
  const { color, backgroundColor, borderTopColor, outlineColor, caretColor, fontFamily } = getComputedStyle(figures[0]);
  mermaid.initialize({
    startOnLoad: false,
    theme: 'base',
    flowchart: { nodeSpacing: 24, rankSpacing: 50, padding: 8 },
    themeVariables: {
      fontFamily,
      fontSize: '14px',
      primaryColor: caretColor,
      primaryTextColor: color,
      primaryBorderColor: borderTopColor,
      lineColor: outlineColor,
      edgeLabelBackground: backgroundColor,
    },
  });
  for (const figure of figures) {
    figure.dataset.source ??= figure.textContent;
    const draw = async (source: string): Promise<string> => (await mermaid.render(`diagram-${++drawn}`, source)).svg;
    const widthOf = (svg: string): number => Number(/viewBox="\S+ \S+ (\S+)/.exec(svg)?.[1]);
    const asWritten = await draw(figure.dataset.source);
    // Shrunk to a phone, a long chain from left to right could not be read. It may fit from top to bottom.
    const isTooWide = widthOf(asWritten) > 1.2 * figure.clientWidth;
    const turned = isTooWide ? await draw(figure.dataset.source.replace('flowchart LR', 'flowchart TB')) : asWritten;
    figure.innerHTML = widthOf(turned) < widthOf(asWritten) ? turned : asWritten;
  }
}
