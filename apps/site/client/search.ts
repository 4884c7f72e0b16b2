import MiniSearch from 'minisearch';
import type { Section } from '../src/search-index.js';
import { loadScript } from './dom.js';

declare const sections: Section[];

/** A section that a search found, with the words by which it did. */
export interface Found extends Section {
  readonly terms: string[];
}

const tokenize = (text: string): string[] => text.split(/[^\p{L}\p{N}]+/u);

/** A name such as `circuitPower` is also found by each of its words. */
const withWords = (term: string): string[] =>
  [...new Set([term, ...term.split(/(?<=\p{Ll})(?=\p{Lu})/u)])].map((word) => word.toLowerCase());

/** Loads the text of the site, and returns a function that searches it, best first. */
export async function loadSearch(): Promise<(query: string) => Found[]> {
  await loadScript('sections.js');
  const index = new MiniSearch({ fields: ['heading', 'place', 'text'], tokenize, processTerm: withWords });
  index.addAll(sections.map((section, id) => ({ id, ...section })));
  return (query) => {
    // An export's own page comes first for its exact name. Otherwise the manual explains more than the reference.
    const name = query.replace(/[`\s]|\(.*/g, '');
    const boostDocument = (id: number): number => {
      const { address, heading } = sections[id];
      const isPage = !address.includes('#');
      return (
        (isPage && [name, query.trim()].includes(heading) ? 20 : 1) *
        (address.startsWith('manual/') ? 3 : isPage ? 1 : 0.5)
      );
    };
    const processTerm = (term: string): string => term.toLowerCase();
    const options = { prefix: true, boost: { heading: 3 }, combineWith: 'AND', boostDocument, processTerm } as const;
    const exact = index.search(query, options);
    const results = exact.length > 0 ? exact : index.search(query, { ...options, fuzzy: 0.2 });
    return results.map(({ id, terms }) => ({ ...sections[id as number], terms }));
  };
}
