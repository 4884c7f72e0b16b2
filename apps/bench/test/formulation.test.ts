import { caseJson, caseNamed, dice, inlineCases, inlineNetworkCases, inlineRadioCases } from '@coopmac/fixtures';
import { mapPair, paperExample, parseNetwork, verify } from '@coopmac/model';
import { describe, expect, it } from 'vitest';
import { hasEcos, measureEcos } from '../src/peers/ecos.js';
import { formulate } from '../src/peers/formulation.js';
import { solveWithPeer, trimmedSchedule } from '../src/peers/solution.js';
import { bracketError, rival } from '../src/peers/standings.js';
import { QUICK } from '../src/timing.js';

// The 255 subsets of eight users take seconds. An exponential cone holds 1 + SNR, so at a very low SNR a peer's tolerance swallows the rate itself.
const withinReach = [...inlineCases, ...inlineRadioCases, ...inlineNetworkCases].filter(
  ({ name, slots }) => slots <= 100 && name !== 'edge-low-snr' && name !== 'mac-8-fading',
);

describe('the conic formulation', () => {
  it.each(withinReach)('brings a peer to the known optimum of $name', (known) => {
    const scenario = parseNetwork(caseJson(known.name));
    const { objective, schedule } = solveWithPeer(scenario);
    expect(objective).not.toBeNull();
    expect(bracketError(objective, known)).toBeLessThan(1e-6);
    const replayed = verify(scenario, schedule);
    expect(replayed.violations).toEqual([]);
    expect(bracketError(replayed.objective, known)).toBeLessThan(1e-6);
  });

  it.skipIf(!hasEcos()).each(['battery-paper', 'paper-independent', 'uneven-30'])(
    'brings ECOS to that of %s',
    (name) => {
      const scenario = parseNetwork(caseJson(name));
      const formulation = formulate(scenario);
      const { objective, seconds, point } = measureEcos(formulation, QUICK);
      const replayed = verify(scenario, trimmedSchedule(scenario, formulation, point));
      expect(replayed.violations).toEqual([]);
      expect(bracketError(replayed.objective, caseNamed(name))).toBeLessThan(1e-6);
      expect(seconds).toBeGreaterThan(0);
      expect(bracketError(objective, caseNamed(name))).toBeLessThan(1e-6);
    },
  );

  it('gives silence where nobody has energy', () => {
    const users = mapPair(paperExample.users, (user) => ({ ...user, energy: user.energy.map(() => 0) }));
    expect(solveWithPeer({ ...paperExample, users }).objective).toBeCloseTo(0);
  });
});

describe('trimming', () => {
  it.each(['battery-paper', 'paper-independent', 'fading-outages', 'everything-100', 'broadcast-3', 'pairs-4'])(
    'mends a wild point for %s',
    (name) => {
      const scenario = parseNetwork(caseJson(name));
      const [formulation, roll] = [formulate(scenario), dice(1)];
      const point = formulation.program.cost.map(() => roll.pick(0.5, 2, 10, -1, NaN));
      const replayed = verify(scenario, trimmedSchedule(scenario, formulation, point));
      expect(replayed.violations).toEqual([]);
      expect(replayed.objective).toBeGreaterThan(0);
    },
  );
});

describe('the standings', () => {
  it('measure the error on both sides of the bracket', () => {
    const errors = [90, 100.5, 121, null].map((objective) => bracketError(objective, { lower: 100, upper: 101 }));
    expect(errors).toEqual([0.1, 0, 0.2, null]);
  });

  const fastButWrong = { seconds: 1, error: 1e-3 };
  const gaveUp = { seconds: 2, error: null };
  const solved = { seconds: 3, error: 1e-7 };

  it('take the faster peer that solved the case as the rival', () => {
    expect(rival([fastButWrong, { seconds: 4, error: 0 }, gaveUp, solved])).toBe(solved);
  });

  it('take the faster to fail where none did', () => {
    expect(rival([{ seconds: null, error: null }, gaveUp, fastButWrong])).toBe(fastButWrong);
  });
});
