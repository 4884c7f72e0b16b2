import { total } from '@coopmac/model';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readNetwork, readScenario, resolveNetwork } from '../src/index.js';
import { bytesOf, described, expectAdvice, expectClose, expectSeries, series, withFiles } from './helpers.js';

const HOUR = { slotDuration: 3600 };
const column = (name, cells) => `${name}\n${cells.join('\n')}\n`;
const network = (json, files) =>
  resolveNetwork({ receiverNoise: 1, ...json }, { openFile: (path) => bytesOf(files[path]) });

describe('a voltage multiplies', () => {
  test.each([
    ['a current', 'I [µA]\n2\n', { voltage: '3300 mV' }, [6.6e-6]],
    ['a current in amperes', 'Current_A\n2\n', { voltage: 1.5 }, [3]],
    ['a current in a row of units', 'I,x\nmA,-\n2,1\n', { column: 1, voltage: '2 V' }, [0.004]],
    ['a current in each cell', 'n,I\n1,2 mA\n2,500 uA\n', { column: 2, voltage: '2 V' }, [0.004, 0.001]],
    ['a current after its scale', 'I (mA)\n2\n', { voltage: 2, scale: 0.5 }, [0.002]],
    ['a current density', 'Jsc (mA/cm2)\n2\n', { voltage: 0.5, area: '10 cm2' }, [0.01]],
    ['a charge', 'Q (mAh)\n2\n', { voltage: 2 }, [14.4]],
    ['a charge in coulombs', 'Q (mC)\n2\n', { voltage: 2 }, [0.004]],
    [
      'the differences of a counter',
      'Q (mAs),U\n10,2\n11,3\n13,4\n',
      { voltage: 'U', cumulative: true },
      [0.002, 0.006],
    ],
    ['by a column in millivolts', 'bus_mV,I_mA\n2000,1\n3000,2\n', { voltage: 'bus_mV' }, [0.002, 0.006]],
    ['by a column at a position', 'I (A),V_pv\n1,2\n2,4\n', { column: 1, voltage: 2 }, [2, 8]],
    ['before rows are resampled', 'I (A),U (V)\n1,2\n3,4\n', { column: 1, voltage: 'U', step: 0.5 }, [7]],
    ['newest first', 't (s),I (A),U\n1,1,2\n0,3,4\n', { time: 1, voltage: 'U' }, [12, 2]],
  ])('%s', (_, text, options, right) => expectSeries(text, options, {}, right));

  test('with a word where it is in doubt', async () => {
    await expectSeries('I (A),temp\n1,20\n', { column: 1, voltage: 2 }, {}, [2], /2 is read as 2 V/);
    await expectSeries('I (A),bus\n1,3300\n', { voltage: 'bus' }, {}, [3300], /millivolts/);
    await expectSeries('I (A),U\n1,2\n1,\n1,4\n', { voltage: 'U', missing: 'interpolate' }, {}, [2, 3, 4], /missing/);
  });

  test("is the user's by default, and only for a current", async () => {
    const [energy, sleepPower] = ['I', 'P'].map((name) => ({ file: 'a', column: name }));
    const users = [
      { voltage: '2 V', energy, sleepPower },
      { voltage: 2, energy: { ...energy, voltage: '3 V' }, sleepPower: energy },
    ];
    const { scenario, warnings } = await network({ slotDuration: 10, users }, { a: 'I (mA),P (uW)\n1,5\n2,7\n' });
    const found = scenario.users.flatMap((user) => [...user.energy, ...user.sleepPower]);
    expectClose(found, [0.02, 0.04, 5e-6, 7e-6, 0.03, 0.06, 0.002, 0.004]);
    expect(warnings).toEqual([]);
  });

  test.each([
    ['P (mW)\n1\n', { voltage: 3 }, /"voltage" multiplies a current/],
    ['I (mA)\n1\n', { voltage: 'U' }, /no column "U"/],
    ['I (mA)\n1\n', { voltage: '0 V' }, /above 0/],
    ['I (mA),U\n1,2\n1,\n1,2\n', { voltage: 'U' }, /line 3.*"missing"/],
    ['I (mA),U\n1,2\n1,-2\n', { voltage: 'U' }, /negative/],
  ])('but not in %j with %j', (text, options, message) => expect(series(text, options)).rejects.toThrow(message));
});

