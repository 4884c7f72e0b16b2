// Modes without a setting, such as packets, need no pricing: all that can pay are in the program from the start.
import type { ModeOutcome } from '@coopmac/model';
import { netDraw } from '@coopmac/model/internal';
import type { Layout } from './layout.js';

/** A mode without a setting, and what it does in some slot. */
export interface Fixed {
  readonly mode: number;
  readonly outcome: ModeOutcome;
}

/** Its seconds, joules and seconds on air for each bit, if all that it does is to send one stream. */
function costsOf({ physics, places }: Layout, { mode: index, outcome }: Fixed): number[] | undefined {
  const mode = physics.modes[index];
  if (mode.streams.length !== 1) return undefined;
  const costs = places.time < 0 ? [] : [1];
  for (let user = 0; user < places.duty.length; user++) {
    if ((outcome.draws?.[user] ?? 0) < 0) return undefined;
    costs.push(netDraw(physics, mode, outcome, user));
    if (places.duty[user] >= 0) costs.push(mode.airtime[user]);
  }
  return costs.map((cost) => cost / outcome.rates[0]);
}

function beats(one: readonly number[], other: readonly number[]): boolean {
  for (let at = 0; at < one.length; at++) if (one[at] > other[at]) return false;
  return true;
}

/** Gives a function of the slot: the modes without a setting that no other beats in every cost of the same stream. */
export function unbeatenModes(layout: Layout): (slot: number) => readonly Fixed[] {
  const { modes, network } = layout.physics;
  const indexes = [...modes.keys()].filter((index) => modes[index].isFixed && !modes[index].redundant);
  const latest: (Fixed & { costs: number[] | undefined })[] = [];
  const none: number[] = [];
  let unbeaten: Fixed[] = [];
  return (slot) => {
    let hasChanged = false;
    for (let at = 0; at < indexes.length; at++) {
      const mode = indexes[at];
      const outcome = modes[mode].at(slot, none);
      if (at < latest.length && latest[at].outcome === outcome && modes[mode].isBuiltIn) continue;
      latest[at] = { mode, outcome, costs: costsOf(layout, { mode, outcome }) };
      hasChanged = true;
    }
    if (!hasChanged) return unbeaten;

    const byStream = new Map<number, (Fixed & { costs: number[] })[]>();
    unbeaten = [];
    for (const { mode, outcome, costs } of latest) {
      if (!costs) unbeaten.push({ mode, outcome });
      if (!costs || outcome.rates[0] === 0) continue;
      const { from, to = -1 } = modes[mode].streams[0];
      const stream = from + network.users.length * to;
      const rivals = byStream.get(stream) ?? [];
      if (rivals.some((rival) => beats(rival.costs, costs))) continue;
      byStream.set(stream, [...rivals.filter((rival) => !beats(costs, rival.costs)), { mode, outcome, costs }]);
    }
    unbeaten.push(...[...byStream.values()].flat());
    return unbeaten;
  };
}
