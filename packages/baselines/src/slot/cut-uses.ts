import { overPeak, type Physics } from '@coopmac/model/internal';
import type { Cuts, Limit } from './cuts.js';
import type { Levels } from './plan.js';
import { packetShare, wholeOf, type Point, type Use } from './points.js';

/** Cutting one user's supply may leave another short. Bits that go round in a circle would never settle. */
const MOST_PASSES = 200;
/** An excess below this share is rounding. Cutting it would lose a whole packet. */
const ROUNDING = 1e-10;

/** Shortens the uses that need something by one factor, so that they fit in what there is and what the others supply. */
function within(
  uses: Use[],
  most: number,
  need: (point: Point) => number,
  note: (asked: number, most: number) => void,
): Use[] {
  let [needed, supplied] = [0, most];
  for (const { point, share } of uses) {
    const amount = share * need(point);
    if (amount > 0) needed += amount;
    else supplied -= amount;
  }
  if (needed <= supplied * (1 + ROUNDING)) return uses;
  note(needed, supplied);
  return uses.map((use) => (need(use.point) > 0 ? { ...use, share: use.share * (supplied / needed) } : use));
}

/** What can be done of some uses. One beyond a peak is dropped, and the others end early, at a whole packet. */
export function cutUses(
  physics: Physics,
  slot: number,
  limit: Limit,
  { battery, queue }: Levels,
  asked: readonly Use[],
): Use[] {
  const { network } = physics;
  let uses = asked.filter(({ point, share }) => {
    const isOver = overPeak(physics, point.outcome) >= 0 || !point.joules.every(Number.isFinite);
    return share > 0 && (!isOver || limit(1, 0, 'peak') > 0);
  });
  const fit = (reason: keyof Cuts, most: number, need: (point: Point) => number): void => {
    uses = within(uses, most, need, (wanted, there) => limit(wanted, there, reason));
  };
  fit('time', 1, () => 1);
  network.users.forEach(({ dutyCycle = 1 }, user) => {
    if (dutyCycle < 1) fit('duty', dutyCycle, ({ mode }) => mode.airtime[user]);
  });
  for (let pass = 0, before: Use[] = []; uses !== before; pass++) {
    if (pass === MOST_PASSES) return [];
    before = uses;
    for (let user = 0; user < battery.length; user++) fit('battery', battery[user], ({ joules }) => joules[user]);
    for (let user = 0; user < queue.length; user++) fit('queue', queue[user], ({ bits }) => bits[user]);
  }
  return uses.flatMap(({ point, share }) => {
    if (!point.mode.packets) return share > 0 ? { point, share } : [];
    const one = packetShare(network, slot, point.mode);
    const whole = wholeOf(share / one) * one;
    limit(share, whole, 'packet');
    if (whole > 0 && point.outcome.rates[0] === 0) limit(1, 0, 'channel');
    return whole > 0 ? { point, share: whole } : [];
  });
}
