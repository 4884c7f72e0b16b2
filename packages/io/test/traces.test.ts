import { readFileSync } from 'node:fs';
import { hasTraces, sharedPath, traceCases } from '@coopmac/fixtures';
import { total } from '@coopmac/model';
import { describe, expect, test } from 'vitest';
import { loadScenario } from '../src/node.js';
import { series } from './helpers.js';

const read = (file, options, slotDuration = 900) =>
  series(readFileSync(sharedPath(`traces/${file}`)), options, { slotDuration });
const ghi = { column: 'GHI (W/m^2)', scale: 1 };

describe.skipIf(!hasTraces)('measured traces, as their publishers wrote them', () => {
  test.each([
    ['723170TYA.CSV', ghi, { step: '1 h' }, 1_566_203, []],
    ['703165TY.csv', ghi, { step: '1 h' }, 829_243, []],
    ['loc5.csv', { column: 'lux', scale: 1, unit: 'J' }, { time: 'timestamp' }, 12_426.724, [/10 gaps/]],
    ['ec2_network_in_257a54.csv', { column: 'value', unit: 'J' }, { time: 'timestamp' }, 2_301_505_330.1, [/2 gaps/]],
    [
      'ec2_network_in_5abac7.csv',
      { column: 'value', unit: 'J' },
      { time: 'timestamp' },
      561_520_260.3,
      [/11 rows/, /1 gap/],
    ],
  ])('%s has its total, row for slot and resampled', async (file, column, timing, sum, warnings) => {
    const [plain, resampled] = [await read(file, column), await read(file, { ...column, ...timing }, 1000)];
    for (const { values } of [plain, resampled]) expect(total(values) / sum).toBeCloseTo(1, 12);
    expect(plain.warnings).toEqual([expect.stringMatching(/one slot of 15 min.*"step"/)]);
    expect(resampled.warnings).toEqual(warnings.map((warning) => expect.stringMatching(warning)));
  });

  test.each([
    ['midc_20181014.txt', { column: 'Global PSP [W/m^2]' }, { time: ['DATE (MM/DD/YYYY)', 'MST'] }, 790],
    ['surfrad-slv16001.dat', { column: 9 }, { step: '1 min' }, 822],
  ])('%s is negative at night', async (file, column, timing, count) => {
    await expect(read(file, column)).rejects.toThrow(`${count} negative values`);
    expect((await read(file, { ...column, ...timing, negative: 'zero' })).values).toHaveLength(96);
  });

  test.each([
    ['723170TYA.CSV', 1_566_203],
    ['703165TY.csv', 829_243],
    ['tmy_45.000_8.000_2005_2023.csv', 1_435_861],
    ['tmy_45.000_8.000_2005_2023.epw', 1_435_861],
    ['test_read_psm3.csv', 3_497_704 / 2],
  ])('%s needs only an area and an efficiency', async (file, wattHours) => {
    const { values, warnings } = await read(file, { area: '10 cm2', efficiency: 0.2 }, 3600);
    expect([values.length, warnings]).toEqual([8760, []]);
    expect(total(values) / (wattHours * 3600 * 1e-3 * 0.2)).toBeCloseTo(1, 12);
  });

  test('the stamps of a typical year run backwards, and the error names step', async () => {
    await expect(read('723170TYA.CSV', { ...ghi, time: [1, 2] })).rejects.toThrow(/backwards.*"step"/);
  });

  test.each(traceCases)('$name loads without a warning', async ({ path, slots }) => {
    expect(await loadScenario(path)).toMatchObject({ scenario: { slots }, warnings: [] });
  });
});
