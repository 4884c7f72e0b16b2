// The fields that can be sized, each as a family of networks for `findThreshold`.
import {
  durationAt,
  getField,
  InputError,
  LIMITS,
  phasesOf,
  presentUsers,
  replay,
  setField,
  total,
  type Network,
  type NetworkResult,
  type NetworkSchedule,
  type Schedule,
  type User,
} from '@coopmac/model';
import { asScenario, flowsOf, initialEnergyOf, isChannelPhase, isPairwise, physicsOf } from '@coopmac/model/internal';
import { lengthOf, type NetworkFamily } from '@coopmac/region';
import { fieldOf } from '../field.js';
import { floodedSlots, limitPrices, scaledPrices, suppliedSlots } from './prices.js';

/** The networks in which one field varies. */
export interface SizeFamily extends NetworkFamily {
  /** Whether a value can be too large. The optimum is then concave in it, and otherwise it never falls. */
  readonly hasPeak?: boolean;
  /** Whether the value has a say in whether a silent node survives. */
  readonly sustains?: boolean;
  /** Where 0 is no value: a network whose schedules are likely to run at any value, however small. */
  readonly bare?: Network;
}

/** A field of a network that is to be sized. */
interface Sized {
  readonly network: Network;
  readonly field: string;
  /** The indices of the users that it belongs to, and those users. */
  readonly indices: readonly number[];
  readonly users: readonly User[];
  /** The network with the field at this value, or multiplied by it where it is a series. `null` takes it away. */
  readonly at: (value: number | null) => Network;
  readonly isFactor: boolean;
}

const largest = (values: readonly number[]): number => values.reduce((most, value) => Math.max(most, value), 0);

/** Stands for no limit: no amount in a scenario is larger. */
const UNLIMITED = LIMITS.magnitude;

/** A field that may be absent. The search begins there, and `enough` turns that schedule into a finite value. */
function limit({ at }: Sized, enough: NonNullable<NetworkFamily['tighten']>, least = 0): NetworkFamily {
  // A field that cannot be set, such as a backlogged user's deadline, is refused before any solve.
  at(least || 1);
  const atOrAbsent = (value: number): Network => at(value < UNLIMITED ? value : null);
  return { at: atOrAbsent, least, includesLeast: true, most: UNLIMITED, first: UNLIMITED, tighten: enough };
}

/** A field that may grow without end: in effect, nearly as far as the magnitudes of a scenario allow. */
function growing({ at }: Sized, first: number, carry: NonNullable<NetworkFamily['carry']>): NetworkFamily {
  const isAllowed = (value: number): boolean => {
    try {
      return Boolean(at(value));
    } catch {
      return false;
    }
  };
  const most = [1e60, 1e30, 1e15, 1e6].map((factor) => factor * first).find(isAllowed) ?? first;
  return { at, least: 0, includesLeast: isAllowed(0), most, first, carry };
}

function supply(sized: Sized, field: 'energy' | 'initialEnergy', first: number): NetworkFamily {
  const { network, indices } = sized;
  const flooded = floodedSlots(network, field, indices);
  const isLimited = (user: number): boolean =>
    (network.users[user].peakPower ?? network.users[user].packets) !== undefined;
  return growing(sized, first, (prices, from, to) => [
    // At a high signal-to-noise ratio, the price of energy falls as its amount rises.
    scaledPrices(prices, indices, from / to),
    limitPrices(prices, flooded, isLimited),
  ]);
}

const share = ({ at }: Sized, includesLeast = false): NetworkFamily => ({
  at,
  least: 0,
  includesLeast,
  most: 1,
  first: 1,
});

const gain = (sized: Sized): NetworkFamily =>
  growing(sized, (!sized.isFactor && Number(getField(sized.network, sized.field))) || 1, (prices, from, to) => [
    // At a low signal-to-noise ratio, a joule buys bits in proportion to the gain.
    scaledPrices(prices, sized.indices, to / from),
    limitPrices(prices, undefined, () => true),
  ]);

function highestPower({ network, indices }: Sized, result: NetworkSchedule): number {
  if (isPairwise(network)) {
    const parts = phasesOf(asScenario(network), result as Schedule).flatMap(({ users }) =>
      indices.map((k) => users[k]),
    );
    return largest(
      parts.map((part) => largest(Array.from(part.ownPower, (own, slot) => own + part.commonPower[slot]))),
    );
  }
  let highest = 0;
  flowsOf(physicsOf(network), result.phases?.filter(isChannelPhase) ?? [], (_phase, _slot, outcome) => {
    for (const user of indices) highest = Math.max(highest, outcome?.powers[user] ?? 0);
  });
  return highest;
}

