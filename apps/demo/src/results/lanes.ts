import { presentUsers, type Scenario } from '@coopmac/model';
import { computed, effect } from '@preact/signals';
import { page } from '../session/address.js';
import { scenario } from '../session/state.js';
import { createLane } from '../work/lane.js';

export const solving = createLane('solve');
export const mapping = createLane('regions');
export const comparing = createLane('baselines');
export const sweeping = createLane('sweepSetting');

/** The scenario on show, as `input`, with its result, as `output`. */
export const solved = computed(() => solving.state.value.latest);

/** Waits for the result of the scenario that is on the page by then. It is `undefined` where that has none. */
export function whenSolved(): Promise<typeof solved.value> {
  return new Promise((resolve) => {
    effect(function () {
      const { busy, latest } = solving.state.value;
      if (busy) return;
      resolve(latest?.input === scenario.value ? latest : undefined);
      this.dispose();
    });
  });
}

/** The regions cover all weights, so an edit of those alone leaves them as they are. */
const hasSameRegions = (one: Scenario, other: Scenario | undefined): boolean =>
  Object.entries(one).every(([field, value]) => field === 'weights' || value === other?.[field as keyof Scenario]);

/** Keeps the results in step with the scenario. The slower ones wait for the optimum, so as not to hold it up. */
export function followScenario(): void {
  let mapped: Scenario | undefined;
  effect(() => {
    if (page.value === 'schedule') {
      solving.run(scenario.value);
      return;
    }
    // A race is timed, so nothing else may run beside it.
    for (const lane of [solving, mapping, comparing, sweeping]) lane.stop();
    mapped = undefined;
  });
  effect(() => {
    const shown = solved.value?.input;
    if (!shown) return;
    comparing.run(shown);
    if (presentUsers(shown).length === 1) mapping.stop();
    else if (!hasSameRegions(shown, mapped)) mapping.run(shown);
    mapped = shown;
  });
}
