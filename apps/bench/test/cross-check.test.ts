import { defaultSolver } from '@coopmac/columns';
import {
  awkwardNetwork,
  awkwardRadioScenario,
  awkwardScenario,
  caseJson,
  inlineCases,
  inlineRadioCases,
} from '@coopmac/fixtures';
import { generateScenario } from '@coopmac/generate';
import { parseNetwork, parseScenario, verify } from '@coopmac/model';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { solveWithPeer } from '../src/peers/solution.js';

/** Checks what must always hold, and returns whether we also proved an optimum that the peer matches to 1e-6. */
function crossCheck(scenario) {
  const ours = defaultSolver().solve(scenario);
  const { schedule } = solveWithPeer(scenario);
  if (schedule === null) return false;
  const theirs = verify(scenario, schedule);
  expect(theirs.violations).toEqual([]);
  // The trimmed schedule is feasible, so only rounding may lift it above a true bound.
  expect(theirs.objective).toBeLessThanOrEqual(ours.upperBound * (1 + 1e-12));
  return ours.status === 'optimal' && Math.abs(theirs.objective - ours.objective) <= 1e-6 * ours.objective;
}

const perUser = (...values) => fc.tuple(fc.constantFrom(...values), fc.constantFrom(...values));

const scenarioOptions = fc.record({
  seed: fc.nat(),
  slots: fc.integer({ min: 1, max: 30 }),
  scheme: fc.constantFrom('cooperative', 'cooperative', 'independent'),
  weights: fc.constantFrom([1, 1], [1, 0.3], [0.01, 5], [1, 0], [0, 1]),
  activity: fc.constantFrom(0.3, 0.7, 1),
  data: fc.constantFrom('bursty', 'bursty', 'backlogged'),
  fading: fc.constantFrom('none', 'rayleigh'),
  meanPower: perUser(0.002, 0.02, 2),
  meanRate: perUser(2e5, 1e6, 1e7),
  receiverGain: perUser(0.3, 1, 3),
  partnerGain: perUser(0.2, 0.5, 1, 30),
  battery: fc.option(perUser(0.004, 0.05, 5), { nil: undefined, freq: 2 }),
});

describe('the interior point method against Clarabel', () => {
  it.each([...inlineCases, ...inlineRadioCases].filter(({ slots }) => slots <= 100))('agrees on $name', ({ name }) => {
    const agrees = crossCheck(parseScenario(caseJson(name)));
    // Clarabel cannot resolve so low an SNR, and can only fail to beat the bound.
    if (name !== 'edge-low-snr') expect(agrees).toBe(true);
  });

  it('is never beaten on random scenarios, and is matched on nearly all', () => {
    const numRuns = 300;
    let agreed = 0;
    const property = fc.property(scenarioOptions, (options) => {
      if (crossCheck(generateScenario(options))) agreed++;
    });
    fc.assert(property, { seed: 1, numRuns });
    // Clarabel sometimes gives up. If it mostly did, this test would check nothing.
    expect(agreed / numRuns).toBeGreaterThan(0.9);
  });

  it.each([
    ['ideal', awkwardScenario],
    ['real', awkwardRadioScenario],
  ])('is never beaten on awkward %s radios, where Clarabel often fails', (_, draw) => {
    const agreed = Array.from({ length: 200 }, (_, seed) => crossCheck(parseScenario(draw(seed, 20)))).filter(Boolean);
    expect(agreed.length).toBeGreaterThan(80);
  });
});

describe('column generation', () => {
  const draws = (seeds, hasPackets) =>
    Array.from({ length: seeds }, (_, seed) => awkwardNetwork(seed, 10))
      .filter(({ users }) => Boolean(users[0].packets) === hasPackets && (hasPackets || users.length <= 4))
      .map((json) => parseNetwork(json));

  it('is never beaten by HiGHS on packet networks, and is matched on most', () => {
    const agreed = draws(500, true).map(crossCheck);
    expect(agreed.length).toBeGreaterThan(90);
    expect(agreed.filter(Boolean).length).toBeGreaterThan(0.8 * agreed.length);
  });

  it('is never beaten by Clarabel on awkward networks', () => {
    expect(draws(150, false).map(crossCheck).filter(Boolean).length).toBeGreaterThan(30);
  });
});
