// Every field, once. The parser, the JSON Schema, `checkScenario`, `setField`, `radioFeatures`, `mapSeries`, the
// accounts, the generator and the demo's controls all follow from these rows.
import type { ChannelName } from '../channel/channel.js';
import { SCHEMES } from '../radio/modes.js';
import type { AccountKey } from '../scenario/account-rows.js';
import { LIMITS } from '../scenario/limits.js';
import type { Network, Packet, User } from '../scenario/scenario.js';
import type { QuantityKind } from './units.js';

/** The least value that a field takes. */
export type Least = 'positive' | 'zero' | 'any';

/** One row of a table of fields. */
export interface Field {
  /** Its name inside a sentence. */
  readonly label: string;
  /** What an editor says of it. It also follows "is missing." */
  readonly description: string;
  /**
   * By default one number. A `series` has one for each slot, and `varying` may be either. `gains` is one varying
   * number for each user, and `named` is any number of them by name. The others are what they say.
   */
  readonly shape?:
    | 'series'
    | 'varying'
    | 'gains'
    | 'named'
    | 'switch'
    | 'word'
    | 'count'
    | 'text'
    | 'object'
    | 'packets'
    | 'weights'
    | 'users';
  /** What its numbers measure. */
  readonly kind?: QuantityKind;
  /** By default 0 is allowed, and nothing below it. */
  readonly least?: Least;
  /** The value that means the same as leaving it out. Without one, no value does. */
  readonly neutral?: number | boolean;
  /** `required` must be given. `filled` may be left out of a file, and parsing then gives it a value. */
  readonly presence?: 'required' | 'filled';
  /** Whether leaving it out means "unlimited". */
  readonly isLimit?: true;
  /** Whether the paper's problem has it. A user's other fields are radio features, which a method may refuse. */
  readonly isBasic?: true;
  /** Where it stands in a form or a list. */
  readonly group?: 'Arrivals' | 'Links' | 'Radio' | 'Battery' | 'Queue';
  /** What it makes no sense without. `shannon` is a radio that has no packets. */
  readonly needs?: 'battery' | 'data' | 'partner' | 'shannon';
  /** The rows of the accounts that it brings about. */
  readonly accounts?: readonly AccountKey[];
  /** Other people's names for the same thing, for "Did you mean". */
  readonly aliases?: readonly string[];
  /** A few words beside its control. */
  readonly hint?: string;
  /** Whether it is a power in the air, for which no current can stand. */
  readonly isRadiated?: true;
  /** The values of a `word`, the range of a `count`, and the fields of an `object`. */
  readonly words?: readonly string[];
  readonly range?: readonly [number, number];
  readonly parts?: Table;
}

/** Fields by name, in the order in which parsing writes them. */
export type Table<Name extends string = string> = Readonly<Record<Name, Field>>;

/** Every row starts from the same keys. `checkScenario` runs before each solve, and is twice as quick on one layout. */
const BLANK = Object.fromEntries(
  'shape kind least neutral presence isLimit isBasic group needs accounts aliases hint isRadiated words range parts'
    .split(' ')
    .map((key) => [key, undefined]),
);

const row = (label: string, description: string, rest: Omit<Field, 'label' | 'description'>): Field =>
  Object.assign({ label, description }, BLANK, rest);

/** The names in a table. */
export const namesOf = <Name extends string>(table: Table<Name>): Name[] => Object.keys(table) as Name[];

