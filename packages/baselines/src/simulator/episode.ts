// The simulator's core: the stores of one network, slot by slot.
import { checkScenario, durationAt, type Network } from '@coopmac/model';
import { bitsOf, type SlotPlan } from '../slot/plan.js';
import { deliveredBy } from '../slot/points.js';
import { radiosOf, type Radios } from '../slot/radios.js';
import { startWatch, type Outage } from './outage.js';
import { storesOf, type Held } from './stores.js';

/** What one slot brought. */
export interface Done {
  /** Weighted bits that reached the receiver. */
  readonly reward: number;
  /** Bits that reached it from each user's queue. */
  readonly bits: readonly number[];
  /** Whether each user ended the slot below its reserve. */
  readonly down: readonly boolean[];
}

/** One pass through the slots. */
export interface Episode {
  /** The present slot, which is the count of slots after the last. */
  slot: number;
  /** What the users hold in it. After the last slot, what they held in that. */
  held: Held;
  /** Carries out a plan that fits, and begins the next slot. */
  advance(plan: SlotPlan): Done;
  outage(): Outage | undefined;
}

/** Checks a network, and gives a function that starts an episode of it. */
export function episodesOf(given: Network): { radios: Radios; start: () => Episode } {
  checkScenario(given);
  const radios = radiosOf(given);
  const { network, pair } = radios;
  const startStores = storesOf(radios);
  const start = (): Episode => {
    const stores = startStores();
    const watch = startWatch(given, stores);
    const episode: Episode = {
      slot: 0,
      held: stores.open(0),
      outage: () => watch.outage(),
      advance(plan) {
        const slot = episode.slot++;
        stores.close(slot, plan);
        const down = watch.note(slot);
        if (episode.slot < network.slots) episode.held = stores.open(episode.slot);
        const bits = down.map((_, user) =>
          pair ? bitsOf(plan, user) : deliveredBy(plan.uses, user, durationAt(network, slot)),
        );
        return { reward: bits.reduce((sum, sent, user) => sum + network.weights[user] * sent, 0), bits, down };
      },
    };
    return episode;
  };
  return { radios, start };
}
