// The one link that a policy is learned for, and its model.
import {
  batteryRules,
  gainAt,
  mapSeries,
  queueCapacities,
  total,
  type Network,
  type StoreRules,
  type User,
} from '@coopmac/model';
import { bitsOf, joulesOf } from '../slot/plan.js';
import { radiosOf } from '../slot/radios.js';
import { bestPlan } from '../slot/spend.js';
import { chainOf, clockOf, edgesOf, periodOf, type Chain, type Clock, type Samples } from './markov.js';

/** How finely the states are cut. A queue multiplies their number, so the rest is coarser beside one. */
const FINENESS = {
  backlogged: { battery: 81, harvest: 8, gain: 12 },
  queued: { battery: 33, harvest: 6, gain: 6 },
  queue: 13,
  data: 5,
  /** The ratio of one amount that may be spent to the next. Bits are smooth in it, so it loses about 0.1%. */
  spending: 1.12,
  /** The least such amount, as a share of the mean harvest. */
  leastSpending: 0.02,
  /** A store without a limit is given room for so many times the root of the slots, in mean arrivals. */
  room: 3,
};

/** What spending some joules does. */
export interface Move {
  /** The joules that the battery must have for it. */
  readonly budget: number;
  readonly joules: number;
  readonly bits: number;
}

export interface Link {
  readonly radio: User;
  readonly rules: StoreRules;
  /** The slots of the longest draw. */
  readonly slots: number;
  readonly seconds: number;
  /** Joules of sleep in a slot. */
  readonly sleep: number;
  readonly clock: Clock;
  readonly harvest: Chain;
  readonly gain: Chain;
  /** All zeros for a backlogged link. */
  readonly data: Chain;
  /** The joules that can be drawn, at which values are kept. They are spaced as squares, so closer where joules are scarce. */
  readonly batteries: readonly number[];
  /** The same for the bits that wait, evenly spaced. A backlogged link has only 0. */
  readonly queues: readonly number[];
  /** The most bits that outlast their slot, by the deadline. */
  readonly lasting: number;
  /** For each class of gain and each of `queues`, by rising budget. */
  readonly moves: readonly (readonly (readonly Move[])[])[];
}

const meanOf = (samples: Samples): number => total(samples.map(total)) / total(samples.map(({ length }) => length));
const mostOf = (samples: Samples): number => samples.flat().reduce((most, value) => Math.max(most, value), 0);

/** Packets are heard or not, so only their thresholds matter. Other rates follow the gain's logarithm, so classes are even. */
function gainEdges({ packets }: User, gains: Samples, most: number): number[] {
  if (!packets) return edgesOf(gains, most, 0);
  const least = packets.map(({ sensitivity = 0, power = 1 }) => ((1 - 1e-13) * sensitivity) / power);
  const seen = gains.flat();
  const [lowest, highest] = [seen.reduce((a, b) => Math.min(a, b)), mostOf(gains)];
  return [...new Set(least)].filter((edge) => edge > lowest && edge <= highest).sort((a, b) => a - b);
}

/** What the simulator itself makes of each budget, so that the physics is that of the runs. */
function movesOf(draw: Network, gain: number, queue: number, budgets: readonly number[]): Move[] {
  const slot = mapSeries(draw, (series) => [total(series) / series.length]);
  const radios = radiosOf({
    ...slot,
    weights: slot.weights.map(() => 1),
    users: slot.users.map((user, k) => (k === 0 ? { ...user, receiverGain: gain } : user)),
  });
  const alone = (amount: number): number[] => radios.network.users.map((_, user) => (user === 0 ? amount : 0));
  const moves: Move[] = [];
  for (const budget of budgets) {
    const plan = bestPlan(radios, 0, { battery: alone(budget), queue: alone(queue) });
    const [bits, joules] = [bitsOf(plan, 0), joulesOf(radios.network, 0, plan, 0)];
    if (bits > (1 + 1e-9) * (moves.at(-1)?.bits ?? -1))
      moves.push({ budget: Math.min(Math.max(joules, 0), budget), joules, bits });
    if (bits >= (1 - 1e-9) * queue) break;
  }
  return moves;
}

