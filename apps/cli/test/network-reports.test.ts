import { scheduleToCsv } from '@coopmac/io';
import { countPackets, parseNetwork, verify } from '@coopmac/model';
import { physicsOf, scheduleOf } from '@coopmac/model/internal';
import { describe, expect, test } from 'vitest';
import { calendarOf } from '../src/reports/dates.js';
import { scheduleTable } from '../src/reports/schedule-table.js';
import { totalsTable } from '../src/reports/totals-table.js';

const squeezed = (text) => text.split('\n').map((line) => line.trim().replace(/ {3,}/g, ' | '));

/** A schedule that was worked by hand, and must be feasible. */
function worked(network, phases) {
  const schedule = scheduleOf(physicsOf(network), phases);
  expect(verify(network, schedule).violations).toEqual([]);
  return schedule;
}

describe('two packet radios, of which one relays', () => {
  const packet = (name, payload, airtime, energy) => ({ name, payload, airtime, energy });
  const network = parseNetwork({
    scheme: 'adaptive',
    slotDuration: 100,
    users: [
      { energy: [20, 5], battery: 20, reserve: 0.1, sleepPower: 0.01, packets: [packet('slow', 100, 2, 1)] },
      { energy: [30, 0], listenPower: 0.25, packets: [packet('fast', 200, 1, 3)] },
    ],
  });
  // 10 packets go directly. Then 4 take 8 s to the relay, who listens for 2 J and forwards them in 2 of its own.
  const schedule = worked(network, [
    { mode: 'user 1 slow', share: [0.2, 0], setting: [[], []] },
    { mode: 'user 1 slow via user 2 fast', share: [0, 0.1], setting: [[], []] },
  ]);

  test('are counted', () => {
    const near = (value) => expect.closeTo(value, 9);
    expect(countPackets(network, schedule)).toEqual({
      routes: [
        { user: 0, packet: 'slow', sent: near(10), delivered: near(10), airtime: near(20), joules: near(10) },
        {
          user: 0,
          packet: 'slow',
          relay: { user: 1, packet: 'fast', sent: near(2) },
          sent: near(4),
          delivered: near(4),
          airtime: near(10),
          joules: near(12),
        },
      ],
      users: [
        { delivered: near(14), forwarded: 0, airtime: near(28), busiest: near(0.2), joulesEach: near(16 / 14) },
        { delivered: 0, forwarded: near(2), airtime: near(2), busiest: near(0.02), joulesEach: null },
      ],
    });
  });

  test('are reported in packets, with the date of the lowest charge', () => {
    const calendar = calendarOf(network, [{ begins: '--12-31T23:59:20' }]);
    expect(squeezed(totalsTable(network, schedule, calendar))).toEqual(
      expect.arrayContaining([
        'packets | 14.00 J | 6.00 J | 20.00 J | 36.4%',
        'sleep | 2.00 J | 0 J | 2.00 J | 3.6%',
        'user 1 | slow | direct | 10 | 20 s | 1.000 J',
        'user 1 | slow | user 2 at fast | 4 | 10 s | 3.000 J',
        'Energy for each delivered | 1.143 J | -',
        'Lowest charge of user 1: 45.0% (9.000 J), at the end of slot 1, on 1 Jan at 00:01. The reserve is 10.0%.',
      ]),
    );
    expect(squeezed(scheduleTable(network, schedule, false))).toContain('2 | user 1 slow via user 2 fast | 10.0% | 4');
  });
});

describe('three hops', () => {
  const network = parseNetwork({
    channel: 'multi-hop',
    bandwidth: 1,
    receiverNoise: 1,
    slotDuration: 10,
    users: [{ energy: [9], data: [5] }, { energy: [9] }, { energy: [9] }],
  });
  const hop = (number, share, rate) => ({ mode: `hop ${number}`, share: [share], setting: [[rate]] });
  const schedule = worked(network, [hop(1, 0.4, 1), hop(2, 0.1, 1), hop(2, 0.1, 2), hop(3, 0.1, 2)]);

  test('account for the bits that are handed on, and say who sent to whom', () => {
    expect(squeezed(totalsTable(network, schedule))).toEqual(
      expect.arrayContaining([
        'handed in | 0 bit | 4.000 bit | 3.000 bit | 7.000 bit | 58.3%',
        'handed on | 4.000 bit | 3.000 bit | 0 bit | 7.000 bit | 58.3%',
        'left | 1.000 bit | 1.000 bit | 1.000 bit | 3.000 bit | 25.0%',
        'hop 2 | 2 | 3 | user 3 | 2 s | 20.0%',
        'hop 3 | 3 | - | receiver | 1 s | 10.0%',
        'asleep | 3 s | 30.0%',
      ]),
    );
    expect(squeezed(scheduleTable(network, schedule, false))).toContain('hop 2 | 10.0% | 2>3: 2.000 | 2: 3.000');
  });

  test('have a column for each user and each phase in the CSV', () => {
    const [header, row] = scheduleToCsv(network, schedule)
      .split('\n')
      .map((line) => line.split(','));
    const cells = Object.fromEntries(header.map((name, at) => [name, Number(row[at])]));
    expect(cells).toMatchObject({
      bits3: 2,
      'queue2 (bit)': 1,
      'battery3 (J)': expect.closeTo(6, 9),
      'hop 2 #2 share': 0.1,
      'hop 2 #2 setting1': 2,
    });
  });
});

test('the totals of 32 users fit a terminal, and name each', () => {
  const network = parseNetwork({ receiverNoise: 1, users: Array(32).fill({ energy: [1], circuitPower: 0 }) });
  const text = totalsTable(network, worked(network, []));
  expect(Math.max(...text.split('\n').map((line) => line.length))).toBeLessThanOrEqual(120);
  expect(text.match(/user \d+/g)).toEqual(network.users.map((_, user) => `user ${user + 1}`));
});
