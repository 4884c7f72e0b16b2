import { describe, expect, test } from 'vitest';
import { expectAdvice, expectClose, expectSeries, series, tableScenario, withFiles } from './helpers.js';

const HOUR = { slotDuration: 3600 };
const column = (name, cells) => `${name}\n${cells.join('\n')}\n`;
const hourly = (name, cells) => `time,${name}\n${cells.map((cell, i) => `${10 + i}:00,${cell}`).join('\n')}`;

describe('a running total', () => {
  const cumulative = true;
  test.each([
    ['row for slot', column('v', [10, 11, 14]), {}, {}, [1, 3]],
    ['cut to its slots', column('v', [10, 11, 14, 20, 'x', 30]), {}, { slots: 2 }, [1, 3]],
    ['by a step', column('v', [10, 12, 16]), { step: 2 }, {}, [1, 1, 2, 2]],
    ['across a gap', 't (s),v\n0,0\n1,1\n2,2\n7,12\n', { time: 1 }, {}, [1, 1, 2, 2, 2, 2, 2]],
    ['with a repeated stamp', 't (s),v\n0,0\n1,1\n1,2\n3,6\n', { time: 1 }, {}, [1, 3, 2]],
    ['newest first', 't (s),v\n2,9\n1,5\n0,4\n', { time: 1 }, {}, [1, 4]],
    ['with a reset', column('v', [10, 12, 3, 4]), {}, {}, [2, 3, 1], /line 4.*falls 1 time.*reset/],
    ['with a hole as zero', column('v', [10, 'NaN', 14]), { missing: 'zero' }, {}, [0, 4], /missing/],
    ['with a hole at a reset', column('v', [10, 'NaN', 4]), { missing: 'interpolate' }, {}, [2, 2], /reset/],
    ['with a hole dropped', hourly('v', [10, '', 14]), { time: 1, missing: 'drop' }, HOUR, [2, 2], /missing/],
  ])('is read %s', (_, text, options, ...rest) => expectSeries(text, { cumulative, ...options }, ...rest));

  test.each([
    ['its name', column('rx_total', [0, 5, 6]), [5, 1]],
    ['its size', column('E (J)', [91_000, 91_002, 91_003]), [2, 1]],
    ['its head start', column('rx', [1000, 1500, 2600, 4000, 4100]), [500, 1100, 1400, 100]],
    ['its length', column('v', [0, 1, 3, 4, 8, 9, 11, 15]), [1, 2, 1, 4, 1, 2, 4]],
    ['its name, despite a reset each day', column('today', [0, 2, 5, 0, 1, 4]), [2, 3, 0, 1, 3]],
  ])('is noticed by %s', async (_, text, right) => {
    const { values, warnings } = await series(text, { cumulative });
    expectClose(values, right);
    expect(warnings.join()).not.toMatch(/looks like/);
    expect((await series(text)).warnings).toEqual([expect.stringMatching(/running total.*"cumulative": true/)]);
    expect((await series(text, { cumulative: false })).warnings).toEqual([]);
  });

  test.each([
    ['a ramp', 'v', [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]],
    ['a constant', 'total', [5, 5, 5, 5]],
    ['a morning of power', 'Total (W)', [0, 1, 3, 7, 12, 20, 31, 45, 50]],
    ['a total of other things', 'total', [5, 9, 7, 8, 12]],
  ])('is not seen in %s', (_, name, cells) => expectSeries(column(name, cells), {}, {}, cells));

  test('is noticed although its last digit flickers', async () => {
    const readings = Array.from({ length: 60 }, (_, i) => (i === 30 ? 52_028 : 52_000 + i));
    expect((await series(column('v', readings))).warnings).toEqual([expect.stringMatching(/running total/)]);
  });

  test('in a table as the scenario leaves the gains as they are', async () => {
    const { scenario } = await tableScenario('energy1,energy2,receiverGain1\n1,5,2\n3,5,3\n4,9,4\n', { cumulative });
    expect(scenario.users).toMatchObject([{ energy: [2, 1], receiverGain: [2, 3] }, { energy: [0, 4] }]);
  });
});

describe('events', () => {
  const read = (text, options, target, ...rest) =>
    expectSeries(`t (s),v\n${text}`, { time: 1, events: true, ...options }, { kind: 'data', ...target }, ...rest);

  test('come in any order, and share stamps', () => read('1,1\n0,2\n1,4\n2.5,8\n', {}, {}, [2, 5, 8]));
  test('on an edge belong to the slot that begins', () =>
    read('0,1\n0.3,2\n', {}, { slotDuration: 0.1 }, [1, 0, 0, 2]));
  test('may be one', () => read('2.5,7\n', { start: 0 }, {}, [0, 0, 7]));
  test('fill all the slots that are asked for', () => read('0,1\n1,2\n', {}, { slots: 3 }, [1, 2, 0]));
  test('are cut at both ends', () => read('0,1\n1,2\n2,4\n3,8\n', { start: 1 }, { slots: 2 }, [2, 4]));
  test('are noticed by their stamps', () =>
    expectAdvice('t (s),v\n0,1\n0.1,2\n2.5,4\n2.7,8\n', { time: 1 }, { kind: 'data' }, { events: true }, [3, 0, 12]));
});

