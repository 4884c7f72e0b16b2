import { describe, expect, test } from 'vitest';
import { described, expectAdvice, expectClose, outcomeOf, tableScenario } from './helpers.js';

const HOUR = { slotDuration: 3600 };
const GAIN = { kind: 'gain' };
const optionsNamed = async (...args) => (await described(...args)).notices.map(({ option }) => option);

describe('a named column without a unit', () => {
  test.each([
    ['energy', 'Energy', 'J'],
    ['energy', 'P (arb.)', 'W'],
    ['energy', 'Ток', 'mW'],
    ['energy', 'Harvest (M J)', 'mJ'],
    ['energy', 'harvest (10^-3 J)', 'mJ'],
    ['energy', 'harvest_milli_J', 'mJ'],
    ['data', 'Length', 'B'],
    ['gain', 'snr', 'dB'],
    ['gain', 'h', 'ratio'],
    ['time', 'length', 's'],
  ])('is said to be assumed as %s under %j, until it is given', async (kind, name, unit) => {
    const text = `${name}\n3\n1\n`;
    for (const more of [{}, { scale: 2 }]) {
      expect(await optionsNamed(text, more, { kind })).toEqual(['unit']);
      expect(await optionsNamed(text, { ...more, unit }, { kind })).toEqual([]);
    }
  });

  test.each([
    ['3\n1\n', {}],
    ['3,4\n1,2\n', { column: 2, scale: 5 }],
    [',0\n0,5\n1,6\n', {}],
    ['energy1\n3\n1\n', {}],
    ['Energy 12\n3\n1\n', { column: 1, scale: 2 }],
    ['value\n3\n1\n', { scale: 2 }],
  ])('is not seen in %j', async (text, options) => expect(await optionsNamed(text, options)).toEqual([]));
});

describe('stamps that are passed over', () => {
  const table = (header, stamps) =>
    `${header},P (W)\n${stamps.map((stamp, i) => `${stamp},${[1, 3, 2, 2][i]}`).join('\n')}`;
  const halves = (shape) => ['08:00', '08:30', '09:00', '09:30'].map((clock) => shape.replace('#', clock));
  const parts = (date) => ['8,0', '8,30', '9,0', '9,30'].map((clock) => `${date},${clock}`);

  test.each([
    ['when', halves('2025-05-06 #'), 'when'],
    ['when', halves('#'), 'when'],
    ['date,clock', halves('2025-05-06,#'), ['date', 'clock']],
    ['from,to', halves('2025-05-06 #,2025-05-07 #'), 'from'],
    ['Year,Month,Day,Hour,Minute', parts('2025,5,6'), ['Year', 'Month', 'Day', 'Hour', 'Minute']],
    ['date,hour,min', parts('2025-05-06'), ['date', 'hour', 'min']],
    ['unix_time', [0, 1, 2, 3].map((i) => 1_746_518_400 + 1800 * i), 'unix_time'],
    ['created', [0, 1, 2, 3].map((i) => 1_746_518_400 + 1800 * i), 'created'],
    ['Elapsed (min)', [0, 30, 60, 90], 'Elapsed (min)'],
    ['n,uptime_s', ['1,0', '2,1800', '3,3600', '4,5400'], 'uptime_s'],
    ['millis', [0, 1.8e6, 3.6e6, 5.4e6], 'millis'],
  ])('under %j are named, and then followed', async (header, stamps, time) => {
    const text = table(header, stamps);
    await expectAdvice(text, { column: 'P' }, HOUR, { time }, [7200, 7200]);
    expect(await optionsNamed(text, { column: 'P', step: '1 h' }, HOUR)).toEqual([]);
    expect(await optionsNamed(text, { column: 'P' }, { slotDuration: 1800 })).toEqual([]);
  });

  test('are named where one row is absent far down, or where they cannot be read', async () => {
    const rows = Array.from({ length: 900 }, (_, i) => `${i + Number(i > 800)},1`);
    expect(await optionsNamed(`time (s),E (J)\n${rows.join('\n')}`, { column: 2 })).toEqual(['time']);
    expect(await optionsNamed(table('day', ['01/02/2024', '01/03/2024']), { column: 2 })).toEqual(['time']);
  });

  test.each([
    ['slot', [1, 2, 3, 4]],
    ['t', [0, 1, 2, 3]],
    ['T', [20, 21, 23, 24]],
    ['air time (ms)', [72, 41, 185, 72]],
  ])('are not seen under %j', async (header, cells) =>
    expect(await optionsNamed(table(header, cells), { column: 'P' }, HOUR)).toEqual([]),
  );

  test('are named in a table as the scenario, whatever its slots', async () => {
    const { notices } = await tableScenario(
      'time,energy1,energy2\n08:00,1,2\n08:15,1,2\n',
      {},
      { slotDuration: '1 h' },
    );
    expect(notices).toMatchObject([{ option: 'time', choices: ['time'] }]);
  });
});

