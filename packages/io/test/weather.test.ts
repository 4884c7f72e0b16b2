import { describe, expect, test } from 'vitest';
import { described, expectAdvice, expectSeries, series, withFiles, workbook } from './helpers.js';

const HOUR = { slotDuration: 3600 };
const PANEL = { area: '10 cm2', efficiency: 0.2 };
const lines = (...rows) => `${rows.flat().join('\n')}\n`;

const epw = (rows, perHour = 1) =>
  lines(
    'LOCATION,Nowhere,-,XXX,made up,0,50.0,5.0,1.0,10',
    `DESIGN CONDITIONS,1,${'Heating,1,-3.5,'.repeat(20)}0`,
    `GROUND TEMPERATURES,1,.5,,,,${'9.5,'.repeat(11)}9.5`,
    'COMMENTS 1,"Made up; by hand"',
    `DATA PERIODS,1,${perHour},Data,Sunday, 1/ 1,12/31`,
    rows.map(
      ([stamp, ghi]) =>
        `${stamp},?9?9,15,9,70,101000,900,1320,330,${ghi},200,100,999999,5,5,9999,180,3,5,5,20,77777,9,999999999,10,0.1,0,88,0.2,0,1`,
    ),
  );
const pvgis = (header, rows) =>
  lines(
    'Latitude (decimal degrees):\t45.000',
    'Longitude (decimal degrees):\t8.000',
    'Elevation (m):\t250',
    'Slope: 0 deg.',
    '',
    header,
    rows,
    '',
    'G(h): Global irradiance (W/m2)',
    '',
    'PVGIS (c) 2001-2025',
  );
const nsrdb = [
  ['Source', 'Location ID', 'Latitude', 'Longitude', 'Time Zone', 'Elevation', 'GHI Units'],
  ['NSRDB', 1, 40.5, -108.5, -7, 2168, 'w/m2'],
  ['Year', 'Month', 'Day', 'Hour', 'Minute', 'DNI', 'GHI'],
  ...[
    [2020, 2, 28, 23, 0, 1, 50],
    [2020, 2, 28, 23, 30, 1, 150],
    [2020, 3, 1, 0, 0, 1, 300],
    [2020, 3, 1, 0, 30, 1, 300],
  ],
];

// Each is an hour of 100 W/m² and an hour of 300 W/m².
const FILES = {
  EPW: epw([
    ['2011,1,31,24,60', 100],
    ['1999,2,1,1,60', 300],
  ]),
  'EPW by the half hour': epw(
    [
      ['2011,1,1,1,30', 50],
      ['2011,1,1,1,0', 150],
      ['2011,1,1,2,30', 300],
      ['2011,1,1,2,0', 300],
    ],
    2,
  ),
  TMY3: lines(
    '700000,"NOWHERE",AK,-9.0,55.3,-160.5,7',
    'Date (MM/DD/YYYY),Time (HH:MM),ETR (W/m^2),GHI (W/m^2),GHI source',
    '01/31/1997,24:00,0,100,1',
    '02/01/1985,01:00,0,300,1',
  ),
  'NSRDB without its leap day': lines(nsrdb.map((row) => row.join())),
  'NSRDB with semicolons': lines(nsrdb.map((row) => row.join(';'))),
  'NSRDB in a workbook': workbook({ A: nsrdb }),
  'a typical year of PVGIS': pvgis(
    ['month,year', ...Array.from({ length: 12 }, (_, i) => `${i + 1},2010`), 'time(UTC),T2m,G(h),Gb(n)'].join('\n'),
    ['20180131:2300,2.0,100.0,-0.0', '20070201:0000,2.0,300.0,-0.0'],
  ),
  'PVGIS on a plane': pvgis('time,G(i),H_sun,T2m', ['20200101:1011,100.0,5.0,2.0', '20200101:1111,300.0,5.0,2.0']),
  'PVGIS in components': pvgis('time,Gb(i),Gd(i),Gr(i),T2m', [
    '20200101:1011,60.0,39.5,0.5,2.0',
    '20200101:1111,200.0,99.0,1.0,2.0',
  ]),
};

describe.each(Object.entries(FILES))('%s', (_, content) => {
  test('needs only its area', () => expectSeries(content, PANEL, HOUR, [72, 216]));
  test('is read into other slots', () => expectSeries(content, PANEL, { slotDuration: 86_400 }, [288]));
  test('asks for its area', () => expect(series(content)).rejects.toThrow(/weather file.*"area"/));
});

test('another column has the unit of its format', () =>
  expectSeries(FILES.EPW, { ...PANEL, column: 'Direct normal radiation' }, HOUR, [144, 144]));

test.each([
  ['EPW', 14],
  ['TMY3', 'GHI (W/m^2)'],
  ['a typical year of PVGIS', 'G(h)'],
])('without an area, %s is read row by row and without a warning', (name, column) =>
  expectSeries(FILES[name], { column, scale: 0.5 }, HOUR, [50, 150]),
);

test('the markers of an EPW file apply without an area', async () => {
  await expect(
    series(
      epw([
        ['2011,1,1,1,0', 1],
        ['2011,1,1,2,0', 9999],
      ]),
      { column: 14 },
    ),
  ).rejects.toThrow(/line 7.*"9999".*"missing"/);
  await expect(series(FILES.EPW, { column: 17 })).rejects.toThrow(/no values/);
});

