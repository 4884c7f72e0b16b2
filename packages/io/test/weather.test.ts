import { describe, expect, test } from 'vitest';
import { expectSeries, series, workbook } from './helpers.js';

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
