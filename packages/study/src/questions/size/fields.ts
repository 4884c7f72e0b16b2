// The fields that can be sized, each with its family of networks.
import {
  durationAt,
  getField,
  InputError,
  phasesOf,
  presentUsers,
  replay,
  setField,
  type Network,
  type NetworkSchedule,
  type Schedule,
  type User,
} from '@coopmac/model';
import { asScenario, flowsOf, isChannelPhase, isPairwise, physicsOf } from '@coopmac/model/internal';
import type { NetworkFamily } from '@coopmac/region';
import { fieldOf } from '../field.js';
import { batteryFamily } from './battery.js';
import { growing, largest, limit, share, someEnergy, supply, type Sized, type SizeFamily } from './family.js';
import { limitPrices, scaledPrices, suppliedSlots } from './prices.js';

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
  battery: (sized) => ({ ...batteryFamily(sized), sustains: true }),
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
  dutyCycle: share,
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
