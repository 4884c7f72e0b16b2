import type { Scenario } from '@coopmac/model';
import { computed, effect } from '@preact/signals';
import { scenario } from './state.js';
import { createLane } from './work/lane.js';

export const solving = createLane('solve');
export const mapping = createLane('regions');
export const comparing = createLane('baselines');

/** The scenario on show, as `input`, with its result, as `output`. */
export const solved = computed(() => solving.state.value.latest);

/** The regions cover all weights and both schemes, so those fields leave them as they are. */
const regionKey = (shown: Scenario): string => JSON.stringify({ ...shown, weights: undefined, scheme: undefined });

/** Keeps the results in step with the scenario. The slower ones wait for the optimum, so as not to hold it up. */
export function followScenario(): void {
  let mapped = '';
  effect(() => {
    solving.run(scenario.value);
  });
  effect(() => {
    const shown = solved.value?.input;
    if (!shown) return;
    comparing.run(shown);
    const key = regionKey(shown);
    if (key !== mapped) mapping.run(shown);
    mapped = key;
  });
}