test.each([
  ['a dip over several readings', [100, 102, 101, 101.5, 103], [2, 0, 0, 1], /dip/],
  ['a reading that drops out', [812, 813, 0, 0, 815, 816], [1, 0, 0, 2, 1], /dip/],
  ['a reset that is soon made up for', [10, 12, 3, 14], [2, 3, 11], /reset/],
  ['a dip after a reset', [50, 60, 20, 19.9, 21], [10, 20, 0, 1], /dip[^]*reset/],
])('a meter is read across %s', (_, cells, right, warning) =>
  expectSeries(column('E (J)', cells), { cumulative: true }, {}, right, warning),
);

describe('a clock that restarts', () => {
  test.each([
    ['millis', [0, 1000, 2000, 0, 1000]],
    ['t (s)', [7, 8, 9, 2, 3]],
    ['uptime', ['0:00:05', '0:00:06', '0:00:07', '0:00:01', '0:00:02']],
    [
      'time',
      [
        '2024-05-06 08:00:00',
        '2024-05-06 08:00:01',
        '2024-05-06 08:00:02',
        '2000-01-01 00:00:00',
        '2000-01-01 00:00:01',
      ],
    ],
  ])('under %j keeps its rows in order', async (name, stamps) => {
    const text = column(
      `${name},P (W)`,
      stamps.map((stamp, i) => `${stamp},${i}`),
    );
    await expect(series(text, { time: 1 })).rejects.toThrow(/(?:restarted|reset).*"step": "1 s"/);
    await expectSeries(text, { column: 2, step: '1 s' }, {}, [0, 1, 2, 3, 4]);
  });

  test('is noticed among events', () =>
    expectSeries('t (s),E (J)\n0,1\n1,1\n2,1\n0,1\n', { time: 1, events: true }, {}, [2, 1, 1], /restarted/));
});

describe('after its last row', () => {
  const FIVE = { slots: 5 };
  test.each([
    ['rows end in zeros', 'E (J)\n1\n2\n', { after: 'zero' }, FIVE, [1, 2, 0, 0, 0]],
    ['rows repeat', 'E (J)\n1\n2\n', { after: 'repeat' }, FIVE, [1, 2, 1, 2, 1]],
    ['rates repeat in slots that differ', 'P (W)\n1\n2\n', { after: 'repeat' }, { durations: [1, 2, 3] }, [1, 4, 3]],
    ['a trace ends within a slot', 'P (W)\n2\n4\n6\n', { after: 'zero', step: 0.5 }, FIVE, [3, 3, 0, 0, 0]],
    ['a trace repeats within a slot', 'P (W)\n2\n4\n6\n', { after: 'repeat', step: 0.5 }, FIVE, [3, 4, 5, 3, 4]],
    ['gains repeat', 'h (ratio)\n2\n4\n6\n', { after: 'repeat', step: 0.5 }, { slots: 3, kind: 'gain' }, [3, 4, 5]],
    ['a meter repeats', 'E (J)\n5\n6\n9\n', { after: 'repeat', cumulative: true }, FIVE, [1, 3, 1, 3, 1]],
    ['events repeat', 't (s),E (J)\n0,1\n1.5,2\n', { after: 'repeat', time: 1, events: true }, FIVE, [1, 2, 1, 2, 1]],
    [
      'what start cuts comes round',
      't (s),E (J)\n0,1\n1,2\n2,3\n',
      { after: 'repeat', time: 1, start: 2 },
      FIVE,
      [3, 1, 2, 3, 1],
    ],
    [
      'a millisecond repeats for hours',
      'P (W)\n1\n3\n',
      { after: 'repeat', step: '1 ms' },
      { ...HOUR, slots: 2 },
      [7200, 7200],
    ],
  ])('%s', (_, ...rest) => expectSeries(...rest));

  test('a repeat is the same as the rows written out again', () => {
    const rows = fc.array(fc.nat(9), { minLength: 1, maxLength: 6 });
    const [length, unit] = [fc.integer({ min: 1, max: 25 }), fc.constantFrom('J', 'W', 'ratio')];
    const property = fc.asyncProperty(rows, length, length, unit, async (cells, step, slot, unit) => {
      const options = { column: 1, unit, step: step / 10, cumulative: false, markers: [] };
      const target = { kind: unit === 'ratio' ? 'gain' : 'energy', slotDuration: slot / 10, slots: 7 };
      const once = await described(column('v', cells), { ...options, after: 'repeat' }, target);
      const written = await described(column('v', Array(180).fill(cells).flat()), options, target);
      once.values.forEach((value, i) => expect(value).toBeCloseTo(written.values[i], 9));
      expect(once.reading.total).toBeCloseTo(total(written.values), 9);
    });
    return fc.assert(property, { seed: 1, numRuns: 60 });
  });

  test('the longest series gives the length, and a short one is told of the option', async () => {
    const files = { log: 'data1\n1\n2\n', sun: 'energy1\n1\n1\n1\n' };
    const load = (more, energy) => withFiles({ users: [{ energy, data: { file: 'log', ...more } }] }, files);
    for (const energy of [
      { file: 'sun' },
      [1, 1, 1],
      { values: [1, 1, 1], unit: 'mJ' },
      { file: 'sun', after: 'zero' },
    ])
      expect((await load({ after: 'repeat' }, energy)).scenario.users[0].data).toEqual([1, 2, 1]);
    await expect(load({}, [1, 1, 1])).rejects.toThrow(/users\[0\].data can be lengthened with "after"/);
  });
});

