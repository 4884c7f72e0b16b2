// Release 0.2.0 kept one value for each tab and name. Each becomes a version, named after its tab.
import { getMany, keys } from 'idb-keyval';
import { titleOfCode, type Draft } from './draft.js';
import { noteOf } from './keeping.js';
import { titleOfWork } from './kept-work.js';
import { store, write, type Label } from './shelf.js';
import type { Range, Work } from './state.js';

const [TAB, RECENT_TABS] = ['coopmac-tab', 'coopmac-recent-tabs'];

interface OldTab {
  readonly work?: Work;
  readonly sweep?: { readonly field: string; readonly range?: Range & { readonly source: string } };
  readonly code?: Draft & { readonly earlier?: string };
  readonly race?: object;
}

function versionsIn(tab: string, { work, sweep, code: draft, race }: OldTab, time: number): [Label, unknown][] {
  const versions: [Label, unknown][] = race ? [[['race', tab, time, ''], race]] : [];
  if (work) {
    const range = sweep?.range?.source === work.source.name ? sweep.range : undefined;
    versions.push([['work', tab, time, titleOfWork(work)], { ...work, sweep: sweep && { ...sweep, range } }]);
  }
  if (draft) {
    const { earlier, ...current } = draft;
    versions.push([['code', tab, time, titleOfCode(current.code)], current]);
    if (earlier) versions.push([['code', `${tab}-earlier`, time - 1, titleOfCode(earlier)], { code: earlier }]);
  }
  return versions;
}

export async function adoptReleasedWork(): Promise<void> {
  const own = sessionStorage.getItem(TAB);
  for (const name of own ? ['work', 'code', 'race'] : []) sessionStorage.setItem(noteOf(name), own ?? '');
  sessionStorage.removeItem(TAB);

  const old = (await keys<string[]>(store)).filter((key) => key.length === 2);
  if (old.length === 0) return;
  const values = await getMany<unknown>(old, store);
  const tabs = new Set([...(localStorage.getItem(RECENT_TABS)?.split(' ') ?? []), ...old.map(([tab]) => tab)]);
  const versions = [...tabs].flatMap((tab, age) => {
    const kept = old.flatMap(([owner, name], at) => (owner === tab ? [[name, values[at]] as const] : []));
    return versionsIn(tab, Object.fromEntries(kept), Date.now() - 2 * (age + 1));
  });
  // Each new tab had a copy of the one before, which is listed once.
  const seen = new Set<string>();
  for (const [label, value] of versions) {
    const text = JSON.stringify(value);
    if (seen.has(text)) label[3] = '';
    seen.add(text);
  }
  await write(versions, old);
}
