// What to send in one slot of any channel, given what it may use.
import { durationAt, total, type Network } from '@coopmac/model';
import { physicsOf, type Physics, type PricedMode } from '@coopmac/model/internal';
import { bestMix, type Budget, type Mix, type Values } from './mix.js';
import { merged, packetSeconds, pointOf, usedBy, wholeOf, type Use } from './points.js';
import { dot } from './simplex.js';

const CHOICE = {
  /** How near the best a choice is. Many users take many more rounds, and a policy's own prices are rough. */
  gap: 1e-8,
  roughGap: 1e-6,
  /** What all the joules cost beside the bits, when the cheapest way to send those is sought. */
  thrift: 1e-4,
  /** The share of the value that this search may give up. */
  thriftLoss: 1e-7,
  /** What a hop towards the receiver is worth, beside a delivery. */
  hop: 1e-2,
  /** How many sets of users without energy keep their channel. */
  keptChannels: 64,
};

/** A network's channel, and what choosing needs of it in every slot. */
export interface Chooser {
  readonly physics: Physics;
  /** What a bit that leaves each queue is worth. */
  readonly worth: readonly number[];
  /** The channel in which users without joules are silent. A price, however high, would leave them a part of a beam. */
  withJoules(joules: readonly number[]): Physics;
}

/** The weights. Where bits are handed on, those that are further from the receiver are worth a little more to move. */
function worthOfLeaving({ network, modes }: Physics): number[] {
  const streams = modes.flatMap((mode) => mode.streams);
  let worth = network.weights.map((weight, user) =>
    streams.some(({ from, to }) => from === user && to === undefined) ? weight : undefined,
  );
  for (let hops = 1; hops < worth.length && worth.includes(undefined); hops++) {
    worth = worth.map((known, user, all) => {
      const next = streams.flatMap(({ from, to }) => (from === user && to !== undefined ? (all[to] ?? []) : []));
      return known ?? (next.length > 0 ? (1 + CHOICE.hop) * Math.max(...next) : undefined);
    });
  }
  // Nothing should be handed to a user from whom it cannot go on.
  return worth.map((known, _, all) => known ?? 2 * Math.max(...all.map((each) => each ?? 0)));
}

export function chooserOf(network: Network): Chooser {
  const physics = physicsOf(network);
  const hasBeam = physics.modes.some(({ beam }) => beam);
  const kept = new Map<string, Physics>();
  return {
    physics,
    worth: worthOfLeaving(physics),
    withJoules(joules) {
      if (!hasBeam || !joules.includes(0)) return physics;
      const key = String(joules.map((each) => each > 0));
      if (kept.size > CHOICE.keptChannels) kept.clear();
      const users = network.users.map((user, k) => (joules[k] > 0 ? user : { ...user, peakPower: 0 }));
      const found = kept.get(key) ?? physicsOf({ ...network, users });
      kept.set(key, found);
      return found;
    },
  };
}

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

/** The best mix rounded down to whole packets, and then the same with what is left, until no packet fits. */
function wholePackets(physics: Physics, slot: number, budget: Budget, values: Values): Use[] {
  const seconds = durationAt(physics.network, slot);
  const fitting = ({ point, share }: Use, { joules, bits, airtime, time }: Budget): number => {
    let most = time;
    for (const user of point.mode.senders) {
      most = Math.min(most, joules[user] / point.joules[user] || 0, airtime[user] / point.mode.airtime[user]);
      if (point.bits[user] > 0) most = Math.min(most, bits[user] / point.bits[user]);
    }
    return wholeOf(most / share);
  };
  let packets = physics.modes
    .map((mode) => ({ point: pointOf(physics, slot, mode, []), share: packetSeconds(mode) / seconds }))
    .filter(({ point }) => dot(values.worth, point.bits) > dot(values.price, point.joules));
  const sent: Use[] = [];
  for (let left = budget; ;) {
    packets = packets.filter((packet) => fitting(packet, left) >= 1);
    if (packets.length === 0) return sent;
    const counts = packets.map((packet) => fitting(packet, left));
    if (packets.length > 1) {
      const mix = mixOf(
        physics,
        packets.map(({ point }) => point.mode),
        slot,
        left,
        values,
      );
      const shares = packets.map(
        ({ point, share }) => (mix.find((use) => use.point.mode === point.mode)?.share ?? 0) / share,
      );
      shares.forEach((count, at) => (counts[at] = wholeOf(count)));
      if (total(counts) === 0) counts[shares.indexOf(Math.max(...shares))] = 1;
    }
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
