// The fields in which the optimum rises, each as a family of scenarios for `findThreshold`.
import {
  durationAt,
  InputError,
  LIMITS,
  phasesOf,
  poweredSlots,
  presentUsers,
  setField,
  total,
  type Result,
  type Scenario,
  type User,
} from '@coopmac/model';
import { lengthOf, type Family } from '@coopmac/region';
import { fieldOf } from '../field.js';
import { floodedSlots, limitPrices, scaledPrices } from './prices.js';

/** A field of a scenario that is to be sized. */
interface Sized {
  readonly scenario: Scenario;
  /** The indices of the users that it belongs to, and those users. */
  readonly indices: readonly number[];
  readonly users: readonly User[];
  /** The scenario with the field at this value, or multiplied by it where it is a series. `null` takes it away. */
  readonly at: (value: number | null) => Scenario;
  readonly isFactor: boolean;
}

const largest = (values: readonly number[]): number => values.reduce((most, value) => Math.max(most, value), 0);

/** Stands for no limit: no amount in a scenario is larger. */
const UNLIMITED = LIMITS.magnitude;

/** A field that may be absent. The search begins there, and `enough` turns that schedule into a finite value. */
function limit({ at }: Sized, enough: NonNullable<Family['tighten']>, least = 0): Family {
  // A field that cannot be set, such as a backlogged user's deadline, is refused before any solve.
  at(least || 1);
  const atOrAbsent = (value: number): Scenario => at(value < UNLIMITED ? value : null);
  return { at: atOrAbsent, least, includesLeast: true, most: UNLIMITED, first: UNLIMITED, tighten: enough };
}

/** A field that may grow without end: in effect, nearly as far as the magnitudes of a scenario allow. */
function growing({ at }: Sized, first: number, carry: NonNullable<Family['carry']>): Family {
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

function supply(sized: Sized, field: 'energy' | 'initialEnergy', first: number): Family {
  const { scenario, indices } = sized;
  const flooded = floodedSlots(scenario, field, indices);
  return growing(sized, first, (prices, from, to) => [
    // At a high signal-to-noise ratio, the price of energy falls as its amount rises.
    scaledPrices(prices, indices, from / to),
    limitPrices(prices, flooded, (user) => scenario.users[user].peakPower !== undefined),
  ]);
}

const efficiency = ({ at }: Sized): Family => ({ at, least: 0, includesLeast: false, most: 1, first: 1 });

const gain = (sized: Sized, field: 'receiverGain' | 'partnerGain'): Family =>
  growing(
    sized,
    (!sized.isFactor && largest(sized.users.map((user) => Number(user[field])))) || 1,
    (prices, from, to) => [
      // At a low signal-to-noise ratio, a joule buys bits in proportion to the gain.
      scaledPrices(prices, sized.indices, to / from),
      limitPrices(prices, undefined, () => true),
    ],
  );

function highestPower({ scenario, indices }: Sized, result: Result): number {
  const parts = phasesOf(scenario, result).flatMap(({ users }) => indices.map((user) => users[user]));
  return largest(parts.map((part) => largest(Array.from(part.ownPower, (own, slot) => own + part.commonPower[slot]))));
}

/** The longest wait, from an arrival to the end of a slot, that this deadline allows. Nothing changes between such waits. */
function longestWait({ scenario, users }: Sized, deadline: number): number {
  let [longest, end, wait] = [0, 0, 0];
  for (let arrival = 0; arrival < scenario.slots; wait -= durationAt(scenario, arrival++)) {
    if (end <= arrival) [end, wait] = [arrival, 0];
    while (end < scenario.slots && wait + durationAt(scenario, end) <= deadline * (1 + 1e-9)) {
      wait += durationAt(scenario, end++);
    }
    if (users.some(({ data }) => data?.[arrival])) longest = Math.max(longest, wait);
  }
  return Number(longest.toPrecision(12));
}

const allEnergy = ({ users }: Scenario): number =>
  total(users.map(({ energy, initialEnergy = 0 }) => total(energy) + initialEnergy));

const FAMILIES: Readonly<Record<string, ((sized: Sized) => Family) | undefined>> = {
  battery: (sized) =>
    limit(sized, () => allEnergy(sized.scenario), largest(sized.users.map((user) => user.initialEnergy ?? 0))),
  energy: (sized) => supply(sized, 'energy', 1),
  peakPower: (sized) => limit(sized, (_, result) => highestPower(sized, result)),
  bandwidth(sized) {
    const powered = poweredSlots(sized.scenario);
    return growing(sized, sized.scenario.bandwidth, (prices, from, to) => {
      // A joule buys bits in proportion to the bandwidth, since the noise is a power of its own.
      const scaled = scaledPrices(prices, [0, 1], to / from);
      return [scaled, limitPrices(scaled, powered, () => false)];
    });
  },
  buffer: (sized) => limit(sized, () => largest(sized.users.map(({ data = [] }) => total(data)))),
  deadline: (sized) => limit(sized, (value) => longestWait(sized, value)),
  initialEnergy(sized) {
    const { scenario, users, at } = sized;
    const most = Math.min(...users.map(({ battery = Infinity }) => battery));
    if (most < Infinity) return { at, least: 0, includesLeast: true, most, first: most };
    return supply(sized, 'initialEnergy', allEnergy(scenario) || scenario.receiverNoise * lengthOf(scenario));
  },
  amplifierEfficiency: (sized) => ({
    ...efficiency(sized),
    carry: (prices, from, to) => [scaledPrices(prices, sized.indices, to / from)],
  }),
  storageEfficiency: efficiency,
  transferEfficiency: (sized) => ({
    ...efficiency(sized),
    at: (value) => sized.at(value > 0 ? value : null),
    includesLeast: true,
  }),
  receiverGain: (sized) => gain(sized, 'receiverGain'),
  partnerGain: (sized) => gain(sized, 'partnerGain'),
};

/** The scenarios in which one field varies, and the unit of its values. Throws `InputError` where it cannot be sized. */
export function familyOf(scenario: Scenario, field: string): { family: Family; unit: string } {
  const { name, user, unit } = fieldOf(field);
  const make = FAMILIES[name];
  if (!make) {
    const message = `The optimum does not rise with ${name}, so no value of it is the least that is enough. Size one of ${Object.keys(FAMILIES).join(', ')}, or sweep ${name} to see what it does.`;
    throw new InputError([{ path: 'field', message }]);
  }
  const indices = user === undefined ? presentUsers(scenario) : [user];
  const users = indices.map((index) => scenario.users[index]);
  const isFactor = users.some((each) => Array.isArray(each[name as keyof User]));
  const at: Sized['at'] = (value) => setField(scenario, field, isFactor && value !== null ? { factor: value } : value);
  return { family: make({ scenario, indices, users, at, isFactor }), unit: isFactor ? '×' : unit };
}