/** The fields of a user. */
// prettier-ignore
export const USER_FIELDS: Table<keyof User> = {
  energy: row('energy', 'Give the joules that arrive at the start of each slot.',
    { shape: 'series', kind: 'energy', presence: 'filled', isBasic: true, group: 'Arrivals', aliases: ['harvest'] }),
  data: row('data', 'Bits that arrive at the start of each slot. Without it the queue never empties.',
    { shape: 'series', kind: 'data', isLimit: true, isBasic: true, group: 'Arrivals', aliases: ['traffic'] }),
  receiverGain: row('gain to the receiver', 'Power gain to the receiver: one number, or one for each slot.',
    { shape: 'varying', kind: 'gain', neutral: 1, presence: 'filled', isBasic: true, group: 'Links', aliases: ['gain', 'channelGain'] }),
  partnerGain: row('gain to the partner', 'Power gain to any other user: one number, or one for each slot.',
    { shape: 'varying', kind: 'gain', neutral: 1, presence: 'filled', isBasic: true, group: 'Links', aliases: ['gain'] }),
  partnerGains: row('gains to the partners', 'Power gain to each user, in their order. It replaces partnerGain, and its own is ignored.',
    { shape: 'gains', kind: 'gain', group: 'Links' }),
  battery: row('battery', 'Capacity in joules. Without it the battery is unlimited.',
    { kind: 'energy', isLimit: true, isBasic: true, group: 'Battery', accounts: ['spilled'], hint: 'The most it holds', aliases: ['capacity', 'batteryCapacity', 'batterySize', 'capacitor'] }),
  peakPower: row('peak power', 'Watts that the user never radiates more than.',
    { kind: 'power', isLimit: true, group: 'Radio', needs: 'shannon', hint: 'The most radiated', aliases: ['maxPower', 'powerLimit'] }),
  circuitPower: row('circuit power', 'Watts drawn whenever the user is awake.',
    { kind: 'power', neutral: 0, group: 'Radio', needs: 'shannon', accounts: ['circuits'], hint: 'Drawn while awake', aliases: ['processingPower'] }),
  listenPower: row('listening power', 'Watts drawn on top of the circuit power while it listens to another user.',
    { kind: 'power', neutral: 0, group: 'Radio', accounts: ['listening'], hint: 'More, to overhear', aliases: ['listeningPower', 'receivePower', 'rxPower', 'rxCurrent'] }),
  amplifierEfficiency: row('amplifier efficiency', "The share of the amplifier's power that is radiated.",
    { kind: 'share', least: 'positive', neutral: 1, group: 'Radio', needs: 'shannon', accounts: ['amplifier'], hint: 'The share radiated', aliases: ['paEfficiency'] }),
  initialEnergy: row('initial energy', 'Joules in the battery before the first arrival.',
    { kind: 'energy', neutral: 0, group: 'Battery', accounts: ['initial'], hint: 'Held at the start' }),
  storageEfficiency: row('storage efficiency', 'The share of a joule that survives being stored.',
    { kind: 'share', least: 'positive', neutral: 1, group: 'Battery', accounts: ['storageLoss'], hint: 'Survives storing', aliases: ['batteryEfficiency', 'chargeEfficiency'] }),
  leakage: row('leakage', 'How fast the battery drains itself: per second, or as in "5 %/day".',
    { kind: 'leakage', neutral: 0, group: 'Battery', accounts: ['leaked'], hint: 'Drains by itself', aliases: ['leak', 'selfDischarge'] }),
  transferEfficiency: row('transfer efficiency', 'Lets the user pass energy to its partner, who gets this share.',
    { kind: 'share', least: 'positive', group: 'Battery', needs: 'partner', accounts: ['received', 'passedOn'], hint: 'Reaches the partner', aliases: ['transfer'] }),
  deadline: row('deadline', 'Seconds. Bits that cannot leave so soon after they arrive are lost.',
    { kind: 'time', isLimit: true, group: 'Queue', needs: 'data', accounts: ['expired'], hint: 'Older data is lost', aliases: ['maxDelay'] }),
  buffer: row('buffer', 'Bits that the queue holds. The oldest beyond that are lost.',
    { kind: 'data', isLimit: true, group: 'Queue', needs: 'data', accounts: ['overflowed'], hint: 'The most it holds', aliases: ['bufferSize', 'queueSize'] }),
  bypass: row('bypass', "Whether a slot's harvest may be spent in that slot without being stored.",
    { shape: 'switch', neutral: false, group: 'Battery', hint: 'Spend without storing' }),
  sleepPower: row('sleep power', 'Watts drawn all the time, asleep or awake: one number, or one for each slot.',
    { shape: 'varying', kind: 'power', neutral: 0, group: 'Radio', accounts: ['sleep'], hint: 'Drawn all the time', aliases: ['sleep', 'sleepCurrent', 'standbyPower', 'quiescentCurrent'] }),
  initialCharge: row('initial charge', 'The share of the battery that is full before the first arrival.',
    { kind: 'share', neutral: 0, group: 'Battery', needs: 'battery', accounts: ['initial'], hint: 'Full at the start', aliases: ['initialSoc'] }),
  reserve: row('reserve', 'The share of the battery that must be left at the end of every slot.',
    { kind: 'share', neutral: 0, group: 'Battery', needs: 'battery', hint: 'Always left', aliases: ['minCharge', 'minSoc'] }),
  finalCharge: row('final charge', 'The share of the battery that must be left at the end of the last slot.',
    { kind: 'share', neutral: 0, group: 'Battery', needs: 'battery', hint: 'Left at the end', aliases: ['finalSoc', 'endCharge'] }),
  dutyCycle: row('duty cycle', 'The share of each slot in which the user may send.',
    { kind: 'share', least: 'positive', neutral: 1, group: 'Radio', hint: 'The most time on air', aliases: ['duty'] }),
  packets: row('packets', 'The ways in which a packet radio can send.',
    { shape: 'packets', group: 'Radio', accounts: ['packets'] }),
  voltage: row('voltage', 'Volts. They let a current stand for this user\'s powers ("5 uA"), and a charge for its energies ("1000 mAh").',
    { kind: 'voltage', least: 'positive', isBasic: true, group: 'Battery', hint: 'For mA and mAh', aliases: ['volts', 'supplyVoltage', 'vcc', 'vdd'] }),
};

