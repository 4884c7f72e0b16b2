import { describe, expect, test } from 'vitest';
import { expectAdvice, expectClose, expectSeries, series, tableScenario } from './helpers.js';

const HOUR = { slotDuration: 3600 };
const DATA = { kind: 'data' };

describe('a unit counts in any usual place, in a series and in a table as the scenario:', () => {
  test.each([
    ...['# (mJ)', '# [mJ]', '#{mJ}', '# <mJ>', '#_mJ', '#_mj', '# mJ', '#, mJ', '# / mJ', '#/mJ', '# in mJ', '#_in_mJ'],
    ...['#-mJ', '#.mJ.', '#: mJ', '# (in mJ)', '# (mJ/slot)', '#_mJ_per_slot', '# (mJ) (Avg)', '# (Avg) [mJ]'],
    ...['#_mJ (sum)', '# (mJ, sum)', '#\n(mJ)', '# millijoules', '#（mJ）'],
  ])('%j', async (shape) => {
    const header = shape.replace('#', 'energy1');
    const text = `"${header}",energy2\n5,1\n0,1\n`;
    for (const column of [header, 'energy1', 1]) await expectSeries(text, { column }, {}, [0.005, 0]);
    expect(await tableScenario(text)).toMatchObject({
      scenario: { users: [{ energy: [0.005, 0] }, {}] },
      warnings: [],
    });
  });
});

test.each([
  ['power_w', 2, { slotDuration: 2 }],
  ['powerW', 2, { slotDuration: 2 }],
  ['P_mW_avg', 0.001],
  ['mW', 0.001],
  ['Watt hours', 3600],
  ['energy_kwh', 3.6e6],
  ['E (W·h)', 3600],
  ['rssi_dbm', 10 ** -2.9],
  ['bytes', 8, DATA],
  ['txBytes', 8, DATA],
  ['bytes_sent', 8, DATA],
  ['length_B', 8, DATA],
  ['bytes_per_second', 16, { ...DATA, slotDuration: 2 }],
  ['rate_kbit_s', 2000, { ...DATA, slotDuration: 2 }],
  ['Bytes/min', 8, { ...DATA, slotDuration: 60 }],
  ['bytes_min', 8, DATA],
  ['gain_dB', 10 ** 0.1, { kind: 'gain' }],
  ['length_min', 60, { kind: 'time' }],
  ...[
    'Power_min',
    'Power (Avg)',
    'fill ratio',
    'panel_sw',
    'WS',
    'raw',
    'same as',
    'b',
    'Panel B',
    'harvest at 5 dBm',
    'the 50 mW panel',
    'size_B',
  ].map((name) => [name, 1]),
  ...['bytes_per_packet', 'User B', 'site_W'].map((name) => [name, 1, DATA]),
])('one %s is %d', (header, right, target = {}) => expectSeries(`${header};x\n1;a\n`, { column: 1 }, target, [right]));

test('a word that measures something else is read as it always was, with a warning', () =>
  expectSeries('db_writes\n2\n', {}, DATA, [2], /is in "db", and is read as bits/));

test('a letter that is one of a set is no unit', async () => {
  await expectSeries('node_A,node_B\n1,2\n', { column: 'node_B' }, DATA, [2]);
  await expectSeries('panel_E,panel_W\n1,2\n', { column: 2 }, HOUR, [2]);
  await expectSeries('pv_V,pv_A,pv_W\n1,2,2\n', { column: 3 }, HOUR, [7200]);
});

test.each([
  ['cells with their own prefixes', 'v\n1 kB\n2 B\n0\n1 KiB\n', {}, DATA, [8000, 16, 0, 8192]],
  ['prefixes and decimal commas', 't;v\n1;1,5 kW\n2;20 W\n', { column: 'v' }, {}, [1500, 20]],
  ['a column of units', 'value,unit\n2,mW\n3,W\n', {}, {}, [0.002, 3]],
  ['a row of units under a statistic', 'P (min),x\nmW,V\n2,1\n', { column: 1 }, {}, [0.002]],
  ['a name over an index, by position', ',P (mW)\n0,2\n1,3\n', { column: 2 }, {}, [0.002, 0.003]],
  ['a row of units under a word like one', 't,SlrW_Avg\nTS,kW/m^2\n10:00,2\n', { column: 2, area: 1 }, {}, [2000]],
  [
    'a legend, with an area',
    '# 2. GHI. Irradiation (Wh/m2)\n# t;GHI\n10:00;2\n',
    { column: 'GHI', area: 1 },
    {},
    [7200],
  ],
  ['a scale that is the conversion', 'e_mJ\n5\n', { scale: 0.001 }, {}, [0.005]],
  ['an efficiency after decibels', 'P (dBm)\n0\n10\n', { efficiency: '50%' }, {}, [0.0005, 0.005]],
  ['a path loss as a gain', 'loss (dB)\n10\n', { scale: -1, unit: 'dB' }, { kind: 'gain' }, [0.1]],
])('reads %s', (_, ...rest) => expectSeries(...rest));

