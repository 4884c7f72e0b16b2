import type { Point } from '../path/point.js';
import type { Chain } from '../problem/presolve.js';
import { STORES } from '../problem/stores.js';
import { eliminate, PIVOT, SERIES, shiftInflow, shiftOf } from './series.js';
import { BLOCK } from './sweep.js';
import type { System } from './system.js';
import { TUNING } from '../tuning.js';

// The flows of problem/network.ts. A flow's multiplier is its loss, price[from] − gain·price[to], and the flow falls by
// ease = flow/loss for each unit that the loss rises. Passing and spilling add to an epoch's block. A bus is a series
// conductance: with the eases c and d of its charge and discharge,
//
//   c·(dλ − η·dρ)² + d·(dλ − dρ)² = (c + d)·(dλ − β·dρ)² + c·d/(c + d)·(1 − η)²·dρ²,     β = (η·c + d)/(c + d).

const { FRICTION } = TUNING.path;
/** Where each store's own entry is in a block. */
const DIAGONAL = Int32Array.of(0, 2, 5, 9);

/** The worth that a unit of a flow loses at these prices. */
export function lossOf({ network, problem }: Chain, price: Float64Array, f: number): number {
  const source = network.from[f];
  const charged = f < network.firstSpill ? problem.passCost[source & 1] : 0;
  return price[source] - network.gain[f] * price[network.to[f]] + charged;
}

/** A node that the radios draw from, and that has no bus of its own, is its store's node under another index. */
function foldIntoStores({ network }: Chain, nodes: Float64Array): void {
  const { busOffset, from, flows } = network;
  let charge = network.firstCharge;
  for (let at = 0; at < busOffset; at++) {
    if (charge < flows && from[charge] === busOffset + at) charge += 2;
    else {
      nodes[at] += nodes[busOffset + at];
      nodes[busOffset + at] = 0;
    }
  }
}

/** Moves the flows through the balances, and returns the worth of their residuals and of the buses'. */
export function measureFlows({ chain, point, flows, balance }: System): number {
  const { from, to, gain, firstCharge } = chain.network;
  const { flow, flowLoss, price } = point;
  const { residual } = flows;
  let error = 0;
  for (let f = 0; f < flow.length; f++) {
    balance[from[f]] -= flow[f];
    balance[to[f]] += gain[f] * flow[f];
    residual[f] = lossOf(chain, price, f) - flowLoss[f];
    error += flow[f] * Math.max(Math.abs(residual[f]) - flowLoss[f], 0);
  }
  foldIntoStores(chain, balance);
  for (let f = firstCharge; f < flow.length; f += 2) error += Math.abs(price[from[f]] * balance[from[f]]);
  return error;
}

export function linearizeFlows({ chain, point, flows, ladder }: System): void {
  const { from, to, gain, firstSpill, firstCharge, busOffset } = chain.network;
  const { flow, flowLoss, price } = point;
  const { ease, drag, pull, series } = flows;
  const { M } = ladder;
  for (let f = 0; f < flow.length; f++) {
    const friction = FRICTION * Math.abs(price[from[f]]);
    ease[f] = flow[f] * (pull[f] = 1 / (flowLoss[f] + friction));
    drag[f] = friction / flow[f];
  }
  for (let f = 0; f < firstSpill; f++) {
    const block = BLOCK * ((from[f] - busOffset) >> 2);
    const k = from[f] & 1;
    M[block + 2 * k] += ease[f];
    M[block + 1] -= ease[f] * gain[f];
    M[block + 2 - 2 * k] += ease[f] * gain[f] * gain[f];
  }
  for (let f = firstCharge, record = 0; f < flow.length; f += 2, record += SERIES) {
    const block = BLOCK * (to[f] >> 2);
    const k = to[f] & 1;
    const both = ease[f] + ease[f + 1];
    eliminate(M, block, k, both, (gain[f] * ease[f] + ease[f + 1]) / both, series, record);
    M[block + 2 * k] += (ease[f] / both) * ease[f + 1] * (1 - gain[f]) * (1 - gain[f]);
  }
  for (let f = firstSpill; f < firstCharge; f++) M[BLOCK * (from[f] >> 2) + DIAGONAL[from[f] & 3]] += ease[f];
}

/** Leaves in `supplied` what each store gets from the flows at unchanged prices, and takes the inflows across the buses. */
export function aimFlows({ chain, point, flows, balance, supplied, ladder }: System, mu: number, change: Point): void {
  const { from, to, gain, toll, firstCharge, busOffset } = chain.network;
  const { flow, flowLoss } = point;
  const { flow: dFlow, flowLoss: dLoss } = change;
  const { residual, ease, pull, series } = flows;
  const { inflow } = ladder;
  supplied.set(balance);
  for (let f = 0; f < flow.length; f++) {
    const aim = mu - dFlow[f] * dLoss[f];
    const wanted = (dFlow[f] = pull[f] * aim - ease[f] * (flowLoss[f] + (dLoss[f] = residual[f] + mu * toll[f])));
    supplied[from[f]] -= wanted;
    supplied[to[f]] += gain[f] * wanted;
  }
  foldIntoStores(chain, supplied);
  for (let f = firstCharge, record = 0; f < flow.length; f += 2, record += SERIES) {
    const at = to[f];
    const excess = inflow[at] + supplied[busOffset + at];
    shiftInflow(series, record, excess, inflow, at - (at % STORES));
    inflow[at] = (gain[f] * ease[f] + ease[f + 1]) * series[record + PIVOT] * excess;
  }
}

/** Finds the changes of the buses' prices, in the reverse order of their elimination, and then those of the flows. */
export function completeFlows({ chain, flows }: System, change: Point): void {
  const { from, to, gain, firstCharge, busOffset } = chain.network;
  const { flow: dFlow, flowLoss: dLoss, price: dPrice } = change;
  const { ease, drag, series } = flows;
  dPrice.copyWithin(busOffset, 0, busOffset);
  for (let f = dFlow.length - 2, record = series.length - SERIES; f >= firstCharge; f -= 2, record -= SERIES) {
    const bus = from[f];
    dPrice[bus] *= (gain[f] * ease[f] + ease[f + 1]) / (ease[f] + ease[f + 1]);
    dPrice[bus] += shiftOf(series, record, dPrice, bus - (bus % STORES));
  }
  for (let f = 0; f < dFlow.length; f++) {
    const rise = dPrice[from[f]] - gain[f] * dPrice[to[f]];
    dLoss[f] += rise + drag[f] * (dFlow[f] -= ease[f] * rise);
  }
}