/** The channels that a file can name. */
export const CHANNEL_NAMES: readonly ChannelName[] = ['broadcast', 'multi-hop', 'diamond'];

/** The fields of the network itself. */
// prettier-ignore
export const NETWORK_FIELDS: Table<keyof Network> = {
  version: row('version', 'Format version.', { shape: 'count', range: [1, 1] }),
  scheme: row('scheme', 'How the users share the channel: "cooperative" by default for two users without packets, and else "independent".',
    { shape: 'word', words: SCHEMES, presence: 'filled' }),
  channel: row('channel', 'A built-in channel, in place of the scheme.', { shape: 'word', words: CHANNEL_NAMES }),
  parameters: row('parameters', 'Named numbers or series, for a channel of your own to read.', { shape: 'named', least: 'any' }),
  weights: row('weights', 'The priority of each user: not negative, and not all zero.', { shape: 'weights', presence: 'filled' }),
  slotDuration: row('slot duration', 'The length of a slot in seconds.',
    { kind: 'time', least: 'positive', neutral: 1, presence: 'filled', aliases: ['slotLength'] }),
  durations: row('durations', 'Seconds of each slot, where they differ. It replaces slotDuration.',
    { shape: 'series', kind: 'time', least: 'positive' }),
  ignoredSlotDuration: row('ignored slot duration', 'Parsing notes here a slotDuration that the durations contradict, for a warning.',
    { kind: 'time', least: 'positive' }),
  bandwidth: row('bandwidth', 'Hertz. A slot carries bandwidth · slotDuration · log2(1 + SNR) bits.',
    { kind: 'frequency', least: 'positive', neutral: 0.5, presence: 'filled' }),
  receiverNoise: row('noise at the receiver', 'Give the noise power at the receiver, in watts or as in "-120 dBm".',
    { kind: 'power', least: 'positive', neutral: 1, presence: 'filled', aliases: ['noise', 'noisePower'] }),
  partnerNoise: row('noise at the partner', 'Watts of noise at each user when it overhears.',
    { kind: 'power', least: 'positive', neutral: 1, presence: 'filled' }),
  slots: row('slots', 'Use the first so many slots. Without it all series have one length.',
    { shape: 'count', range: [1, LIMITS.slots], presence: 'filled' }),
  users: row('users', 'Give a list of the radios, each with its "energy".',
    { shape: 'users', range: [1, LIMITS.users], presence: 'required', aliases: ['nodes'] }),
};

