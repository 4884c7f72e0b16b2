/** Packet radios, which make the program linear: one variable for the bits that take a route. */
import { gainAt, gainBetween, type Packet } from '@coopmac/model';
import { isWanted, type Block, type Cast, type Place } from './block.js';
import { addNonnegative, times } from './conic-program.js';

const perBit = ({ airtime, energy, payload }: Packet): { seconds: number; joules: number } => ({
  seconds: airtime / payload,
  joules: energy / payload,
});

/** The packets of a user that are heard in this slot, by the receiver or by the user `to`. */
function heard({ network, slot }: Place, user: number, to?: number): Packet[] {
  const { packets = [], receiverGain } = network.users[user];
  const gain = gainAt(to === undefined ? receiverGain : gainBetween(network, user, to), slot);
  return packets.filter(({ power = 0, sensitivity = 0 }) => gain * power >= sensitivity * (1 - 1e-12));
}

function costsNoMore(one: Packet, other: Packet): boolean {
  const [a, b] = [perBit(one), perBit(other)];
  return a.seconds <= b.seconds && a.joules <= b.joules;
}

/** Whether a route is heard, and no cheaper packet would do on one of its legs, or would need no relay. */
export function isUsefulRoute(place: Place, { packets: legs = [], streams }: Cast): boolean {
  const isUseful = legs.every(({ user, packet }, k) => {
    const next = legs.at(k + 1)?.user;
    const choices = heard(place, user, next);
    return (
      place.radios[user].powered[place.slot] > 0 &&
      choices.includes(packet) &&
      !choices.some((other) => costsNoMore(other, packet) && !costsNoMore(packet, other)) &&
      !(next !== undefined && heard(place, user).some((direct) => costsNoMore(direct, packet)))
    );
  });
  return isUseful && isWanted(place, streams[0]);
}

/** Each bit takes its airtime and its energy on every leg, and a relay listens during the first. */
export function addRoute({ program, network, unitRate }: Place, mode: Cast): Block {
  const rate = addNonnegative(program);
  const legs = (mode.packets ?? []).map(({ user, packet }) => ({ user, ...perBit(packet) }));
  const seconds = legs.reduce((all, leg) => all + leg.seconds, 0);
  const listening = (user: number): number => (network.users[user].listenPower ?? 0) * legs[0].seconds;
  return {
    mode,
    share: times(unitRate * seconds, rate),
    rates: [rate],
    draws: legs.map(({ user, joules }, k) => times(unitRate * (joules + (k > 0 ? listening(user) : 0)), rate)),
    airtime: legs.map((leg) => leg.seconds / seconds),
    setting: () => [],
  };
}

/** The most bits a second that any user could send on average, if only its energy, its airtime or its data held it back. */
export function usualPacketRate({ users, slots, slotDuration }: Place['network'], joules: readonly number[]): number {
  const rates = users.map(({ packets = [], data, dutyCycle = 1 }, user) => {
    const limits = packets
      .map(perBit)
      .map((cost) => Math.min(dutyCycle / cost.seconds, joules[user] / cost.joules / slotDuration));
    const arriving = data ? data.reduce((a, b) => a + b) / slots / slotDuration : Infinity;
    return Math.min(Math.max(...limits), arriving);
  });
  return Math.max(...rates) || 1;
}
