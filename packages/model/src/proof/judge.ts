import { physicsOf, poweredUsers, queuesOf, type Physics } from '../channel/physics.js';
import { mustSurvive, spareSlots } from '../radio/spare.js';
import { batteryRules, queueRules, type StoreRules } from '../radio/store.js';
import { asScenario, isPairwise } from '../scenario/pair.js';
import type { Network, Scenario } from '../scenario/scenario.js';

/** Series with one entry for each slot. Nothing writes to `zeros`. */
interface Space extends Pick<Judge, 'spare' | 'energyPrices' | 'dataPrices'> {
  readonly zeros: Float64Array;
}

function blankSpace(slots: number, users: number): Space {
  const buffer = new ArrayBuffer(8 * slots * (2 * users + 2));
  let taken = 0;
  const series = (): Float64Array => new Float64Array(buffer, 8 * slots * taken++, slots);
  const forUsers = (): Float64Array[] => Array.from({ length: users }, series);
  return { spare: series(), zeros: series(), energyPrices: forUsers(), dataPrices: forUsers() };
}

/** The last space of two users is kept up to this length (6 MB), since fresh pages cost more than the proof's passes. */
const MOST_KEPT_SLOTS = 2 ** 17;
let kept: Space | undefined;

function sharedSpace(slots: number): Space {
  if (slots > MOST_KEPT_SLOTS) return blankSpace(slots, 2);
  if (kept?.spare.length !== slots) kept = blankSpace(slots, 2);
  return kept;
}

/**
 * What the proof works out once for a checked network, and its working space. A solve has one for all its offers, since
 * for a short scenario allocating would cost more than the arithmetic. No call leaves anything in it for the next.
 */
export class Judge {
  /** The network as two users, where it is in the modes of a scheme. */
  readonly pair: Scenario | undefined;
  /** `pair` where there is one, so a single link has its empty partner. */
  readonly network: Network;
  readonly batteries: readonly StoreRules[];
  readonly queues: readonly (StoreRules | undefined)[];
  /** Working space with one entry for each slot. */
  readonly spare: Float64Array;
  readonly energyPrices: readonly Float64Array[];
  readonly dataPrices: readonly Float64Array[];
  private knownPhysics: Physics | undefined;
  private knownPowered: Uint8Array[] | undefined;

  constructor(readonly given: Network) {
    this.pair = isPairwise(given) ? asScenario(given) : undefined;
    const network = (this.network = this.pair ?? given);
    const { users, slots } = network;
    this.batteries = users.map((_, user) => batteryRules(network, user));
    this.queues = this.pair ? users.map((_, user) => queueRules(network, user)) : queuesOf(this.physics);
    // A user's own channel may call the proof from within it, so only two users' modes can share their space.
    const space = this.pair ? sharedSpace(slots) : blankSpace(slots, users.length);
    this.spare = space.spare;
    this.energyPrices = space.energyPrices;
    this.dataPrices = this.queues.map((rules, user) => (rules ? space.dataPrices[user] : space.zeros));
  }

  get physics(): Physics {
    return (this.knownPhysics ??= physicsOf(this.network));
  }

  /** For each user, 0 in the slots where no schedule lets it draw anything for a mode. */
  get powered(): readonly Uint8Array[] {
    if (this.knownPowered) return this.knownPowered;
    const { network, physics } = this;
    const powered = poweredUsers(physics);
    // What a beacon gives is not counted in what a user can spare.
    if (network.users.some(mustSurvive) && physics.modes.every(({ isBuiltIn }) => isBuiltIn)) {
      spareSlots(network).forEach((spare, user) => {
        for (let slot = 0; slot < network.slots; slot++) powered[user][slot] &= spare[slot];
      });
    }
    return (this.knownPowered = powered);
  }
}
