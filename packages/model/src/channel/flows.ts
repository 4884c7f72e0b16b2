// What phases of a channel do to each user in each slot.
import type { Mode } from '../radio/modes.js';
import type { ChannelPhase, NetworkSchedule, Phase, Transmission, UserSchedule } from '../run/result.js';
import { isPairwise } from '../scenario/pair.js';
import { durationAt } from '../scenario/scenario.js';
import type { ModeOutcome } from './channel.js';
import type { Physics } from './physics.js';

/** One user's series. `bits` reach the receiver from its queue, and its powers are means over the slot. */
export interface UserFlows extends Transmission<Float64Array> {
  /** Joules for its amplifier, its circuits, its listening and the modes' own draws. */
  readonly drawn: Float64Array;
  /** Joules from negative draws. */
  readonly received: Float64Array;
  /** Bits that join its queue from another's, and that leave it for another's. */
  readonly handedIn: Float64Array;
  readonly handedOn: Float64Array;
  /** The share of the slot that it is on air. */
  readonly onAir: Float64Array;
}

/** Whether a phase has settings, and not the bits and powers of two users. */
export const isChannelPhase = (phase: Phase | ChannelPhase): phase is ChannelPhase => 'setting' in phase;

function noFlows(slots: number): UserFlows {
  const all = new Float64Array(8 * slots);
  const part = (at: number): Float64Array => all.subarray(at * slots, (at + 1) * slots);
  return {
    bits: part(0),
    ownPower: part(1),
    commonPower: part(2),
    drawn: part(3),
    received: part(4),
    handedIn: part(5),
    handedOn: part(6),
    onAir: part(7),
  };
}

/** Adds up the points. `inspect` sees each one, with no outcome where its setting is not the mode's and so is left out. */
export function flowsOf(
  { network, modes }: Physics,
  phases: readonly ChannelPhase[],
  inspect?: (phase: number, slot: number, outcome: ModeOutcome | undefined) => void,
): UserFlows[] {
  const { slots, users } = network;
  const flows = users.map(() => noFlows(slots));
  const byName = new Map(modes.map((mode) => [mode.name, mode]));
  phases.forEach(({ mode: name, share: shares, setting: settings }, phase) => {
    const mode = byName.get(name);
    for (let slot = 0; slot < slots; slot++) {
      const share = shares[slot];
      if (!(share > 0 && share < Infinity)) continue;
      const outcome = mode?.accepts(settings[slot]) ? mode.at(slot, settings[slot] as number[]) : undefined;
      inspect?.(phase, slot, outcome);
      if (!mode || !outcome) continue;
      const seconds = share * durationAt(network, slot);
      const { rates, powers, draws } = outcome;
      mode.streams.forEach(({ from, to }, stream) => {
        flows[from][to === undefined ? 'bits' : 'handedOn'][slot] += seconds * rates[stream];
        if (to !== undefined) flows[to].handedIn[slot] += seconds * rates[stream];
      });
      const beam = mode.beam?.(settings[slot]);
      for (let user = 0; user < users.length; user++) {
        const flow = flows[user];
        const extra = draws ? draws[user] : 0;
        const common = beam?.[mode.senders.indexOf(user)] ?? 0;
        const watts = powers[user] / (users[user].amplifierEfficiency ?? 1) + mode.waking[user];
        flow.drawn[slot] += seconds * (watts + Math.max(extra, 0));
        flow.received[slot] -= seconds * Math.min(extra, 0);
        flow.ownPower[slot] += share * (common > 0 ? settings[slot][mode.senders.indexOf(user)] : powers[user]);
        flow.commonPower[slot] += share * common;
        flow.onAir[slot] += share * mode.airtime[user];
      }
    }
  });
  return flows;
}

/** One phase for each mode, at the mean powers of its points. The rate regions are convex, so that loses nothing. */
function pairPhases(physics: Physics, phases: readonly ChannelPhase[]): Phase[] {
  const { slots } = physics.network;
  return [...new Set(phases.map(({ mode }) => mode))].map((mode) => {
    const share = new Float64Array(slots);
    const entries = phases.filter((phase) => phase.mode === mode);
    const flows = flowsOf(physics, entries, (phase, slot) => (share[slot] += entries[phase].share[slot]));
    const whileItLasts = (mean: Float64Array): Float64Array => mean.map((watts, slot) => watts && watts / share[slot]);
    const [first, second] = [flows[0], flows.at(1) ?? noFlows(slots)].map(({ bits, ownPower, commonPower }) => ({
      bits,
      ownPower: whileItLasts(ownPower),
      commonPower: whileItLasts(commonPower),
    }));
    return { mode: mode as Mode, share, users: [first, second] };
  });
}

/** The schedule that these phases make, with each user's totals and `extras`, in the form that its network's results have. */
export function scheduleOf(
  physics: Physics,
  phases: readonly ChannelPhase[],
  extras: readonly Partial<UserSchedule>[] = [],
): NetworkSchedule {
  const users = flowsOf(physics, phases).map(({ bits, ownPower, commonPower }, user) => ({
    ...extras.at(user),
    bits,
    ownPower,
    commonPower,
  }));
  return { users, phases: isPairwise(physics.network) ? pairPhases(physics, phases) : phases };
}
