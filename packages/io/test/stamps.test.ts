import { describe, expect, test } from 'vitest';
import { expectAdvice, expectSeries, series } from './helpers.js';

const HOUR = { slotDuration: 3600 };
const trace = (stamps, header = 'time') =>
  `${header};v\n${stamps.map((stamp, i) => `${stamp};${[1, 4, 2, 8, 3, 5][i]}`).join('\n')}`;
const three = (shape, parts) => parts.map((part) => shape.replace('#', part));
const VIENNA = { timeZone: 'Europe/Vienna' };

describe('three hours in a row, written as', () => {
  test.each([
    [three('20240301T#0000,5-0330', ['06', '07', '08'])],
    [three('20240301-#00', ['06', '07', '08'])],
    [three('May  1, 2025 #:00:00.100000000 CEST', [10, 11, 12])],
    [three('May  1, 2025 #:00:00 W. Europe Daylight Time', [10, 11, 12])],
    [three('2024-10-27 #', ['02:00 CEST', '02:00 CET', '03:00 CET'])],
    [three('Thu May  1 #:00:00 UTC 2025', [10, 11, 12])],
    [three('Thu May 01 2025 #:00:00 GMT+0200 (Central European Summer Time)', [10, 11, 12])],
    [three('2025-05-01T#:00+02:00[Europe/Vienna]', [10, 11, 12])],
    [three('2025-05-01T#', [10, 11, 12])],
    [['23:00:00', '1 day, 0:00:00', '1 day, 1:00:00']],
    [['0 days', '0 days 01:00:00', '0 days 02:00:00.000000']],
    [['0.23:00:00', '1.00:00:00', '1.01:00:00']],
    [['PT0S', 'PT1H', 'PT120M']],
    [['23:00', '00:00', '01:00']],
    [['0:00', '60:00', '120:00'], {}, 'Elapsed [min:sec]'],
    [['0:00.5', '60:00.5', '120:00.5']],
    [['0:00', '60:00', '120:00'], { timeFormat: 'mm:ss' }],
    [[830, 930, 1030], {}, 'Time (HHMM)'],
    [[2200, 2300, 2400], { timeFormat: 'HHmm' }],
    [[230_000, 0, 10_000], { timeFormat: 'HHmmss' }],
    [three('1.3.24 #.00', [9, 10, 11]), { timeFormat: 'dd.MM.yy HH.mm' }],
    [three('2024-#', ['060T23', '061T00', '061T01']), { timeFormat: "yyyy-DDD'T'HH" }],
    [three('Mar  1 #:00:00', [10, 11, 12]), { timeFormat: 'MMM d HH:mm:ss' }],
    [three('01/03/2024 #', ['11h00 AM', '12h00 PM', '01h00 PM']), { timeFormat: "DD/MM/YYYY hh'h'mm a" }],
    [three('240301 #', ['100000.000Z', '120000.000+01:00', '120000.000Z']), { timeFormat: 'yyMMdd HHmmss.SSSXXX' }],
    [three('2024-03-01 #:00-07:00', ['06', '07', '08'])],
    [['2024-11-03 01:00-07:00', '2024-11-03 01:00-08:00', '2024-11-03 02:00-08:00']],
    [['22:00-23:00', '23:00-00:00', '00:00-01:00']],
    [three('2024-03-01 #', ['06:00 - 06:59', '07:00 - 07:59', '08:00 - 08:59'])],
    [three('2024-03-01T#:00Z/PT1H', ['06', '07', '08'])],
    [
      [
        '31/01/2024 23:00 - 01/02/2024 00:00',
        '01/02/2024 00:00 - 01/02/2024 01:00',
        '01/02/2024 01:00 - 01/02/2024 02:00',
      ],
    ],
    [three('2024-03-31 #', ['01:00', '03:00', '04:00']), VIENNA],
    [three('2024-03-31 #', ['00:00 - 01:00', '01:00 - 03:00', '03:00 - 04:00']), VIENNA],
    [three('2024-10-27 #', ['02:00 - 03:00', '02:00 - 03:00', '03:00 - 04:00']), VIENNA],
    [three('2024-10-27 #', ['01:00 - 02:00', '02:00 - 02:00', '02:00 - 03:00']), VIENNA],
    [three('11/3/2024 #:00 AM', [1, 1, 2]), { timeZone: 'America/Denver', dateOrder: 'mdy' }],
    [three('2024;2;#', ['29;23', '29;24']).concat('2024;3;1;1'), { time: [1, 2, 3, 4] }, 'y;m;d;h'],
    [three('24;Mar;1;#;30;15.5', [9, 10, 11]), { time: [1, 2, 3, 4, 5, 6] }, 'y;m;d;h;min;sec'],
    [three('2024.0;3.0;1.0;#.0;60', [9, 10, 11]), { time: [1, 2, 3, 4, 5] }, 'y;m;d;h;min'],
    [three('2024-03-01;#;30', [9, 10, 11]), { time: [1, 2, 3] }, 'date;h;min'],
    [three('2024;#', ['366;2230', '366;2330']).concat('2025;1;30'), { time: [1, 2, 3] }, 'Year;DOY;MST'],
    [three('2024;61;#', [830, 930, 1030]), { time: [1, 2, 3], timeFormat: 'yyyy DDD HHmm' }, 'a;b;c'],
    [three('2024-03-01;#', [83_000, 93_000, 103_000]), { time: [1, 2], timeFormat: 'HHmmss' }, 'a;b'],
    [three('2024-03-01;#', ['06:00-07:00', '07:00-08:00', '08:00-09:00']), { time: [1, 2] }, 'a;b'],
  ])('%j %j', async (stamps, options = {}, header = 'time') => {
    const text = trace(stamps, header);
    await expectSeries(text, { column: 'v', time: 1, ...options }, HOUR, [1, 4, 2]);
    // Midnight in a column without dates, and a repeated hour at either end, leave the order open.
    if (/^(?:2[23]:00|230000|0\.23|11\/3)|10-27/.test(String(stamps[0]))) return;
    const [top, ...rows] = text.split('\n');
    await expectSeries([top, ...rows.reverse()].join('\n'), { column: 'v', time: 1, ...options }, HOUR, [1, 4, 2]);
  });
});

