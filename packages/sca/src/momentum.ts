// A round moves each common power by a factor that is near 1 wherever its price nearly equals its worth, so plain rounds
// crawl at a low SNR and in slots whose beam is dying. Momentum repeats the last step. Slots settle at very different
// speeds, so each has its own, and loses it when a round turns it back.

import type { Pair } from '@coopmac/model';
import { amplitude } from './approximation.js';
import { pointAt, type Plan, type Radio } from './radios.js';
import { TUNING } from './tuning.js';

/** The last iterate, the point that the round expanded around, and the round's own iterate. */
type Path = Record<'previous' | 'point' | 'here', Pair<Plan>>;

/** Whether the round went on the way that this entry was going, in ln q, with each user counted by its part of the beam. */
export function keepsDirection(radios: Pair<Radio>, { previous, point, here }: Path, entry: number): boolean {
  let agreement = 0;
  pointAt(radios, here, entry).forEach((user, k) => {
    const q = user.commonPower;
    if (q === 0) return;
    const part = user.independent ? amplitude(user) ** 2 : amplitude(user);
    agreement += part * Math.log(q / point[k].commonPower[entry]) * Math.log(q / previous[k].commonPower[entry]);
  });
  return agreement > 0;
}

/** The step between two plans taken once more, in the entries that have momentum. */
export function beyond(from: Plan, to: Plan, hasMomentum: (entry: number) => boolean): Plan {
  const most = TUNING.point.mostMomentum;
  const nats = Math.log(most);
  return {
    rate: to.rate.map((now, i) =>
      hasMomentum(i) ? Math.max(0, now + Math.max(-nats, Math.min(now - from.rate[i], nats))) : now,
    ),
    commonPower: to.commonPower.map((now, i) => {
      const factor = now > 0 && hasMomentum(i) ? now / from.commonPower[i] : 1;
      return now * Math.min(Math.max(factor, 1 / most), most);
    }),
  };
}
