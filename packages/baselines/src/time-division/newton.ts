// A primal-dual interior point method for time division. Its unknowns in each slot are the two batteries b and queues
// q after it, and user 1's share θ. Power and rate are differences of levels, so the Newton system is banded.
//
// Two relaxations give every scenario an interior, and neither changes the optimum by more than rounding: rates may be
// negative, which never pays, and each slot gets a trace of energy and of battery room. The schedule is replayed on
// the true scenario afterwards.
import { mapPair, total, type Pair } from '@coopmac/model';
import { bandedSystem } from './banded.js';
import { sharedRate, type Sender } from './problem.js';

/** Unknowns in a slot, in the order b1, q1, θ, b2, q2. */
const UNKNOWNS = 5;
/** From one slot's b1 to the next slot's θ. */
const REACH = 7;
/** The trace of energy and room, as a share of the user's mean arrival. */
const TRACE = 1e-10;
/** The share of the way to a boundary that a step may go. */
const FRACTION = 0.99;
/**
 * How far a rate constraint gives in a Newton step, for each unit by which its multiplier moves. A tight one would
 * otherwise outweigh the curvature by more digits than a long chain of slots leaves. It does not move the solution.
 */
const GIVE = 1e-4;

/** The constraints of one user in one slot. Each has a slack s and a multiplier z, which is 0 where it does not apply. */
const [POWER, BATTERY, ROOM, QUEUE, SHARE, RATE, ROWS] = [0, 1, 2, 3, 4, 5, 6];

/** The present iterate, as a plan and as prices. */
export interface Iterate {
  /** User 1's share of a slot. */
  share(slot: number): number;
  /** Mean watts in a slot. */
  power(user: 0 | 1, slot: number): number;
  /** Multipliers of the battery and queue after a slot. Their sums over all later slots are the prices. */
  multipliers(user: 0 | 1, slot: number): { energy: number; data: number };
  /** Takes one Newton step, and returns Σ s·z, which estimates the gap in weighted nats. */
  step(): number;
}

/** A rough guess of the weighted nats in one slot, from which the barrier starts. */
export function typicalValue({ weight, h, energy, data }: Sender): number {
  const slots = h.length;
  const rate = Math.log1p((total(h) / slots) * (total(energy) / slots));
  return weight * Math.min(rate, data ? total(data) / slots : Infinity);
}

