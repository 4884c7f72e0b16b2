const staticFolder = (document.currentScript as HTMLScriptElement).src;

/** The URL of an address, which is counted from the top of the site. */
export const urlOf = (address: string): string => new URL(`../${address}`, staticFolder).href;

/** An element that the layout always has. */
export function find<Kind extends HTMLElement>(selector: string): Kind {
  const element = document.querySelector<Kind>(selector);
  if (!element) throw new Error(`The page has no ${selector}.`);
  return element;
}

/** A new element. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** Runs one of the site's scripts. Unlike `fetch`, this also works in a page that is opened from a disk. */
export function loadScript(name: string): Promise<unknown> {
  return new Promise((onload, onerror) => {
    document.head.append(create('script', { src: urlOf(`static/${name}`), onload, onerror }));
  });
}
