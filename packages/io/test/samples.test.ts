import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { resolveScenario } from '../src/index.js';
import { expectClose, outcomeOf } from './helpers.js';

const open = (name) => readFileSync(new URL(`../../fixtures/tables/${name}`, import.meta.url));
const samples = Object.entries(JSON.parse(open('expected.json')));

/** Reads a sample as a single link's series, beside as many joules as it should have slots. */
function read({ kind, slotDuration, series, right }, more) {
  const user = { energy: right.map(() => 1), [kind]: { ...series, ...more } };
  return outcomeOf(async () => {
    const loaded = await resolveScenario({ receiverNoise: 1, slotDuration, users: [user] }, { openFile: open });
    return { ...loaded, values: loaded.scenario.users[0][kind] };
  });
}

describe.each([
  ['UTC', 0],
  ['Europe/Istanbul', -180],
  ['America/Los_Angeles', 480],
])('in the zone %s', (zone, offset) => {
  beforeAll(() => void vi.stubEnv('TZ', zone));
  afterAll(() => void vi.unstubAllEnvs());

  test('the machine keeps that time', () => {
    expect(new Date(2024, 0, 1).getTimezoneOffset()).toBe(offset);
  });

  test.each(samples)('%s', async (_, sample) => {
    const { right, option, orSays } = sample;
    const plain = await read(sample);
    const isRight = plain.values?.every((value, slot) => Math.abs(value - right[slot]) <= 1e-9 * right[slot]);
    if (option) {
      const names = Object.keys(option);
      if (!isRight) for (const name of names) expect(plain.said).toContain(`"${name}"`);
      const settled = await read(sample, option);
      expectClose(settled.values ?? settled.said, right);
      expect(settled.notices.filter((notice) => names.includes(notice.option))).toEqual([]);
    } else if (orSays && !isRight) expect(plain.said).toMatch(new RegExp(orSays));
    else {
      expectClose(plain.values ?? plain.said, right);
      expect(plain.said).toMatch(/^$|missing value|1 gap|read as a dip|comment/);
    }
  });
});