test.each([
  'Sample interval: 0.5 s\nP (W)',
  '# logging every 500 ms\nP (W)',
  'Sampling rate (Hz),2\nP (W),n',
  'Sample Rate: 2 Sa/s\nP (W)',
  'Delta_X\t0,5\nP (W)\tn',
  'Interval [ms] = 500\nP (W)',
  'P,n,Start,Increment\nW,-,0.0,5.0e-01',
])('a step that is stated as in %j is named', async (top) => {
  const rest = /\tn$/.test(top) ? '\t0' : /,n/.test(top) ? ',0' : '';
  const text = `${top}\n${[1, 3, 2, 2].map((value) => value + rest).join('\n')}\n`;
  await expectAdvice(text, { column: 1 }, {}, { step: '0.5 s' }, [2, 2]);
  expect(await optionsNamed(text, { column: 1 }, { slotDuration: 0.5 })).not.toContain('step');
});

test.each([
  ['I (mA)\n2\n', {}, {}, { voltage: '3.3 V' }, [0.0066]],
  ['current_ma\n2\n', {}, {}, { voltage: '3.3 V' }, [0.0066]],
  ['Current\n2\n', {}, {}, { voltage: '3.3 V', unit: 'mA' }, [0.0066]],
  ['Current\n2\n', { voltage: 3 }, {}, { unit: 'mA' }, [0.006]],
  ['RSSI (dBm)\n-86\n', {}, GAIN, { sentPower: '14 dBm' }, [1e-10]],
  ['RSSI (dBm)\n-86\n', { sentPower: '14 dBm', unit: 'dBm' }, GAIN, null, [1e-10]],
  ['rssi\n-86\n', {}, GAIN, { sentPower: '14 dBm', unit: 'dBm' }, [1e-10]],
  ['rssi\n-86\n', { sentPower: '14 dBm' }, GAIN, { unit: 'dBm' }, [1e-10]],
  ['rssi_dbm\n-86\n', {}, GAIN, { sentPower: '14 dBm' }, [1e-10]],
  ['level\n-86\n', { unit: 'dBm' }, GAIN, { sentPower: '14 dBm' }, [1e-10]],
  ['Received (nW)\n2\n', { sentPower: '1 mW' }, GAIN, null, [2e-6]],
  ['pathloss\n100\n', {}, GAIN, { scale: -1, unit: 'dB' }, [1e-10]],
  ['Attenuation\n20\n', { unit: 'dB' }, GAIN, { scale: -1 }, [0.01]],
  ['link A (dB)\n100\n', {}, GAIN, { scale: -1, unit: 'dB' }, [1e-10]],
  ['Path loss (dB)\n-100\n', {}, GAIN, null, [1e-10]],
  ['lux\n500\n', { area: 1 }, {}, { scale: 0.008, unit: 'W/m2' }, [4]],
  ['Light (lx)\n500\n', { area: 1, unit: 'W/m2' }, {}, { scale: 0.008 }, [4]],
])('the advice on %j with %j leads to the right value', async (text, options, target, advice, right) => {
  if (advice) await expectAdvice(text, options, target, advice, right);
  const { values, said } = await outcomeOf(() => described(text, { ...options, ...advice }, target));
  expectClose(values ?? said, right);
  expect(said).toBe('');
});

test.each([
  ['Current (uA)\n2\n', { unit: 'uW' }, {}, 'voltage'],
  ['RSSI (dBm)\n-90\n', { unit: 'dB' }, GAIN, 'sentPower'],
  ['RSSI (dB)\n-90\n', {}, GAIN, 'sentPower'],
])('%j with %j does not assume 1 V or 1 mW in silence', async (text, options, target, option) =>
  expect(await optionsNamed(text, options, target)).toEqual([option]),
);
