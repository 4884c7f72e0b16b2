/* global DOMParser, location */

/** Runs in a page of the site. Follows every link from these URLs, and returns the pages and a sentence for each bad link. */
export async function crawl(starts) {
  const top = new URL('..', location.href).href;
  const loaded = new Map();
  const faults = new Set();

  async function load(url) {
    const response = await fetch(url);
    const type = response.ok ? response.headers.get('content-type') : 'nothing';
    return { type, page: type.includes('html') && new DOMParser().parseFromString(await response.text(), 'text/html') };
  }

  async function follow(link, from, isAnchor) {
    const { origin, pathname, hash } = new URL(link, from);
    const url = origin + pathname;
    const complain = (what) => void faults.add(`${from.replace(top, '')}: ${link} ${what}`);
    if (!url.startsWith(top)) {
      const isElsewhere = origin !== location.origin && isAnchor;
      return isElsewhere ? undefined : complain('leaves the site');
    }
    const isNew = !loaded.has(url);
    if (isNew) loaded.set(url, load(url));
    const { type, page } = await loaded.get(url);
    if (isAnchor && !url.endsWith('/licences.txt') ? !page : type === 'nothing') return complain(`opens ${type}`);
    if (hash && !page.getElementById(decodeURIComponent(hash.slice(1)))) complain('has no such anchor');
    if (!isNew || !page) return;
    const targets = [...page.querySelectorAll('[href]:not([download]), [src]')];
    const addressOf = (target) => target.getAttribute('href') ?? target.getAttribute('src');
    await Promise.all(targets.map((target) => follow(addressOf(target), url, target.localName === 'a')));
  }

  await Promise.all(starts.map((start) => follow(start, top, true)));
  return { reached: [...loaded.keys()].map((url) => url.replace(top, '')), faults: [...faults] };
}
