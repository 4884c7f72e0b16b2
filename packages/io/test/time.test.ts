import { describe, expect, test } from 'vitest';
import { series, values, withFiles, workbook } from './helpers.js';

const HOUR = { slotDuration: 3600 };
const trace = (stamps, header = 'time') => `${header};v\n${stamps.map((stamp, i) => `${stamp};${2 ** i}`).join('\n')}`;
const hourly = (content, options = {}, target = {}) =>
  series(content, { column: 'v', time: 1, ...options }, { ...HOUR, ...target });

describe('three hours in a row, written as', () => {
  test.each([
    [['2024-01-31 23:00', '2024-01-31 24:00', '2024-02-01 01:00']],
    [['2024-03-31T01:00:00+01:00', '2024-03-31T03:00:00+0200', '2024-03-31T02:00:00.000Z']],
    [['31/01/2024 23:00', '01/02/2024 00:00', '01/02/2024 01:00']],
    [['1/31/2024 11:00 PM', '2/1/2024 12:00 AM', '2/1/2024 1:00 am']],
    [['01.02.2024 23:00', '02.02.2024 00:00', '02.02.2024 01:00']],
    [['28-Feb-2023 23:00:00', '01-Mar-2023 00:00:00', '01-Mar-2023 01:00:00']],
    [['Wed, Jan 31, 2024 23:00', 'February 1, 2024, 00:00', 'Feb 1 2024 01:00']],
    [['202401312300', '202402010000', '202402010100']],
    [['23:00', '24:00', '25:00']],
    [[1_706_652_000, 1_706_655_600, 1_706_659_200]],
    [[1_706_652_000_000, 1_706_655_600_000, 1_706_659_200_000]],
    [[0, 60, 120], {}, 'time (min)'],
    [['45321,9166666667', '45321,9583333333', 45_322], { timeUnit: 'd' }],
    [['01/02/2024 23:00', '01/03/2024 00:00', '01/03/2024 01:00'], { dateOrder: 'mdy' }],
    [['01/02/2024 23:00', '01/03/2024 00:00', '01/03/2024 01:00'], {}, 'Date (MM/DD/YYYY)'],
  ])('%j %j', async (stamps, options = {}, header = 'time') => {
    expect(await hourly(trace(stamps, header), options)).toEqual({ values: [1, 2, 4], warnings: [] });
  });

  test('a date and a time column, in text, among blanks and in a workbook', async () => {
    const text = 'day,hour,v\n2024-01-31,23:00,1\n2024-01-31,24:00,2\n2024-02-01,01:00,4\n';
    const rows = [
      [45_322, 23 / 24, 1],
      [45_322, 1, 2],
      [45_323, 1 / 24, 4],
    ];
    const book = workbook({
      A: [['day', 'hour', 'v'], ...rows.map(([day, hour, v]) => [{ serial: day }, { serial: hour }, v])],
    });
    for (const content of [
      text,
      text.replaceAll(':00', ''),
      text.replaceAll(':', ''),
      text.replaceAll(',', ' '),
      book,
    ]) {
      expect((await hourly(content, { time: ['day', 'hour'] })).values).toEqual([1, 2, 4]);
    }
    expect((await hourly(text.replace('day,', '').replaceAll(',', ' '))).values).toEqual([1, 2, 4]);
  });
});

test('an amount is summed, a rate integrated and a gain averaged', async () => {
  const text = trace(['00:00', '00:30', '01:00', '01:30']);
  expect((await hourly(text)).values).toEqual([3, 12]);
  expect((await hourly(text, { unit: 'W' })).values).toEqual([5400, 21_600]);
  expect((await hourly(text, {}, { kind: 'gain' })).values).toEqual([1.5, 6]);
});

