import {
  durationAt,
  FEASIBILITY_TOLERANCE,
  isAwake,
  mapPair,
  rateLimits,
  total,
  wakingPower,
  type Pair,
  type Scenario,
} from '@coopmac/model';
import { drawnIn, isOnAir, type Levels, type Sending, type SlotPhase } from './plan.js';

/** In how many slots a policy asked for more than there was. Rounding, up to 1e-9 of the request, is not counted. */
export interface Cuts {
  /** Slots in which a user's power, time awake or passed energy was cut to what its battery held above its reserve. */
  readonly battery: number;
  /** Slots in which a user's bits were cut to its queue. */
  readonly queue: number;
  /** Slots in which bits were cut to what the channel carried. */
  readonly channel: number;
  /** Slots in which a user's power was cut to its peak. Absent where there were none. */
  readonly peak?: number;
  /** Slots whose phases together were cut to the slot's length. Absent where there were none. */
  readonly time?: number;
  /** Slots in which a user's time on air was cut to its duty cycle. Absent where there were none. */
  readonly duty?: number;
  /** Slots in which a part of a packet was left out. Absent where there were none. */
  readonly packet?: number;
}

/** Watts. No battery pays for this, and sums of it do not overflow. */
const HUGE_POWER = 1e200;

/** Two amounts, shrunk by one factor so that their sum fits. By ratios, since that sum may overflow. */
const shrink = (first: number, second: number, most: number): Pair<number> =>
  first + second <= most ? [first, second] : [most / (1 + second / first), most / (1 + first / second)];

/** The lesser of the two, noting the reason where the request exceeds the most by more than rounding. */
export type Limit = (asked: number, most: number, reason: keyof Cuts) => number;

export function startCutting(): { cut: Set<keyof Cuts>; limit: Limit } {
  const cut = new Set<keyof Cuts>();
  const limit: Limit = (asked, most, reason) => {
    if (asked * (1 - FEASIBILITY_TOLERANCE) > most) cut.add(reason);
    return Math.min(asked, most);
  };
  return { cut, limit };
}

/** One slot's request being cut down. */
interface Cutting {
  readonly scenario: Scenario;
  readonly slot: number;
  readonly limit: Limit;
}

function withPower(phase: SlotPhase, user: number, most: number): SlotPhase {
  const { bits, ownPower, commonPower } = phase.users[user];
  const [own, common] = shrink(ownPower, commonPower, most);
  const sending = { bits, ownPower: own, commonPower: common };
  return { ...phase, users: user === 0 ? [sending, phase.users[1]] : [phase.users[0], sending] };
}

function withinPeak({ scenario, limit }: Cutting, phase: SlotPhase, user: number): SlotPhase {
  const { ownPower, commonPower } = phase.users[user];
  const most = Math.min(limit(ownPower + commonPower, scenario.users[user].peakPower ?? Infinity, 'peak'), HUGE_POWER);
  return ownPower + commonPower > most ? withPower(phase, user, most) : phase;
}

/** Each phase keeps its part of the joules. Where waking costs energy it ends early, and elsewhere its power falls. */
function withinBattery(
  { scenario, slot, limit }: Cutting,
  phases: SlotPhase[],
  user: number,
  joules: number,
): SlotPhase[] {
  const radio = scenario.users[user];
  const drawn = drawnIn(scenario, slot, phases, user);
  if (limit(drawn, joules, 'battery') === drawn) return phases;
  return phases.map((phase) => {
    if (!isOnAir(phase) || !isAwake(phase.mode, user)) return phase;
    if (wakingPower(radio, phase.mode) > 0) return { ...phase, share: phase.share * (joules / drawn) };
    const part = joules * (drawnIn(scenario, slot, [phase], user) / drawn);
    return withPower(
      phase,
      user,
      (part * (radio.amplifierEfficiency ?? 1)) / (phase.share * durationAt(scenario, slot)),
    );
  });
}

/** Cuts a phase's bits to the queues and the channel, and takes them off `queue`. */
function withinRates(
  { scenario, slot, limit }: Cutting,
  { mode, share, users }: SlotPhase,
  queue: number[],
): SlotPhase {
  const own = mapPair(users, ({ ownPower, commonPower }) =>
    mode === 'cooperative' ? ownPower : ownPower + commonPower,
  );
  const common = mapPair(users, ({ commonPower }) => (mode === 'cooperative' ? commonPower : 0));
  const { each, sum } = rateLimits(scenario, slot, own, common, mode, share);
  const asked = mapPair(users, ({ bits }, user) => limit(limit(bits, queue[user], 'queue'), each[user], 'channel'));
  const sent = shrink(...asked, limit(asked[0] + asked[1], sum, 'channel'));
  sent.forEach((bits, user) => (queue[user] = Math.max(queue[user] - bits, 0)));
  return {
    mode,
    share,
    users: mapPair(sent, (bits, user): Sending => ({ bits, ownPower: own[user], commonPower: common[user] })),
  };
}

/** Shortens the phases that count by one factor, so that they take no more than this share of the slot. */
function withinTime(
  { limit }: Cutting,
  phases: SlotPhase[],
  most: number,
  reason: keyof Cuts,
  counts: (phase: SlotPhase) => boolean,
): SlotPhase[] {
  const busy = total(phases.map((phase) => (isOnAir(phase) && counts(phase) ? phase.share : 0)));
  if (limit(busy, most, reason) === busy) return phases;
  return phases.map((phase) => (counts(phase) ? { ...phase, share: (phase.share * most) / busy } : phase));
}

/**
 * What can be done of two users' phases. Powers are cut to the peak, the phases to the slot and the duty cycles, and what a
 * user draws to its battery. Its bits are cut to its queue and its own rate, and then both users' bits to the sum rate.
 */
export function cutPhases(cutting: Cutting, { battery, queue }: Levels, asked: readonly SlotPhase[]): SlotPhase[] {
  let phases = asked.map((phase) => withinPeak(cutting, withinPeak(cutting, phase, 0), 1));
  phases = withinTime(cutting, phases, 1, 'time', () => true);
  cutting.scenario.users.forEach(({ dutyCycle = 1 }, user) => {
    if (dutyCycle < 1) phases = withinTime(cutting, phases, dutyCycle, 'duty', ({ mode }) => isAwake(mode, user));
  });
  battery.forEach((joules, user) => (phases = withinBattery(cutting, phases, user, joules)));
  const waiting = [...queue];
  return phases.map((phase) => withinRates(cutting, phase, waiting)).filter(isOnAir);
}
