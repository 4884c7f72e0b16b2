import { mapPair, total, type Pair } from '@coopmac/model';
import type { Stretch } from './epochs.js';
import { cutBack } from './feasible.js';
import { beyond, keepsDirection } from './momentum.js';
import type { Plan, Radio } from './radios.js';
import { TUNING } from './tuning.js';

/** The point that a round expands around, and how it moves from round to round. */
export interface Expansion {
  point(): Pair<Plan>;
  /** Moves to a round's iterate, and with acceleration on beyond it. */
  advance(iterate: Pair<Plan>): void;
  /** Raises each common power and rate that is far below the one in these plans. */
  revive(wanted: Pair<Plan>): void;
  /** Goes on with finer epochs. */
  refine(radios: Pair<Radio>, stretch: Stretch): void;
}

/** The same plans, with each common power at least this share of that in `reference`. */
function lifted(radios: Pair<Radio>, plans: Pair<Plan>, reference: Pair<Plan>, share: number): Pair<Plan> {
  return mapPair(radios, ({ energy, battery, durations, h, activeFrom }, k) => {
    let held = 0;
    const commonPower = plans[k].commonPower.map((power, slot) => {
      held = Math.min(held + energy[slot], battery?.[slot] ?? Infinity);
      const arrived = held / durations[slot];
      const least = share * Math.min(reference[k].commonPower[slot], arrived);
      return slot < activeFrom || h[slot] === 0 ? 0 : Math.max(power, least, TUNING.point.floor * arrived);
    });
    return { rate: plans[k].rate, commonPower };
  });
}

/** No rate, and all energy spread as evenly as it can be as common power. */
function spreadEnergy(radios: Pair<Radio>): Pair<Plan> {
  const tooMuch = mapPair(radios, ({ energy, activeFrom }) => ({
    rate: new Float64Array(energy.length),
    commonPower: new Float64Array(energy.length).fill(total(energy), activeFrom),
  }));
  return cutBack(radios, tooMuch);
}

/** @param accelerate - Whether to use momentum, and to cut every point back to what is feasible. The paper takes its iterates as they are. */
export function startExpansion(first: Pair<Radio>, accelerate: boolean): Expansion {
  let radios = first;
  let point = spreadEnergy(radios);
  let previous = point;
  /** For each entry, the rounds since it last turned back. */
  let steady: Float64Array = new Float64Array(radios[0].energy.length);
  function moveTo(plans: Pair<Plan>): void {
    point = accelerate ? cutBack(radios, plans) : plans;
  }
  return {
    point: () => point,
    advance(iterate) {
      const here = lifted(radios, iterate, point, 1 / TUNING.point.mostShrinking);
      steady = steady.map((rounds, i) =>
        rounds === 0 || keepsDirection(radios, { previous, point, here }, i) ? rounds + 1 : 0,
      );
      moveTo(mapPair(here, (plan, k) => beyond(previous[k], plan, (i) => accelerate && steady[i] > 1)));
      previous = here;
    },
    revive(wanted) {
      const { revival, rateRevival } = TUNING.point;
      moveTo(
        mapPair(lifted(radios, point, wanted, revival), ({ rate, commonPower }, k) => ({
          rate: rate.map((nats, i) => Math.max(nats, rateRevival * Math.min(wanted[k].rate[i], 1))),
          commonPower,
        })),
      );
    },
    refine(finer, stretch) {
      [radios, point, previous] = [finer, stretch(point), stretch(previous)];
      steady = stretch([{ steady }, { steady }])[0].steady;
    },
  };
}
