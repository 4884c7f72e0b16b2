import { awkwardRadioScenario, awkwardScenario, caseJson, inlineCases } from '@coopmac/fixtures';
import { interiorPoint } from '@coopmac/interior';
import {
  bitsPerNat,
  hasWeakPartnerLink,
  paperExample,
  parseScenario,
  receiverSnrPerWatt,
  total,
  verify,
} from '@coopmac/model';
import { expect, test } from 'vitest';
import { backloggedUsers, independentUsers, timeDivision } from '../src/index.js';

const optimum = (scenario) => interiorPoint().solve(independentUsers(scenario));
const scenarios = [
  ...inlineCases.map(({ name }) => parseScenario(caseJson(name))),
  ...Array.from({ length: 200 }, (_, seed) => parseScenario(awkwardScenario(seed, 30))),
];

test('one user sends at a time, and it passes verify and is proven the best of its kind', () => {
  scenarios.forEach((scenario, index) => {
    const result = timeDivision(scenario);
    expect(result.warnings, `scenario ${index}`).toEqual([]);
    expect(result.objective).toBeGreaterThanOrEqual((1 - 1e-8) * result.timeDivisionBound);
    expect(result.objective).toBeLessThanOrEqual(optimum(scenario).upperBound * (1 + 1e-12));
    expect(verify(independentUsers(scenario), result)).toMatchObject({ feasible: true, objective: result.objective });
    if (!hasWeakPartnerLink(scenario)) expect(verify(scenario, result).feasible).toBe(true);
    const fits = result.users.every(({ bits, ownPower }, user) =>
      result.share.every((first, slot) => {
        const turn = user === 0 ? first : 1 - first;
        const nats = turn && turn * Math.log1p((receiverSnrPerWatt(scenario, user, slot) * ownPower[slot]) / turn);
        return turn >= 0 && bits[slot] <= nats * bitsPerNat(scenario) * (1 + 1e-9);
      }),
    );
    expect(fits, `scenario ${index}`).toBe(true);
  });
});

test('for backlogged users of equal weight it reaches the sum capacity', () => {
  for (const scenario of scenarios.slice(0, 80)) {
    const equal = { ...backloggedUsers(scenario), weights: [1, 1] };
    const [{ objective, timeDivisionBound }, capacity] = [timeDivision(equal), optimum(equal).objective];
    expect(objective).toBeGreaterThanOrEqual((1 - 1e-6) * capacity);
    expect(timeDivisionBound).toBeGreaterThanOrEqual((1 - 1e-12) * capacity);
  }
});

test('in one slot it finds the share that a search over all shares does', () => {
  const scenario = parseScenario({ receiverNoise: 1, weights: [1, 0.6], users: [{ energy: [2] }, { energy: [7] }] });
  const value = (share) => (share * Math.log2(1 + 2 / share) + 0.6 * (1 - share) * Math.log2(1 + 7 / (1 - share))) / 2;
  const best = Array.from({ length: 9999 }, (_, i) => (i + 1) / 1e4).reduce((a, b) => (value(b) > value(a) ? b : a));
  const { objective, share, timeDivisionBound } = timeDivision(scenario);
  expect(share[0]).toBeCloseTo(best, 2);
  expect(objective).toBeCloseTo(value(best), 5);
  expect(timeDivisionBound).toBeGreaterThanOrEqual(value(best));
});

test('no fixed share does better', () => {
  const { objective } = timeDivision(paperExample);
  for (let share = 0.05; share < 1; share += 0.05) {
    // A user with a fixed share has a single link of that much bandwidth and noise.
    const bits = [share, 1 - share].map((turn, user) => {
      const narrow = { ...paperExample, bandwidth: 1e6 * turn, receiverNoise: 0.01 * turn, weights: [1 - user, user] };
      return optimum(narrow).upperBound;
    });
    expect(total(bits)).toBeLessThan(objective);
  }
});

test('it is proven for a day between two long nights', () => {
  const day = (dawn) => Array.from({ length: 1440 }, (_, minute) => Math.max(0, -Math.cos((minute - dawn) / 229)));
  const { warnings } = timeDivision(
    parseScenario({ receiverNoise: 0.3, users: [{ energy: day(0) }, { energy: day(40) }] }),
  );
  expect(warnings).toEqual([]);
});

test.each([12, 26, 144])('it is proven for thousands of awkward slots, seed %d', (seed) => {
  expect(timeDivision(parseScenario(awkwardScenario(seed, 4000))).warnings).toEqual([]);
});

test('it has phases for real radios, which verify accepts in time-division and for independent users', () => {
  for (let seed = 0; seed < 100; seed++) {
    const scenario = parseScenario(awkwardRadioScenario(seed, 10));
    const result = timeDivision(scenario);
    expect(result.phases.every(({ mode }) => mode === 'first' || mode === 'second')).toBe(true);
    for (const scheme of ['time-division', 'independent']) {
      expect(verify({ ...scenario, scheme }, result), `seed ${seed}`).toMatchObject({
        feasible: true,
        objective: result.objective,
      });
    }
  }
});
