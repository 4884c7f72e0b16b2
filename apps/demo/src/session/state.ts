import { setFields, type FieldValue, type Scenario } from '@coopmac/model';
import { batch, computed, signal } from '@preact/signals';
import { presets, sourceOf, type Source } from '../presets.js';

/** What was last chosen or opened, and what the edits have made of it. */
export interface Work {
  readonly source: Source;
  readonly scenario: Scenario;
}

const MOST_STEPS = 200;
/** A step may hold a copy of a series, so a long scenario keeps fewer. */
const MOST_REMEMBERED_SLOTS = 10_000_000;

const first = sourceOf(presets[0]);
export const work = signal<Work>({ source: first, scenario: first.scenario });
export const source = computed(() => work.value.source);

/** Always valid: an edit that would break it is refused, so the last good result stays. */
export const scenario = computed(() => work.value.scenario);

/** What became of the last file or link. */
export const notice = signal<{ readonly tone: 'error' | 'info'; readonly text: string } | null>(null);

/** The steps to undo and to redo, the nearest last. */
export const past = signal<readonly Work[]>([]);
export const future = signal<readonly Work[]>([]);

let lastGesture: object | undefined;

function advance(next: Work, gesture?: object): void {
  const steps = Math.min(MOST_STEPS, Math.ceil(MOST_REMEMBERED_SLOTS / next.scenario.slots));
  batch(() => {
    if (!gesture || gesture !== lastGesture) past.value = [...past.value, work.value].slice(-steps);
    future.value = [];
    work.value = next;
  });
  lastGesture = gesture;
}

function step(from: typeof past, to: typeof past): void {
  const next = from.value.at(-1);
  if (!next) return;
  batch(() => {
    if (next.source !== source.value) notice.value = null;
    to.value = [...to.value, work.value];
    from.value = from.value.slice(0, -1);
    work.value = next;
  });
  lastGesture = undefined;
}

export function undo(): void {
  step(past, future);
}

export function redo(): void {
  step(future, past);
}

/** Puts another scenario on the page. Like an edit, that can be undone. */
export function load(next: Source, warnings: readonly string[] = []): void {
  batch(() => {
    advance({ source: next, scenario: next.scenario });
    notice.value = warnings.length > 0 ? { tone: 'info', text: warnings.join('\n') } : null;
  });
}

/** Takes a checked scenario as an edit. The edits of one `gesture`, such as a drag, are undone together. */
export function replace(next: Scenario, gesture?: object): void {
  advance({ source: source.value, scenario: next }, gesture);
}

/** Sets fields such as `users[0].battery`. Throws an `InputError`, and changes nothing, where one is refused. */
export function edit(change: Readonly<Record<string, FieldValue>>, gesture?: object): void {
  const settings = Object.entries(change).map(([field, value]) => ({ field, value }));
  replace(setFields(scenario.value, settings), gesture);
}