describe('an area', () => {
  test.each([
    ...['W/m²', 'W/m^2', 'w/m2', 'W m-2', 'W·m⁻²', 'W/m**2', 'W/sq m', 'Wh/m2', 'W per m2'].map((unit) => [unit, 3600]),
    ['mW/cm2', 36_000],
    ['kWh/m²', 3.6e6],
    ['MJ/m²', 1e6],
    ['J/cm2', 1e4],
    ['kW-hr/m^2/day', 150_000],
    ['MJ m-2 d-1', 1e6 / 24],
  ])('multiplies %s', (unit, joules) =>
    expectSeries(`G (${unit});x\n5;a\n`, { area: '10 cm2', efficiency: 0.2 }, HOUR, [5 * joules * 2e-4]),
  );

  test('takes a scale first, and a unit from the option', async () => {
    await expectSeries('ghi_W_m2\n5\n', { area: 2, scale: 10 }, {}, [100]);
    await expectSeries('G\n5\n', { area: '1 m²', unit: 'mW/cm2' }, {}, [50]);
    await expectSeries('G\n5\n', { area: '100 mm2', unit: 'W' }, {}, [5e-4]);
  });

  test('applies to the columns of a table that are per area', async () => {
    const text = 'energy1 (W/m2),energy2 (mJ),data1\n500,4,7\n';
    const { users } = (await tableScenario(text, { area: '10 cm2', efficiency: 0.5 })).scenario;
    expectClose([users[0].energy[0], users[1].energy[0], users[0].data[0]], [0.25, 0.002, 7]);
    await expect(tableScenario(text)).rejects.toThrow(/per area. Set --area "10 cm2"/);
  });
});

test.each([
  ['decibels under a scale', 'P (dBm)\n0\n-10\n', { scale: 1 }, {}, { unit: 'dBm' }, [1e-3, 1e-4]],
  ['decibels without a unit', 'rssi\n-30\n-20\n', {}, {}, { unit: 'dBm' }, [1e-6, 1e-5]],
  ['decibels that negative erases', 'rssi\n-30\n', { negative: 'zero' }, {}, { unit: 'dBm' }, [1e-6]],
  ['a gain in decibels', 'g\n-10\n', {}, { kind: 'gain' }, { unit: 'dB' }, [0.1]],
  ['a flow that counts the other way', 'P (W)\n-3\n0\n', {}, {}, { scale: -1, unit: 'W' }, [3, 0]],
  ['a unit that a scale sets aside', 'P_mW\n4\n', { scale: 0.5 }, {}, { unit: 'mW' }, [0.002]],
  ['an irradiance without its area', 'G (W/m2)\n500\n', {}, {}, { area: '10 cm2' }, [0.5]],
  ['an area without a unit', 'G\n500\n', { area: 1 }, {}, { unit: 'W/m2' }, [500]],
  ['a power without a unit', 'Power\n2\n', { step: 3 }, { slotDuration: 3 }, { unit: 'W' }, [6]],
  ['light that a scale makes a power', 'E (lux)\n2\n', { step: 3, scale: 5 }, { slotDuration: 3 }, { unit: 'W' }, [30]],
  ['an upper-cased unit', 'P_MW\n2\n', {}, {}, { unit: 'mW' }, [0.002]],
])('its advice is right for %s', (_, ...rest) => expectAdvice(...rest));

test.each([
  ['size_KB\n1\n', {}, DATA, /"kB" or "KiB"/],
  ['P (mW)\n1\n', { area: 1 }, {}, /"mW", but "area" multiplies/],
  ['G\n1\n', { unit: 'W/m2' }, {}, /per area. Set "area"/],
  ['G\n1\n', { area: '10 cm' }, {}, /area is "10 cm", but must be an area/],
  ['G\n1\n', { efficiency: 20 }, {}, /write "20%"/],
  ['G\n1\n', { efficiency: 0.2 }, DATA, /"efficiency" means nothing/],
  ['v\n1 kB\n2 mW\n', {}, DATA, /line 3.*Use one unit/],
])('refuses %j with %j', (text, options, target, message) =>
  expect(series(text, options, target)).rejects.toThrow(message),
);
