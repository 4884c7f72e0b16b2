// The browser's storage. It holds versions, which never change, so no tab can overwrite what another shows.
import { signal } from '@preact/signals';
import { createStore, delMany, get, keys, promisifyRequest } from 'idb-keyval';

/** The key of a stored value. All that a list shows of it is here, so that listing reads no scenario. */
export type Label = [name: string, version: string, time: number, title: string];

/** Versions of one name that stay, among those with a title and again among those without. */
const MOST_VERSIONS = 40;

export const store = createStore('coopmac', 'kept');

/** What is stored, the newest first. A version may be there more than once. */
export const labels = signal<readonly Label[]>([]);

export async function readLabels(): Promise<void> {
  const all = await keys<Label | [tab: string, name: string]>(store);
  labels.value = all.filter((key) => key.length === 4).sort((a, b) => b[2] - a[2]);
}

export const read = (label: Label): Promise<unknown> => get(label, store);

type Change = Parameters<typeof write>;

/** A busy storage drops these with the page. */
const unwritten = new Set<Change>();
const UNWRITTEN = 'coopmac-unwritten';

/** Stores values and removes others, all or none. */
export async function write(entries: readonly [Label, unknown][], removed: readonly IDBValidKey[]): Promise<void> {
  const change: Change = [entries, removed];
  unwritten.add(change);
  await store('readwrite', (kept) => {
    for (const key of removed) kept.delete(key);
    for (const [label, value] of entries) kept.put(value, label);
    // Left to itself, a transaction waits for the page, which a reload may already have closed.
    kept.transaction.commit();
    return promisifyRequest(kept.transaction);
  }).finally(() => unwritten.delete(change));
  await readLabels();
}

/** Leaves the changes that are under way in the tab's own storage, which is small but does not wait. */
export function handOver(): void {
  try {
    sessionStorage.setItem(UNWRITTEN, JSON.stringify([...unwritten]));
  } catch {
    // They do not fit, and may yet be written in time.
  }
}

/** Makes the changes that the tab's last page handed over. Making one twice does no harm. */
export async function takeOver(): Promise<void> {
  const changes = JSON.parse(sessionStorage.getItem(UNWRITTEN) ?? '[]') as Change[];
  await Promise.all(changes.map((change) => write(...change)));
  sessionStorage.removeItem(UNWRITTEN);
}

/** The newest label of each version of this name. */
export function versionsOf(name: string): Label[] {
  const own = labels.value.filter((label) => label[0] === name);
  return own.filter(([, version], at) => at === own.findIndex((other) => other[1] === version));
}

export function forgetOldVersions(name: string): Promise<void> {
  const old = [true, false].flatMap((hasTitle) =>
    versionsOf(name)
      .filter(([, , , title]) => (title !== '') === hasTitle)
      .slice(MOST_VERSIONS)
      .map(([, version]) => version),
  );
  return delMany(
    labels.value.filter((label) => label[0] === name && old.includes(label[1])),
    store,
  );
}
