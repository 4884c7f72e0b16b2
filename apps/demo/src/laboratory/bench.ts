// What the reader has set up in the laboratory.
import type { Network } from '@coopmac/model';
import { computed, signal } from '@preact/signals';
import { createKeeper } from '../session/keeping.js';
import { scenario } from '../session/state.js';
import { nameOf, OWN, PARTS, refusalOf, STANDING, type Parts } from './entries.js';

export interface Setup {
  /** The names of those who race. */
  readonly entered: readonly string[];
  /** The reader's own combinations of parts. */
  readonly added: readonly Parts[];
  readonly measure: 'evaluations' | 'seconds';
  /** Seconds for each entrant. */
  readonly timeLimit: number;
  /** Whether the reader's channel takes the place of the scenario's physics. */
  readonly usesChannel: boolean;
}

export const setup = signal<Setup>({
  entered: [OWN, 'bfgs', 'bundle', 'ellipsoid', 'As published'],
  added: [],
  measure: 'evaluations',
  timeLimit: 3,
  usesChannel: false,
});

export function changeSetup(change: Partial<Setup>): void {
  setup.value = { ...setup.value, ...change };
}

/** Leaves out the combinations with a part that this release lacks. */
function reviveSetup(kept: Setup): Setup {
  const isKnown = ({ approximation, inner, outer }: Parts): boolean =>
    PARTS.approximation.includes(approximation) && PARTS.inner.includes(inner) && [OWN, ...PARTS.outer].includes(outer);
  return { ...setup.peek(), ...kept, added: kept.added.filter(isKnown) };
}

export const keptSetup = createKeeper('race', setup, { revive: reviveSetup });

export const usesChannel = computed(() => setup.value.usesChannel);
const added = computed(() => setup.value.added);

/** The reader's channel runs only in the worker, so here one without modes stands in for it. */
export const raced = computed((): Network =>
  usesChannel.value ? { ...scenario.value, channel: { name: 'yours', modes: () => [] } } : scenario.value,
);

/** Each possible entrant, with what keeps it from the scenario. */
export const field = computed(() =>
  [...STANDING, ...added.value].map((entry) => ({
    entry,
    name: nameOf(entry),
    refusal: refusalOf(entry, raced.value),
  })),
);

export const starters = computed(() =>
  field.value.filter(({ name, refusal }) => refusal === undefined && setup.value.entered.includes(name)),
);
