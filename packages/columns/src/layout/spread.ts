// A first iterate well inside the program. Each slot spends a fair part of what it has, so every amount starts at its own
// scale, however far apart those are. A row with nothing at all gets a trace of supply, and is then like any other.
import { SLACK, type Columns } from '../program/columns.js';
import type { Path } from '../program/path.js';
import { TUNING } from '../tuning.js';
import type { Layout } from './layout.js';

/** Sets the amounts of the path, and its prices for products x·z of 1. Marks the rows that are empty. */
export function spread(layout: Layout, { columns, levels, prices }: Path): void {
  const { exact, trace, counted, kept, room, isEmpty, places, program, physics } = layout;
  const { slots, width, supply, carries } = program;
  const { first, start, row, value, kind, x } = columns;
  const [held, budget, sharers, used, inflow, slack] = Array.from({ length: 6 }, () => new Float64Array(width));
  const lossOf = new Int32Array(width).fill(-1);
  const isLoss = new Uint8Array(width);
  places.loss.forEach((place, user) => {
    if (place >= 0) [lossOf[places.battery[user]], isLoss[place]] = [place, 1];
  });
  // What flows in can flow on, once for each user.
  const rounds = layout.hasInflow ? physics.network.users.length + 1 : 1;

  for (let slot = 0, base = 0, carry = 0; slot < slots; slot++, base += width) {
    for (let place = 0, n = base; place < width; place++, n++) {
      supply[n] = exact[n];
      held[place] += exact[n];
      sharers[place] = inflow[place] = 0;
      if (isLoss[place]) continue;
      const lesser = held[place] + (counted[n] < 1 ? Math.min(held[lossOf[place]], 0) : 0);
      // A user that is to be repaid may owe something for now, and then the start does not satisfy this row.
      const owes = exact[n] < 0 || lesser < 0;
      const lack = Math.max(trace[n], owes ? (Math.abs(exact[n]) - Math.min(lesser, 0)) / 100 : 0) - lesser;
      if (lack > 0) held[place] += lack;
      if (lack > 0) supply[n] += owes ? Math.min(lack, trace[n]) : lack;
    }
    const [from, to] = [first[slot], first[slot + 1]];
    let j = from;
    while (j < to && kind[j] === SLACK) j++;
    const others = j;
    for (let e = start[others]; e < start[to]; e++) if (value[e] > 0) sharers[row[e] - base]++;

    for (let round = 0; round < rounds; round++) {
      for (let place = 0, n = base; place < width; place++, n++) {
        let most = held[place] + inflow[place];
        if (counted[n] < 1) most = Math.min(most, counted[n] * (most + held[lossOf[place]] + inflow[lossOf[place]]));
        const fair =
          most * Math.max(1 / (slots - slot + 1), (1 - kept[n]) / 2) + (Math.max(exact[n], 0) + inflow[place]) / 4;
        budget[place] = isLoss[place] ? Infinity : Math.min(most / 2, Math.max(fair, (most - room[n] / 2) / 2));
        isEmpty[n] = Number(most <= TUNING.traces * trace[n]);
        used[place] = 0;
      }
      inflow.fill(0);
      for (j = others; j < to; j++) {
        let amount = Infinity;
        for (let e = start[j]; e < start[j + 1]; e++) {
          const place = row[e] - base;
          if (value[e] > 0) amount = Math.min(amount, budget[place] / (sharers[place] * value[e]));
        }
        x[j] = amount;
        for (let e = start[j]; e < start[j + 1]; e++) {
          used[row[e] - base] += amount * value[e];
          if (value[e] < 0) inflow[row[e] - base] -= amount * value[e];
        }
      }
    }

    for (let place = 0, n = base; place < width; place++, n++) {
      if (isLoss[place]) continue;
      const loss = counted[n] < 1 ? lossOf[place] : -1;
      const beyond = loss < 0 ? 0 : held[loss] - used[loss];
      const left = held[place] - used[place];
      const lesser = left + Math.min(beyond, 0);
      let level = 0;
      if (carries.row[carry] === n) {
        level = Math.min(room[n] / 2, lesser - Math.min(budget[place] / 2, lesser / 2));
        levels.level[carry] = level;
        levels.room[carry++] = room[n] < Infinity ? room[n] - level : 1;
      }
      slack[place] = left - level;
      prices[n] = 1 / slack[place];
      held[place] = kept[n] * level;
      if (loss < 0) continue;
      slack[loss] = slack[place] + beyond;
      prices[n] += prices[base + loss] = 1 / slack[loss];
      held[loss] = 0;
    }
    for (j = from; j < others; j++) x[j] = slack[row[start[j + 1] - 1] - base];
  }
}

/** Makes every product x·z of a spread path the same. */
export function centre(path: Path, product: number): void {
  const { columns, levels, prices, program } = path;
  for (let n = 0; n < prices.length; n++) prices[n] *= product;
  for (let j = 0; j < columns.count; j++) columns.z[j] = product / columns.x[j];
  for (let i = 0; i < levels.level.length; i++) {
    levels.cost[i] = product / levels.level[i];
    levels.rent[i] = program.carries.room[i] < Infinity ? product / levels.room[i] : 0;
  }
  path.gap = product * path.size;
}

/** Whether column j draws on an empty row, and no more than its traces. */
export function livesOnTrace({ isEmpty, trace }: Layout, { start, row, value, x }: Columns, j: number): boolean {
  for (let e = start[j]; e < start[j + 1]; e++) {
    if (isEmpty[row[e]] && value[e] > 0 && value[e] * x[j] <= TUNING.traces * trace[row[e]]) return true;
  }
  return false;
}
