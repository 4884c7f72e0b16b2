// TypeDoc's templates write what a page says. The layout, the Markdown and the search are those of the manual.
import { relative } from 'node:path';
import {
  DefaultTheme,
  JSX,
  PageEvent,
  type CommentDisplayPart,
  type ContainerReflection,
  type Reflection,
  type Router,
} from 'typedoc';
import { root } from '../checkout.js';
import { fragment, renderMarkdown, type Site } from '../markdown.js';
import type { Reference } from './read.js';

/** The reference, with the router that gives each of its items a place. */
export interface Routed extends Reference {
  readonly router: Router;
}

/** The address of an item's page, with its anchor if it is a member. */
export const addressIn = ({ router }: Routed, item: Reflection): string => `api/${router.getFullUrl(item)}`;

/** A piece of a doc comment as Markdown, whose links are relative to the top of the checkout. */
function markdownOf(part: CommentDisplayPart, reference: Routed): string {
  if (part.kind === 'relative-link' && part.target !== undefined) {
    const file = relative(root, reference.project.files.resolvePath(part.target) ?? part.text).replaceAll('\\', '/');
    return part.targetAnchor ? `${file}#${part.targetAnchor}` : file;
  }
  if (part.kind !== 'inline-tag') return part.text;
  const { target, text } = part;
  if (typeof target === 'string') return `[${text}](${target})`;
  if (!target || !('id' in target) || !reference.router.hasUrl(target)) return `\`${text}\``;
  return `[${/^[\w.]+$/.test(text) ? `\`${text}\`` : text}](/${addressIn(reference, target)})`;
}

/** Removes the controls that only TypeDoc's own script and icons would serve, and its minor headings. */
function simplify(body: HTMLElement): string {
  for (const control of body.querySelectorAll('.tsd-anchor-icon, .tsd-accordion-summary > svg')) control.remove();
  for (const fold of body.querySelectorAll('summary, details')) fold.replaceWith(...fold.childNodes);
  // These label a part of an entry at any depth, so as headings they would skip levels.
  for (const heading of body.querySelectorAll('h4, h5')) {
    const label = body.ownerDocument.createElement('p');
    label.className = `${heading.localName === 'h4' ? 'tsd-label' : 'tsd-field'} ${heading.className}`;
    if (heading.id) label.id = heading.id;
    label.append(...heading.childNodes);
    heading.replaceWith(label);
  }
  return body.innerHTML;
}

/** What TypeDoc has to say about an item, as HTML. It leaves alone the anchors that the page has `taken` already. */
export function articleOf(
  item: ContainerReflection,
  reference: Routed,
  site: Site,
  taken: readonly string[] = [],
): string {
  function eventOf<Model extends ContainerReflection>(model: Model): PageEvent<Model> {
    return Object.assign(new PageEvent(model), { project: reference.project, url: reference.router.getFullUrl(model) });
  }
  const event = eventOf(item);
  const context = new DefaultTheme(reference.app.renderer).getRenderContext(event);
  for (const anchor of taken) context.slugger.slug(anchor);
  const placement = { file: item.getFriendlyFullName().replaceAll('/', ' '), address: addressIn(reference, item) };
  context.markdown = (parts = []) => {
    const text = typeof parts === 'string' ? parts : parts.map((part) => markdownOf(part, reference)).join('');
    return renderMarkdown(text, placement, site).innerHTML;
  };
  context.reflectionIcon = context.index = () => JSX.createElement(JSX.Fragment, null);
  const template = item.isProject() ? context.hierarchyTemplate(eventOf(item)) : context.reflectionTemplate(event);
  return simplify(fragment(JSX.renderElement(template)));
}
