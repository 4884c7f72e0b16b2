// What to send in one slot of any channel, given what it may use.
import { total } from '@coopmac/model';
import type { Physics, PricedMode } from '@coopmac/model/internal';
import type { Chooser } from './chooser.js';
import { bestMix, type Budget, type Mix, type Values } from './mix.js';
import { merged, packetShare, pointOf, usedBy, wholeOf, type Use } from './points.js';
import { dot } from './simplex.js';

const CHOICE = {
  /** How near the best a choice is. Many users take many more rounds, and a policy's own prices are rough. */
  gap: 1e-8,
  roughGap: 1e-6,
  /** What all the joules cost beside the bits, when the cheapest way to send those is sought. */
  thrift: 1e-4,
  /** The share of the value that this search may give up. */
  thriftLoss: 1e-7,
};

/** The mix that sends the same for the fewest joules. A user whose queue runs out has some to spare. */
function thrifty(physics: Physics, modes: PricedMode[], slot: number, budget: Budget, values: Values, mix: Mix): Mix {
  const sentIn = ({ uses }: Mix): number[] => budget.bits.map((_, user) => usedBy(uses, 'bits', user));
  const drawnIn = ({ uses }: Mix): number =>
    total(budget.bits.map((_, user) => Math.max(usedBy(uses, 'joules', user), 0)));
  const [sent, joules] = [sentIn(mix), drawnIn(mix)];
  const isBound = (bits: number, user: number): boolean =>
    (bits > 0 || physics.handsOn) &&
    (bits >= (1 - 1e-6) * budget.bits[user] || -bits >= (1 - 1e-6) * budget.room[user]);
  if (!(joules > 0) || !sent.some(isBound)) return mix;
  // Each user's bits count alike, so that the fewest are not given up for their joules.
  const [worth, bits] = physics.handsOn
    ? [values.worth.map((each) => each / mix.value), budget.bits]
    : [sent.map((each) => (each > 0 ? 1 / each : 0)), sent];
  const price = sent.map(() => CHOICE.thrift / joules);
  const known = mix.uses.map(({ point }) => point);
  const lean = bestMix(physics, modes, slot, { ...budget, bits }, { worth, price }, CHOICE.gap, known);
  if (dot(values.worth, sentIn(lean)) < (1 - CHOICE.thriftLoss) * mix.value) return mix;
  // Its joules are found to a share of those before, which is too coarse where those were far more.
  const found = { ...lean, value: mix.value };
  return drawnIn(lean) < 0.1 * joules && modes.some(({ isFixed }) => !isFixed)
    ? thrifty(physics, modes, slot, budget, values, found)
    : found;
}

function mixOf(physics: Physics, modes: PricedMode[], slot: number, budget: Budget, values: Values): readonly Use[] {
  const isPriced = values.price.some((price) => price > 0);
  const gap = isPriced || budget.bits.length > 2 ? CHOICE.roughGap : CHOICE.gap;
  const mix = bestMix(physics, modes, slot, budget, values, gap);
  return (isPriced ? mix : thrifty(physics, modes, slot, budget, values, mix)).uses;
}

function without(budget: Budget, uses: readonly Use[]): Budget {
  const less = (had: readonly number[], used: (user: number) => number): number[] =>
    had.map((amount, user) => Math.max(amount - used(user), 0));
  return {
    ...budget,
    joules: less(budget.joules, (user) => usedBy(uses, 'joules', user)),
    bits: less(budget.bits, (user) => usedBy(uses, 'bits', user)),
    airtime: less(budget.airtime, (user) => total(uses.map(({ point, share }) => share * point.mode.airtime[user]))),
    time: budget.time - total(uses.map(({ share }) => share)),
  };
}

/** How many packets fit into a budget, where this use is one of them. */
function fitting({ point, share }: Use, { joules, bits, airtime, time }: Budget): number {
  let most = time;
  for (const user of point.mode.senders) {
    most = Math.min(most, joules[user] / point.joules[user] || 0, airtime[user] / point.mode.airtime[user]);
    if (point.bits[user] > 0) most = Math.min(most, bits[user] / point.bits[user]);
  }
  return wholeOf(most / share);
}

/** The count of each packet in their best mix, rounded down. Where that leaves none, the most used is sent once. */
function roundedMix(physics: Physics, slot: number, packets: readonly Use[], budget: Budget, values: Values): number[] {
  const modes = packets.map(({ point }) => point.mode);
  const mix = mixOf(physics, modes, slot, budget, values);
  const amounts = packets.map(({ share }, at) => (mix.find((use) => use.point.mode === modes[at])?.share ?? 0) / share);
  const counts = amounts.map(wholeOf);
  if (total(counts) === 0) counts[amounts.indexOf(Math.max(...amounts))] = 1;
  return counts;
}

/** The best mix rounded down to whole packets, and then the same with what is left, until no packet fits. */
function wholePackets(physics: Physics, slot: number, budget: Budget, values: Values): Use[] {
  let packets = physics.modes
    .map((mode) => ({ point: pointOf(physics, slot, mode, []), share: packetShare(physics.network, slot, mode) }))
    .filter(({ point }) => dot(values.worth, point.bits) > dot(values.price, point.joules));
  const sent: Use[] = [];
  for (let left = budget; ;) {
    packets = packets.filter((packet) => fitting(packet, left) >= 1);
    if (packets.length === 0) return sent;
    const counts = packets.length > 1 ? roundedMix(physics, slot, packets, left, values) : [fitting(packets[0], left)];
    const uses = packets.flatMap(({ point, share }, at) =>
      counts[at] > 0 ? { point, share: counts[at] * share } : [],
    );
    sent.push(...uses);
    left = without(left, uses);
  }
}

/** The uses of a slot with the most value. Where joules have no price, they draw no more than they need. */
export function choose(chooser: Chooser, slot: number, budget: Budget, given?: Values): Use[] {
  const physics = chooser.withJoules(budget.joules);
  const { worth, price } = given ?? { worth: chooser.worth, price: chooser.worth.map(() => 0) };
  const values = {
    price,
    worth: physics.handsOn ? worth : worth.map((each, user) => (budget.bits[user] > 0 ? each : 0)),
  };
  if (!values.worth.some((each, user) => each > 0 && budget.bits[user] > 0)) return [];
  if (physics.modes.at(0)?.packets) return merged(physics, slot, wholePackets(physics, slot, budget, values));
  const isUsable = ({ redundant, isBuiltIn, waking, senders }: PricedMode): boolean => {
    const has = (user: number): boolean => budget.joules[user] > 0;
    return !isBuiltIn || (!redundant && senders.some(has) && waking.every((watts, user) => watts === 0 || has(user)));
  };
  return merged(physics, slot, mixOf(physics, physics.modes.filter(isUsable), slot, budget, values));
}
