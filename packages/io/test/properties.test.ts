import { InputError, total } from '@coopmac/model';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readScenario } from '../src/index.js';
import { bytesOf, ENCODINGS, series, tableScenario, values, workbook } from './helpers.js';

const settings = (numRuns) => ({ seed: 20_240_131, numRuns: numRuns * Number(process.env.MORE_RUNS ?? 1) });

const amount = fc.oneof(
  fc.constant(0),
  fc.nat(999),
  fc.nat(999_999_999).map((cents) => cents / 100),
);
const tables = fc.array(fc.tuple(amount, amount, amount), { minLength: 1, maxLength: 12 });

const spellings = fc.record({
  delimiter: fc.constantFrom(',', ', ', ';', '\t', '|', ' ', '   ', 'xlsx'),
  marks: fc.constantFrom(['.', ''], ['.', ','], ['.', "'"], [',', ''], [',', '.'], [',', '\u00a0']),
  encoding: fc.constantFrom(...Object.keys(ENCODINGS)),
  lineEnd: fc.constantFrom('\n', '\r\n', '\r', '\r\r\n'),
  names: fc.constantFrom(['energy1', 'energy2', 'data1'], ['Energy 1', 'ENERGY_2', 'Data 1 (bit)']),
  title: fc.subarray([['Café roof, 2 panels'], ['# Exported 2024-01-31'], ['Latitude', '37.7'], []]),
  notes: fc.subarray([[], ['Source: our logger, unit 7'], ['Checked by eye']]),
  units: fc.boolean(),
  index: fc.boolean(),
  remarks: fc.boolean(),
  emptyRow: fc.boolean(),
  emptyColumns: fc.boolean(),
  quoteAll: fc.boolean(),
  finalLineEnd: fc.boolean(),
});

/** Writes the table as a person or a program might. */
function spell(table, how) {
  const [point, thousands] = how.marks;
  const number = (value) => {
    if (how.delimiter === 'xlsx') return value;
    const [whole, fraction] = (thousands ? value.toFixed(2) : String(value)).split('.');
    return whole.replace(/\B(?=(\d{3})+$)/g, thousands) + (fraction ? point + fraction : '');
  };
  const byBlanks = how.delimiter.startsWith(' ');
  const edge = how.emptyColumns && !byBlanks ? [''] : [];
  const row = (index, cells, remark) => [
    ...edge,
    ...(how.index ? [index] : []),
    ...cells,
    ...(how.remarks ? [remark] : []),
    ...edge,
  ];
  const body = table.map((cells, i) => row(String(i + 1), cells.map(number), i % 3 ? 'clear' : 'rain, 2 showers'));
  if (how.emptyRow) body.splice(1, 0, []);
  const units = how.units ? [row('-', ['J', '[J]', 'bit'], '-')] : [];
  const rows = [...how.title, row('slot', how.names, 'remark'), ...units, ...body, ...how.notes];
  if (how.delimiter === 'xlsx') return workbook({ Notes: [['Read me']], Data: rows });
  const quoted = (cell) => (how.quoteAll || cell.includes(how.delimiter[0]) ? `"${cell}"` : cell);
  const lines = rows.map((cells) => (cells.length === 1 ? cells[0] : cells.map(quoted).join(how.delimiter)));
  return ENCODINGS[how.encoding](lines.join(how.lineEnd) + (how.finalLineEnd ? how.lineEnd : ''));
}

test('a table in any spelling reads back the same, as a scenario and as a series', async () => {
  const property = fc.asyncProperty(tables, spellings, async (table, how) => {
    const bytes = spell(table, how);
    const [first, second, data] = [0, 1, 2].map((k) => table.map((row) => row[k]));
    const { users } = (await tableScenario(bytes)).scenario;
    expect([users[0].energy, users[1].energy, users[0].data]).toEqual([first, second, data]);
    expect(await values(bytes, { column: 'energy2' })).toEqual(second);
  });
  await fc.assert(property, settings(500));
});

const damages = fc.array(fc.tuple(fc.nat(), fc.nat(3), fc.uint8Array({ maxLength: 3 })), {
  minLength: 1,
  maxLength: 4,
});

function damage(bytes, changes, cut) {
  const list = [...bytes];
  for (const [at, removed, inserted] of changes) list.splice(at % (list.length + 1), removed, ...inserted);
  return Uint8Array.from(list.slice(0, cut ?? undefined));
}

/** Reading ends in an answer or in an error for the user, and neither can drive a terminal. */
async function expectOrderly(reading) {
  const messages = await reading.then(
    ({ warnings }) => warnings,
    (error) => {
      if (!(error instanceof InputError)) throw error;
      return error.problems.map(({ message }) => message);
    },
  );
  for (const message of messages) expect(message).toMatch(/^\P{Cc}{10,2000}$/u);
}

test('a damaged table gives a scenario or a clear error', async () => {
  const property = fc.asyncProperty(
    tables,
    spellings,
    damages,
    fc.option(fc.nat(300), { freq: 2 }),
    async (table, how, changes, cut) => {
      const bytes = damage(spell(table, how), changes, cut);
      await expectOrderly(tableScenario(bytes));
      await expectOrderly(series(bytes, { column: 2, missing: 'interpolate' }));
    },
  );
  await fc.assert(property, settings(500));
});

