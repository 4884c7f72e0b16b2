// The bound as a convex function of all prices, with its slope. A vector holds one row of slots for each user's price of
// energy, then for each one's price of data, and then for each one's rent on airtime.
import { batteryRules, durationAt, type Prices, type StoreRules } from '@coopmac/model';
import {
  bestPoint,
  netDraw,
  poweredUsers,
  queuesOf,
  sleepEnergy,
  type BestPoint,
  type Physics,
} from '@coopmac/model/internal';
import { storeSales } from './sales.js';

export const ROWS = { energy: 0, data: 1, airtime: 2 } as const;

/** Hears of the best point of a mode in a slot. */
export type Witness = (slot: number, mode: number, setting: number[]) => void;

/** The most that one slot can move at prices of energy no lower than some, as a multiple of its seconds. */
export interface Reach {
  /** Watts drawn by all users together. */
  readonly drawn: Float64Array;
  /** Bits a second on all streams together. */
  readonly bits: Float64Array;
}

export class Lagrangian {
  readonly length: number;
  readonly powered: Uint8Array[];
  readonly queues: (StoreRules | undefined)[];
  private stores: { rules: StoreRules; row: number }[] = [];
  /** All the joules that there are up to each slot. */
  private allEnergy = new Float64Array(0);

  constructor(
    readonly physics: Physics,
    private readonly energyCost: number,
  ) {
    const { users, slots } = physics.network;
    this.length = 3 * users.length * slots;
    this.powered = poweredUsers(physics);
    this.queues = queuesOf(physics);
  }

  /** Where a row begins. */
  rowOf(kind: keyof typeof ROWS, user: number): number {
    const { users, slots } = this.physics.network;
    return (ROWS[kind] * users.length + user) * slots;
  }

  pricesOf(vector: Float64Array): Prices[] {
    const { users, slots } = this.physics.network;
    const row = (kind: keyof typeof ROWS, user: number): Float64Array =>
      vector.slice(this.rowOf(kind, user), this.rowOf(kind, user) + slots);
    return users.map((_, user) => ({
      energyPrice: row('energy', user),
      dataPrice: row('data', user),
      airtimePrice: row('airtime', user),
    }));
  }

  /** Asks every mode at the lowest prices and the highest worths, and gives unlimited stores all that can reach them. */
  limitStores(lowest: readonly number[]): Reach {
    const { physics } = this;
    const { network, modes } = physics;
    const { users, slots, weights } = network;
    const [drawn, bits] = [new Float64Array(slots), new Float64Array(slots)];
    const received = users.map(() => new Float64Array(slots));
    const price = users.map(({ amplifierEfficiency = 1 }, k) => (lowest[k] + this.energyCost) / amplifierEfficiency);
    for (const mode of modes) {
      const worth = mode.streams.map(() => Math.max(...weights));
      for (let slot = 0; slot < slots; slot++) {
        const outcome = mode.at(slot, mode.best(slot, worth, price).setting);
        const watts = users.map((_, user) => netDraw(physics, mode, outcome, user));
        drawn[slot] = Math.max(
          drawn[slot],
          watts.reduce((sum, each) => sum + Math.max(each, 0), 0),
        );
        bits[slot] = Math.max(
          bits[slot],
          outcome.rates.reduce((sum, rate) => sum + rate, 0),
        );
        outcome.draws?.forEach((draw, user) => (received[user][slot] = Math.max(received[user][slot], -draw)));
      }
    }
    const upTo = ({ initial, arrivals }: StoreRules, inflow?: Float64Array): Float64Array => {
      let sum = initial;
      return drawn.map((_, slot) => (sum += arrivals[slot] + (inflow ? inflow[slot] * durationAt(network, slot) : 0)));
    };
    const limited = (rules: StoreRules, capacities: Float64Array): StoreRules =>
      rules.capacity === Infinity && !rules.capacities ? { ...rules, capacities } : rules;
    const batteries = users.map((_, user) => batteryRules(network, user));
    const supplies = batteries.map((rules, user) => upTo(rules, received[user]));
    this.allEnergy = drawn.map((_, slot) => supplies.reduce((sum, supply) => sum + supply[slot], 0));
    const passes = users.some(({ transferEfficiency }) => transferEfficiency !== undefined);
    this.stores = users.flatMap((_, user) => {
      const battery = {
        rules: limited(batteries[user], passes ? this.allEnergy : supplies[user]),
        row: this.rowOf('energy', user),
      };
      const queue = this.queues[user];
      if (!queue) return [battery];
      return [
        battery,
        { rules: limited(queue, upTo(queue, this.isHanded(user) ? bits : undefined)), row: this.rowOf('data', user) },
      ];
    });
    return { drawn, bits };
  }

