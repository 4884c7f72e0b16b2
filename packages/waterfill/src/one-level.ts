import { createFiller, type Block, type Stock } from './block.js';
import { affordableRate } from './cost.js';
import { ratesForEqualSlots } from './equal-slots.js';
import type { InnerLink, InnerSolver } from './types.js';

const EMPTY: Stock = { energy: 0, data: 0 };

/** Levels this close may be the same straight piece of a cost. */
const TIE = 1e-12;

/** The ends of the runs of one level, last first. */
export function endsOfRuns(slots: number, level: ArrayLike<number> | undefined): number[] {
  const ends = [slots];
  if (level) for (let slot = slots - 1; slot > 0; slot--) if (level[slot] !== level[slot - 1]) ends.push(slot);
  return ends;
}

/**
 * `blocks` is always the best schedule for the slots that it covers. The next slots get a level of their own, and
 * join the blocks before them while those stand higher. If that runs short on the way, fewer slots are taken first.
 * The guess only saves time: with the right runs, each is filled once.
 */
export function fillUnequalSlots(link: InnerLink, guess?: ArrayLike<number>): Record<'rate' | 'level', Float64Array> {
  const slots = link.energy.length;
  const filler = createFiller(link);
  const rate = new Float64Array(slots);
  const level = new Float64Array(slots);
  const blocks: Block[] = [];
  const ends = endsOfRuns(slots, guess);

  for (let start = 0; start < slots;) {
    const end = ends[ends.length - 1];
    let kept = blocks.length;
    const fill = (from: number, near: number): Block =>
      filler.fill(from, end, kept > 0 ? blocks[kept - 1].left : EMPTY, near);

    let block = fill(start, guess ? guess[start] : (blocks.at(-1)?.level ?? 0));
    while (block.split === undefined && kept > 0 && block.level <= blocks[kept - 1].level * (1 + TIE)) {
      const before = blocks[--kept];
      const joined = fill(before.start, before.level);
      if (joined.split === undefined || joined.split > start) block = joined;
      else {
        // Only a tie can leave earlier slots short, and then the two blocks are as good apart.
        kept++;
        block = fill(block.start, block.level);
        break;
      }
    }
    if (block.split !== undefined && block.split > start) {
      ends.push(block.split);
      continue;
    }
    blocks.length = kept;
    blocks.push(block);
    for (let slot = block.start; slot < end; slot++) {
      rate[slot] = filler.rate[slot];
      level[slot] = block.level;
    }
    start = end;
    ends.pop();
  }
  return { rate, level };
}

/**
 * The exact method. Energy and data share one water level, which rises only where the battery or the queue is empty.
 * It takes O(N) for a constant cost.
 */
export const oneLevel: InnerSolver = {
  name: 'one-level',
  solve(link, previous) {
    const { energy, data, cost } = link;
    if (!cost.constant) return fillUnequalSlots(link, previous?.level);
    let guess = 1;
    const rate = ratesForEqualSlots(energy, data, {
      energy: (rate) => cost.energy(rate, 0),
      rate(energy) {
        const rate = affordableRate(cost, energy, 0, guess);
        guess = rate || guess;
        return rate;
      },
    });
    return { rate };
  },
};
