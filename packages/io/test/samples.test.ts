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
    if (option) {
      for (const name of Object.keys(option)) expect(plain.said).toContain(`"${name}"`);
      expectClose((await read(sample, option)).values, right);
    } else if (orSays && plain.said !== '') expect(plain.said).toMatch(new RegExp(orSays));
    else {
      expectClose(plain.values ?? plain.said, right);
      expect(plain.said).toMatch(/^$|missing value|1 gap/);
    }
  });
});