describe('a network', () => {
  test('reads every kind of series from files, and leaves its input alone', async () => {
    const from = (name) => ({ file: 'a', column: name, time: 1 });
    const users = [0, 1, 2].map(() => ({ energy: from('P'), sleepPower: from('P'), partnerGains: [1, from('g'), 2] }));
    const json = { slotDuration: 2, partnerNoise: 1, parameters: { cold: from('temp'), k: 3 }, users };
    const before = structuredClone(json);
    const { scenario, readings, warnings } = await network(json, {
      a: 't (s),P (mW),g (dB),temp (°C)\n0,1,0,-4\n1,3,10,2\n',
    });
    expect(scenario.users[2]).toMatchObject({ energy: [0.004], sleepPower: [0.002], partnerGains: [1, [5.5], 2] });
    expect([scenario.parameters, warnings, json]).toEqual([{ cold: [-1], k: 3 }, [], before]);
    expect(readings.map(({ field }) => field)).toContain('users[2].partnerGains[1]');
  });

  test('is a table with a column for each user, of which readScenario takes two', async () => {
    const bytes = bytesOf('energy1,energy2,Energy 3 (mA),data3,sleepPower3 (uW),receiverGain3 (dBm)\n1,2,3,4,5,-10\n');
    const options = { name: 'a.csv', overrides: { receiverNoise: 1 } };
    const { scenario, warnings } = await readNetwork(bytes, { ...options, table: { voltage: 2, sentPower: '0 dBm' } });
    const { energy, data, sleepPower, receiverGain } = scenario.users[2];
    expectClose([energy, data, sleepPower, receiverGain].flat(), [0.006, 4, 5e-6, 0.1]);
    expect(warnings).toEqual([]);
    expect((await readScenario(bytes, options)).warnings).toEqual([expect.stringMatching(/no use.*Energy 3/)]);
    await expect(readNetwork(bytesOf('energy1,energy2,data3\n1,2,3\n'), options)).rejects.toThrow(/"energy3"/);
  });

  test('says which series each notice is about', async () => {
    const { notices } = await network({ users: [{ energy: [1], data: { file: 'a' } }] }, { a: 'size\n1\n' });
    expect(notices).toMatchObject([{ path: 'users[0].data', option: 'unit' }]);
  });
});

test('an ambiguous number offers both marks', () =>
  expectAdvice('t;E (J)\n1;1,234\n', { column: 2 }, {}, { decimal: '.' }, [1234]));

test.each(['[{"t": 1, "v": 2}]', '{"v": 1}\n{"v": 2}\n', '[1, 2, 3]', '{\n "hourly": {\n  "v": [\n 1,\n 2\n]}}\n'])(
  'JSON such as %j is called that',
  (text) => expect(series(text)).rejects.toThrow(/holds JSON.*CSV/),
);
