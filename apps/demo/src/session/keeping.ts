// Keeps the reader's work in the browser. Each tab has its own, and a new tab begins with that of the last one used.
import type { Signal } from '@preact/signals';
import { createStore, delMany, get, keys, promisifyRequest } from 'idb-keyval';
import { notice } from './state.js';

const TAB = 'coopmac-tab';
const RECENT_TABS = 'coopmac-recent-tabs';
const MOST_TABS = 20;
const NOT_KEPT = 'This browser does not let the page keep your work. Download the scenario before you leave.';

const store = createStore('coopmac', 'kept');

const recentTabs = (): string[] => localStorage.getItem(RECENT_TABS)?.split(' ') ?? [];

function markUsed(tab: string): void {
  localStorage.setItem(RECENT_TABS, [...new Set([tab, ...recentTabs()])].slice(0, MOST_TABS).join(' '));
}

async function forgetOldTabs(): Promise<void> {
  const [all, recent] = [await keys<[tab: string, name: string]>(store), recentTabs()];
  await delMany(
    all.filter(([tab]) => !recent.includes(tab)),
    store,
  );
}

let ownTab: string | undefined;

function thisTab(): string {
  ownTab ??= sessionStorage.getItem(TAB) ?? crypto.getRandomValues(new Uint32Array(2)).join('-');
  sessionStorage.setItem(TAB, ownTab);
  return ownTab;
}

async function read(name: string): Promise<unknown> {
  for (const tab of [thisTab(), ...recentTabs()]) {
    const found = await get<unknown>([tab, name], store);
    if (found !== undefined) return found;
  }
  return undefined;
}

async function write(name: string, value: unknown): Promise<void> {
  markUsed(thisTab());
  await store('readwrite', (kept) => {
    kept.put(value, [thisTab(), name]);
    // Left to itself, a transaction waits for the page, which a reload may already have closed.
    kept.transaction.commit();
    return promisifyRequest(kept.transaction);
  });
}

/** Gives a signal the value that was kept, and keeps each new one. `revive` may throw on what it cannot use. */
export async function keep<T>(name: string, state: Signal<T>, revive = (kept: T): T => kept): Promise<void> {
  try {
    const kept = await read(name);
    if (kept !== undefined) state.value = revive(kept as T);
    forgetOldTabs().catch(() => undefined);
  } catch {
    // The page then opens as on a first visit.
  }
  const opened = state.peek();
  let written: T | undefined;
  let isWriting = false;
  function flush(): void {
    if (written === state.peek()) return;
    isWriting = true;
    write(name, (written = state.peek()))
      .catch(() => {
        if (written !== opened) notice.value ??= { tone: 'info', text: NOT_KEPT };
      })
      .finally(() => {
        isWriting = false;
        flush();
      });
  }
  // A drag changes it faster than a disk can follow.
  state.subscribe(() => {
    if (!isWriting) flush();
  });
  addEventListener('pagehide', flush);
}
