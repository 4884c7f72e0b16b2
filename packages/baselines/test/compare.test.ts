import { interiorPoint } from '@coopmac/interior';
import { paperExample, parseScenario } from '@coopmac/model';
import { expect, test } from 'vitest';
import { compare, independentUsers, spendAtOnce } from '../src/index.js';

const solver = interiorPoint();
const rounded = ({ rows }) => Object.fromEntries(rows.map(({ name, objective }) => [name, Math.round(objective)]));

test("the paper's example has its known baselines, and the rest fall short of the optimum", () => {
  const comparison = compare(paperExample, solver);
  expect(rounded(comparison)).toMatchObject({ optimum: 6_022_715, backlogged: 6_207_059, independent: 4_649_787 });
  const [optimum, , , ...others] = comparison.rows;
  expect(others.map(({ name }) => name)).toEqual([
    'time-division',
    'spend-at-once',
    'fixed-fraction',
    'receding-horizon',
  ]);
  for (const { objective, share, bits, cuts, kind, upperBound } of others) {
    expect(share).toBe(objective / optimum.objective);
    expect(share).toBeLessThan(1);
    expect(bits[0] + bits[1]).toBeCloseTo(objective, 6);
    expect(kind === 'policy' ? upperBound : cuts).toBeNull();
  }
  expect(comparison.warnings).toEqual([]);
});

test('an independent scenario is also shown what cooperation would buy', () => {
  const comparison = compare(independentUsers(paperExample), solver);
  expect(rounded(comparison)).toMatchObject({ optimum: 4_649_787, cooperative: 6_022_715, backlogged: 6_207_059 });
  for (const { kind, share } of comparison.rows) if (kind === 'policy') expect(share).toBeLessThan(1);
});

test('nothing has a share of an optimum of zero', () => {
  const { rows } = compare(
    parseScenario({ receiverNoise: 1, users: [{ energy: [0, 0] }, { energy: [0, 0] }] }),
    solver,
  );
  for (const row of rows) expect(row).toMatchObject({ objective: 0, share: null });
});

test('a row that is not proven is warned of', () => {
  const hasty = { name: 'hasty', solve: (scenario) => solver.solve(scenario, { maxIterations: 1 }) };
  expect(compare(paperExample, hasty, { policies: [] }).warnings[0]).toMatch(/"optimum" is not proven/);
});

test('progress is told row by row and slot by slot', () => {
  const seen = [];
  compare(paperExample, solver, { policies: [spendAtOnce()], onProgress: (progress) => seen.push(progress) });
  expect(seen[0]).toEqual({ name: 'optimum', row: 1, rows: 5, slotsDone: 0 });
  expect(seen.at(-1)).toEqual({ name: 'spend-at-once', row: 5, rows: 5, slotsDone: 10 });
});

test('two rows cannot have one name', () => {
  expect(() => compare(paperExample, solver, { policies: [{ ...spendAtOnce(), name: 'optimum' }] })).toThrow(
    /another name/,
  );
});

test('a policy that delivers every bit has a share of 1, and no more', () => {
  const { rows } = compare({ ...paperExample, receiverNoise: 1e-5, partnerNoise: 1e-6 }, solver);
  expect(rows[0].objective).toBeCloseTo(6_720_000, 6);
  expect(Math.max(...rows.filter(({ kind }) => kind === 'policy').map(({ share }) => share))).toBe(1);
});
