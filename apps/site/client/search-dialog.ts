import { create, find, urlOf } from './dom.js';
import { loadSearch, type Found } from './search.js';

const MOST_SHOWN = 30;

/** A few words around the first that matched, with each match marked. */
function excerpt({ text, terms }: Found): (Node | string)[] {
  const pattern = new RegExp(`(${terms.toSorted((a, b) => b.length - a.length).join('|')})`, 'iu');
  const start = text.lastIndexOf(' ', text.search(pattern) - 50) + 1;
  const shown = `${start > 0 ? '… ' : ''}${text.slice(start, start + 170)}${start + 170 < text.length ? ' …' : ''}`;
  return shown.split(pattern).map((piece, i) => (i % 2 === 1 ? create('mark', {}, piece) : piece));
}

function item(found: Found): HTMLElement {
  const title = [create('strong', {}, found.heading), ' ', create('small', {}, found.place)];
  return create('li', {}, create('a', { href: urlOf(found.address) }, ...title, create('p', {}, ...excerpt(found))));
}

function summary(query: string, count: number): string {
  if (query.trim() === '') return '';
  if (count === 0) return 'Nothing has all of these words.';
  return count > MOST_SHOWN ? `The best ${MOST_SHOWN} of ${count} results` : `${count} result${count > 1 ? 's' : ''}`;
}

/** The search opens from its button, with "/" or with Ctrl+K. The arrow keys and Enter choose a result. */
export function setUpSearch(): void {
  const dialog = find<HTMLDialogElement>('#search');
  const [input, list, status] = [find<HTMLInputElement>('#search input'), find('#search ul'), find('#search p')];
  let loading: ReturnType<typeof loadSearch> | undefined;

  async function update(): Promise<void> {
    try {
      const search = await (loading ??= loadSearch());
      const found = search(input.value);
      list.replaceChildren(...found.slice(0, MOST_SHOWN).map(item));
      status.textContent = summary(input.value, found.length);
    } catch {
      loading = undefined;
      status.textContent = 'The search could not be loaded. Type to try again.';
    }
  }
  function open(): void {
    dialog.showModal();
    input.select();
    void update();
  }

  find('#open-search').addEventListener('click', open);
  addEventListener('keydown', (event) => {
    if (dialog.open || !(event.ctrlKey || event.metaKey ? event.key === 'k' : event.key === '/')) return;
    event.preventDefault();
    open();
  });
  input.addEventListener('input', () => void update());
  dialog.addEventListener('submit', (event) => {
    event.preventDefault();
    void update().then(() => list.querySelector('a')?.click());
  });
  dialog.addEventListener('click', ({ target }) => {
    if (target === dialog || (target as Element).closest('a, button')) dialog.close();
  });
  dialog.addEventListener('keydown', (event) => {
    if (event.key === 'Escape') dialog.close();
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
    event.preventDefault();
    const stops: HTMLElement[] = [input, ...list.querySelectorAll('a')];
    const next = stops.indexOf(event.target as HTMLElement) + (event.key === 'ArrowDown' ? 1 : -1);
    stops.at(next % stops.length)?.focus();
  });
}
