import { linkTo } from './addresses.js';
import { escape } from './escape.js';
import { fragment, plainText } from './markdown.js';
import type { Page } from './page.js';

const AREAS = [
  { text: 'Demo', address: 'index.html' },
  { text: 'Laboratory', address: 'index.html?page=laboratory' },
  { text: 'Manual', address: 'manual/index.html', folder: 'manual/' },
  { text: 'Reference', address: 'api/index.html', folder: 'api/' },
];

const icon = (path: string): string =>
  `<svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d="${path}"/></svg>`;

function header({ address }: Page): string {
  const areas = AREAS.map(({ text, address: target, folder }) => {
    const current = folder && address.startsWith(folder) ? ' aria-current="true"' : '';
    return `<a href="${linkTo(target, address)}"${current}>${text}</a>`;
  });
  return `<header>
<a class="brand" href="${linkTo('index.html', address)}"><img src="${linkTo('static/icon.svg', address)}" alt="" width="26" height="26"> coopmac</a>
<nav aria-label="Site">${areas.join('')}</nav>
<button id="open-search" aria-keyshortcuts="/">${icon('M7 12A5 5 0 1 0 7 2a5 5 0 0 0 0 10zM10.6 10.6 14 14')} Search <kbd aria-hidden="true">/</kbd></button>
<button id="theme" aria-label="Switch the theme">${icon('M13.5 9.5A5.8 5.8 0 0 1 6.5 2.5a5.8 5.8 0 1 0 7 7z')}</button>
<button id="open-menu" aria-label="Pages" aria-controls="menu" aria-expanded="false">${icon('M2.5 4h11M2.5 8h11M2.5 12h11')}</button>
</header>`;
}

function sideMenu({ address, menu }: Page): string {
  const groups = menu.map(({ title, entries }) => {
    const items = entries.map(({ text, address: target }) => {
      const current = target === address ? ' aria-current="page"' : '';
      return `<li><a href="${linkTo(target, address)}"${current}>${escape(text)}</a></li>`;
    });
    return `<p>${escape(title)}</p><ul>${items.join('')}</ul>`;
  });
  return `<nav id="menu" aria-label="Pages">${groups.join('')}<p><a href="${linkTo('static/licences.txt', address)}">Licences</a></p></nav>`;
}

/** The list of a page's headings, each of which also becomes a link to itself. */
function outline(article: HTMLElement): string {
  const items = [...article.querySelectorAll('h2[id], h3[id]')].map((heading) => {
    const name = heading.querySelector('.tsd-tag ~ span') ?? heading;
    const text = escape(plainText(name));
    heading.insertAdjacentHTML(
      'beforeend',
      `<a class="anchor" href="#${heading.id}" aria-label="Link to ${text}">#</a>`,
    );
    return `<li class="${heading.localName}"><a href="#${heading.id}">${text}</a></li>`;
  });
  return items.length < 2
    ? ''
    : `<nav id="outline" aria-label="On this page"><p>On this page</p><ul>${items.join('')}</ul></nav>`;
}

const SEARCH = `<dialog id="search" aria-label="Search">
<form method="dialog"><input type="search" aria-label="Search the manual and the reference" placeholder="Search the manual and the reference" autocomplete="off" autofocus><button type="button">Close</button></form>
<p role="status"></p><ul></ul>
</dialog>`;

/** The whole document of a page. */
export function layout(page: Page): string {
  const article = fragment(page.html);
  const headings = outline(article);
  const asset = (name: string): string => linkTo(`static/${name}`, page.address);
  // The script is not deferred, so that the chosen theme is set before anything is painted.
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escape(page.title)} · coopmac</title>
<link rel="icon" href="${asset('icon.svg')}" type="image/svg+xml">
<link rel="stylesheet" href="${asset('style.css')}">
<script src="${asset('site.js')}"></script>
</head>
<body>
<a class="skip" href="#page-content">Skip to the content</a>
${header(page)}
<div class="columns">
${sideMenu(page)}
<main id="page-content">${article.innerHTML}</main>
${headings}
</div>
${SEARCH}
</body>
</html>
`;
}
