import { parseScenario } from '@coopmac/model';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatShare } from '../src/reports/format.js';
import { ledgerRows } from '../src/reports/ledger.js';
import { scheduleTable } from '../src/reports/schedule-table.js';
import { scenarioHeading } from '../src/reports/text.js';
import { totalsTable } from '../src/reports/totals-table.js';

const squeezed = (text) => text.split('\n').map((line) => line.trim().replace(/ {2,}/g, ' | '));
const sends = (bits, ownPower, commonPower = bits.map(() => 0)) => ({ bits, ownPower, commonPower });
const silent = (slots) => sends(new Array(slots).fill(0), new Array(slots).fill(0));

describe('two real radios, worked by hand', () => {
  const first = { energy: [50, 0, 0], data: [12, 0, 0], battery: 30, storageEfficiency: 0.8, amplifierEfficiency: 0.5 };
  const scenario = parseScenario({
    scheme: 'adaptive',
    receiverNoise: 1,
    durations: [2, 2, 6],
    users: [
      { ...first, circuitPower: 1, listenPower: 2, transferEfficiency: 0.5, deadline: 4, buffer: 10 },
      { energy: [0, 0, 0], initialEnergy: 8, leakage: Math.LN2 / 2 },
    ],
  });
  // Half a second of cooperation and one second of user 1 alone, twice. The last slot has only a solver's trace.
  const schedule = {
    users: [
      { ...sends([1.25, 1.25, 0], [1.75, 1.75, 0], [0.25, 0.25, 0]), passedEnergy: [0, 4, 0] },
      sends([0.25, 0.25, 0], [0.25, 0.25, 0], [0.25, 0.25, 0]),
    ],
    phases: [
      {
        mode: 'cooperative',
        share: [0.25, 0.25, 0],
        users: [0, 1].map(() => sends([0.25, 0.25, 0], [1, 1, 0], [1, 1, 0])),
      },
      { mode: 'first', share: [0.5, 0.5, 1e-12], users: [sends([1, 1, 0], [3, 3, 900]), silent(3)] },
    ],
  };

  test('the accounts', () => {
    // Storing 30 J takes 37.5 J of user 1's harvest, and the rest spills.
    // User 2 holds 8 J, spends 1, leaks 3.5, gets 2 and spends 1, leaks 2.25, and keeps an eighth of the rest.
    expect(squeezed(totalsTable(scenario, schedule))).toEqual([
      'user 1 | user 2 | both | share',
      'Data arrived | 12.0000 bit | backlogged | backlogged',
      'delivered | 2.5000 bit | 0.5000 bit | 3.0000 bit',
      'expired | 7.5000 bit | 0 bit | 7.5000 bit',
      'overflowed | 2.0000 bit | 0 bit | 2.0000 bit',
      'left | 0 bit | backlogged | backlogged',
      'Mean rate | 0.2500 bit/s | 0.05000 bit/s | 0.3000 bit/s',
      '',
      'Energy in | 50.00 J | 10.00 J | 60.00 J',
      'harvested | 50.00 J | 0 J | 50.00 J | 83.3%',
      'initial energy | 0 J | 8.00 J | 8.00 J | 13.3%',
      'received | 0 J | 2.00 J | 2.00 J | 3.3%',
      'Energy out | 50.00 J | 10.00 J | 60.00 J',
      'radiated | 8.00 J | 2.00 J | 10.00 J | 16.7%',
      'amplifier loss | 8.00 J | 0 J | 8.00 J | 13.3%',
      'circuits | 3.00 J | 0 J | 3.00 J | 5.0%',
      'listening | 2.00 J | 0 J | 2.00 J | 3.3%',
      'storage loss | 7.50 J | 0 J | 7.50 J | 12.5%',
      'leaked | 0 J | 7.72 J | 7.72 J | 12.9%',
      'spilled | 12.50 J | 0 J | 12.50 J | 20.8%',
      'passed on | 4.00 J | 0 J | 4.00 J | 6.7%',
      'left | 5.00 J | 0.28 J | 5.28 J | 8.8%',
      '',
      'Time: 10.0% cooperative, 20.0% user 1 alone, 70.0% asleep.',
    ]);
  });

  test('the schedule', () => {
    const passing = (passedEnergy) => ({
      ...schedule,
      users: [{ ...schedule.users[0], passedEnergy }, schedule.users[1]],
    });
    expect(squeezed(scheduleTable(scenario, passing([0, 0, 3]), false)).slice(1, 6)).toEqual([
      'passes | rate | own | common | rate | own | common',
      'Slots | length | J | mode | share | bit/s | W | W | bit/s | W | W',
      '1-2 | 4 s | 0 | cooperative | 25.0% | 0.500 | 1.000 | 1.000 | 0.5000 | 1.000 | 1.000',
      'user 1 alone | 50.0% | 1.000 | 3.000 | 0 | - | - | -',
      '3 | 6 s | 3.000 | asleep',
    ]);
    expect(scheduleTable(scenario, passing([0, 4, 0]), false)).toMatch(/\n1 +2 s +0 [^]*\n2 +2 s +4.000 /);
  });
});

