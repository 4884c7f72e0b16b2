// Backward induction. V(h, g, q, b) is the bits to come from a slot with the classes h of harvest and g of gain, q bits
// waiting and b joules to draw. W(h, g, q, b) is their expectation once that slot has left q bits, and b joules above the
// reserve. V is the most of bits + W over the moves, and values between the points of q and b are interpolated.
import { expectation } from './expectation.js';
import { gridOf, type Grid } from './grid.js';
import type { Link } from './link.js';
import { timeOf } from './markov.js';

export interface Induction {
  /** Whether the state has the harvest's class: where it tells of the next, or bypasses the battery. */
  readonly seesHarvest: boolean;
  /** Goes back to the slot with this number, and returns the joules to spend in each of its states. */
  back(slot: number): Float64Array;
  /** V of that slot. */
  readonly values: Float64Array;
  /** Moves that a step weighs. */
  readonly work: number;
}

/** Gives the bits to come once a move has left so many joules, and so many steps of the queue, in the classes `rest`. */
type Future = (rest: number, steps: number, joules: number) => number;

/** After the last slot there is only the cost of missing the final charge. */
function atEnd({ rules: { floor = 0, finalFloor = 0 } }: Link, { cost }: Grid): Future {
  return (_rest, _steps, joules) => -cost(finalFloor - floor - joules);
}

function interpolated({ Q, B, along }: Grid, W: Float64Array): Future {
  if (Q === 1) return (rest, _steps, joules) => along(W, rest * B, joules);
  return (rest, steps, joules) => {
    const at = Math.floor(steps);
    const row = (rest * Q + at) * B;
    const lower = along(W, row, joules);
    return steps > at ? lower + (steps - at) * (along(W, row + B, joules) - lower) : lower;
  };
}

/** Sets V for a slot at this time, and returns the joules to spend in each state. `kept` joules are never spent. */
function decide(link: Link, grid: Grid, time: number, future: Future, kept: number, V: Float64Array): Float64Array {
  const { rules, sleep, harvest, batteries, moves } = link;
  const { floor = 0, efficiency, bypass, capacity } = rules;
  const { H, G, Q, B, step } = grid;
  const spent = new Float64Array(V.length);
  for (let state = 0, rest = 0; rest < H * G; rest++) {
    const arrived = bypass ? Math.max(harvest.values[time][Math.floor(rest / G)] - sleep, 0) : 0;
    for (let q = 0; q < Q; q++) {
      const options = moves[rest % G][q];
      for (let b = 0; b < B; b++, state++) {
        const held = batteries[b];
        const fresh = Math.min(arrived, held);
        const most = (1 + 1e-12) * Math.max(held - kept, 0);
        let best = -Infinity;
        for (const { budget, joules, bits } of options) {
          if (budget > most) break;
          const left = Math.min(held - joules - (1 - efficiency) * Math.max(fresh - joules, 0), capacity - floor);
          const value = bits + future(rest, Math.max(q - bits / step, 0), left);
          // Of two moves that are as good, the one that sends now is safe from a wrong model.
          if (value >= best - 1e-9 * bits) {
            best = value;
            spent[state] = budget;
          }
        }
        V[state] = best;
      }
    }
  }
  return spent;
}

/** Starts after the last slot. `kept` joules are never spent, but in that slot. */
export function startInduction(link: Link, kept: number): Induction {
  const { clock, data, moves } = link;
  const grid = gridOf(link);
  const { seesHarvest, H, G, Q, B } = grid;
  const V = new Float64Array(H * G * Q * B);
  let isLast = true;
  return {
    seesHarvest,
    values: V,
    work: H * B * moves.flat(2).length + V.length * (G + H + data.edges.length),
    back(slot) {
      const future = isLast
        ? atEnd(link, grid)
        : interpolated(grid, expectation(link, grid, timeOf(clock, slot + 1), V));
      const spent = decide(link, grid, timeOf(clock, slot), future, isLast ? 0 : kept, V);
      isLast = false;
      return spent;
    },
  };
}
