import type { Scenario } from './scenario.js';

/** Each field that makes a radio differ from the paper's, with the value at which it does not. */
export const IDEAL = {
  peakPower: undefined,
  circuitPower: 0,
  listenPower: 0,
  amplifierEfficiency: 1,
  initialEnergy: 0,
  storageEfficiency: 1,
  bypass: false,
  leakage: 0,
  transferEfficiency: undefined,
  deadline: undefined,
  buffer: undefined,
} as const;

/**
 * Something that a scenario can have and the paper's ideal radios lack: a field or a scheme, by its name in a file.
 *
 * @useDeclaredType
 */
export type RadioFeature = keyof typeof IDEAL | 'durations' | 'time-division' | 'adaptive';

const FIELDS = Object.keys(IDEAL) as (keyof typeof IDEAL)[];

/** What this scenario has beyond ideal radios. A field at its default does not count. A method refuses by these names. */
export function radioFeatures({ users, scheme, durations, slotDuration }: Scenario): RadioFeature[] {
  const features: RadioFeature[] = FIELDS.filter((field) =>
    users.some((user) => user[field] !== undefined && user[field] !== IDEAL[field]),
  );
  if (durations?.some((seconds) => seconds !== slotDuration)) features.push('durations');
  if (scheme === 'time-division' || scheme === 'adaptive') features.push(scheme);
  return features;
}

/** The indexes of the users worth showing: both, or only the first where the other is a single link's empty partner. */
export function presentUsers({ users: [, partner] }: Scenario): (0 | 1)[] {
  const { receiverGain, partnerGain, energy, data = [1], initialEnergy = 0 } = partner;
  const isAbsent = receiverGain === 0 && partnerGain === 0 && initialEnergy === 0;
  return isAbsent && !energy.some(Boolean) && !data.some(Boolean) ? [0] : [0, 1];
}
