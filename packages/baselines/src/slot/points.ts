// One slot on any channel: modes at settings, each for a share of it.
import { durationAt, total, type ModeOutcome, type Network } from '@coopmac/model';
import { netDraw, type Physics, type PricedMode } from '@coopmac/model/internal';

/** A mode at a setting, with what it does in a whole slot. */
export interface Point {
  readonly mode: PricedMode;
  readonly setting: number[];
  readonly outcome: ModeOutcome;
  /** Joules that each user draws, less those that it receives. */
  readonly joules: readonly number[];
  /** Bits that leave each queue, less those that join it. */
  readonly bits: readonly number[];
}

/** A point for a share of the slot. */
export interface Use {
  readonly point: Point;
  readonly share: number;
}

export function pointOf(physics: Physics, slot: number, mode: PricedMode, setting: number[]): Point {
  const { network } = physics;
  const [outcome, seconds] = [mode.at(slot, setting), durationAt(network, slot)];
  const bits = network.users.map(() => 0);
  mode.streams.forEach(({ from, to }, stream) => {
    bits[from] += seconds * outcome.rates[stream];
    if (to !== undefined) bits[to] -= seconds * outcome.rates[stream];
  });
  return {
    mode,
    setting,
    outcome,
    bits,
    joules: bits.map((_, user) => seconds * netDraw(physics, mode, outcome, user)),
  };
}

/** One user's joules or bits over some uses. */
export function usedBy(uses: readonly Use[], what: 'joules' | 'bits', user: number): number {
  let sum = 0;
  for (const { point, share } of uses) sum += share * point[what][user];
  return sum;
}

/** Bits that reach the receiver from a user's queue. */
export function deliveredBy(uses: readonly Use[], user: number, seconds: number): number {
  let sum = 0;
  for (const { point, share } of uses) {
    point.mode.streams.forEach(({ from, to }, stream) => {
      if (from === user && to === undefined) sum += share * seconds * point.outcome.rates[stream];
    });
  }
  return sum;
}

/** One use for each built-in mode, at its mean setting, which gives the same bits for no more energy. */
export function merged(physics: Physics, slot: number, uses: readonly Use[]): Use[] {
  return [...new Set(uses.map(({ point }) => point.mode))].flatMap((mode) => {
    const own = uses.filter(({ point }) => point.mode === mode);
    if (own.length === 1 || !(mode.isBuiltIn || mode.isFixed)) return own;
    const share = total(own.map((use) => use.share));
    const mean = own[0].point.setting.map((_, at) =>
      total(own.map((use) => (use.share / share) * use.point.setting[at])),
    );
    return { point: pointOf(physics, slot, mode, mean), share };
  });
}

const commonDivisor = (a: number, b: number): number => (b < 1e-9 * a ? a : commonDivisor(b, a % b));

/** The share of a slot that a mode of packets takes for the fewest bits that fill whole packets on each of its legs. */
export function packetShare(network: Network, slot: number, { packets = [] }: PricedMode): number {
  const bits = packets.map(({ packet }) => packet.payload).reduce((a, b) => (a * b) / commonDivisor(a, b));
  return total(packets.map(({ packet }) => (packet.airtime * bits) / packet.payload)) / durationAt(network, slot);
}

/** How many whole packets fit into a count. What falls short of one by rounding is one. */
export const wholeOf = (packets: number): number => Math.floor(packets * (1 + 1e-11));
