/** One slot of the conic program: its modes, whose shares add up to at most 1 and keep to each duty cycle. */
import { gainAt, gainBetween, type User } from '@coopmac/model';
import type { PricedMode } from '@coopmac/model/internal';
import type { Block, Cast, Place } from './block.js';
import { addNonnegative, ONE, sum, times } from './conic-program.js';
import { addGroup, addPair, addSuperposition } from './rate-regions.js';
import { addRoute, isUsefulRoute } from './routes.js';

/** The watts that the user with this index draws for being awake in a mode. */
export function wakingWatts({ circuitPower = 0, listenPower = 0 }: User, user: number, mode: Cast): number {
  if (mode.listeners.includes(user)) return circuitPower + listenPower;
  return mode.senders.includes(user) ? circuitPower : 0;
}

/** The modes without those that cannot be woken, that are silent, or that another one includes. */
function usefulModes({ network, radios, slot }: Place, modes: readonly PricedMode[]): PricedMode[] {
  const { users, receiverNoise, partnerNoise } = network;
  const isPowered = (user: number): boolean => radios[user].powered[slot] > 0;
  const possible = modes.filter(
    (mode) =>
      !mode.redundant &&
      mode.senders.some(isPowered) &&
      users.every((user, k) => isPowered(k) || wakingWatts(user, k, mode) === 0),
  );
  const isOverheardFreely = (user: number, partner: number): boolean =>
    !users[partner].listenPower &&
    gainAt(gainBetween(network, user, partner), slot) / partnerNoise >=
      gainAt(users[user].receiverGain, slot) / receiverNoise;
  const isInPair = ({ senders, beam }: PricedMode): boolean =>
    !beam &&
    senders.length === 2 &&
    senders.every((user, k) => isOverheardFreely(user, senders[1 - k])) &&
    possible.some((pair) => pair.beam && pair.senders.every((user) => senders.includes(user)));
  return possible.filter((mode) => !isInPair(mode));
}

/** A mode that has no rival and wakes its users for free fills the slot, and needs no share. */
function addRegions(place: Place, modes: readonly PricedMode[]): Block[] {
  const useful = usefulModes(place, modes);
  const isFree = (mode: Cast): boolean =>
    place.network.users.every((user, k) => wakingWatts(user, k, mode) === 0 && (user.dutyCycle ?? 1) === 1);
  const isShared = useful.length > 1 || !useful.every(isFree);
  return useful.map((mode) => {
    const add = mode.beam ? addPair : mode.senders.length > 1 ? addGroup : addSuperposition;
    return add(place, mode, isShared ? addNonnegative(place.program) : ONE);
  });
}

/** Adds the modes of a slot that can gain. */
export function addSlot(place: Place, modes: readonly PricedMode[]): Block[] {
  const { program, network } = place;
  const blocks = network.users[0].packets
    ? modes.filter((mode) => isUsefulRoute(place, mode)).map((mode) => addRoute(place, mode))
    : addRegions(place, modes);
  const limit = (most: number, part: (block: Block) => number): void => {
    const left = sum(ONE, ...blocks.map((block) => times(-part(block) / (most || 1), block.share)));
    if (left.terms.length > 0) program.nonnegative.push({ ...left, constant: most && 1 });
  };
  const duties = network.users.map(({ dutyCycle = 1 }) => dutyCycle);
  // Somebody is on air throughout every mode, so small duty cycles keep the shares within the slot by themselves.
  if (duties.reduce((a, b) => a + b) >= 1) limit(1, () => 1);
  duties.forEach((duty, user) => {
    if (duty === 1) return;
    limit(duty, ({ mode: { senders }, airtime }) =>
      senders.includes(user) ? (airtime?.[senders.indexOf(user)] ?? 1) : 0,
    );
  });
  return blocks;
}