/** The longest wait, from an arrival to the end of a slot, that this deadline allows. Nothing changes between such waits. */
function longestWait({ network, users }: Sized, deadline: number): number {
  let [longest, end, wait] = [0, 0, 0];
  for (let arrival = 0; arrival < network.slots; wait -= durationAt(network, arrival++)) {
    if (end <= arrival) [end, wait] = [arrival, 0];
    while (end < network.slots && wait + durationAt(network, end) <= deadline * (1 + 1e-9)) {
      wait += durationAt(network, end++);
    }
    if (users.some(({ data }) => data?.[arrival])) longest = Math.max(longest, wait);
  }
  return Number(longest.toPrecision(12));
}

const allEnergy = ({ users }: Network): number =>
  total(users.map((user) => total(user.energy) + initialEnergyOf(user)));

/** Joules of the order of the scenario's own, also where it has none. */
const someEnergy = (network: Network): number => allEnergy(network) || network.receiverNoise * lengthOf(network);

/** The share of the battery by which its first charge, left to leak, ends above what must be left. */
function spareShare(network: Network, { initialCharge = 0, leakage = 0, reserve = 0, finalCharge = 0 }: User): number {
  const seconds = lengthOf(network) - durationAt(network, network.slots - 1);
  return initialCharge * Math.exp(-leakage * seconds) - Math.max(reserve, finalCharge);
}

/** A battery whose first charge or floors are shares, which follow it. */
function batteryWithShares(sized: Sized, least: number): SizeFamily {
  const { network, users, at } = sized;
  const spare = users.map((user) => spareShare(network, user));
  const joules =
    someEnergy(network) + total(users.map(({ sleepPower = 0 }) => largest([sleepPower].flat()) * lengthOf(network)));
  const upTo = (most: number): NetworkFamily => {
    const first = Math.min(Math.max(users[0].battery ?? joules, least) || joules, most);
    return { at, least, includesLeast: true, most, first };
  };
  // Each joule of capacity must be filled from the harvest, which ends at some size.
  if (spare.some((part) => part < 0)) return { ...upTo((2 * joules) / -Math.min(...spare) + least), hasPeak: true };
  // Each brings energy along, or a beacon may bring any amount.
  if (spare.some((part) => part > 0) || typeof network.channel === 'object') {
    const indices = sized.indices.filter((_, i) => spare[i] > 0);
    return { ...supply({ ...sized, indices }, 'initialEnergy', upTo(Infinity).first), least, includesLeast: true };
  }
  // Nothing changes once all the energy fits into the room above the first charge, and into that below it.
  const rooms = users.flatMap(({ initialCharge = 0, reserve = 0 }) => [1 - initialCharge, initialCharge - reserve]);
  return upTo(joules / Math.min(1, ...rooms.filter((room) => room > 0)) + least);
}

function battery(sized: Sized): SizeFamily {
  const { network, users } = sized;
  const least = largest(users.map((user) => user.initialEnergy ?? 0));
  if (users.some(({ initialCharge, reserve, finalCharge }) => [initialCharge, reserve, finalCharge].some(Boolean)))
    return batteryWithShares(sized, least);
  const received = (result: NetworkResult): number =>
    typeof network.channel === 'object' ? total(replay(network, result).users.map(({ energy }) => energy.received)) : 0;
  return limit(sized, (_, result) => allEnergy(network) + received(result), least);
}

function initialEnergy(sized: Sized): NetworkFamily {
  const { network, users, at } = sized;
  const most = Math.min(...users.map(({ battery = Infinity }) => battery));
  if (most < Infinity) return { at, least: 0, includesLeast: true, most, first: most };
  return supply(sized, 'initialEnergy', someEnergy(network));
}

function bandwidth(sized: Sized): NetworkFamily {
  const { network } = sized;
  if (network.users[0].packets && !network.channel) {
    const message =
      "Packet radios do not use the scenario's bandwidth. Sweep packets.bandwidth to see what LoRa's does.";
    throw new InputError([{ path: 'field', message }]);
  }
  const supplied = suppliedSlots(network);
  return growing(sized, network.bandwidth, (prices, from, to) => {
    // A joule buys bits in proportion to the bandwidth, since the noise is a power of its own.
    const scaled = scaledPrices(prices, [...network.users.keys()], to / from);
    return [scaled, limitPrices(scaled, supplied, () => false)];
  });
}

