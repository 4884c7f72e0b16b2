import { awkwardRadioScenario, awkwardScenario, dice } from '@coopmac/fixtures';
import { gainAt, parseScenario } from '@coopmac/model';
import { expect, test } from 'vitest';
import { interiorPoint } from '../src/index.js';
import { findBends } from '../src/problem/taut-string.js';

/** The taut string by the plain rule: from each bend, look ahead until no straight line fits any more. */
function plainBends(arrivals, capacity) {
  let sum = 0;
  const arrived = [0, ...arrivals.map((amount) => (sum += Math.min(amount, capacity)))];
  const end = arrivals.length;
  const bends = [];
  for (let from = 0, used = 0; from < end;) {
    let ceiling = { slope: Infinity };
    let floor = { slope: -Infinity };
    let bend = { slot: end };
    for (let slot = from + 1; slot <= end; slot++) {
      const towards = (height) => ({ slot, height, slope: (height - used) / (slot - from) });
      const [most, least] = [towards(arrived[slot]), towards(slot < end ? arrived[slot + 1] - capacity : sum)];
      if (least.slope > ceiling.slope || most.slope < floor.slope) {
        bend = least.slope > ceiling.slope ? ceiling : floor;
        bends.push(bend.slot);
        break;
      }
      if (most.slope < ceiling.slope) ceiling = most;
      if (least.slope > floor.slope) floor = least;
    }
    [from, used] = [bend.slot, bend.height];
  }
  return { bends, used: sum };
}

test('the funnel finds the bends of the plain taut string', () => {
  const roll = dice(3);
  let found = 0;
  for (let trial = 0; trial < 300; trial++) {
    const arrivals = Array.from({ length: 60 }, (_, slot) => (slot === 0 || roll.chance(0.5) ? roll.exponential() : 0));
    const capacity = roll.pick(Infinity, Math.max(...arrivals) * roll.spread(1.01, 3));
    const expected = plainBends(arrivals, capacity);
    const bends = [];
    const room = capacity < Infinity ? arrivals.map((_, slot) => capacity - (arrivals[slot + 1] ?? 0)) : [];
    findBends({ store: { arrivals, room }, start: 0, end: arrivals.length, before: 0, used: expected.used }, bends);
    expect(bends.filter((slot) => slot < arrivals.length)).toEqual(expected.bends);
    found += bends.length;
  }
  expect(found).toBeGreaterThan(900);
});

test.each([awkwardScenario, awkwardRadioScenario])(
  'merging slots gives the optimum of solving them one by one (%#)',
  (draw) => {
    for (let seed = 0; seed < 40; seed++) {
      const scenario = parseScenario(draw(seed, 400));
      // A gain that flickers in its last digits changes nothing, except that no slots can be merged.
      const flicker = (user) => ({
        ...user,
        receiverGain: user.energy.map((_, slot) => gainAt(user.receiverGain, slot) * (1 + 1e-15 * (slot % 2))),
      });
      const merged = interiorPoint().solve(scenario);
      const single = interiorPoint().solve({ ...scenario, users: scenario.users.map(flicker) });
      expect([merged.status, single.status]).toEqual(['optimal', 'optimal']);
      expect(Math.abs(merged.objective - single.objective)).toBeLessThanOrEqual(1e-8 * merged.upperBound);
    }
  },
);