/** The fields of a packet's `lora`. */
// prettier-ignore
export const LORA_FIELDS: Table<keyof NonNullable<Packet['lora']>> = {
  spreadingFactor: row('spreading factor', 'Give the spreading factor, from 7 to 12.',
    { shape: 'count', range: [7, 12], presence: 'required', aliases: ['sf'] }),
  bandwidth: row('bandwidth', 'Hertz, by default 125 kHz.', { kind: 'frequency', least: 'positive', neutral: 125e3, presence: 'filled' }),
  header: row('header', 'Bits that are sent beside the payload, by default the 13 B of LoRaWAN.', { kind: 'data', neutral: 104, presence: 'filled' }),
};

/** The fields of a packet. */
// prettier-ignore
export const PACKET_FIELDS: Table<keyof Packet> = {
  name: row('name', 'Give the packet a name, such as "SF9".', { shape: 'text', presence: 'required' }),
  payload: row('payload', 'Give the bits of the user\'s data in one packet, as in "20 B".',
    { kind: 'data', least: 'positive', presence: 'required' }),
  airtime: row('airtime', 'Give the seconds on air, or "lora": { "spreadingFactor": 9 }.',
    { kind: 'time', least: 'positive', presence: 'filled', aliases: ['timeOnAir', 'duration'] }),
  energy: row('energy', 'Give the joules for one packet, all told, or the "draw" while on air and any "overhead".',
    { kind: 'energy', least: 'positive', presence: 'filled' }),
  power: row('radiated power', 'Watts radiated, as in "14 dBm".', { kind: 'power', least: 'positive', isRadiated: true, aliases: ['txPower'] }),
  sensitivity: row('sensitivity', 'The least watts that a listener must get. Without it the packet is always heard.',
    { kind: 'power', least: 'positive', isRadiated: true }),
  lora: row('LoRa', "In place of airtime: LoRa's settings, at the code rate 4/5.", { shape: 'object', parts: LORA_FIELDS }),
  draw: row('draw', 'In place of energy: the power or current while on air.', { kind: 'power', least: 'positive', aliases: ['current', 'txCurrent'] }),
  overhead: row('overhead', 'Beside draw: joules for waking, and for waiting for an answer.', { kind: 'energy', neutral: 0 }),
};

/** A capacitor, which a file may give as a `battery`. */
// prettier-ignore
export const CAPACITOR_FIELDS: Table = {
  capacitance: row('capacitance', 'Give the farads, as in "25 F".', { kind: 'capacitance', presence: 'required' }),
  from: row('highest voltage', 'Give the volts when it is full.', { kind: 'voltage', least: 'positive', presence: 'required' }),
  to: row('lowest voltage', 'Give the least volts at which the node works.', { kind: 'voltage', presence: 'required' }),
};

/** Arrivals of this kind that come at time 0 and after each period. */
export const periodicFields = (kind: QuantityKind): Table => ({
  amount: row('amount', 'Give what arrives each time.', { kind, presence: 'required' }),
  every: row('period', 'Give the time between arrivals.', { kind: 'time', least: 'positive', presence: 'required' }),
});

/** What a file may hold for people and editors. Parsing drops it. */
export const NOTE_FIELDS: Table = {
  $schema: row('schema', 'Where editors find the JSON Schema.', { shape: 'text' }),
  description: row('description', 'A note for people.', { shape: 'text' }),
};

/** Whether a value of this field makes a difference. */
export function isInUse({ neutral }: Field, value: unknown): boolean {
  return value !== undefined && value !== neutral;
}