test('intervals keep their own lengths and gaps', async () => {
  const text = trace(['06:00/08:00', '09:00/10:00']);
  await expectSeries(text, { time: 1 }, HOUR, [0.5, 0.5, 0, 4], /1 gap/);
  await expectSeries(text, { time: 1, gaps: 'hold' }, HOUR, [1 / 3, 1 / 3, 1 / 3, 4]);
  const months = trace(['2023-02-01 to 2023-02-28', '2023-03-01 to 2023-03-31']);
  await expectSeries(months, { time: 1, unit: 'W' }, { slotDuration: 1e7 }, [(28 + 4 * 31) * 86_400]);
});

test('a month stands for its first day', () =>
  expectSeries(trace(['2023-12', '2024-01']), { time: 1 }, { slotDuration: 31 * 86_400 }, [1, 4]));

describe('the change of the clocks', () => {
  const autumn = three('2024-10-27 #', ['01:30', '02:00', '02:30', '02:00', '02:30', '03:00']);

  test('is noticed in autumn and in spring', async () => {
    await expectAdvice(trace(autumn), { time: 1 }, HOUR, VIENNA, [5, 10, 8]);
    const spring = trace(three('2024-03-31 #', ['00:00', '01:00', '03:00']));
    expect((await series(spring, { time: 1 }, HOUR)).warnings).toEqual([expect.stringMatching(/gap.*"timeZone"/)]);
  });
  test('is read newest first', () =>
    expectSeries(trace(autumn.toReversed()), { time: 1, ...VIENNA }, HOUR, [8, 10, 5]));
  test('makes a start local too', async () => {
    await expectSeries(trace(autumn), { time: 1, ...VIENNA, start: '2024-10-27 03:00' }, HOUR, [5]);
    const utc = trace(three('2024-07-01T#:00Z', [10, 11]));
    await expectSeries(utc, { time: 1, ...VIENNA, start: '2024-07-01 13:00' }, HOUR, [4]);
  });
  test('is not followed by every logger', () =>
    expectAdvice(
      trace(three('2024-03-31 #:00', [1, 2, 3])),
      { time: 1, ...VIENNA },
      HOUR,
      { timeZone: 'UTC+1' },
      [1, 4, 2],
    ));
});

