import { columnGeneration, defaultSolver } from '@coopmac/columns';
import { caseJson } from '@coopmac/fixtures';
import { InfeasibleError, paperExample, parseNetwork, total, verify } from '@coopmac/model';
import { describe, expect, test } from 'vitest';
import { completionTime, departureRegion } from '../src/index.js';

const solver = defaultSolver();
const padded = (...first) => Array.from({ length: 6 }, (_, slot) => first[slot] ?? 0);
/** A second at P watts carries log2(1 + P) bits. */
const network = (users, rest = {}) => parseNetwork({ bandwidth: 1, receiverNoise: 1, partnerNoise: 1, users, ...rest });
const bitsIn = (seconds, joules) => seconds * Math.log2(1 + joules / seconds);

function expectFinishAt(scenario, time) {
  const found = completionTime(scenario, solver);
  expect(found).toMatchObject({
    slots: Math.ceil(time),
    status: 'optimal',
    exact: { status: 'optimal' },
    warnings: [],
  });
  expect(found.time / time).toBeCloseTo(1, 5);
  const { feasible, delivered } = verify(found.exact.scenario, found.exact.result);
  expect(feasible).toBe(true);
  expect(total(delivered)).toBeGreaterThanOrEqual((1 - 1e-7) * found.dataBits);
}

describe('the completion time', () => {
  test.each(['independent', 'time-division'])('of three equal %s users is that of their energy in one', (scheme) => {
    const user = { energy: padded(5), data: padded(bitsIn(2.4, 15) / 3) };
    expectFinishAt(network([user, user, user], { scheme }), 2.4);
  });

  test('over two equal hops is twice that of one, and the relay is not backlogged', () => {
    const users = [{ energy: padded(7), data: padded(bitsIn(1.7, 7)) }, { energy: padded(7) }];
    expectFinishAt(network(users, { channel: 'multi-hop' }), 3.4);
  });

  test('of packets is their time on air over the duty cycle', () => {
    const packets = [{ name: 'one', payload: 100, airtime: 0.01, energy: 0.001 }];
    expectFinishAt(
      parseNetwork({ slotDuration: 1, users: [{ energy: padded(1), data: padded(2500), dutyCycle: 0.1, packets }] }),
      2.5,
    );
  });

  // Of 15 J, each node must keep the others for all six slots.
  test.each([
    [{ sleepPower: 1 }, 9],
    [{ sleepPower: [0, 0, 1, 0, 0, 4], battery: 20 }, 10],
    [{ battery: 20, reserve: 0.25 }, 10],
    [{ battery: 20, finalCharge: 0.3, sleepPower: 0.5 }, 6],
  ])('leaves a node with %j what it needs later', (node, joules) => {
    expectFinishAt(network([{ ...node, energy: padded(15), data: padded(bitsIn(2.5, joules)) }]), 2.5);
  });

  test('counts on a later harvest for the final charge', () => {
    const node = { energy: padded(15, 0, 0, 0, 16), battery: 20, finalCharge: 0.9 };
    expectFinishAt(network([{ ...node, data: padded(bitsIn(1.5, 13)) }]), 1.5);
  });

  test("takes in a beacon's energy where a node with an unlimited battery sleeps", () => {
    // A second of charging brings 1,000 J in the first slot only, and sending takes 400 J for each bit and second.
    const modes = () => [
      {
        name: 'charge',
        senders: [],
        streams: [],
        at: (slot) => ({ rates: [], powers: [0], draws: [slot ? 0 : -1000] }),
      },
      { name: 'send', senders: [0], streams: [{ from: 0 }], at: () => ({ rates: [1], powers: [400] }) },
    ];
    const link = network([{ energy: padded(6), sleepPower: 1, data: padded(0, 2.4) }]);
    expectFinishAt({ ...link, channel: { name: 'beacon', modes } }, 3.4);
  });

  test('is refused for a node that dies after it could have finished', () => {
    const dying = network([{ energy: padded(5), sleepPower: 1, data: padded(0.1) }]);
    expect(() => completionTime(dying, solver)).toThrow(InfeasibleError);
  });
});

describe('the region', () => {
  test('of a broadcast is the curve of superposition coding', () => {
    const users = [{ energy: [10], receiverGain: 4 }, { receiverGain: 1 }];
    const region = departureRegion(network(users, { channel: 'broadcast' }), solver, { gap: 1e-3 });
    expect(region).toMatchObject({ status: 'optimal', warnings: [] });
    expect(region.points.length).toBeGreaterThan(8);
    for (const [strong, weak] of region.points)
      expect(weak).toBeCloseTo(Math.log2(11 / (1 + (2 ** strong - 1) / 4)), 3);
  });

  test.each(['paper-sleep', 'paper-reserve', 'paper-final-charge', 'paper-duty-cycle'])(
    'of %s holds the optimum at other weights',
    (name) => {
      const scenario = parseNetwork(caseJson(name));
      const { points, status } = departureRegion(scenario, solver, { gap: 1e-2 });
      const { objective } = columnGeneration().solve({ ...scenario, weights: [1, 0.6] });
      expect(status).toBe('optimal');
      const share = Math.max(...points.map(([first, second]) => first + 0.6 * second)) / objective;
      expect(share).toBeGreaterThan(0.99);
      expect(share).toBeLessThan(1 + 1e-6);
    },
  );

  test.each([
    [/two users, and there are 3.*--set users=2/, parseNetwork(caseJson('mac-3'))],
    [/"multi-hop" hands bits from one user to another/, { ...paperExample, channel: 'multi-hop' }],
    [/there is only one/, network([{ energy: [1] }], { channel: 'broadcast' })],
  ])('is refused: %s', (message, scenario) => {
    expect(() => departureRegion(scenario, solver)).toThrow(message);
  });
});
