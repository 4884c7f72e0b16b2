import { setFields, type FieldValue, type Network } from '@coopmac/model';
import { USER_FIELDS } from '@coopmac/model/internal';
import { batch, computed, signal } from '@preact/signals';
import { presets, sourceOf, type Source } from '../presets.js';
import { isUsable, usualUnit } from '../units.js';
import { withoutAbsent } from '../users.js';
import { withChange, withScenario, type Spare } from './spare.js';

/** The ends of a sweep in SI units, or as factors. */
export interface Range {
  readonly from: number;
  readonly to: number;
}

/** What was last chosen or opened, and what the edits have made of it. */
export interface Work {
  readonly source: Source;
  readonly scenario: Network;
  readonly spare?: Spare | undefined;
  /** The units that the reader has typed, by their fields. */
  readonly units?: Readonly<Partial<Record<string, string>>> | undefined;
  /** The setting to vary, and the range that the reader has typed for it. */
  readonly sweep?: { readonly field: string; readonly range?: Range | undefined } | undefined;
}

const MOST_STEPS = 200;
/** A step may hold a copy of a series, so a long scenario keeps fewer. */
const MOST_REMEMBERED_SLOTS = 10_000_000;

const first = sourceOf(presets[0]);
export const work = signal<Work>({ source: first, scenario: first.scenario });
export const source = computed(() => work.value.source);

/** Always valid: an edit that would break it is refused, so the last good result stays. */
export const scenario = computed(() => work.value.scenario);

/** The page's settings, with those that its scenario has no place for at present. */
export const spare = computed(() =>
  withScenario(work.value.spare ?? withScenario(undefined, source.value.scenario), scenario.value),
);

const units = computed(() => work.value.units);

/** The unit beside a field: the last one typed for it or for all users, or else one that suits the original. */
export function unitOf(field: string, key = field): string {
  const bare = key.replace(/^(?:users\[\d+\]|sweep)\./, '');
  const typed = [key, field, bare, ...(field === bare ? [`users[0].${bare}`] : [])].map((each) => units.value?.[each]);
  const unit = [...typed, usualUnit(source.value.scenario, field)].find(
    (each) => each !== undefined && isUsable(scenario.value, field, each),
  );
  return unit ?? usualUnit(scenario.value, field);
}

/** It is part of the edit that was just made, and is undone with it. */
export function chooseUnit(key: string, unit: string): void {
  work.value = { ...work.value, units: { ...units.value, [key]: unit } };
}

/** What became of the last file or link. */
export const notice = signal<{ readonly tone: 'error' | 'info'; readonly text: string } | null>(null);

/** The steps to undo and to redo, the nearest last. */
export const past = signal<readonly Work[]>([]);
export const future = signal<readonly Work[]>([]);

let lastGesture: object | undefined;
let isRehearsal = false;

function advance(next: Work, gesture?: object): void {
  if (isRehearsal) return;
  const steps = Math.min(MOST_STEPS, Math.ceil(MOST_REMEMBERED_SLOTS / next.scenario.slots));
  batch(() => {
    if (!gesture || gesture !== lastGesture) past.value = [...past.value, work.value].slice(-steps);
    future.value = [];
    work.value = next;
  });
  lastGesture = gesture;
}

/** Runs edits only to see whether they would be refused. */
export function rehearse(edits: () => void): void {
  isRehearsal = true;
  try {
    edits();
  } finally {
    isRehearsal = false;
  }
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

/** Puts other work on the page. Like an edit, that can be undone. */
export function resume(next: Work, warnings: readonly string[] = []): void {
  batch(() => {
    advance(next);
    notice.value = warnings.length > 0 ? { tone: 'info', text: warnings.join('\n') } : null;
  });
}

/** Begins on another scenario. One that has the page's settings also keeps those that are spare, and their units. */
export function load(opened: Source, warnings: readonly string[] = [], hasSettings = false): void {
  const next = { ...opened, scenario: withoutAbsent(opened.scenario) };
  const { sweep } = work.value;
  const settings = hasSettings && { spare: spare.value, units: units.value };
  resume({ source: next, scenario: next.scenario, sweep: sweep && { field: sweep.field }, ...settings }, warnings);
}

/** Takes a checked scenario as an edit. */
export function replace(next: Network, left = spare.value): void {
  advance({ ...work.value, scenario: next, spare: next === source.value.scenario ? undefined : left });
}

/**
 * Sets fields such as `users[0].battery`. Throws an `InputError`, and changes nothing, where one is refused. The edits
 * of one `gesture`, such as a drag, are undone together.
 */
export function edit(change: Readonly<Record<string, FieldValue>>, gesture?: object): void {
  const next = setFields(
    scenario.value,
    Object.entries(change).map(([field, value]) => ({ field, value })),
  );
  const ofAllUsers = Object.keys(change).filter((field) => field in USER_FIELDS);
  advance({ ...work.value, scenario: next, spare: withChange(spare.value, ofAllUsers, next) }, gesture);
}

export function chooseSweep(sweep: Work['sweep']): void {
  advance({ ...work.value, sweep });
}
