// The best use of given joules in one slot. Each joint mode gets its best share, with the users alone in the time that it
// leaves, and these compete with time-division. That takes a few searches along one line each.
import {
  bitsPerNat,
  durationAt,
  mapPair,
  receiverSnrPerWatt,
  SCHEME_MODES,
  wakingPower,
  type Mode,
  type Scenario,
} from '@coopmac/model';
import { burstPower } from './burst.js';
import { drawnIn, isOnAir, sentIn, SILENT, soloMode, type Levels, type SlotPhase } from './plan.js';
import { bestBits, channelOf, leanPhase, type Channel } from './rates.js';
import { peakOf } from './peak.js';

/** A share is sought down to e^−30 of the longest, and found to about 1e-7 of itself. */
const [LOG_RANGE, SHARE_STEPS] = [30, 40];

/** A slot, with the joules that may be drawn in it and the bits that are worth sending. */
interface Budget extends Levels {
  readonly scenario: Scenario;
  readonly slot: number;
}

/** The weighted bits of some phases. */
export const worthOf = ({ weights }: Scenario, phases: readonly SlotPhase[]): number =>
  weights[0] * sentIn(phases, 0) + weights[1] * sentIn(phases, 1);

/** The worth of some phases. Once they empty the queues, up to as much again for the joules that they save. */
function merit({ scenario, slot, battery, queue }: Budget, phases: readonly SlotPhase[]): number {
  const worth = worthOf(scenario, phases);
  if (worth === 0 || queue.some((bits, user) => sentIn(phases, user) < (1 - 1e-12) * bits)) return worth;
  const drawn = drawnIn(scenario, slot, phases, 0) + drawnIn(scenario, slot, phases, 1);
  return worth * (2 - drawn / (battery[0] + battery[1]));
}

/** Watts that a user can radiate, if it is awake in a mode for this share of the slot. */
function affordable({ scenario, slot, battery }: Budget, user: number, mode: Mode, share: number): number {
  const radio = scenario.users[user];
  const spare = battery[user] / (share * durationAt(scenario, slot)) - wakingPower(radio, mode);
  return Math.min(Math.max(spare, 0) * (radio.amplifierEfficiency ?? 1), radio.peakPower ?? Infinity);
}

/** The best phase in which both users are awake, or none where one of them cannot be woken. */
function together(budget: Budget, mode: Mode): SlotPhase[] {
  const { scenario, slot, battery, queue } = budget;
  const channel = (share: number): Channel =>
    channelOf(scenario, slot, mode, share, [affordable(budget, 0, mode, share), affordable(budget, 1, mode, share)]);
  const phase = (chosen: Channel, rough: boolean): SlotPhase[] => [
    leanPhase(chosen, bestBits(chosen, scenario.weights, queue, rough)),
  ];
  const waking = mapPair(scenario.users, (radio) => wakingPower(radio, mode) * durationAt(scenario, slot));
  if (waking[0] + waking[1] === 0) return phase(channel(1), false);

  const longest = Math.min(1, ...waking.map((joules, user) => (joules > 0 ? battery[user] / joules : 1)));
  if (longest === 0) return [];
  const atLog = (log: number): SlotPhase[] => phase(channel(longest * Math.exp(log)), true);
  return atLog(peakOf((log) => merit(budget, atLog(log)), -LOG_RANGE, 0, SHARE_STEPS));
}

/** For a user that sends alone, its best phase within a given share: at the burst power, or above it to fill the share. */
function alone(budget: Budget, user: 0 | 1): (time: number) => SlotPhase {
  const { scenario, slot, battery, queue } = budget;
  const radio = scenario.users[user];
  const { circuitPower = 0, amplifierEfficiency = 1, peakPower = Infinity } = radio;
  const [mode, h, perNat] = [soloMode(user), receiverSnrPerWatt(scenario, user, slot), bitsPerNat(scenario, slot)];
  const burst = Math.min(burstPower(radio, h), peakPower);
  return (time) => {
    const enough = Math.expm1(queue[user] / (time * perNat)) / h;
    const ownPower = Math.max(burst, Math.min(affordable(budget, user, mode, time), enough));
    const rate = perNat * Math.log1p(h * ownPower);
    if (!(time > 0 && rate > 0)) return { mode, share: 0, users: [SILENT, SILENT] };
    const joules = (ownPower / amplifierEfficiency + circuitPower) * durationAt(scenario, slot);
    const share = Math.min(time, battery[user] / joules, queue[user] / rate);
    const sending = { bits: Math.min(share * rate, queue[user]), ownPower, commonPower: 0 };
    return { mode, share, users: user === 0 ? [sending, SILENT] : [SILENT, sending] };
  };
}

/** The best time-division within a share of the slot. */
function timeDivided(budget: Budget, time: number): SlotPhase[] {
  const [first, second] = [alone(budget, 0), alone(budget, 1)];
  const unhurried = [first(time), second(time)];
  if (unhurried[0].share + unhurried[1].share <= time) return unhurried;
  const split = (share: number): SlotPhase[] => [first(share), second(time - share)];
  return split(peakOf((share) => merit(budget, split(share)), 0, time, SHARE_STEPS));
}

/** Some phases, and time-division with whatever time, joules and bits they leave. */
function withRestDivided(budget: Budget, phases: readonly SlotPhase[]): SlotPhase[] {
  const { scenario, slot } = budget;
  const time = 1 - (phases.at(0)?.share ?? 0);
  const left = (held: number, used: number): number => (used < (1 - 1e-9) * held ? held - used : 0);
  const battery = mapPair(budget.battery, (joules, user) => left(joules, drawnIn(scenario, slot, phases, user)));
  const queue = mapPair(budget.queue, (bits, user) => (battery[user] > 0 ? left(bits, sentIn(phases, user)) : 0));
  return [...phases, ...timeDivided({ scenario, slot, battery, queue }, time)];
}

/** The best that one joint mode and time-division can do. */
export function searched(budget: Budget): SlotPhase[] {
  const { scheme, users } = budget.scenario;
  const modes = SCHEME_MODES[scheme];
  const joint = modes.filter((mode) => mode === 'cooperative' || mode === 'independent');
  // Time-division gains nothing over the ordinary channel unless sleep saves energy.
  const dividesTime = modes.includes('first') && (joint.length === 0 || users.some((user) => user.circuitPower));
  const choices = joint.map((mode) => together(budget, mode).filter(isOnAir));
  const filled = dividesTime
    ? [[], ...choices].map((phases) => withRestDivided(budget, phases).filter(isOnAir))
    : choices;
  return filled.reduce((best, phases) => (merit(budget, phases) > (1 + 1e-9) * merit(budget, best) ? phases : best));
}
