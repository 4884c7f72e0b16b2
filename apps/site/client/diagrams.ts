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
    figure.innerHTML = (await mermaid.render(`diagram-${++drawn}`, figure.dataset.source)).svg;
  }
}
