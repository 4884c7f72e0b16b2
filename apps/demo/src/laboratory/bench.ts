// What the reader has set up in the laboratory.
import { radioFeatures, type Scenario } from '@coopmac/model';
import { computed, signal } from '@preact/signals';
import { withIdealRadios } from '../radio-fields.js';
import { titleOfCode, type Draft } from '../session/draft.js';
import { createKeeper } from '../session/keeping.js';
import { scenario } from '../session/state.js';
import { nameOf, obstaclesOf, OWN, PARTS, solverOf, STANDING, type Parts } from './entries.js';
import starter from './starter.js?raw';

export { starter };

export const draft = signal<Draft>({ code: starter });

export const keptCode = createKeeper('code', draft, {
  titleOf: ({ code }) => (code === starter || code.trim() === '' ? '' : titleOfCode(code)),
  continues: (_, { isTyped = false }) => isTyped,
  revive: (kept) => ({ ...kept, isTyped: false }),
});

/** Puts other code in the editor. What was there joins the recent ones. */
export function replaceCode(code: string, isForeign = false): void {
  if (code !== draft.value.code) draft.value = { code, isForeign };
}

export function typeCode(code: string): void {
  if (code !== draft.value.code) draft.value = { ...draft.value, code, isTyped: true };
}

export interface Setup {
  /** The names of those who race. */
  readonly entered: readonly string[];
  /** The reader's own combinations of parts. */
  readonly added: readonly Parts[];
  readonly measure: 'evaluations' | 'seconds';
  /** Seconds for each entrant. */
  readonly timeLimit: number;
  /** Whether to race on the nearest scenario that the paper's method covers. */
  readonly isIdealised: boolean;
}

export const setup = signal<Setup>({
  entered: [OWN, 'bfgs', 'bundle', 'ellipsoid', 'As published'],
  added: [],
  measure: 'evaluations',
  timeLimit: 3,
  isIdealised: false,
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

/** Ideal radios in slots of one length, which cooperate unless they are independent. */
function idealised(real: Scenario): Scenario {
  if (radioFeatures(real).length === 0) return real;
  const scheme = real.scheme === 'independent' ? real.scheme : 'cooperative';
  return { ...withIdealRadios(real), scheme, durations: undefined };
}

const isIdealised = computed(() => setup.value.isIdealised);
const added = computed(() => setup.value.added);

export const racedScenario = computed(() => (isIdealised.value ? idealised(scenario.value) : scenario.value));

/** What the page's scenario has that the paper's method lacks, whatever its parts. */
export const beyondTheMethod = computed(() =>
  obstaclesOf(solverOf(STANDING[0]), scenario.value).filter(({ part }) => !part),
);

/** Each possible entrant, with what keeps it from the scenario. */
export const field = computed(() =>
  [...STANDING, ...added.value].map((entry) => {
    return { entry, name: nameOf(entry), obstacles: obstaclesOf(solverOf(entry), racedScenario.value) };
  }),
);

export const starters = computed(() =>
  field.value.filter(({ name, obstacles }) => obstacles.length === 0 && setup.value.entered.includes(name)),
);
