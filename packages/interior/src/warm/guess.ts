import { durationAt, SCHEME_MODES, type NetworkSchedule, type Schedule } from '@coopmac/model';
import { COMMON, OWN, Plan, RATE, ROW, SHARE } from '../answer/plan.js';
import type { Chain } from '../problem/presolve.js';
import type { Problem } from '../problem/problem.js';
import { QUEUE, STORES } from '../problem/stores.js';
import type { Point } from '../path/point.js';
import { blankSeries } from '../workspace.js';

/** What is expected in one slot, in the solver's units. */
export interface Expectation extends Pick<Plan, 'rows' | 'passed'> {
  /** The prices of the four stores, where the radios draw from them. */
  readonly prices: readonly number[];
}

/** An answer to a similar problem. It is asked about slots in rising order, and its answer holds until the next. */
export type Guess = (slot: number) => Expectation;

/** The point of a chain with other epochs or charges. */
export function guessFromPoint(chain: Chain, point: Point): Guess {
  const plan = new Plan(chain, point);
  const expected = { rows: plan.rows, passed: plan.passed, prices: [NaN, NaN, NaN, NaN] };
  let i = -1;
  return (slot) => {
    if (i >= 0 && slot < chain.ends[i]) return expected;
    while (slot >= chain.starts[i + 1]) i++;
    if (slot < chain.ends[i]) plan.fit(i);
    else plan.rest();
    for (let store = 0; store < STORES; store++) {
      expected.prices[store] = point.price[chain.network.busOffset + STORES * i + store];
    }
    return expected;
  };
}

/** A series of a `start`, which nothing has checked. */
type Unchecked = ArrayLike<unknown> | null | undefined;

function entry(series: Unchecked, slot: number): number {
  const value = series?.[slot];
  return typeof value === 'number' && value > 0 && value < Infinity ? value : 0;
}

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;
const hasUsers = (value: unknown): boolean =>
  isObject(value) && Array.isArray(value.users) && value.users.length > 0 && value.users.every(isObject);

const pricedSlots = ({ users }: Schedule): number =>
  Math.min(...users.map(({ energyPrice }) => energyPrice?.length ?? 0));

/** A `start` that has the shape of a result in the modes of a scheme. Any other is ignored. */
export function usableStart(start: NetworkSchedule | undefined): Schedule | undefined {
  if (!start || !hasUsers(start)) return undefined;
  const phases: unknown = start.phases ?? [];
  const isUsable = Array.isArray(phases) && phases.every(hasUsers) && pricedSlots(start as Schedule) > 0;
  return isUsable ? (start as Schedule) : undefined;
}

/** The slots at which a price of `start` changes, since a store is empty or full there. */
export function priceChanges({ scenario }: Problem, start: Schedule): number[] {
  const slots = Math.min(pricedSlots(start), scenario.slots);
  const changes = [slots];
  for (const { energyPrice, dataPrice } of start.users.slice(0, 2)) {
    for (const series of [energyPrice, dataPrice]) {
      let before = entry(series, 0);
      for (let slot = 1; slot < slots; slot++) {
        const price = entry(series, slot);
        if (price !== before && Math.abs(price - before) > 1e-6 * before) changes.push(slot);
        before = price;
      }
    }
  }
  return changes;
}

/** The user's `start`. Its last slot stands for any that it lacks. */
export function guessFromStart({ scenario, stores, radiated }: Problem, start: Schedule): Guess {
  const modes = SCHEME_MODES[scenario.scheme];
  const last = pricedSlots(start) - 1;
  const perNat = stores[QUEUE].unit;
  const heaviest = Math.max(scenario.weights[0], scenario.weights[1]);
  const phases = start.phases ?? [{ mode: modes[0], share: undefined, users: start.users }];
  const rows = blankSeries(ROW * modes.length);
  const expected = { rows, passed: [-0, -0], prices: [-0, -0, -0, -0] };
  return (wanted) => {
    const slot = Math.min(wanted, last);
    const length = durationAt(scenario, slot) / scenario.slotDuration;
    rows.fill(0);
    for (const { mode, share, users } of phases) {
      const row = ROW * modes.indexOf(mode);
      const part = share ? entry(share, slot) : 1;
      if (row < 0 || part === 0) continue;
      rows[row + SHARE] = part;
      for (let k = 0; k < Math.min(users.length, 2); k++) {
        rows[row + RATE + k] = entry(users[k].bits, slot) / (perNat * length * part);
        rows[row + OWN + k] = entry(users[k].ownPower, slot) / radiated[k];
        rows[row + COMMON + k] = entry(users[k].commonPower, slot) / radiated[k];
      }
    }
    for (let k = 0; k < Math.min(start.users.length, 2); k++) {
      const user = start.users[k];
      expected.passed[k] = entry(user.passedEnergy, slot) / (stores[k].unit * length);
      expected.prices[k] = (entry(user.energyPrice, slot) * stores[k].unit) / (heaviest * perNat);
      expected.prices[QUEUE + k] = entry(user.dataPrice, slot) / heaviest;
    }
    return expected;
  };
}
