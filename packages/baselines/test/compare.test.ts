import { caseJson, caseNamed } from '@coopmac/fixtures';
import { interiorPoint } from '@coopmac/interior';
import { InputError, paperExample, parseScenario } from '@coopmac/model';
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

test('real radios are shown every scheme, of which adaptive is the best', () => {
  const comparison = compare(parseScenario(caseJson('paper-circuit')), solver, { policies: [] });
  const { optimum, adaptive, independent, ...others } = rounded(comparison);
  expect(optimum).toBe(Math.round(caseNamed('paper-circuit').lower));
  expect(Object.keys(others)).toEqual(['backlogged', 'time-division']);
  expect(adaptive).toBeGreaterThanOrEqual(Math.max(optimum, independent, others['time-division']));
  expect(comparison.warnings).toEqual([]);
});

test('a single link has no other scheme', () => {
  const { rows } = compare(parseScenario(caseJson('link-circuit')), solver, { policies: [] });
  expect(rows.map(({ name }) => name)).toEqual(['optimum', 'backlogged']);
});

test('a solver that knows nothing of real radios is not believed', () => {
  const naive = { name: 'naive', solve: ({ scheme }) => solver.solve({ ...paperExample, scheme }) };
  const withRadios = (radio) => ({ ...paperExample, users: paperExample.users.map((user) => ({ ...user, ...radio })) });
  expect(() => compare(withRadios({ circuitPower: 0.002 }), naive)).toThrow(
    /"naive" returned a schedule that these radios cannot keep/,
  );
  // Its schedule is feasible here, but no longer the best.
  const { rows, warnings } = compare(withRadios({ initialEnergy: 0.005 }), naive, { policies: [] });
  expect(rows[0].upperBound).toBeGreaterThan(1.01 * rows[0].objective);
  expect(warnings[0]).toMatch(/"optimum" is not proven/);
});

test('a baseline that the solver refuses is left out', () => {
  const solve = (scenario) => {
    if (scenario.scheme === 'independent') throw new InputError('It needs cooperation.');
    return solver.solve(scenario);
  };
  const { rows, warnings } = compare(paperExample, { name: 'narrow', solve }, { policies: [] });
  expect(rows.map(({ name }) => name)).toEqual(['optimum', 'backlogged', 'time-division']);
  expect(warnings).toEqual(['The row "independent" is left out. It needs cooperation.']);
});

test('the time limit holds for every row, and is warned of', () => {
  const { rows, warnings } = compare(paperExample, solver, { timeLimit: 0 });
  expect(new Set(rows.map(({ stop }) => stop))).toEqual(new Set(['time-limit']));
  expect(warnings.at(-1)).toMatch(/"receding-horizon" ran out of time, and counts only 1 of 10 slots/);
});

test.each([
  [() => compare({ ...paperExample, receiverNoise: -90 }, solver), /receiverNoise/],
  [() => compare(paperExample, { policies: [] }), /needs a solver/],
  [() => compare(paperExample, solver, { horizon: 5 }), /goes in recedingHorizon/],
  [() => independentUsers({ ...paperExample, receiverNoise: '5 mW' }), /receiverNoise/],
])('%s is refused', (call, message) => {
  expect(call).toThrow(message);
});

test('with earliest, every row that knows the future delivers at once what it can', () => {
  const user = { energy: [50, 0, 0, 0], data: [1, 0, 0, 0] };
  const scenario = parseScenario({ bandwidth: 1, receiverNoise: 1, partnerNoise: 1, users: [user, user] });
  const { rows, warnings } = compare(scenario, interiorPoint(), { earliest: true, policies: [] });
  expect(warnings).toEqual([]);
  for (const { name, metrics } of rows) if (name !== 'backlogged') expect(metrics.delay, name).toBeCloseTo(1, 4);
});
