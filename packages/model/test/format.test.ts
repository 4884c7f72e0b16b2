import { readFileSync } from 'node:fs';
import { caseJson, inlineCases } from '@coopmac/fixtures';
import { Ajv } from 'ajv';
import { describe, expect, test } from 'vitest';
import { paperExample, parseScenario, parseSchedule, scenarioJsonSchema, verify } from '../src/index.js';

const read = (path) => JSON.parse(readFileSync(new URL(path, import.meta.url), 'utf8'));
const [savedScenario, savedResult] = [read('format-1/scenario.json'), read('format-1/result.json')];

describe('files saved in format 1', () => {
  test('the scenario opens whole', () => {
    expect(parseScenario(savedScenario)).toStrictEqual({
      version: 1,
      scheme: 'cooperative',
      weights: [1, 0.5],
      slotDuration: 2,
      bandwidth: 1e6,
      receiverNoise: 0.01,
      partnerNoise: 0.005,
      slots: 3,
      users: [
        {
          energy: [0.005, 0, 0.012],
          data: [140e3, 140e3, 280e3],
          receiverGain: [1, 0.5, 0.25],
          partnerGain: 10,
          battery: 0.008,
        },
        { energy: [0.004, 0, 0.002], receiverGain: [1, 0.1, 1], partnerGain: 1 },
      ],
    });
  });

  test('the result opens whole, and still proves itself', () => {
    const schedule = parseSchedule(savedResult);
    expect(schedule).toEqual({ users: savedResult.users });
    const { feasible, objective, relativeGap } = verify(parseScenario(savedScenario), schedule);
    expect(feasible).toBe(true);
    expect(objective / savedResult.objective).toBeCloseTo(1, 12);
    expect(relativeGap).toBeLessThan(1e-8);
  });
});

describe('parseSchedule', () => {
  const user = { bits: [1, -2], ownPower: [0, 1], commonPower: [0, 0] };

  test("takes another program's schedule, and leaves negative numbers to verify", () => {
    const json = { solver: 'other', users: [user, { ...user, energyPrice: null, label: 'x' }] };
    expect(parseSchedule(json)).toStrictEqual({ users: [user, user] });
  });

  test.each([
    [{ version: 2, users: 7 }, /^version is 2: this result is in a newer format/],
    [{ users: [user, { bits: [1, 2], ownPower: [0, 0] }] }, /^users\[1\].commonPower is missing/],
    [{ users: [user, { ...user, bits: [1, null] }] }, /^users\[1\].bits\[1\] is null/],
    [{ users: [user, { ...user, dataPrice: [1] }] }, /^users\[1\].dataPrice has 1 slots?, users\[0\].bits has 2/],
    [[], /^The result is a list/],
  ])('refuses %j', (json, message) => {
    expect(() => parseSchedule(json)).toThrow(message);
  });
});

describe('the JSON Schema', () => {
  const accepts = new Ajv({ allowUnionTypes: true }).compile(read('../dist/scenario.schema.json'));
  const withUser = (fields) => ({
    ...paperExample,
    users: [{ ...paperExample.users[0], ...fields }, paperExample.users[1]],
  });

  test('that is shipped is the one generated', () => {
    expect(read('../dist/scenario.schema.json')).toEqual(scenarioJsonSchema());
  });

  test('accepts every case, units, and series from files', () => {
    const file = { file: 'sun.csv', column: 'GHI', scale: 0.05, unit: 'mW', time: ['date', 2], negative: 'zero' };
    for (const json of [savedScenario, withUser({ energy: file }), ...inlineCases.map(({ name }) => caseJson(name))]) {
      expect(accepts(json), JSON.stringify(accepts.errors)).toBe(true);
    }
  });

  test.each([
    { users: paperExample.users },
    { ...paperExample, bandwith: 1 },
    { ...paperExample, bandwidth: 0 },
    { ...paperExample, weights: [0, 0] },
    { ...paperExample, version: 2 },
    { ...paperExample, slots: 1e9 },
    { ...paperExample, users: [] },
    { ...paperExample, users: Array(33).fill(paperExample.users[0]) },
    withUser({ energy: [-1] }),
    withUser({ energy: undefined }),
    withUser({ battery: 'full' }),
    withUser({ data: { file: 'a.csv', colum: 1 } }),
  ])('refuses what the validator refuses, case %#', (json) => {
    expect(accepts(json)).toBe(false);
    expect(() => parseScenario(json)).toThrow();
  });
});
