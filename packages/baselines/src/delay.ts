// The delay of the delivered bits. Each queue is a list of lots that leave, and are lost, oldest first.
import { durationAt, type Network, type NetworkReplay, type NetworkSchedule } from '@coopmac/model';
import { flowsOf, isChannelPhase, physicsOf } from '@coopmac/model/internal';

/** Bits that arrived at one time. Those of a backlogged user arrived at no time, which is NaN. */
interface Lot {
  bits: number;
  readonly arrived: number;
}

/** Bits that go from one queue into another in a slot. */
interface Handing {
  readonly from: number;
  readonly to: number;
  bits: number;
}

/** The delivered bits that have a delay, and the sum of their delays. */
export interface Waited {
  bits: number;
  seconds: number;
}

function startQueue(): { add(lot: Lot): void; take(bits: number, each?: (lot: Lot) => void): number } {
  const lots: Lot[] = [];
  let head = 0;
  return {
    add(lot) {
      if (lot.bits > 0) lots.push(lot);
    },
    /** Returns the bits that were not there. */
    take(bits, each) {
      while (bits > 0 && head < lots.length) {
        const lot = lots[head];
        const taken = Math.min(bits, lot.bits);
        bits -= taken;
        lot.bits -= taken;
        if (lot.bits === 0) head++;
        each?.({ bits: taken, arrived: lot.arrived });
      }
      return bits;
    },
  };
}

function handingsOf(network: Network, schedule: NetworkSchedule): (Handing[] | undefined)[] {
  if (network.channel === undefined) return [];
  const [physics, phases] = [physicsOf(network), schedule.phases?.filter(isChannelPhase) ?? []];
  const modes = phases.map(({ mode }) => physics.modes.find(({ name }) => name === mode));
  const handings: (Handing[] | undefined)[] = [];
  flowsOf(physics, phases, (phase, slot, outcome) => {
    const seconds = phases[phase].share[slot] * durationAt(network, slot);
    modes[phase]?.streams.forEach(({ from, to }, stream) => {
      if (to !== undefined && outcome)
        (handings[slot] ??= []).push({ from, to, bits: seconds * outcome.rates[stream] });
    });
  });
  return handings;
}

/** What the bits that reach the receiver from each user's queue have waited, since they first arrived at any user. */
export function waitedBy(network: Network, schedule: NetworkSchedule, { users }: NetworkReplay): Waited[] {
  const queues = users.map(startQueue);
  const waited = users.map(() => ({ bits: 0, seconds: 0 }));
  const handings = handingsOf(network, schedule);
  const levels = users.map(() => 0);
  users.forEach(({ queue }, user) => {
    if (!queue) queues[user].add({ bits: Infinity, arrived: NaN });
  });
  for (let slot = 0, start = 0; slot < network.slots; slot++) {
    const end = start + durationAt(network, slot);
    users.forEach(({ queue }, user) => {
      const bits = network.users[user].data?.[slot] ?? 0;
      queues[user].add({ bits, arrived: start });
      if (queue) queues[user].take(levels[user] + bits - queue.available[slot]);
      levels[user] = queue?.available[slot] ?? 0;
    });
    // Bits may go on in the slot in which they were handed in, so each pass moves them at least one hop.
    for (let pass = 0; pass < users.length; pass++) {
      for (const handing of handings[slot] ?? []) {
        const left = queues[handing.from].take(handing.bits, (lot) => {
          queues[handing.to].add(lot);
        });
        levels[handing.from] -= handing.bits - left;
        levels[handing.to] += handing.bits - left;
        handing.bits = left;
      }
    }
    users.forEach(({ queue }, user) => {
      if (!queue) return;
      const sent = schedule.users.at(user)?.bits[slot] ?? 0;
      queues[user].take(sent, ({ bits, arrived }) => {
        if (Number.isNaN(arrived)) return;
        waited[user].bits += bits;
        waited[user].seconds += bits * (end - arrived);
      });
      queues[user].take(levels[user] - sent - queue.level[slot]);
      levels[user] = queue.level[slot];
    });
    start = end;
  }
  return waited;
}
