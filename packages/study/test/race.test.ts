import { bfgs, ellipsoid, oneLevel } from '@coopmac/decomp';
import { interiorPoint } from '@coopmac/interior';
import { paperExample } from '@coopmac/model';
import { describe, expect, test } from 'vitest';
import { checkParts, entrants, performanceProfile, race } from '../src/index.js';

const lazy = { name: 'lazy', maximize: ({ start }) => ({ point: start }) };

describe('entrants', () => {
  test('are the default and then each combination once, with names of their own', () => {
    const inner = [oneLevel, { ...oneLevel, name: 'copy' }];
    const all = entrants({ inner, outer: [lazy, bfgs, lazy, { ...lazy }] });
    for (const { name, approximation, label } of all) expect(name).toBe(`${approximation}, ${label}`);
    expect(all.map(({ label }) => label)).toEqual([
      'one-level, bfgs',
      'one-level, lazy',
      'one-level, lazy (2)',
      'copy, lazy',
      'copy, bfgs',
      'copy, lazy (2)',
    ]);
  });

  test.each([entrants, checkParts])('%o refuses what would quietly leave a part out', (take) => {
    expect(() => take({ outer: lazy })).toThrow(/Write \{ outer: \[part\] \}/);
    expect(() => take({ outers: [lazy] })).toThrow(/outer/);
    expect(() => take(lazy)).toThrow(/outer/);
    expect(() => take([lazy])).toThrow(/outer/);
  });
});

describe('a race', () => {
  test('counts the evaluations that a part gets, and is plain data', () => {
    let counted = 0;
    const counting = {
      name: 'counting',
      maximize: (problem, limits) =>
        bfgs.maximize({ ...problem, evaluate: (point) => [problem.evaluate(point), counted++][0] }, limits),
    };
    const laps = race(paperExample, entrants({ outer: [counting] }), { gap: 1e-5 });
    expect(laps[1].finish).toMatchObject({ status: 'optimal', evaluations: counted });
    expect(laps[1].progress.at(-1).evaluations).toBe(counted);
    expect(structuredClone(laps)).toEqual(laps);
  });

  test('ends a lap in the round that uses up its evaluations', () => {
    const [, { progress, finish }] = race(paperExample, entrants({ outer: [ellipsoid] }), { maxEvaluations: 1500 });
    expect(finish.stop).toBe('cancelled');
    expect(progress.filter(({ evaluations }) => evaluations >= 1500)).toHaveLength(1);
  });

  test('goes on after a fault or a refusal, and tells them apart', () => {
    const [, faulty] = entrants({ outer: [{ name: 'empty', maximize: () => ({ point: [] }) }] });
    expect(race(paperExample, [faulty, interiorPoint()])).toMatchObject([
      { fault: expect.stringContaining('"empty"') },
      { finish: { status: 'optimal' } },
    ]);
    expect(race({ ...paperExample, scheme: 'adaptive' }, [faulty])[0].refusal).toMatch(/adaptive/);
  });

  test.each([
    [paperExample, { gap: -1 }, /gap/],
    [paperExample, { maxEvaluations: 0 }, /maxEvaluations/],
    [paperExample, { maxEvaluation: 10 }, /maxEvaluations/],
    [{ ...paperExample, receiverNoise: -90 }, {}, /receiverNoise/],
  ])("throws for the caller's own mistake, case %#", (scenario, options, message) => {
    expect(() => race(scenario, entrants({ outer: [lazy] }), options)).toThrow(message);
  });
});

describe('a performance profile', () => {
  const lap = (name, evaluations, seconds, status = 'optimal') => ({ name, finish: { status, evaluations, seconds } });
  const races = [
    [lap('a', 10, 4), lap('b', 30, 1)],
    [lap('a', 1, 1, 'approximate'), lap('b', 50, 2)],
    [lap('a', 0, 0), lap('b', 0, 0)],
    [{ name: 'a', refusal: 'no' }, lap('b', 5, 1, 'approximate')],
  ];

  test('divides by the least effort that proved the gap', () => {
    expect(performanceProfile(races)).toEqual([
      { name: 'a', ratios: [1, null, 1, null] },
      { name: 'b', ratios: [3, 1, 1, null] },
    ]);
    expect(performanceProfile(races, 'seconds')[0].ratios).toEqual([4, null, 1, null]);
  });

  test('refuses what cannot be compared', () => {
    expect(() => performanceProfile([races[0], races[0].toReversed()])).toThrow(/Race 2 has other solvers/);
    expect(() => performanceProfile([[lap('interior', undefined, 1)]])).toThrow(/Compare by time/);
    expect(() => performanceProfile(races, 'time')).toThrow(/"seconds"/);
  });
});
