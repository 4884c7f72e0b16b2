// Packet radios. Each way to bring a packet to the receiver, directly or through one relay, is a mode without a setting.
import { gainAt, gainBetween, type Gain, type Network, type Packet } from '../../scenario/scenario.js';
import { zeros, type BuiltInMode } from './mode.js';

/** Whether a listener at this gain gets a packet. */
export function isHeard({ power = 0, sensitivity }: Packet, gain: number): boolean {
  return sensitivity === undefined || gain * power >= sensitivity * (1 - 1e-12);
}

/** One packet on one link. */
export interface Leg {
  readonly user: number;
  readonly packet: Packet;
  readonly gain: Gain;
}

/** The packets of a user that the receiver, or the user `to`, hears in some slot. */
export function legs(network: Network, user: number, to?: number): Leg[] {
  const { packets = [], receiverGain } = network.users[user];
  const gain = to === undefined ? receiverGain : gainBetween(network, user, to);
  let strongest = 0;
  for (let slot = 0; slot < (typeof gain === 'number' ? 1 : network.slots); slot++) {
    strongest = Math.max(strongest, gainAt(gain, slot));
  }
  return packets.filter((packet) => isHeard(packet, strongest)).map((packet) => ({ user, packet, gain }));
}

/** Each bit takes its airtime and energy on every leg, and a relay listens during the first. */
function route(network: Network, path: Leg[]): BuiltInMode {
  const count = network.users.length;
  const rate = 1 / path.reduce((seconds, { packet }) => seconds + packet.airtime / packet.payload, 0);
  const [airtime, draws, powers] = [zeros(count), zeros(count), zeros(count)];
  for (const { user, packet } of path) {
    airtime[user] = (rate * packet.airtime) / packet.payload;
    draws[user] = (rate * packet.energy) / packet.payload;
  }
  const [first, last] = [path[0], path[path.length - 1]];
  if (last !== first) draws[last.user] += (network.users[last.user].listenPower ?? 0) * airtime[first.user];
  const isSteady = path.every(({ gain }) => typeof gain === 'number');
  const [heard, lost] = [rate, 0].map((bits) => ({ rates: [bits], powers, draws }));
  return {
    name: path.map(({ user, packet }) => `user ${user + 1} ${packet.name}`).join(' via '),
    senders: path.map(({ user }) => user),
    streams: [{ from: first.user }],
    airtime,
    size: 0,
    packets: path,
    at: (slot) =>
      isSteady || (isHeard(first.packet, gainAt(first.gain, slot)) && isHeard(last.packet, gainAt(last.gain, slot)))
        ? heard
        : lost,
  };
}

export function packetModes(network: Network): BuiltInMode[] {
  const direct = network.users.map((_, user) => legs(network, user));
  const paths = direct.flat().map((leg) => [leg]);
  for (let user = 0; user < direct.length && network.scheme === 'adaptive'; user++) {
    direct.forEach((onward, relay) => {
      if (relay === user) return;
      for (const first of legs(network, user, relay)) paths.push(...onward.map((second) => [first, second]));
    });
  }
  return paths.map((path) => route(network, path));
}