describe('a marker', () => {
  test.each([9999, 99_999, 65_535, -8888, -1234, -99, 999.9, 9.96921e36, 'ERR'])('%s is noticed', (marker) =>
    expectAdvice(column('v', [4, marker, 6]), { missing: 'interpolate' }, {}, { markers: [marker] }, [4, 5, 6]),
  );
  test('that is small is named beside the rule for negative values', () =>
    expect(series(column('v', [4, -1, 6, -1]))).rejects.toThrow(/"negative": "zero".*"markers": \[-1\]/));
  test('is compared as written, before the scale', () =>
    expectSeries(
      't;v\n1;-1,0\n2;3\n',
      { column: 2, markers: [-1], missing: 'zero', scale: 2 },
      {},
      [0, 6],
      /1 missing/,
    ));
  test('is not seen in a value among its like', () => expectSeries(column('v', [800, 999, 7]), {}, {}, [800, 999, 7]));
  test('is none with an empty list', () => expectSeries(column('v', [1, 9999]), { markers: [] }, {}, [1, 9999]));
});

describe('stacked series', () => {
  const pv = { where: { kind: 'pv' } };
  const blocks = 'time,kind,v\n10:00,pv,1\n11:00,pv,2\n10:00,temp,20\n11:00,temp,21\n';
  const woven = 'time,kind,v\n10:00,pv,1\n10:00,temp,20\n11:00,pv,2\n11:00,temp,21\n';
  const sensors = 'sensor_id,v\n7,1\n8,20\n7,2\n8,21\n';

  test.each([
    ['in blocks, by their stamps', blocks, { time: 1 }, pv],
    ['in blocks, by a step', blocks, { step: '1 h' }, pv],
    ['in blocks, row for slot', blocks, {}, pv],
    ['in blocks whose stamps differ', blocks.replaceAll(':00,temp', ':05,temp'), { step: '1 h' }, pv],
    ['woven, by their stamps', woven, { time: 1 }, pv],
    ['woven, row for slot', woven, {}, pv],
    ['under a numbered label', sensors, { column: 'v' }, { where: { sensor_id: '7' } }],
  ])('are noticed %s', (_, text, options, advice) => expectAdvice(text, options, HOUR, advice, [1, 2]));

  test('are not seen in remarks', () =>
    expectSeries('time,sky,v\n10:00,clear,1\n11:00,rain,2\n12:00,clear,1\n', { time: 1 }, HOUR, [1, 2, 1]));
  test('lose no row in silence to a slip in its label', () =>
    expectSeries(woven.replace('pv', 'PV'), pv, {}, [2], /line 2: "PV".*not quite "pv"/));
  test('are picked before rows are skipped', () => expectSeries(woven, { ...pv, skip: 1 }, {}, [2]));
  test('are never told to set a step', () =>
    expect(series('d,v\n2020-01-01,1\n2021-01-01,2\n2020-01-01,20\n', { time: 1 })).rejects.toThrow(
      /begin again[^"]*"where"[^"]*$/,
    ));
  test('are listed where none fits', () =>
    expect(series(woven, { where: { kind: 'PV' } })).rejects.toThrow(/"kind" holds "pv" and "temp"/));
});

test.each([
  [hourly('P (W)', [1, 2]), { cumulative: true }, /is a rate.*"cumulative"/],
  [hourly('v', [1, 2]), { events: true }, /Set "time"/],
  [hourly('v', [1, 2]), { events: true, cumulative: true, time: 1 }, /exclude each other/],
  [hourly('v', [1]), { cumulative: true }, /two readings/],
])('refuses %j with %j', (text, options, message) => expect(series(text, options)).rejects.toThrow(message));

describe('durations', () => {
  const files = { slots: 'length (min),P (W)\n1,2\n3,4\n', trace: 't (min),P (W),E (J)\n0,1,6\n2,3,12\n' };
  const trace = (name) => ({ file: 'trace', column: name, time: 1 });

  test.each([[{ file: 'slots', column: 'length' }], [[60, '3 min']], [{ values: [1, 3], unit: 'min' }]])(
    '%j are the slots of rates and of traces',
    async (durations) => {
      const users = [
        { energy: { file: 'slots', column: 'P' }, receiverGain: { ...trace(2), unit: 'ratio', scale: 1 } },
        { energy: trace('P'), data: { ...trace('E'), unit: 'bit', scale: 1 } },
      ];
      const { scenario, warnings } = await withFiles({ durations, users }, files);
      expect([scenario.durations, warnings]).toEqual([[60, 180], []]);
      const [first, second] = scenario.users;
      expectClose([first.energy, first.receiverGain, second.energy, second.data].flat(), [
        120,
        720,
        1,
        7 / 3,
        60,
        420,
        3,
        15,
      ]);
    },
  );

  test('are a column of a table as the scenario', async () => {
    const { scenario } = await tableScenario('durations (min),energy1 (W),energy2\n1,2,1\n3,4,1\n');
    expect(scenario).toMatchObject({ durations: [60, 180], users: [{ energy: [120, 720] }, { energy: [1, 1] }] });
  });

  test('that cannot be read are reported once, under their own path', async () => {
    const json = { durations: { file: 'slots', column: 'lenght' }, users: [{ energy: trace('P') }] };
    const { problems } = await withFiles(json, files).catch((error) => error);
    expect(problems).toEqual([{ path: 'durations', message: expect.stringMatching(/Did you mean/) }]);
  });
});
