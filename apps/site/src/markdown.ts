import { posix } from 'node:path';
import { katex } from '@mdit/plugin-katex';
import GithubSlugger from 'github-slugger';
import { parseHTML } from 'linkedom';
import MarkdownIt from 'markdown-it';
import { addressOf, linkTo, shownFor } from './addresses.js';
import { codeBlock } from './code-block.js';

/** What the pages of one build share. */
export interface Site {
  /** The address of each export's page, by how code that means it begins: `Scenario`, or `size(` for a call. */
  readonly exports: Map<string, string>;
  /** The files of the checkout that some page links to. Each becomes part of the site. */
  readonly linked: Set<string>;
  /** What is wrong, a sentence for each. The build fails unless this stays empty. */
  readonly faults: string[];
}

/** Where a text comes from, and where it goes. */
export interface Placement {
  /** The file to which its links are relative. */
  readonly file: string;
  readonly address: string;
}

const parser = new MarkdownIt({ html: true }).use(katex, { throwOnError: true, logger: () => 'ignore' as const });
parser.renderer.rules.fence = (tokens, i) => codeBlock(tokens[i].content, tokens[i].info);
// A wide table scrolls by itself, and the keyboard must be able to reach it.
parser.renderer.rules.table_open = () => '<div class="table" tabindex="0"><table>';
parser.renderer.rules.table_close = () => '</table></div>';

/** An element that holds this HTML. */
export const fragment = (html: string): HTMLElement => parseHTML(`<html><body>${html}</body></html>`).document.body;

/** An element's text, with each formula once and as its symbols. */
export function plainText(element: Element): string {
  const copy = element.cloneNode(true) as Element;
  for (const twin of copy.querySelectorAll('.katex-html, annotation, .anchor')) twin.remove();
  return copy.textContent.replace(/\s+/g, ' ').trim();
}

function relink(target: string, { file, address }: Placement, site: Site): string {
  if (/^(#|[a-z]+:)/.test(target)) return target;
  const [path, ...anchor] = target.split('#');
  // A link from the root is one that the reference has made, and already names an address.
  if (path.startsWith('/')) return [linkTo(path.slice(1), address), ...anchor].join('#');
  const shown = shownFor(posix.join(posix.dirname(file), decodeURIComponent(path)));
  if (shown === undefined) {
    site.faults.push(`${file} links to ${target}, which is not in the repository.`);
    return target;
  }
  site.linked.add(shown);
  return [linkTo(addressOf(shown), address), ...anchor].join('#');
}

/** Links `interiorPoint()` or `Scenario` to its page. */
function linkExports(body: Element, address: string, site: Site): void {
  for (const code of body.querySelectorAll('code')) {
    const target = site.exports.get(code.textContent.replace(/\(.*/s, '('));
    if (!target || target === address || code.closest('a, pre, h1, h2, h3, h4')) continue;
    code.outerHTML = `<a class="export" href="${linkTo(target, address)}">${code.outerHTML}</a>`;
  }
}

/** Renders Markdown as a repository's viewer does, with the same anchors, and with links that stay in the site. */
export function renderMarkdown(text: string, placement: Placement, site: Site): HTMLElement {
  const body = fragment(parser.render(text));
  const slugger = new GithubSlugger();
  for (const heading of body.querySelectorAll('h1, h2, h3, h4')) heading.id = slugger.slug(plainText(heading));
  for (const formula of body.querySelectorAll('.katex-display')) formula.setAttribute('tabindex', '0');
  // On a phone, a cell of sentences must not shrink to one word a line.
  for (const cell of body.querySelectorAll('td')) if (plainText(cell).length > 60) cell.className = 'prose';
  for (const error of body.querySelectorAll('.katex-error')) {
    site.faults.push(`${placement.file} has a formula that cannot be read: ${error.getAttribute('title') ?? ''}`);
  }
  for (const element of body.querySelectorAll('a[href], img[src]')) {
    const attribute = element.localName === 'a' ? 'href' : 'src';
    element.setAttribute(attribute, relink(element.getAttribute(attribute) ?? '', placement, site));
  }
  linkExports(body, placement.address, site);
  return body;
}