export function startIterate(senders: Pair<Sender>, barrier: number): Iterate {
  const slots = senders[0].h.length;
  const s = new Float64Array(2 * slots * ROWS).fill(1);
  const z = new Float64Array(s.length);
  const ds = new Float64Array(s.length);
  /** The rates, which equal `sharedRate − s` only at convergence. */
  const x = new Float64Array(2 * slots);
  const dx = new Float64Array(x.length);
  // A user without weight has h = 0 and so sends nothing. It borrows a weight, or its rates would run to −∞.
  const weights = mapPair(senders, ({ weight }) => weight || senders[0].weight + senders[1].weight);
  const give = mapPair(weights, (weight) => (GIVE * barrier) / weight ** 2);
  const rowsOf = (user: number, slot: number): number => (2 * slot + user) * ROWS;

  senders.forEach(({ h, energy, battery, data }, user) => {
    const trace = TRACE * (total(energy) / slots) || 1;
    const margin = barrier / weights[user];
    let [level, queue] = [0, 0];
    for (let slot = 0; slot < slots; slot++) {
      const open = (row: number, slack: number): void => {
        s[rowsOf(user, slot) + row] = slack;
        z[rowsOf(user, slot) + row] = barrier / slack;
      };
      const held = level + energy[slot] + trace;
      const room = slot + 1 < slots ? battery - energy[slot + 1] + trace : Infinity;
      // Spread over all later slots, or a long night would start at the boundary.
      level = Math.min(held * (1 - 1 / (slots - slot + 1)), room / 2);
      const carried = sharedRate(0.5, h[slot] * (held - level));
      const rate = Math.min(carried, data ? queue + data[slot] : Infinity) - margin;
      x[2 * slot + user] = rate;
      open(POWER, held - level);
      open(BATTERY, level);
      if (room < Infinity) open(ROOM, room - level);
      if (data) open(QUEUE, (queue = Math.max(queue + data[slot] - rate, margin)));
      open(SHARE, 0.5);
      open(RATE, Math.max(carried - rate, margin));
    }
  });

  const system = bandedSystem(UNKNOWNS * slots, REACH);
  // A constraint's gradient is over the previous b and q, the share, and the new b and q.
  const indices = new Int32Array(5);
  const gradients = [
    [1, 0, 0, -1, 0],
    [0, 0, 0, 1, 0],
    [0, 0, 0, -1, 0],
    [0, 0, 0, 0, 1],
    [0, 0, 1, 0, 0],
    [0, -1, 0, 0, 1],
  ].map((row) => Float64Array.from(row));
  const bend = new Float64Array(5);

  /** Linearises one user's slot into `indices`, `gradients` and `bend`. Returns the rate constraint's residual. */
  function linearise(user: number, slot: number): number {
    const [rows, level] = [rowsOf(user, slot), UNKNOWNS * slot + 3 * user];
    indices[0] = level - UNKNOWNS;
    indices[1] = level - UNKNOWNS + 1;
    indices[2] = UNKNOWNS * slot + 2;
    indices[3] = level;
    indices[4] = level + 1;
    const sign = user === 0 ? 1 : -1;
    const share = s[rows + SHARE];
    const h = senders[user].h[slot];
    // With y = h·p/θ, the rate has the slopes h/(1 + y) in p and ln(1 + y) − y/(1 + y) in θ, and the curvature
    // −(h·dp − y·dθ)² / (θ·(1 + y)²).
    const y = (h * s[rows + POWER]) / share;
    const log = Math.log1p(y);
    gradients[SHARE][2] = sign;
    gradients[RATE][0] = bend[0] = h / (1 + y);
    gradients[RATE][3] = bend[3] = -h / (1 + y);
    gradients[RATE][2] = sign * (log - y / (1 + y));
    bend[2] = (-sign * y) / (1 + y);
    return share * log - x[2 * slot + user] - s[rows + RATE];
  }

  /** Fills `ds` and `dx` with the Newton step towards s·z = target. */
  function direction(target: number): void {
    for (let slot = 0; slot < slots; slot++) {
      for (let user = 0; user < 2; user++) {
        const residual = linearise(user, slot);
        const rows = rowsOf(user, slot);
        for (let row = 0, j = rows; row < ROWS; row++, j++) {
          if (z[j] === 0) continue;
          const slack = row === RATE ? s[j] + give[user] * z[j] : s[j];
          const pull = z[j] + (target - z[j] * (row === RATE ? s[j] + residual : s[j])) / slack;
          system.add(indices, gradients[row], z[j] / slack, pull);
        }
        system.add(indices, bend, z[rows + RATE] / s[rows + SHARE], 0);
        // The objective: what has arrived, less the last queue.
        if (slot === slots - 1) system.add(indices, gradients[QUEUE], 0, -weights[user]);
      }
    }
    const change = system.solve();
    for (let slot = 0; slot < slots; slot++) {
      for (let user = 0; user < 2; user++) {
        const residual = linearise(user, slot);
        for (let row = 0, j = rowsOf(user, slot); row < ROWS; row++, j++) {
          ds[j] = row === RATE ? residual : 0;
          for (let i = slot > 0 ? 0 : 2; i < indices.length; i++) ds[j] += gradients[row][i] * change[indices[i]];
        }
        const rate = rowsOf(user, slot) + RATE;
        ds[rate] += (give[user] * (target - z[rate] * (s[rate] + ds[rate]))) / (s[rate] + give[user] * z[rate]);
        dx[2 * slot + user] = (slot > 0 ? change[indices[1]] : 0) - change[indices[4]];
      }
    }
  }

  const constraints = z.reduce((count, value) => count + Number(value > 0), 0);
  let target = barrier;
  return {
    share: (slot) => Math.min(s[rowsOf(0, slot) + SHARE], 1),
    power: (user, slot) => s[rowsOf(user, slot) + POWER],
    multipliers(user, slot) {
      const rows = rowsOf(user, slot);
      return { energy: z[rows + BATTERY] - z[rows + ROOM], data: z[rows + QUEUE] };
    },
    step() {
      direction(target);
      const dz = (j: number): number => (target - z[j] * (s[j] + ds[j])) / s[j];
      let [primal, dual] = [1, 1];
      for (let j = 0; j < s.length; j++) {
        if (z[j] === 0) continue;
        if (ds[j] < 0) primal = Math.min(primal, (-FRACTION * s[j]) / ds[j]);
        if (dz(j) < 0) dual = Math.min(dual, (-FRACTION * z[j]) / dz(j));
      }
      let products = 0;
      for (let j = 0; j < s.length; j++) {
        if (z[j] === 0) continue;
        z[j] += dual * dz(j);
        s[j] += primal * ds[j];
        products += s[j] * z[j];
      }
      for (let j = 0; j < x.length; j++) x[j] += primal * dx[j];
      // After a short step the next one mostly recentres.
      target = (products / constraints) * Math.max(0.1, (1 - Math.min(primal, dual)) ** 2);
      return products;
    },
  };
}
