// One test for each row of the table in docs/paper.md. Formulas are in the paper's units: bits, and unit partner noise.
import { bfgs, coordinateSearch, oneLevel, primalDecomposition } from '@coopmac/decomp';
import { caseNamed } from '@coopmac/fixtures';
import { paperExample, verify } from '@coopmac/model';
import { minimumOfTwo, shannonCost, waterfill } from '@coopmac/waterfill';
import { expect, test } from 'vitest';
import { paperTangent, publishedMethod, successiveApproximation } from '../src/index.js';
import { observe, scenarioNamed } from './scenarios.js';

const power = (rate) => 4 ** rate - 1;
const beam = ({ rU1, rU2 }) => 2 * Math.sqrt(power(rU1) * power(rU2));
/** S − σ², from the definition after (3). */
const received = (r) => power(r.r1) + power(r.r2) + power(r.rU1) + power(r.rU2) + beam(r);
const sumRate = (r, noise) => Math.log2(1 + received(r) / noise) / 2;
const slope = (r, noise, name) =>
  (sumRate({ ...r, [name]: r[name] + 1e-6 }, noise) - sumRate({ ...r, [name]: r[name] - 1e-6 }, noise)) / 2e-6;
const user = (rate, common, noise) => ({
  rate: rate * Math.log(4),
  commonPower: power(common),
  receiverGain: 1 / noise,
  partnerGain: 1,
});
const tangentAt = (r, noise) => paperTangent.around([user(r.r1, r.rU1, noise), user(r.r2, r.rU2, noise)]);
const rates = { r1: 0.4, r2: 0.7, rU1: 0.9, rU2: 0.3 };
const optimum = caseNamed('paper').upper;

/** One slot in which the users' terms are 2·x − ln(1 + q), so that w = 2 in (30) and (32). */
function oneSlot(energies, data, slack) {
  const terms = { ownGain: [1], rate: [0], commonPower: [0], rateSlope: [2], powerSlope: [1], powerOffset: [1] };
  return {
    slack: [slack],
    users: energies.map((energy) => ({ weight: 1, from: 0, energy: [energy], data, ...terms })),
  };
}
const solveAtStart = (subproblem) =>
  primalDecomposition({ outer: { name: 'none', maximize: ({ start }) => ({ point: start }) } }).solve(subproblem, {
    tolerance: 1e-9,
    outOfTime: () => false,
  });

test('(35) has r_U2 in place of r_2', () => {
  const { r1, r2, rU1, rU2 } = rates;
  const printed = 4 ** r1 + 4 ** rU1 + 4 ** rU2 + 4 ** rU2 + beam(rates) - 4;
  expect(Math.abs(printed - received(rates))).toBeGreaterThan(1);
  expect(tangentAt(rates, 2).slack / Math.log(4)).toBeCloseTo(sumRate(rates, 2) - r1 - r2, 12);
});

test.each([2, 5])('(36) to (39) are right only for σ² = 2, and ours for σ² = %i', (noise) => {
  const printed = (0.5 / (1 + received(rates) / noise)) * 4 ** rates.r1;
  expect(printed / slope(rates, noise, 'r1')).toBeCloseTo(noise / 2, 7);
  const [first, second] = tangentAt(rates, noise).terms;
  expect([1 - first.rateSlope, 1 - second.rateSlope, first.powerSlope, second.powerSlope]).toEqual(
    ['r1', 'r2', 'rU1', 'rU2'].map((name) => expect.closeTo(slope(rates, noise, name), 7)),
  );
});

test('β of (38) is infinite at r_U = 0', () => {
  const beta = (rU1) => tangentAt({ ...rates, rU1 }, 2).terms[0].powerSlope;
  expect(beta(1e-12) / beta(1e-10)).toBeCloseTo(10, 2);
});

test('v_2 of (32) lacks a factor of 2', () => {
  // User 2's share is −t, in bits, and β = 1.
  const t = -0.25;
  const { rate, commonPower } = solveAtStart(oneSlot([9, 4], undefined, -2 * t * Math.log(4))).users[1];
  const r2 = rate[0] / Math.log(4);
  expect(2 ** (2 * t) * 4 ** (2 * r2)).toBeCloseTo(1 + commonPower[0], 10);
  expect(2 ** t * 4 ** (2 * r2)).toBeGreaterThan(1.1 * (1 + commonPower[0]));
});

test('Appendix C: f(S/σ²) is not convex', () => {
  const at = (rU1) => sumRate({ ...rates, rU1 }, 2);
  expect(at(0.05)).toBeGreaterThan((at(0) + at(0.1)) / 2 + 0.005);
});

test('Appendix C: with exact subproblems the iterates claim 6.72 Mbit, and the result is still feasible', () => {
  const { seen, result } = observe(publishedMethod({ inner: oneLevel, outer: bfgs }), paperExample);
  const boldest = seen.reduce((a, b) => (b.claimedObjective > a.claimedObjective ? b : a));
  expect(boldest.claimedObjective / 6.72e6).toBeCloseTo(1, 4);
  expect(boldest.violation).toBeGreaterThanOrEqual(boldest.claimedObjective - optimum);
  expect(verify(paperExample, result).feasible).toBe(true);
  expect(result.relativeGap).toBeCloseTo(1 - result.objective / optimum, 7);
  expect(result.warnings).toEqual([expect.stringMatching(/iterates sent more than the channel carries/)]);
});

test('Lemma 4: where equality needs a negative r_U, the constraint stays slack', () => {
  const { rate, commonPower } = solveAtStart(oneSlot([9, 9], [0.1], 1)).users[0];
  expect(2 * rate[0] - 0.5).toBeLessThan(0);
  expect([rate[0], commonPower[0]]).toEqual([expect.closeTo(0.1, 12), 0]);
});

test('after (31): the minimum of two water-fillings sends 1.792 bits where 2 are possible', () => {
  const link = { energy: [11, 0], data: [2, 0], cost: shannonCost({ gain: [1, 0.25] }) };
  expect(waterfill(link, minimumOfTwo).total).toBeCloseTo(1 + Math.log2(3) / 2, 10);
  expect([...waterfill(link).rate]).toEqual([expect.closeTo(1.5, 10), expect.closeTo(0.5, 10)]);
});

test('Algorithm 1: coordinate search stalls short of the optimum, with every other part sound', () => {
  const result = successiveApproximation({ subproblem: primalDecomposition({ outer: coordinateSearch }) }).solve(
    paperExample,
  );
  expect(result).toMatchObject({ status: 'approximate', stop: 'stalled' });
  expect(result.objective).toBeLessThan(optimum * (1 - 1e-4));
});

test('section V: the two readings of E_2 have different optima', () => {
  const other = successiveApproximation().solve(scenarioNamed('paper-late-harvests'));
  expect(other.status).toBe('optimal');
  expect(Math.abs(other.objective / optimum - 1)).toBeGreaterThan(1e-3);
});

test('the published method ends with a feasible schedule and its true gap', () => {
  const result = publishedMethod().solve(paperExample);
  expect(verify(paperExample, result).feasible).toBe(true);
  expect(result).toMatchObject({ method: 'published', status: 'approximate' });
  expect(result.relativeGap).toBeCloseTo(1 - result.objective / optimum, 7);
});