function queuesOf(draws: readonly Network[], data: Samples, slots: number): Pick<Link, 'queues' | 'lasting'> {
  const { data: has, buffer = Infinity, deadline, packets } = draws[0].users[0];
  if (!has) return { queues: [0], lasting: 0 };
  const older = (draw: Network, index: number): number[] =>
    Array.from(queueCapacities(draw, 0) ?? [], (most, slot) => Math.max(most - data[index][slot], 0));
  // The state has no ages. Bits are taken to outlast a slot as far as they do on average, which is exact for steady data.
  const lasting = deadline === undefined ? Infinity : meanOf(draws.map(older));
  const roomy = FINENESS.room * Math.sqrt(slots) * meanOf(data) + mostOf(data);
  const top = Math.min(buffer, Math.min(lasting, roomy) + mostOf(data)) || 1;
  const payload = Math.min(...(packets ?? []).map((packet) => packet.payload));
  const even = top / (FINENESS.queue - 1);
  const step = packets ? Math.ceil(even / payload) * payload : even;
  return { queues: Array.from({ length: Math.ceil(top / step - 1e-9) + 1 }, (_, at) => at * step), lasting };
}

/** So many points of the battery, and the amounts that a move may spend, both rising. */
function joulesToTry(
  draws: readonly Network[],
  energy: Samples,
  slots: number,
  period: number,
  points: number,
): { batteries: number[]; budgets: number[] } {
  const rules = batteryRules(draws[0], 0);
  const [mean, most] = [meanOf(energy), mostOf(energy)];
  const initial = draws.reduce((joules, draw) => Math.max(joules, batteryRules(draw, 0).initial), 0);
  const roomy = initial + Math.max(FINENESS.room * Math.sqrt(slots), period) * mean + 2 * most;
  const stored =
    rules.capacity < Infinity ? Math.min(rules.capacity - (rules.floor ?? 0), initial + slots * most) : roomy;
  const top = stored + (rules.bypass ? most : 0) || 1;
  const batteries = Array.from({ length: points }, (_, at) => top * (at / (points - 1)) ** 2);
  const ladder = [...batteries];
  const least = Math.max(FINENESS.leastSpending * (mean + initial / slots), 1e-9 * top);
  for (let joules = top; joules > least; joules /= FINENESS.spending) ladder.push(joules);
  for (const packet of draws[0].users[0].packets ?? []) ladder.push(Math.min(packet.energy, top));
  return { batteries, budgets: [...new Set(ladder)].sort((a, b) => a - b) };
}

/** Estimates the model from checked draws. `period` is in slots, and is sought where it is not given. */
export function linkOf(draws: readonly Network[], period: number | undefined): Link {
  const [first] = draws;
  const [radio] = first.users;
  const { slotDuration: seconds } = first;
  const seriesOf = (of: (user: User) => User['receiverGain']): Samples =>
    draws.map(({ users, slots }) => Array.from({ length: slots }, (_, slot) => gainAt(of(users[0]), slot)));
  const [energy, gains, data] = [
    seriesOf((user) => user.energy),
    seriesOf((user) => user.receiverGain),
    seriesOf((user) => user.data ?? 0),
  ];
  const slots = energy.reduce((most, { length }) => Math.max(most, length), 0);
  const fineness = radio.data ? FINENESS.queued : FINENESS.backlogged;
  const clock = clockOf(period ?? periodOf(energy, 86_400 / seconds));
  const gain = chainOf(gains, gainEdges(radio, gains, fineness.gain), clockOf(1));
  const { batteries, budgets } = joulesToTry(draws, energy, slots, clock.period, fineness.battery);
  const { queues, lasting } = queuesOf(draws, data, slots);
  return {
    radio,
    rules: batteryRules(first, 0),
    slots,
    seconds,
    clock,
    gain,
    batteries,
    queues,
    lasting,
    sleep: seconds * meanOf(seriesOf((user) => user.sleepPower ?? 0)),
    harvest: chainOf(energy, edgesOf(energy, fineness.harvest), clock),
    data: chainOf(data, edgesOf(data, FINENESS.data), clock, false),
    moves: gain.values[0].map((value) =>
      queues.map((bits) => movesOf(first, value, radio.data ? bits : Infinity, budgets)),
    ),
  };
}
