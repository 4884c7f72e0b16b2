// A schedule of packet radios, counted in packets.
import { flowsOf } from '../channel/flows.js';
import type { PricedMode } from '../channel/physics.js';
import { admit, channelPhasesOf } from '../proof/check-schedule.js';
import { Judge } from '../proof/judge.js';
import { sleepEnergy } from '../radio/taken.js';
import { total, type ChannelPhase, type NetworkSchedule } from '../run/result.js';
import { checkScenario } from '../scenario/check-scenario.js';
import { durationAt, type Network } from '../scenario/scenario.js';

/** The packets that one user sent in one way. The optimum may send a fraction of one. */
export interface PacketRoute {
  /** Whose bits they carry, counted from 0. */
  readonly user: number;
  /** The name of the packet in which that user sends them. */
  readonly packet: string;
  /** Who forwards them, in which of its own packets, and in how many. Absent where they go directly. */
  readonly relay?:
    | {
        /** The user that forwards, from 0. */
        readonly user: number;
        /** The name of its packet. */
        readonly packet: string;
        /** How many of those it sent. */
        readonly sent: number;
      }
    | undefined;
  /** How many the user sent. */
  readonly sent: number;
  /** How many of those reached the receiver. */
  readonly delivered: number;
  /** Seconds on air, the relay's included. */
  readonly airtime: number;
  /** Joules, with those that the relay draws to listen and to forward. */
  readonly joules: number;
}

/** One user's packets, by all routes. */
export interface UserPackets {
  /** How many of its own reached the receiver. */
  readonly delivered: number;
  /** How many it sent for others. */
  readonly forwarded: number;
  /** Seconds on air, forwarding included. */
  readonly airtime: number;
  /** The greatest share of any slot that it is on air, which its `dutyCycle` limits. */
  readonly busiest: number;
  /** All the joules that it draws, asleep and forwarding too, for each packet in `delivered`. `null` without any. */
  readonly joulesEach: number | null;
}

/** What {@link countPackets} finds. It is plain data. */
export interface PacketCount {
  /** Each way in which any packet was sent, in the order of the users. */
  readonly routes: readonly PacketRoute[];
  /** Each user's totals. */
  readonly users: readonly UserPackets[];
}

function routeOf(network: Network, mode: PricedMode, phases: readonly ChannelPhase[]): PacketRoute[] {
  const [first, second] = [mode.packets?.at(0), mode.packets?.at(1)];
  let [airtime, bits, joules] = [0, 0, 0];
  for (const { share } of first ? phases.filter((phase) => phase.mode === mode.name) : []) {
    for (let slot = 0; slot < network.slots; slot++) {
      if (!(share[slot] > 0)) continue;
      const seconds = share[slot] * durationAt(network, slot);
      const { rates, draws = [] } = mode.at(slot, []);
      airtime += seconds;
      bits += seconds * rates[0];
      joules += seconds * total(draws);
    }
  }
  if (!first || airtime === 0) return [];
  const sentBy = ({ user, packet }: typeof first): number => (airtime * mode.airtime[user]) / packet.airtime;
  return [
    {
      user: first.user,
      packet: first.packet.name,
      ...(second && { relay: { user: second.user, packet: second.packet.name, sent: sentBy(second) } }),
      sent: sentBy(first),
      delivered: bits / first.packet.payload,
      airtime,
      joules,
    },
  ];
}

/**
 * Counts the packets of a schedule: by each setting and relay, and for each user. Other radios have no routes. Like
 * `replay`, it does not judge, and throws `InputError` for a series of the wrong length.
 *
 * @example
 * ```ts
 * import { countPackets, parseNetwork } from '@coopmac/model';
 *
 * const packets = [{ name: 'fast', payload: '20 B', airtime: '50 ms', energy: '5 mJ' }];
 * const network = parseNetwork({ users: [{ energy: [1], packets }] });
 * const phases = [{ mode: 'user 1 fast', share: [0.5], setting: [[]] }];
 * const users = [{ bits: [1600], ownPower: [0], commonPower: [0] }];
 * console.log(countPackets(network, { users, phases }).routes[0].delivered); // 10
 * ```
 */
export function countPackets(network: Network, schedule: NetworkSchedule): PacketCount {
  checkScenario(network);
  const judge = new Judge(network);
  const phases = channelPhasesOf(judge, admit(judge, schedule)) ?? [];
  const routes = judge.physics.modes.flatMap((mode) => routeOf(network, mode, phases)).sort((a, b) => a.user - b.user);
  const flows = flowsOf(judge.physics, phases);
  const users = network.users.map((_, user) => {
    const { drawn, onAir } = flows[user];
    const delivered = total(routes.map((route) => (route.user === user ? route.delivered : 0)));
    const joules = total(drawn.map((awake, slot) => awake + sleepEnergy(network, user, slot)));
    return {
      delivered,
      forwarded: total(routes.map(({ relay }) => (relay?.user === user ? relay.sent : 0))),
      airtime: total(onAir.map((share, slot) => share * durationAt(network, slot))),
      busiest: onAir.reduce((most, share) => Math.max(most, share)),
      joulesEach: delivered > 0 ? joules / delivered : null,
    };
  });
  return { routes, users };
}
