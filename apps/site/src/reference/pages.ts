import { DeclarationReflection, KindRouter, ReflectionKind, type Reflection } from 'typedoc';
import { addressOf, linkTo, REFERENCE_INDEX } from '../addresses.js';
import { readText } from '../checkout.js';
import { escape } from '../escape.js';
import { renderMarkdown, type Site } from '../markdown.js';
import type { MenuGroup, Page } from '../page.js';
import { addressIn, articleOf, type Routed } from './article.js';
import { PLUG_INS, type Reference } from './read.js';

const HIERARCHY = { text: 'Which type extends which', address: 'api/hierarchy.html' };

const isModule = (item: Reflection): boolean => item.kindOf(ReflectionKind.Module);
const packageOf = (item: Reflection): Reflection => (item.parent?.parent ? packageOf(item.parent) : item);

/** What a program imports to get this item, such as `@coopmac/io/node`. */
function importPath(item: Reflection): string {
  if (item.parent && !isModule(item)) return importPath(item.parent);
  return item === packageOf(item) || item.name === 'index'
    ? packageOf(item).name
    : `${packageOf(item).name}/${item.name}`;
}

function packagePage(item: DeclarationReflection, reference: Routed, site: Site): string {
  const file = `packages/${item.name.replace('@coopmac/', '')}/README.md`;
  const readme = renderMarkdown(readText(file), { file, address: addressIn(reference, item) }, site);
  // The README has said what the package is for.
  if (item.comment) item.comment.summary = [];
  const anchors = [...readme.querySelectorAll('[id]')].map(({ id }) => id);
  return `${readme.innerHTML}${articleOf(item, reference, site, anchors)}`;
}

function itemPage(item: DeclarationReflection, title: string, reference: Routed, site: Site): string {
  const home = linkTo(addressIn(reference, packageOf(item)), addressIn(reference, item));
  const kind = isModule(item) ? 'Entry point' : ReflectionKind.singularString(item.kind);
  const from = isModule(item) ? packageOf(item).name : importPath(item);
  return `<p class="kind">${kind} in <a href="${home}">${escape(from)}</a></p>
<h1>${escape(title)}</h1>${articleOf(item, reference, site)}`;
}

/** The reference's pages, at the addresses that TypeDoc gives them under `api/`. It fills `site.exports`. */
export function referencePages({ app, project }: Reference, site: Site): Page[] {
  const router = new KindRouter(app);
  app.renderer.router = router;
  const reference = { app, project, router };
  const routes = router.buildPages(project);
  const items = routes.map(({ model }) => model).filter((item) => item instanceof DeclarationReflection);
  const exported = items.filter((item) => !isModule(item));
  // One name means one thing in all packages, so a name that comes twice is a re-export.
  const byName = new Map(exported.map((item) => [item.name, item]));
  const fields = new Set(project.getReflectionsByKind(ReflectionKind.Property).map(({ name }) => name));
  for (const [name, item] of byName) {
    site.exports.set(`${name}(`, addressIn(reference, item));
    // Alone, a plain word such as `size` or a field's name such as `upperBound` may mean something else.
    if (/[A-Z]/.test(name) && !fields.has(name)) site.exports.set(name, addressIn(reference, item));
  }

  const group = (title: string, members: readonly Reflection[]): MenuGroup => ({
    title,
    entries: members.map((item) => ({ text: item.name, address: addressIn(reference, item) })),
  });
  const address = addressOf(REFERENCE_INDEX);
  const menu = [
    { title: 'Reference', entries: [{ text: 'Where to start', address }, HIERARCHY] },
    group(
      'Write your own',
      PLUG_INS.flatMap((name) => byName.get(name) ?? []),
    ),
    group('Packages', project.children ?? []),
  ];
  const pageOf = (item: DeclarationReflection): Page => {
    const title = isModule(item) ? importPath(item) : item.name;
    const home = packageOf(item);
    const siblings = exported.filter((each) => packageOf(each) === home).sort((a, b) => a.name.localeCompare(b.name));
    return {
      address: addressIn(reference, item),
      title,
      place: importPath(item),
      html: item === home ? packagePage(item, reference, site) : itemPage(item, title, reference, site),
      menu: [...menu, group(`In ${home.name}`, siblings)],
    };
  };
  const index = renderMarkdown(readText(REFERENCE_INDEX), { file: REFERENCE_INDEX, address }, site);
  const hierarchy = `<h1>${HIERARCHY.text}</h1>${articleOf(project, reference, site)}`;
  return [
    { address, title: 'The packages', place: 'Reference', html: index.innerHTML, menu },
    { address: HIERARCHY.address, title: HIERARCHY.text, place: 'Reference', html: hierarchy, menu },
    ...items.map(pageOf),
  ];
}
