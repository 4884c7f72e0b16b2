// Keeps the reader's work, and what it replaced. A tab notes which version it shows, and a new tab shows the newest.
import { computed, type ReadonlySignal, type Signal } from '@preact/signals';
import { forgetOldVersions, handOver, labels, read, readLabels, versionsOf, write, type Label } from './shelf.js';
import { notice } from './state.js';

const MOST_LISTED = 15;
const NOT_KEPT = 'This browser does not let the page keep your work. Download the scenario before you leave.';

export interface Rules<T> {
  /** Reads what another release may have kept. It may throw on what it cannot use. */
  revive?(kept: T): T;
  /** What the list of recent ones calls it. Without a title it is not worth listing. */
  titleOf?(value: T): string;
  /** Whether `next` is only a step in the work on `last`, which then need not stay. */
  continues?(last: T, next: T): boolean;
}

export interface Keeper<T> {
  /** Gives the signal the value that was kept, and from then on keeps each new one. */
  start(): Promise<void>;
  /** Other versions than the one on show, the newest first. */
  readonly recent: ReadonlySignal<readonly Label[]>;
  open(label: Label): Promise<T>;
}

/** Where a tab notes its version. A copy of the tab gets a copy of the note. */
export const noteOf = (name: string): string => `coopmac-${name}`;

let lastTime = 0;
const laterTime = (): number => (lastTime = Math.max(Date.now(), lastTime + 1));

export function createKeeper<T extends object>(name: string, state: Signal<T>, rules: Rules<T> = {}): Keeper<T> {
  const versions = new WeakMap<T, string>();
  function versionOf(value: T): string {
    const version = versions.get(value) ?? crypto.getRandomValues(new Uint32Array(2)).join('-');
    versions.set(value, version);
    return version;
  }

  async function open(label: Label): Promise<T> {
    const kept = (await read(label)) as T | undefined;
    if (!kept) throw new Error('Another tab has changed that one since. Choose it again.');
    const value = rules.revive?.(kept) ?? kept;
    versions.set(value, label[1]);
    return value;
  }

  async function save(value: T, replaced: readonly Label[], label = labelOf(value)): Promise<void> {
    sessionStorage.setItem(noteOf(name), label[1]);
    await write([[label, value]], replaced);
  }
  const labelOf = (value: T): Label => [name, versionOf(value), laterTime(), rules.titleOf?.(value) ?? ''];

  async function restore(): Promise<void> {
    await readLabels();
    const all = versionsOf(name);
    const found = all.find(([, version]) => version === sessionStorage.getItem(noteOf(name))) ?? all.at(0);
    if (found) state.value = await open(found);
    // It may be the draft of another tab, which that tab will take back. This copy stays.
    const copies = labels.value.filter((label) => label[0] === name && label[1] === versionOf(state.peek()));
    save(state.peek(), copies)
      .then(() => forgetOldVersions(name))
      .catch(() => undefined);
  }

  function follow(): void {
    let [last, saved] = [state.peek(), state.peek()];
    /** What this page saved last, until it is set aside. Nothing else is ever taken back. */
    let draft: Label[] = [];
    let saving = 0;
    function saveDraft(): void {
      const replaced = draft;
      draft = [labelOf((saved = last))];
      saving++;
      save(last, replaced, draft[0])
        .catch(() => (notice.value ??= { tone: 'info', text: NOT_KEPT }))
        .finally(() => {
          if (--saving === 0 && saved !== last) saveDraft();
        });
    }
    state.subscribe((next) => {
      if (next === last) return;
      if (rules.continues?.(last, next) === false) {
        saveDraft();
        draft = [];
      }
      last = next;
      // A drag changes it faster than a disk can follow.
      if (saving === 0) saveDraft();
    });
    // Other tabs may have pushed it out in the meantime.
    addEventListener('pagehide', () => {
      saveDraft();
      handOver();
    });
    addEventListener('focus', () => void readLabels().catch(() => undefined));
  }

  const isListed = ([, version, , title]: Label): boolean => title !== '' && version !== versionOf(state.value);
  return {
    // Where nothing can be read, the page opens as on a first visit.
    start: () => restore().then(follow, follow),
    recent: computed(() => versionsOf(name).filter(isListed).slice(0, MOST_LISTED)),
    open,
  };
}