test('a single link is reported without its partner', () => {
  const scenario = parseScenario({ receiverNoise: 1, users: [{ energy: [2], circuitPower: 1 }] });
  const phases = [{ mode: 'first', share: [0.5], users: [sends([0.5], [3]), silent(1)] }];
  const schedule = { users: [sends([0.5], [1.5]), silent(1)], phases };
  const parts = [scenarioHeading('a', scenario), totalsTable(scenario, schedule), scheduleTable(scenario, schedule)];
  expect(squeezed(parts.join('\n')).slice(0, -2)).toEqual([
    'a: 1 slot of 1 s, a single link',
    'user 1 | share',
    'Data delivered | 0.5000 bit',
    'Mean rate | 0.5000 bit/s',
    '',
    'Energy harvested | 2.000 J',
    'radiated | 1.500 J | 75.0%',
    'circuits | 0.500 J | 25.0%',
    'left | 0 J | 0%',
    '',
    'Time: 50.0% sending, 50.0% asleep.',
    'rate | power',
    'Slots | mode | share | bit/s | W',
    '1 | sending | 50.0% | 1.000 | 3.000',
  ]);
});

test('the printed parts of an account add up to its printed total, and each is right to its last digit', () => {
  const amount = fc.tuple(fc.nat(1e6), fc.integer({ min: -9, max: 3 })).map(([digits, power]) => digits * 10 ** power);
  const sizes = { n: 1e-9, µ: 1e-6, m: 1e-3, '': 1, k: 1e3, M: 1e6, G: 1e9 };
  const property = fc.property(fc.array(amount, { minLength: 2, maxLength: 9 }), (amounts) => {
    const rows = ledgerRows('J', [{ label: 'all', parts: amounts.map((joules) => ['part', [joules]]) }]);
    const [, decimals = '', prefix] = /^\d+(?:\.(\d+))? (.?)J$/.exec(rows[0][1]);
    const [sum, ...parts] = rows.map(([, cell]) => Math.round(parseFloat(cell) * 10 ** decimals.length));
    expect(parts.reduce((a, b) => a + b)).toBe(sum);
    const step = sizes[prefix] / 10 ** decimals.length;
    parts.forEach((steps, i) => expect(Math.abs(steps - amounts[i] / step)).toBeLessThan(1));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test.each([
  [0, '0%'],
  [2e-8, '2.0e-6%'],
  [0.00012, '0.012%'],
  [0.296, '29.6%'],
  [0.99988, '99.988%'],
  [1 - 1e-9, '100%'],
  [1 + 1e-9, '100%'],
])('a share of %f is %s', (share, text) => expect(formatShare(share)).toBe(text));
