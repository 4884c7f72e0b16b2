import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dot, hull, intersection, room, support } from '../src/polygon.js';
import { gapAt, worstGap } from '../src/sandwich.js';

// Whole numbers, so that ties and collinear points are common.
const pair = fc.tuple(fc.nat(12), fc.nat(12));
const points = fc.array(pair, { minLength: 1, maxLength: 12 });
const directions = Array.from({ length: 401 }, (_, i) => [i / 400, 1 - i / 400]);
const seeded = { seed: 1, numRuns: 200 };

test('a hull has the same best weighted sums as its points, and no dominated vertex', () => {
  fc.assert(
    fc.property(points, (given) => {
      const chain = hull(given);
      expect(directions.every((weights) => support(chain, weights) >= support(given, weights) - 1e-12)).toBe(true);
      expect(chain.every(([x, y], i) => i === 0 || (x > chain[i - 1][0] && y < chain[i - 1][1]))).toBe(true);
    }),
    seeded,
  );
});

test('an intersection meets every cut, and holds every point that does', () => {
  const cuts = fc.array(fc.record({ weights: pair, bound: fc.nat(100) }), { maxLength: 8 });
  fc.assert(
    fc.property(cuts, points, (some, samples) => {
      const all = [...some, { weights: [1, 1], bound: 20 }];
      const meets = (point) => all.every(({ weights, bound }) => dot(weights, point) <= bound + 1e-9);
      const chain = intersection(all);
      expect(chain.every(meets)).toBe(true);
      const inside = samples.filter(meets);
      expect(directions.every((weights) => support(inside, weights) <= support(chain, weights) + 1e-9)).toBe(true);
    }),
    seeded,
  );
});

test('cuts that leave a user unbounded have no intersection', () => {
  expect(intersection([{ weights: [1, 0], bound: 3 }])).toBeNull();
});

test('no weights have a larger gap than the worst of the normals', () => {
  fc.assert(
    fc.property(points, points, (some, more) => {
      const [inner, outer] = [hull(some), hull([...some, ...more])];
      const worst = Math.max(...directions.map((weights) => gapAt(inner, outer, weights)));
      expect(worst).toBeLessThanOrEqual(worstGap(inner, outer) + 1e-12);
    }),
    seeded,
  );
});

test('room reads a chain for either user', () => {
  const chain = [
    [1, 4],
    [3, 3],
    [4, 1],
  ];
  expect(room(chain, 0, 3.5)).toEqual({ point: [3.5, 2], vertex: [4, 1], weights: [1, 0.5] });
  expect(room(chain, 1, 3.5)).toEqual({ point: [2, 3.5], vertex: [1, 4], weights: [0.5, 1] });
  expect(room(chain, 0, 0.5)).toEqual({ point: [1, 4], vertex: [1, 4], weights: [0, 1] });
});
