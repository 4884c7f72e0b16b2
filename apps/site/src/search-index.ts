import { fragment, plainText } from './markdown.js';
import type { Page } from './page.js';

/** What a search can find: a page's opening, or the text under one of its headings. */
export interface Section {
  readonly address: string;
  readonly heading: string;
  /** The page and the part of the site to which it belongs. */
  readonly place: string;
  readonly text: string;
}

/** Lists that repeat other pages would make every word lead to them. */
const NOT_SEARCHED =
  '.pager, .kind, .diagram, .tsd-member-summaries, .tsd-signature, .tsd-tag, .tsd-label, .tsd-parameter-list > li > span, .tsd-sources, .tsd-is-inherited';

/** Cuts a page at its headings. */
export function sectionsOf({ address, title, place, html }: Page): Section[] {
  const body = fragment(html);
  for (const element of body.querySelectorAll(`h1, ${NOT_SEARCHED}`)) element.remove();
  const headings = [...body.querySelectorAll('h2[id], h3[id]')];
  const starts = [
    { address, heading: title, place },
    ...headings.map((each) => ({
      address: `${address}#${each.id}`,
      heading: plainText(each),
      place: place === title ? place : `${place} › ${title}`,
    })),
  ];
  // A character that no page has marks each cut.
  for (const heading of headings) heading.replaceWith('\u{e000}');
  for (const block of body.querySelectorAll('td, th, p, li, h4, figcaption')) block.append(' ');
  const texts = plainText(body).split('\u{e000}');
  return starts
    .map((start, i) => ({ ...start, text: texts[i].trim() }))
    .filter(({ text }, i) => i === 0 || text !== '');
}