/** A number that the user's own channel reads, which is taken to help, and to need more than 0. */
function parameter(sized: Sized): NetworkFamily {
  const { network, field, isFactor } = sized;
  if (typeof network.channel !== 'object') {
    const message = `Only a channel of your own reads ${field}, and this scenario has none. Give one, or size another field.`;
    throw new InputError([{ path: 'field', message }]);
  }
  const first = (!isFactor && Math.abs(Number(getField(network, field)))) || 1;
  return { ...growing(sized, first, () => []), includesLeast: false };
}

/** The network in which these users store none of their harvest. */
function withoutStoring({ network, indices }: Sized): Network {
  const unstored = (user: User): User =>
    user.bypass ? { ...user, battery: 0, initialEnergy: undefined } : { ...user, energy: user.energy.map(() => 0) };
  return { ...network, users: network.users.map((user, k) => (indices.includes(k) ? unstored(user) : user)) };
}

const FAMILIES: Readonly<Record<string, ((sized: Sized) => SizeFamily) | undefined>> = {
  battery: (sized) => ({ ...battery(sized), sustains: true }),
  energy: (sized) => ({ ...supply(sized, 'energy', 1), sustains: true }),
  peakPower: (sized) => limit(sized, (_, result) => highestPower(sized, result)),
  bandwidth,
  buffer: (sized) =>
    limit(sized, (_, result) => {
      const { users } = replay(sized.network, result);
      const queued = sized.indices.filter((user) => users[user].queue);
      return largest(queued.map((user) => users[user].data.arrived + (users[user].data.handedIn ?? 0)));
    }),
  deadline: (sized) => limit(sized, (value) => longestWait(sized, value)),
  dutyCycle: (sized) => share(sized),
  initialEnergy: (sized) => ({ ...initialEnergy(sized), sustains: true }),
  initialCharge: (sized) => ({ ...share(sized, true), sustains: true }),
  amplifierEfficiency: (sized) => ({
    ...share(sized),
    carry: (prices, from, to) => [scaledPrices(prices, sized.indices, to / from)],
  }),
  storageEfficiency: (sized) => ({ ...share(sized), sustains: true, bare: withoutStoring(sized) }),
  transferEfficiency: (sized) => ({ ...share(sized, true), at: (value) => sized.at(value > 0 ? value : null) }),
  receiverGain: gain,
  partnerGain: gain,
  parameters: parameter,
};

/** Throws `InputError` for a field that cannot be sized. */
export function checkSizable(field: string): void {
  const { name } = fieldOf(field);
  if (FAMILIES[name]) return;
  const message = `The optimum does not rise with ${name}, so no value of it is the least that is enough. Size one of ${Object.keys(FAMILIES).join(', ')}, or sweep ${name} to see what it does.`;
  throw new InputError([{ path: 'field', message }]);
}

/** The SI unit of a field's values, or `×` where it is a series in this network, and so is sized by a factor. */
export function unitOf(field: string, network?: Network): string {
  const { name, index, unit, isSeries } = fieldOf(field);
  const isList = (user: User, k: number): boolean =>
    k === (index ?? k) &&
    (Array.isArray(user[name as keyof User]) || (name === 'partnerGain' && user.partnerGains !== undefined));
  const isVarying =
    name === 'parameters' ? network && Array.isArray(getField(network, field)) : network?.users.some(isList);
  return isSeries || isVarying ? '×' : unit;
}

/** The networks in which one field varies, and the unit of its values. Throws `InputError` where it cannot be sized. */
export function familyOf(network: Network, field: string): { family: SizeFamily; unit: string } {
  checkSizable(field);
  const { name, index } = fieldOf(field);
  // This refuses a user that is not there.
  getField(network, field);
  const indices = index === undefined ? presentUsers(network) : [index];
  const users = indices.map((k) => network.users[k]);
  const unit = unitOf(field, network);
  const isFactor = unit === '×';
  const at: Sized['at'] = (value) => setField(network, field, isFactor && value !== null ? { factor: value } : value);
  const make = FAMILIES[name] as (sized: Sized) => SizeFamily;
  return { family: make({ network, field, indices, users, at, isFactor }), unit };
}
