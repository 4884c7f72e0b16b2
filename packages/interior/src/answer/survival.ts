import type { NetworkRun } from '@coopmac/model';
import { sleepEnergy } from '@coopmac/model/internal';
import type { Point } from '../path/point.js';
import type { Chain } from '../problem/presolve.js';
import type { Problem } from '../problem/problem.js';
import { keptShare, STORES } from '../problem/stores.js';
import { TUNING } from '../tuning.js';

const { HIGHEST_CEILING } = TUNING.answer;

// The solver holds a battery above its base, and the proof only above its floor. Where the base is higher, the proof's
// store could sell at one price and buy back at a lower one. So the price of a stored joule must not fall there. Raising
// it costs nothing, since all that then arrives is needed to stay alive.

/** Raises the prices of a node that must stay alive. `toJoules` turns the point's prices into theirs. */
export function priceSurvival(chain: Chain, { price }: Point, k: number, prices: number[], toJoules: number): void {
  const { problem, starts, supply } = chain;
  const { scenario, stores, workspace } = problem;
  const { base, efficiency } = stores[k];
  if (!base) return;
  const { energy, bypass, battery = 0, reserve = 0 } = scenario.users[k];
  // A joule that is drawn in a slot with a surplus is one that is not stored.
  const drawnShare = (slot: number): number =>
    bypass && energy[slot] > sleepEnergy(scenario, k, slot) ? efficiency : 1;
  const isHelped = problem.passGain[1 - k] > 0;
  const stored = workspace.numbers(scenario.slots + 1);
  for (let i = chain.epochs - 1; i >= 0; i--) {
    const at = STORES * i + k;
    for (let slot = starts[i + 1] - 1; slot >= starts[i]; slot--) {
      stored[slot] =
        supply.reach[at] > 0
          ? Math.max(price[at] * toJoules, prices[slot])
          : Math.max(stored[slot + 1] * keptShare(scenario, stores[k], slot), prices[slot] / drawnShare(slot));
    }
  }
  for (let slot = 0; slot < scenario.slots; slot++) {
    if (slot > 0 && base[slot - 1] > reserve * battery) {
      stored[slot] = Math.max(stored[slot], stored[slot - 1] / keptShare(scenario, stores[k], slot - 1));
    }
    const share = isHelped ? efficiency : drawnShare(slot);
    prices[slot] = Math.max(prices[slot], share * stored[slot]);
  }
}

/**
 * Where a node barely survives, any price above some level is optimal, and the path's grow until their rounding spoils the
 * bound. This offers the best prices so far under each of a series of ceilings.
 */
export function offerCappedPrices(run: NetworkRun, { stores }: Problem): void {
  const { users, objective } = run.result('stalled');
  const usual = objective / (stores[0].unit + stores[1].unit);
  for (let ceiling = usual; ceiling < HIGHEST_CEILING * usual && !run.proven(); ceiling *= 10) {
    run.offerPrices(
      users.map(({ energyPrice, dataPrice }) => ({
        energyPrice: energyPrice.map((price) => Math.min(price, ceiling)),
        dataPrice,
      })),
    );
  }
}
