// The iterate satisfies the rows only nearly. This makes its amounts feasible, by the exact rules of the stores.
import type { Layout } from '../layout/layout.js';
import type { Columns } from '../program/columns.js';
import { TUNING } from '../tuning.js';

/**
 * Lowers the amounts of columns without slacks until no row is overdrawn. A battery keeps what its later sleep needs, or
 * as little as is `planned` for its row, if that counts on being given energy. Returns whether that was then given.
 */
export function cutBack(layout: Layout, columns: Columns, planned?: Float64Array): boolean {
  const { exact, trace, counted, kept, room, needed, places } = layout;
  const { slots, width } = layout.program;
  const { first, start, row, value, x } = columns;
  const held = new Float64Array(width);
  const drawn = new Float64Array(width);
  const given = new Float64Array(width);
  const factor = new Float64Array(width);
  const { lossOf, isLoss } = places;
  const { cuts, overdrawn, traces } = TUNING;
  let isAlive = true;

  for (let slot = 0, base = 0; slot < slots; slot++, base += width) {
    for (let round = 0, isCut = true; isCut; round++) {
      for (let place = 0; place < width; place++) drawn[place] = given[place] = 0;
      for (let j = first[slot]; j < first[slot + 1]; j++) {
        for (let e = start[j]; e < start[j + 1]; e++) {
          if (value[e] > 0) drawn[row[e] - base] += value[e] * x[j];
          else given[row[e] - base] -= value[e] * x[j];
        }
      }
      isCut = false;
      for (let place = 0, n = base; place < width; place++, n++) {
        factor[place] = 1;
        if (isLoss[place] || drawn[place] === 0) continue;
        const keptBack = planned ? Math.min(needed[n], planned[n] + traces * trace[n]) : needed[n];
        let most = held[place] + exact[n] - Math.max(keptBack, 0);
        if (counted[n] < 1) most = Math.min(most, counted[n] * (most + exact[base + lossOf[place]]));
        most = Math.max(most + given[place], 0);
        if (!(drawn[place] * (1 - overdrawn) > most)) continue;
        factor[place] = round < cuts ? most / drawn[place] : 0;
        isCut = true;
      }
      for (let j = first[slot]; isCut && j < first[slot + 1]; j++) {
        let least = 1;
        for (let e = start[j]; e < start[j + 1]; e++) if (value[e] > 0) least = Math.min(least, factor[row[e] - base]);
        x[j] *= least;
      }
    }
    for (let place = layout.program.locals, n = base + place; place < width; place++, n++) {
      let level = held[place] + exact[n] + given[place] - drawn[place];
      const loss = lossOf[place];
      if (counted[n] < 1) level += Math.min(exact[base + loss] + given[loss] - drawn[loss], 0);
      if (level < -trace[n] / traces - 10 * overdrawn * drawn[place]) isAlive = false;
      held[place] = level < 0 ? level : kept[n] * Math.min(level, Math.max(room[n], 0));
    }
  }
  return isAlive;
}