test('a step spaces the rows, and rounding adds no slot', async () => {
  expect(await values('6\n12\n', { step: '1 h' }, { slotDuration: 2400 })).toEqual([4, 6, 8]);
  expect(await values('1\n'.repeat(30), { step: 0.1 }, { slotDuration: 0.3 })).toHaveLength(10);
  expect((await values('2\n', { step: 1, unit: 'W' }, { slotDuration: 1e12 }))[0]).toBeCloseTo(2, 12);
});

test('a stamp marks the start of its interval, or the end', async () => {
  const text = trace(['01:00', '02:00', '04:00']);
  expect((await hourly(text)).values).toEqual([1, 1, 1, 4]);
  expect((await hourly(text, { stamp: 'end' })).values).toEqual([1, 2, 2, 2]);
});

test('a gap is reported, and nothing arrives in a long one unless it is held', async () => {
  const text = trace(['00:00', '01:00', '02:00', '06:00']);
  expect(await hourly(text)).toEqual({
    values: [1, 2, 4, 0, 0, 0, 8],
    warnings: [expect.stringMatching(/line 5.*1 gap, the longest of 4 h.*"gaps"/)],
  });
  expect((await hourly(text, { gaps: 'hold' })).values).toEqual([1, 2, 1, 1, 1, 1, 8]);
  expect((await hourly(text, {}, { kind: 'gain' })).values).toEqual([1, 2, 4, 4, 4, 4, 8]);
  expect((await hourly(trace(['00:00', '01:00', '03:00']), { gaps: 'zero' })).values).toEqual([1, 2, 0, 4]);
});

test('a repeated stamp is reported, and both rows count', async () => {
  expect(await hourly(trace(['00:00', '00:00', '01:00']))).toEqual({
    values: [3, 4],
    warnings: [expect.stringMatching(/line 3: a time stamp is repeated/)],
  });
});

test('traces are lined up by their beginnings, or by the clock with a start', async () => {
  const files = {
    a: trace(['2024-01-31 10:00', '2024-01-31 11:00']),
    b: trace(['2024-01-31 11:00', '2024-01-31 12:00']),
  };
  const load = (more) =>
    withFiles(
      { ...HOUR, slots: 2, users: ['a', 'b'].map((file) => ({ energy: { file, time: 1, unit: 'J', ...more } })) },
      files,
    );
  const apart = await load({});
  expect(apart.scenario.users[1].energy).toEqual([1, 2]);
  expect(apart.warnings).toEqual([expect.stringMatching(/begin 1 h apart.*"start"/)]);
  const together = await load({ start: '2024-01-31 10:00' });
  expect(together.scenario.users.map(({ energy }) => energy)).toEqual([
    [1, 2],
    [0, 1],
  ]);
});

test('slots cut a trace that would be too long', async () => {
  expect(
    (await hourly(trace(['2020-01-01', '2024-01-01']), { unit: 'W' }, { slotDuration: 0.5, slots: 2 })).values,
  ).toEqual([0.5, 0.5]);
});

test.each([
  [['01/02/2024', '01/03/2024'], {}, /line 2.*day first or the month first.*"dateOrder": "dmy" or "mdy"/],
  [['2024-02-01', '1999-03-01'], {}, /line 3: time runs backwards.*"step"/],
  [['2023-02-28', '2023-02-29'], {}, /line 3: "2023-02-29".*not a date/],
  [['2024-01-31 10:00', '', '2024-01-31 12:00'], {}, /line 3.*not a date/],
  [['2024-01-31 10:00Z', '2024-01-31 12:00'], {}, /line 3.*zone/],
  [[45_321, 45_322], {}, /"timeUnit": "s" or "d"/],
  [['10:00'], {}, /one time stamp.*"step"/],
  [['10:00', '11:00'], { start: '13:00' }, /ends before "start"/],
  [['1024-01-01', '2024-01-01'], {}, /limit of 2,000,000 slots.*slotDuration/],
])('refuses %j %j', async (stamps, options, message) => {
  await expect(hourly(trace(stamps), options)).rejects.toThrow(message);
});
