import { readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { addressOf, isFolder, isImage, linkTo, MANUAL_INDEX } from './addresses.js';
import { readText, root } from './checkout.js';
import { codeBlock } from './code-block.js';
import { escape } from './escape.js';
import { plainText, renderMarkdown, type Site } from './markdown.js';
import type { MenuGroup, Page } from './page.js';

/** The index gives the menu: a group for each heading, and under it the link that begins each item of a list. */
export function readMenu(site: Site): MenuGroup[] {
  const address = addressOf(MANUAL_INDEX);
  const index = renderMarkdown(readText(MANUAL_INDEX), { file: MANUAL_INDEX, address }, site);
  const groups = [{ title: 'Manual', entries: [{ text: 'Where to start', address }] }];
  for (const element of index.querySelectorAll('h2, li > a:first-child')) {
    const [text, href] = [plainText(element), element.getAttribute('href')];
    if (href === null) groups.push({ title: text, entries: [] });
    else groups.at(-1)?.entries.push({ text, address: posix.join(posix.dirname(address), href) });
  }
  return groups.filter(({ entries }) => entries.length > 0);
}

/** A linked file that is no Markdown is shown as a page too, from which it can be saved. */
function sourceHtml(file: string): string {
  const [text, { base, ext }] = [readText(file), posix.parse(file)];
  const content = `data:application/octet-stream;base64,${Buffer.from(text).toString('base64')}`;
  return `<h1>${escape(base)}</h1>
<p>This is <code>${escape(file)}</code> in the repository. <a download="${escape(base)}" href="${content}">Save it</a>.</p>
${codeBlock(text, ext.slice(1))}`;
}

function markdownOf(path: string): string {
  if (!isFolder(path)) return readText(path);
  const names = readdirSync(join(root, path)).filter((name) => !/^(node_modules|dist|\..*)$/.test(name));
  const items = names.map((name) => `- [\`${name}\`](<${posix.basename(path)}/${name}>)`);
  return `# ${path}\n\nThis folder of the repository holds:\n\n${items.join('\n')}`;
}

/** Adds links to the pages before and after this one in the reading order. */
export function withPager(page: Page, menu: readonly MenuGroup[]): Page {
  const { address } = page;
  const order = menu.flatMap(({ entries }) => entries);
  const here = order.findIndex((entry) => entry.address === address);
  if (here < 0) return page;
  const link = (i: number, rel: string, word: string): string =>
    i in order
      ? `<a rel="${rel}" href="${linkTo(order[i].address, address)}"><small>${word}</small> ${escape(order[i].text)}</a>`
      : '';
  const links = link(here - 1, 'prev', 'Previous') + link(here + 1, 'next', 'Next');
  return { ...page, html: `${page.html}<nav class="pager" aria-label="Reading order">${links}</nav>` };
}

function pageOf(file: string, menu: readonly MenuGroup[], site: Site): Page {
  const address = addressOf(file);
  if (!file.endsWith('.md') && !isFolder(file)) {
    return { address, title: posix.basename(file), place: 'Files', html: sourceHtml(file), menu };
  }
  const body = renderMarkdown(markdownOf(file), { file, address }, site);
  const title = plainText(body.querySelector('h1') ?? body);
  return { address, title, place: 'Manual', html: body.innerHTML, menu };
}

/** The manual's pages, and one for each other file that a page links to. Call it after the reference has made its own. */
export function manualPages(site: Site, menu: readonly MenuGroup[]): Page[] {
  const listed = menu.flatMap(({ entries }) => entries.map(({ address }) => address));
  for (const name of readdirSync(join(root, 'docs')).filter((each) => each.endsWith('.md'))) {
    site.linked.add(`docs/${name}`);
    if (!listed.includes(addressOf(`docs/${name}`))) site.faults.push(`List docs/${name} in ${MANUAL_INDEX}.`);
  }
  const pages: Page[] = [];
  // A set's loop also visits what is added on the way.
  for (const file of site.linked) {
    if (!isImage(file) && addressOf(file).startsWith('manual/')) pages.push(pageOf(file, menu, site));
  }
  return pages;
}