  /** The most by which a store's purchases, and a user's sleep and transfer, can lower the slope in one price. */
  mostBought(kind: 'energy' | 'data', user: number, slot: number): number {
    const { network } = this.physics;
    const rules = this.stores.find(({ row }) => row === this.rowOf(kind, user))?.rules;
    const bought = rules ? (rules.capacities?.[slot] ?? rules.capacity) / rules.efficiency : 0;
    if (kind === 'data') return bought;
    return (
      bought + sleepEnergy(network, user, slot) + (network.users[user].transferEfficiency ? this.allEnergy[slot] : 0)
    );
  }

  isHanded(user: number): boolean {
    return this.physics.modes.some(({ streams }) => streams.some(({ to }) => to === user));
  }

  /** The bound at these prices. Its slope in a price is what that store sells, less what the best points use. */
  evaluate(prices: Float64Array, slope: Float64Array, witness?: Witness, ofEveryMode = false): number {
    const { network } = this.physics;
    const { users, slots } = network;
    slope.fill(0);
    for (const { rules, row } of this.stores) {
      storeSales(rules, prices.subarray(row, row + slots), slope.subarray(row, row + slots));
    }
    users.forEach(({ transferEfficiency = 0, dutyCycle = 1 }, user) => {
      const [own, partners, rent] = [
        this.rowOf('energy', user),
        this.rowOf('energy', 1 - user),
        this.rowOf('airtime', user),
      ];
      for (let slot = 0; slot < slots; slot++) {
        slope[own + slot] -= sleepEnergy(network, user, slot);
        slope[rent + slot] = dutyCycle * durationAt(network, slot);
        // Where passing energy earns, a user passes all that there is. That keeps the function finite.
        if (!(transferEfficiency > 0 && transferEfficiency * prices[partners + slot] > prices[own + slot])) continue;
        slope[own + slot] -= this.allEnergy[slot];
        slope[partners + slot] += transferEfficiency * this.allEnergy[slot];
      }
    });
    let value = 0;
    for (let at = 0; at < this.length; at++) value += prices[at] * slope[at];
    for (let slot = 0; slot < slots; slot++) value += this.addSlot(slot, prices, slope, witness, ofEveryMode);
    return value;
  }

  private addSlot(
    slot: number,
    prices: Float64Array,
    slope: Float64Array,
    witness: Witness | undefined,
    ofEveryMode: boolean,
  ): number {
    const { physics } = this;
    const { network, modes } = physics;
    const [energy, data, airtime] = (['energy', 'data', 'airtime'] as const).map((kind) =>
      network.users.map((_, user) => prices[this.rowOf(kind, user) + slot]),
    );
    const now = { energy, data, airtime };
    let best: BestPoint | undefined;
    let winner = -1;
    for (let index = 0; index < modes.length; index++) {
      if (modes[index].redundant) continue;
      const point = bestPoint(physics, modes[index], slot, now, this.energyCost);
      if (ofEveryMode) witness?.(slot, index, point.setting);
      if (point.profit > (best?.profit ?? 0)) [best, winner] = [point, index];
    }
    if (!best) return 0;
    const { outcome } = best;
    const mode = modes[winner];
    const seconds = durationAt(network, slot);
    witness?.(slot, winner, best.setting);
    network.users.forEach((_, user) => {
      slope[this.rowOf('energy', user) + slot] -= seconds * netDraw(physics, mode, outcome, user);
      slope[this.rowOf('airtime', user) + slot] -= seconds * mode.airtime[user];
    });
    mode.streams.forEach(({ from, to }, stream) => {
      slope[this.rowOf('data', from) + slot] -= seconds * outcome.rates[stream];
      if (to !== undefined) slope[this.rowOf('data', to) + slot] += seconds * outcome.rates[stream];
    });
    return seconds * best.profit;
  }
}
