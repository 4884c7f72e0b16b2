import { fillWithBattery } from './battery.js';
import { createFiller, type Block, type Filler, type Stock } from './block.js';
import { affordableRate } from './cost.js';
import { ratesForEqualSlots } from './equal-slots.js';
import { endsOfRuns, ROUNDING, sum } from './stock.js';
import type { InnerLink, InnerSolver } from './types.js';

const EMPTY: Stock = { energy: 0, data: 0 };

/** Levels this close may be the same straight piece of a cost. */
const TIE = 1e-12;

/** Where the block filled last runs shortest before its end, as the end of the slots up to there. Nothing if it is feasible. */
function worstShortage(link: InnerLink, filler: Filler, { start, end }: Block, stock: Stock): number | undefined {
  const { energy, data } = link;
  const { rate, spent } = filler;
  const allSpent = sum(spent, start, end) || Infinity;
  const allSent = sum(rate, start, end);
  let { energy: energySupply, data: dataSupply } = stock;
  let energyUse = 0;
  let dataUse = 0;
  let worst = 0;
  let split: number | undefined;
  for (let slot = start; slot < end - 1; slot++) {
    energySupply += energy[slot];
    dataSupply += data ? data[slot] : Infinity;
    energyUse += spent[slot];
    dataUse += rate[slot];
    if (energyUse <= energySupply * (1 + ROUNDING) && dataUse <= dataSupply * (1 + ROUNDING)) continue;
    const shortage = Math.max((energyUse - energySupply) / allSpent, (dataUse - dataSupply) / allSent);
    if (shortage > worst) [worst, split] = [shortage, slot + 1];
  }
  return split;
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
    const fill = (from: number, near: number): Block & { split: number | undefined } => {
      const stock = kept > 0 ? blocks[kept - 1].left : EMPTY;
      const filled = filler.fill(from, end, stock, near);
      const { level, left } = filled;
      return { start: from, end, level, left, split: worstShortage(link, filler, filled, stock) };
    };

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
 * The exact method. Energy and data share one water level, which rises only where the battery or the queue is empty,
 * and falls only where the battery is full. It takes O(N) for a constant cost and a battery without a limit.
 */
export const oneLevel: InnerSolver = {
  name: 'one-level',
  covers: ['battery', 'zero-gain'],
  solve(link, previous) {
    const { energy, data, battery, cost } = link;
    if (battery) return fillWithBattery(link, battery, previous?.level);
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