test('rows that were cut out are noticed', () => {
  const text = epw([1, 2, 3, 9].map((hour) => [`2011,1,1,${hour},0`, 100]));
  return expectSeries(text, PANEL, HOUR, [72, 72, 72, 72], /line 9.*the clock jumps.*"time"/);
});

describe('a stamp that ends its interval', () => {
  const hours = (minutes, values) =>
    values.map((value, i) => [`2011,6,1,${10 + Math.floor(i / minutes.length)},${minutes[i % minutes.length]}`, value]);
  const from = (start, more) => ({ ...PANEL, start: `2011-06-01 ${start}`, ...more });

  test.each([[[60]], [[0]], [[30]], [[30, 60]], [[0, 30]], [[0, 0]], [[15, 30, 45, 0]]])(
    'lies in its hour of EPW, with the minutes %j',
    async (minutes) => {
      const values = [50, 100, 300].flatMap((value) => minutes.map(() => value));
      const text = epw(hours(minutes, values), minutes.length);
      for (const time of [
        [1, 2, 3, 4],
        [1, 2, 3, 4, 5],
        ['Year', 'Month', 'Day', 'Hour', 'Minute'],
      ])
        await expectSeries(text, from('10:00', { time }), HOUR, [72, 216]);
      await expectSeries(text, { ...PANEL, skip: minutes.length }, HOUR, [72, 216]);
    },
  );

  test("is in the file's zone, once another is named", async () => {
    const [text, time] = [epw(hours([60], [50, 100, 300])), [1, 2, 3, 4, 5]];
    await expectSeries(text, from('09:00Z', { time }), HOUR, [72, 216]);
    await expectSeries(text, from('11:00', { time, timeZone: 'Europe/Brussels' }), HOUR, [72, 216]);
    const start = '2020-01-01 12:11';
    await expectSeries(FILES['PVGIS on a plane'], { ...PANEL, time: 1, start, timeZone: 'Europe/Rome' }, HOUR, [216]);
  });

  test("is TMY3's, and that of a column which is named so", async () => {
    const text = FILES.TMY3.replace('1985', '1997');
    await expectSeries(text, { ...PANEL, time: [1, 2], start: '1997-02-01 00:00' }, HOUR, [216]);
    for (const [name, right] of [
      ...['PeriodEnd', 'TIMESTAMP_END', 'Hour ending'].map((each) => [each, [2]]),
      ['sendtime', [1, 2]],
    ])
      await expectSeries(`${name},E (J)\n09:00,1\n10:00,2\n`, { time: 1, start: '09:00' }, HOUR, right);
  });
});

test('without an area, the step of a weather file is named where the slots differ', () =>
  expectAdvice(
    FILES['NSRDB with semicolons'],
    { column: 'GHI', unit: 'W' },
    HOUR,
    { step: '30 min' },
    [360_000, 1_080_000],
  ));

describe('two files of one site', () => {
  const day = (write) => Array.from({ length: 24 }, (_, hour) => write(hour, String(hour).padStart(2, '0')));
  const files = {
    local: lines(
      FILES.TMY3.split('\n').slice(0, 2),
      day((hour) => `01/01/1997,${hour + 1}:00,0,${hour === 12 ? 100 : 0},1`),
    ),
    utc: pvgis(
      'time(UTC),G(h)',
      day((hour, text) => `19970101:${text}00,${hour === 21 ? 100 : 0}`),
    ).replace('8.000', '-160.517'),
  };
  const load = (local, utc) =>
    withFiles(
      {
        ...HOUR,
        users: [
          { file: 'local', ...local },
          { file: 'utc', ...utc },
        ].map((each) => ({ energy: { ...PANEL, ...each } })),
      },
      files,
    );
  const noons = ({ scenario, warnings }) => [
    ...scenario.users.map(({ energy }) => energy.findIndex(Boolean)),
    ...warnings,
  ];

  test('in UTC and in local time are told apart, and the advice lines them up', async () => {
    const { notices } = await load();
    expect(notices).toMatchObject([
      { path: 'users[1].energy', option: 'skip', choices: [9], message: expect.stringMatching(/noon 9 h apart/) },
    ]);
    expect(noons(await load({}, { skip: 9, after: 'zero' }))).toEqual([12, 12]);
  });

  test('are lined up by a start with an offset, and not by one without', async () => {
    const from = (start) => load({ time: [1, 2], start }, { time: 1, start, after: 'zero' });
    expect((await from('1997-01-01 00:00')).warnings).toEqual([expect.stringMatching(/9 h apart.*offset/)]);
    expect(noons(await from('1997-01-01 00:00-09:00'))).toEqual([12, 12]);
  });
});

test.each([
  [FILES.TMY3, PANEL, '--01-31T23:00:00'],
  [FILES.EPW, { ...PANEL, skip: 1 }, '--02-01T00:00:00'],
  ['t,E (J)\n2024-07-01T06:00+02:00,1\n2024-07-01T07:00+02:00,1\n', { time: 1 }, '2024-07-01T06:00:00'],
  [
    't,E (J)\n2024-07-01 06:00,1\n2024-07-01 07:00,1\n',
    { time: 1, timeZone: 'Asia/Tokyo', start: '07:00' },
    '2024-07-01T07:00:00',
  ],
  ['t,E (J)\n06:00,1\n07:00,1\n', { time: 1 }, undefined],
  ['t (s),E (J)\n0,1\n1,1\n', { time: 1 }, undefined],
])('the account has the clock at which slot 1 begins, case %#', async (text, options, begins) =>
  expect((await described(text, options, HOUR)).reading.begins).toBe(begins),
);
