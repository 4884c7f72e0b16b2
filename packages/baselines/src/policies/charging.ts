import { retention, type User } from '@coopmac/model';

/** How a planned scenario comes to hold a user's joules. */
export interface Charging {
  /** The arrivals up to the present slot. */
  readonly energy: readonly number[];
  readonly initialEnergy: number | undefined;
  /** The share of a joule from before the present slot that is left in it. */
  readonly kept: number;
}

/**
 * Leaves a user with `held` joules in the present slot, of which `fresh` have bypassed the battery. `ages` has the
 * seconds from the start of each earlier slot to the present.
 */
export function charging(
  radio: User,
  partner: User | undefined,
  held: number,
  fresh: number,
  ages: readonly number[],
): Charging {
  const { battery = Infinity, storageEfficiency = 1, leakage = 0 } = radio;
  const energy = new Array<number>(ages.length + 1).fill(0);
  energy[ages.length] = radio.bypass ? fresh : held / storageEfficiency;
  const stored = radio.bypass ? held - fresh : 0;
  if (!(stored > 0)) return { energy, initialEnergy: undefined, kept: 0 };
  if (ages.length === 0) return { energy, initialEnergy: Math.min(stored, battery), kept: 1 };

  // With bypass, what is stored must come earlier, and be larger by the losses on its way: as a harvest of the last
  // slot, or from the start. The plan could dodge a harvest's storage loss by passing it to a better battery.
  const keptBy = (user: User): number =>
    (user.storageEfficiency ?? 1) * retention(user.leakage ?? 0, ages[ages.length - 1]);
  const fromStart = retention(leakage, ages[0]);
  const wouldDodge = radio.transferEfficiency !== undefined && partner && keptBy(partner) > keptBy(radio);
  if (wouldDodge && fromStart > keptBy(radio) && stored <= fromStart * battery) {
    return { energy, initialEnergy: Math.min(stored / fromStart, battery), kept: fromStart };
  }
  energy[ages.length - 1] = stored / keptBy(radio);
  return { energy, initialEnergy: undefined, kept: keptBy(radio) };
}