test('rows that run backwards are noticed without time', () =>
  expectAdvice(trace(['12:00', '11:00', '10:00']), {}, HOUR, { time: 'time' }, [2, 4, 1]));

test.each([
  [['10:00', '11:00'], { timeZone: 'Europe/Wien' }, /"Europe\/Wien" is not a time zone/],
  [['10:00', '11:00'], { timeZone: 'local' }, /is not a time zone/],
  [[930, 975], { timeFormat: 'HHmm' }, /line 3: "0975".*does not fit "timeFormat"/],
  [['10:00', '12:00', '11:00'], {}, /line 4: time runs backwards.*Sort the rows/],
  [['2024-03-02/2024-03-01'], {}, /line 2.*not a date/],
])('refuses %j %j', (stamps, options, message) =>
  expect(series(trace(stamps), { time: 1, ...options }, HOUR)).rejects.toThrow(message),
);

test.each([
  ['dd/mm/yyyy', /month is MM/],
  ['DD.mm.YY', /month is MM/],
  ['yyyy-mm-dd HH:mm', /month is MM/],
  ['yyyy-MM-dd HH:MM', /minute is mm/],
  ['HH:MM', /minute is mm/],
  ['yyyy-MM-dd dd', /twice/],
  ['dd HH:mm', /day without a month/],
  ['HH:mm:SS', /second is ss/],
])('refuses the pattern %j', (timeFormat, message) =>
  expect(series(trace(['01', '02']), { time: 1, timeFormat })).rejects.toThrow(message),
);

describe('a zone', () => {
  const read = (timeZone) => series(trace(three('2024-07-01 #:00', [10, 11])), { time: 1, timeZone }, HOUR);
  test.each([
    ['bst', 'Europe/London'],
    ['PST', 'America/Los_Angeles'],
    ['EDT', 'America/New_York'],
    ['IST', 'Asia/Kolkata'],
    ['CEST', 'Europe/'],
    ['ART', 'Europe/'],
  ])('is not named by %s', (name, zone) => expect(read(name)).rejects.toThrow(new RegExp(`abbreviation.*${zone}`)));
  test.each(['UTC', 'GMT', 'CET', 'Egypt', 'EST5EDT', 'UTC-8'])('is named by %s', async (name) =>
    expect(await read(name)).toEqual({ values: [1, 4], warnings: [] }),
  );
  test('without summer time is said to have none', async () =>
    expect((await read('EST')).warnings).toEqual([expect.stringMatching(/America\/New_York/)]));
});

test.each([
  ['Day;Month;Year;Hour', '1;6;2024;#', 'dd MM yyyy HH'],
  ['Month;Day;Hour;Minute', '6;1;#;0', 'MM dd HH mm'],
  ['Hour;Minute;Second', '#;0;0', 'HH mm ss'],
  ['Day;Hour', '40;#', 'DDD HH'],
])('the columns %j are not taken for a year, a month and a day', (header, shape, timeFormat) =>
  expectAdvice(trace(three(shape, [7, 8, 9]), header), { time: header.split(';') }, HOUR, { timeFormat }, [1, 4, 2]),
);

test.each([
  [
    ['Jan 2025', 'Feb 2025'],
    [31, 28],
  ],
  [['2025-02'], [28]],
  [
    ['2025-02-01', '2025-01-01'],
    [28, 31],
  ],
  [
    ['2023-10-01', '2024-01-01'],
    [92, 91],
  ],
  [
    ['2023-01-01', '2024-01-01'],
    [365, 366],
  ],
])('%j last as the calendar says', (stamps, days) =>
  expectSeries(trace(stamps), { time: 1, unit: 'W' }, { slotDuration: 1e9 }, [86_400 * (days[0] + 4 * (days[1] ?? 0))]),
);

test.each(['millis', 'millis()', 'timeMs', 'uptime_millis', 'Time [msec]', 'Milliseconds'])(
  '%j is in milliseconds',
  (name) => expectSeries(trace([0, 1000, 2000], name), { time: 1 }, {}, [1, 4, 2]),
);
