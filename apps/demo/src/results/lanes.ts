import type { Network } from '@coopmac/model';
import { isPairwise } from '@coopmac/model/internal';
import { computed, effect } from '@preact/signals';
import { page } from '../session/address.js';
import { scenario } from '../session/state.js';
import { createLane } from '../work/lane.js';

export const solving = createLane('solve');
export const mapping = createLane('regions');
export const comparing = createLane('baselines');
export const rescuing = createLane('rescues');
export const sweeping = createLane('sweepSetting');

export const latest = computed(() => solving.state.value.latest);

/** The scenario on show, as `input`, with its result, as `output`. There is none while a node dies. */
export const solved = computed(() => {
  const { input, output } = latest.value ?? {};
  return input && output?.result && { input, output: output.result };
});

/** A region is that of the paper's two users. */
export const hasRegions = (network: Network): boolean => network.users.length === 2 && isPairwise(network);

/** Waits for the result of the scenario that is on the page by then. It is `undefined` where that has none. */
export function whenSolved(): Promise<typeof solved.value> {
  return new Promise((resolve) => {
    effect(function () {
      if (solving.state.value.busy) return;
      resolve(solved.value?.input === scenario.value ? solved.value : undefined);
      this.dispose();
    });
  });
}

/** The regions cover all weights, so an edit of those alone leaves them as they are. */
const hasSameRegions = (one: Network, other: Network | undefined): boolean =>
  Object.entries(one).every(([field, value]) => field === 'weights' || value === other?.[field as keyof Network]);

/** Keeps the results in step with the scenario. The slower ones wait for the optimum, so as not to hold it up. */
export function followScenario(): void {
  let mapped: Network | undefined;
  effect(() => {
    if (page.value === 'schedule') {
      solving.run(scenario.value);
      return;
    }
    // A race is timed, so nothing else may run beside it.
    for (const lane of [solving, mapping, comparing, rescuing, sweeping]) lane.stop();
    mapped = undefined;
  });
  effect(() => {
    const shown = solved.value?.input;
    if (!shown) return;
    comparing.run(shown);
    if (!hasRegions(shown)) mapping.stop();
    else if (!hasSameRegions(shown, mapped)) mapping.run(shown);
    mapped = hasRegions(shown) ? shown : undefined;
  });
  effect(() => {
    const { input: network, output } = latest.value ?? {};
    if (network && output?.death) rescuing.run({ network, user: output.death.user });
  });
}
