import { mapPair, total, type Pair } from '@coopmac/model';
import type { Stretch } from './epochs.js';
import { makeFeasible } from './feasible.js';
import type { Plan, Radio } from './radios.js';

/** The point that a round expands around, and how it moves from round to round. */
export interface Expansion {
  point(): Pair<Plan>;
  /** Moves to a round's iterate, and on by this share of the step from the iterate before. */
  advance(iterate: Pair<Plan>, momentum: number): void;
  /** Raises each common power that is far below the one in these plans. */
  revive(wanted: Pair<Plan>): void;
  /** Goes on with finer epochs. */
  refine(radios: Pair<Radio>, stretch: Stretch): void;
}

/** A tangent in ln q lets q change only by factors. So q may not collapse in one round, or it would never return… */
const MAX_SHRINKING = 100;
/** …nor fall below this share of the energy that has arrived. */
const FLOOR = 1e-13;
/** The most that momentum changes a common power by. */
const MAX_FACTOR = 2;
/** A revived common power gets this share of what was wanted. The rounds do the rest. */
const REVIVAL = 0.1;

/** The same plans, with each common power at least this share of that in `reference`. */
function lifted(radios: Pair<Radio>, plans: Pair<Plan>, reference: Pair<Plan>, share: number): Pair<Plan> {
  return mapPair(radios, ({ energy, battery, durations, h, activeFrom }, k) => {
    let held = 0;
    const commonPower = plans[k].commonPower.map((power, slot) => {
      held = Math.min(held + energy[slot], battery?.[slot] ?? Infinity);
      const arrived = held / durations[slot];
      const least = share * Math.min(reference[k].commonPower[slot], arrived);
      return slot < activeFrom || h[slot] === 0 ? 0 : Math.max(power, least, FLOOR * arrived);
    });
    return { rate: plans[k].rate, commonPower };
  });
}

function beyond(from: Plan, to: Plan, share: number): Plan {
  return {
    rate: to.rate.map((now, slot) => Math.max(0, now + share * (now - from.rate[slot]))),
    commonPower: to.commonPower.map((now, slot) => {
      const factor = now > 0 ? (now / from.commonPower[slot]) ** share : 1;
      return now * Math.min(Math.max(factor, 1 / MAX_FACTOR), MAX_FACTOR);
    }),
  };
}

/** No rate, and all energy spread as evenly as it can be as common power. */
function spreadEnergy(radios: Pair<Radio>): Pair<Plan> {
  const tooMuch = mapPair(radios, ({ energy, activeFrom }) => ({
    rate: new Float64Array(energy.length),
    commonPower: new Float64Array(energy.length).fill(total(energy), activeFrom),
  }));
  return makeFeasible(radios, tooMuch);
}

/** @param keepFeasible - Whether to cut every point back to what is feasible. The paper takes its iterates as they are. */
export function startExpansion(first: Pair<Radio>, keepFeasible: boolean): Expansion {
  let radios = first;
  let point = spreadEnergy(radios);
  let previous = point;
  function moveTo(plans: Pair<Plan>): void {
    point = keepFeasible ? makeFeasible(radios, plans) : plans;
  }
  return {
    point: () => point,
    advance(iterate, momentum) {
      const here = lifted(radios, iterate, point, 1 / MAX_SHRINKING);
      moveTo(mapPair(here, (plan, k) => beyond(previous[k], plan, momentum)));
      previous = here;
    },
    revive(wanted) {
      moveTo(lifted(radios, point, wanted, REVIVAL));
      previous = lifted(radios, previous, wanted, REVIVAL);
    },
    refine(finer, stretch) {
      [radios, point, previous] = [finer, stretch(point), stretch(previous)];
    },
  };
}
