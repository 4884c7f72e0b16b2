import type { QuantityKind } from './units.js';

/** The least value that a field takes. */
export type Least = 'positive' | 'zero';

/** A field that holds numbers: what they measure, and what an editor says of it. */
export interface QuantityField {
  readonly kind: QuantityKind;
  readonly least: Least;
  readonly description: string;
}

const entry = (kind: QuantityKind, least: Least, description: string): QuantityField => ({ kind, least, description });

/** The single numbers of a scenario. The parser, the JSON Schema, `checkScenario` and `setField` all read this. */
export const SCENARIO_QUANTITIES = {
  slotDuration: entry('time', 'positive', 'The length of a slot in seconds.'),
  bandwidth: entry('frequency', 'positive', 'Hertz. A slot carries bandwidth · slotDuration · log2(1 + SNR) bits.'),
  receiverNoise: entry('power', 'positive', 'Give the noise power at the receiver, in watts or as in "-120 dBm".'),
  partnerNoise: entry('power', 'positive', 'Watts of noise at each user when it overhears.'),
};

/** The single numbers of a user, all optional. */
export const USER_QUANTITIES = {
  battery: entry('energy', 'zero', 'Capacity in joules. Without it the battery is unlimited.'),
  peakPower: entry('power', 'zero', 'Watts that own and common power together never exceed.'),
  circuitPower: entry('power', 'zero', 'Watts drawn whenever the user is awake.'),
  listenPower: entry('power', 'zero', 'Watts drawn on top of the circuit power while it overhears its partner.'),
  amplifierEfficiency: entry('share', 'positive', "The share of the amplifier's power that is radiated."),
  initialEnergy: entry('energy', 'zero', 'Joules in the battery before the first arrival.'),
  storageEfficiency: entry('share', 'positive', 'The share of a joule that survives being stored.'),
  leakage: entry('leakage', 'zero', 'How fast the battery drains itself: per second, or as in "5 %/day".'),
  transferEfficiency: entry('share', 'positive', 'Lets the user pass energy to its partner, who gets this share.'),
  deadline: entry('time', 'zero', 'Seconds. Bits that cannot leave so soon after they arrive are lost.'),
  buffer: entry('data', 'zero', 'Bits that the queue holds. The oldest beyond that are lost.'),
};

/** The series of a user. A gain may also be one number. */
export const USER_SERIES = {
  energy: entry('energy', 'zero', 'Give the joules that arrive at the start of each slot.'),
  data: entry('data', 'zero', 'Bits that arrive at the start of each slot. Without it the queue never empties.'),
  receiverGain: entry('gain', 'zero', 'Power gain to the receiver: one number, or one for each slot.'),
  partnerGain: entry('gain', 'zero', 'Power gain to the other user: one number, or one for each slot.'),
};

/** The one series of the scenario itself. */
export const DURATIONS = entry(
  'time',
  'positive',
  'Seconds of each slot, where they differ. It replaces slotDuration.',
);

/** The names in one of these tables. */
export const namesOf = <Table extends object>(table: Table): (keyof Table)[] => Object.keys(table) as (keyof Table)[];

/** Every field of a user, and every field of the scenario itself that says something about the problem. */
export const USER_FIELDS: readonly string[] = [...namesOf(USER_SERIES), ...namesOf(USER_QUANTITIES), 'bypass'];
export const SCENARIO_FIELDS: readonly string[] = [
  'scheme',
  'weights',
  ...namesOf(SCENARIO_QUANTITIES),
  'durations',
  'slots',
  'users',
];