test('damaged JSON gives a scenario or a clear error', async () => {
  const json =
    '{"receiverNoise":"1 mW","slots":2,"users":[{"energy":[1,"2 mJ"]},{"energy":{"values":[3,4],"unit":"J"}}]}';
  const property = fc.asyncProperty(damages, fc.constantFrom(...Object.values(ENCODINGS)), (changes, encode) =>
    expectOrderly(readScenario(damage(encode(json), changes), { name: 'a.json' })),
  );
  await fc.assert(property, settings(500));
});

test('any jumble of cells and options gives a series or a clear error', async () => {
  const cell = fc.constantFrom(
    ...['', '0', '5', '1,5', '1.234', '-9999', '-2', '1e308', 'n/a', 'value', 'Total', 'mW', '"', '#', '-', '5 mJ'],
    ...['2024-01-31', '01/02/24', '13:00', '24:00', '2024-01-31T13:00Z', '1706652000', '20240131', '\u001b[2J'],
    ...['13:00-14:00', '2024-01-31/2024-02-01', 'PT1H', '2 kJ', 'value_mW', '#5'],
  );
  const rows = fc.array(fc.array(cell, { maxLength: 3 }), { maxLength: 6 });
  const rarer = fc.constantFrom(
    {},
    {},
    {},
    { area: 1 },
    { table: 2 },
    { where: { 1: '5' } },
    { timeFormat: 'HH:mm' },
    { timeZone: 'Asia/Tokyo' },
  );
  const usual = fc.record(
    {
      column: fc.constantFrom(1, 2, 'value'),
      time: fc.constantFrom(1, 2, [1, 2], [1, 2, 3]),
      step: fc.constantFrom(0.3, '1 h'),
      missing: fc.constantFrom('zero', 'previous', 'interpolate', 'drop'),
      negative: fc.constant('zero'),
      unit: fc.constantFrom('mW', 'dBm'),
      stamp: fc.constant('end'),
      start: fc.constantFrom('13:00', 0),
      skip: fc.nat(2),
      cumulative: fc.boolean(),
      events: fc.boolean(),
      header: fc.boolean(),
      across: fc.boolean(),
      markers: fc.constant([5, 'Total']),
    },
    { requiredKeys: [] },
  );
  const options = fc.tuple(usual, rarer).map(([first, second]) => ({ ...first, ...second }));
  const property = fc.asyncProperty(rows, fc.constantFrom(',', ';', ' '), options, async (cells, delimiter, chosen) => {
    const reading = series(bytesOf(cells.map((row) => row.join(delimiter)).join('\n')), chosen, { slotDuration: 1e5 });
    await expectOrderly(reading);
    const read = await reading.then(
      (loaded) => loaded.values,
      () => [0],
    );
    expect(read.length > 0 && read.every((value) => value >= 0)).toBe(true);
  });
  await fc.assert(property, settings(2000));
});

test('a short number is read to the same bit as Number reads it', async () => {
  const cells = fc.sample(fc.stringMatching(/^\d{1,9}(\.\d{1,9})?$/), settings(5000));
  expect(await values(`v\n0.5\n${cells.join('\n')}`)).toEqual([0.5, ...cells.map(Number)]);
});

test('resampling agrees with a count by the second', async () => {
  const samples = fc.array(fc.tuple(fc.nat(40), fc.nat(1000)), { minLength: 2, maxLength: 20 });
  const property = fc.asyncProperty(
    samples,
    fc.integer({ min: 1, max: 90 }),
    fc.boolean(),
    async (rows, slotDuration, isRate) => {
      let clock = 0;
      const times = rows.map(([step]) => (clock += step) - rows[0][0]);
      const stamps = [...new Set(times)];
      fc.pre(stamps.length > 1);
      const steps = stamps.slice(1).map((time, i) => time - stamps[i]);
      steps.push(steps.toSorted((a, b) => a - b)[(steps.length - 1) >> 1]);
      const bySecond = stamps.flatMap((stamp, i) => {
        const together = rows.filter((_, row) => times[row] === stamp).map(([, value]) => value);
        return Array(steps[i]).fill(total(together) / (isRate ? together.length : steps[i]));
      });
      const text = rows
        .map(([, value], i) => `${new Date(1.7e12 + 1000 * times[i]).toISOString()},${value}`)
        .join('\n');
      const slots = await values(text, { time: 1, gaps: 'hold', unit: isRate ? 'W' : 'J' }, { slotDuration });
      expect(slots).toHaveLength(Math.ceil(bySecond.length / slotDuration));
      slots.forEach((value, i) => {
        expect(value).toBeCloseTo(total(bySecond.slice(i * slotDuration, (i + 1) * slotDuration)), 8);
      });
      if (isRate) return;
      const conserved = await values(text, { time: 1, stamp: 'end' }, { slotDuration: slotDuration / 7 });
      expect(total(conserved)).toBeCloseTo(total(rows.map(([, value]) => value)), 8);
    },
  );
  await fc.assert(property, settings(200));
});
