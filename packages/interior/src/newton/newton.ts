import type { Point } from '../path/point.js';
import { isBacklogged } from '../problem/problem.js';
import { QUEUE, STORES } from '../problem/stores.js';
import { factorBatteries, sweepBatteries } from './battery-sweep.js';
import { aimChannel, completeChannel } from './channel-direction.js';
import { linearizeChannel, measureChannel, type Standing } from './channel.js';
import { aimFlows, completeFlows, linearizeFlows, measureFlows } from './flows.js';
import { aimLevels, completeLevels, linearizeLevels, measureLevels } from './levels.js';
import { aimPeaks, completePeaks, linearizePeaks, measurePeaks } from './peaks.js';
import { aimTimes, completeTimes, linearizeTimes, measureTimes } from './phase-time.js';
import { aimShares, completeShares, linearizeShares, measureShares } from './shares.js';
import { aimSolos, completeSolos, linearizeSolos, measureSolos } from './solos.js';
import { factor, sweep } from './sweep.js';
import type { System } from './system.js';

// Newton's method, layer by layer: a phase's channel, its peaks and its time; an epoch's shares and flows; the levels.
// Each layer eliminates its own variables from a 4×4 block, which says how the use of the stores answers their prices.
// A layer that a chain does not have is skipped.

/** Works out every residual at the system's point. */
export function measure(system: System): Standing {
  const { chain, balance } = system;
  const { arrival, fresh } = chain.supply;
  const { busOffset, flows } = chain.network;
  balance.set(arrival);
  if (busOffset > 0) balance.set(fresh, busOffset);
  const standing = measureChannel(system);
  if (chain.peaked) standing.error += measurePeaks(system);
  if (chain.shared) measureSolos(system, standing);
  if (chain.shared) standing.error += measureTimes(system) + measureShares(system);
  if (flows > 0) standing.error += measureFlows(system);
  for (let store = 0; store < STORES; store++) {
    if (store < QUEUE || chain.problem.queued[store - QUEUE] > 0) standing.error += measureLevels(system, store);
  }
  return standing;
}

/** Builds and factors the Newton matrix at a point that has been measured. */
export function linearize(system: System): void {
  const { chain } = system;
  linearizeChannel(system);
  if (chain.shared) linearizeTimes(system);
  if (chain.peaked) linearizePeaks(system);
  if (chain.shared) linearizeSolos(system);
  if (chain.shared) linearizeShares(system);
  if (chain.network.flows > 0) linearizeFlows(system);
  linearizeLevels(system);
  (isBacklogged(chain.problem) ? factorBatteries : factor)(system.ladder, chain.epochs);
}

/** Gives each phase the changes of price at the nodes that it draws from. */
function spreadPrices({ chain, phasePrice }: System, dPrice: Float64Array): void {
  const { phases, epochOf } = chain.radio;
  for (let j = 0; j < phases; j++) {
    const node = chain.network.busOffset + STORES * epochOf[j];
    for (let store = 0; store < STORES; store++) phasePrice[STORES * j + store] = dPrice[node + store];
  }
}

/**
 * Replaces `change`, which holds the predictor or zeros, by the direction in which each pair (v, p) aims at
 *
 *     p·dv + v·dp = μ − v·p − dv′·dp′,
 *
 * where dv′ and dp′ are the predictor's changes (Mehrotra's correction). Before the sweep, the direction's own arrays
 * hold the part of each change that does not depend on the prices. After it, they are completed in place.
 */
export function findDirection(system: System, mu: number, change: Point): void {
  const { chain, phasePrice } = system;
  const { shared, peaked } = chain;
  const flows = chain.network.flows > 0;
  aimChannel(system, mu, change);
  if (shared) aimTimes(system, mu, change);
  if (peaked) aimPeaks(system, mu, change);
  if (shared) aimSolos(system, mu, change);
  if (shared) aimShares(system, mu, change);
  if (flows) aimFlows(system, mu, change);
  aimLevels(system, mu, change);

  (isBacklogged(chain.problem) ? sweepBatteries : sweep)(system.ladder, chain.epochs, change.price, change.level);

  completeLevels(system, change);
  if (flows) completeFlows(system, change);
  if (shared) completeShares(system, change);
  if (shared) completeSolos(system, change);
  if (phasePrice.length > 0) spreadPrices(system, change.price);
  if (peaked) completePeaks(system, change);
  if (shared) completeTimes(system, change);
  completeChannel(system, phasePrice.length > 0 ? phasePrice : change.price, change);
}
