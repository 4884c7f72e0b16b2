// Writes one series in every form that the reader knows, and reads it back.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectClose, outcomeOf, series, workbook } from './helpers.js';

const HOUR = 3_600_000;
const iso = (time) => new Date(time).toISOString();
const two = (number) => String(number).padStart(2, '0');
// Intl is the machine's own knowledge of zones, and shares no code with the reader.
const vienna = new Intl.DateTimeFormat('sv', { timeZone: 'Europe/Vienna', dateStyle: 'short', timeStyle: 'short' });
const parts = (time) => iso(time).split(/\D/).slice(0, 5).map(Number);

/** Each form of time: its names, its options, and the cells of the row that is `hours` after `start`. */
const CLOCKS = {
  iso: [['time'], {}, (time) => [iso(time)]],
  basic: [['time'], {}, (time) => [`${iso(time + HOUR).replace(/[-:]|\..*/g, '')}+0100`]],
  unix: [['time'], {}, (time) => [time / 1000]],
  parts: [['YEAR', 'MO', 'DY', 'HR', 'MN'], {}, parts],
  local: [['time'], { timeZone: 'Europe/Vienna' }, (time) => [vienna.format(time)]],
  pattern: [
    ['time'],
    { timeFormat: 'HH.mm/yyyyMMdd' },
    (time) => [iso(time).replace(/(....)-(..)-(..)T(..):(..).*/, '$4.$5/$1$2$3')],
  ],
  interval: [['time'], {}, (time) => [`${iso(time)}/${iso(time + HOUR)}`]],
  elapsed: [['time'], {}, (_, hours) => [`${Math.floor(hours / 24)} days ${two(hours % 24)}:00:00`]],
  minutes: [['time (mm:ss)'], {}, (_, hours) => [`${60 * hours}:00`]],
};

/** Each unit: its options, and the joules that 1 of it brings in an hour. */
const UNITS = {
  mJ: [{}, 1e-3],
  Wh: [{}, 3600],
  mW: [{}, 3.6],
  'W/m2': [{ area: '25 cm2', efficiency: '20%' }, 1.8],
  'Wh/m²': [{ area: 2 }, 7200],
};

const forms = fc.record({
  amounts: fc.array(
    fc.nat(400).map((n) => n / 4),
    { minLength: 4, maxLength: 30 },
  ),
  // The last two reach across a change of the clocks.
  start: fc.constantFrom(
    Date.UTC(2024, 1, 28, 22),
    Date.UTC(2023, 11, 31, 22),
    Date.UTC(2024, 2, 30, 23),
    Date.UTC(2024, 9, 26, 23),
  ),
  clock: fc.constantFrom(...Object.keys(CLOCKS)),
  unit: fc.constantFrom(...Object.keys(UNITS)),
  place: fc.constantFrom('pv (#)', 'pv [#]', 'pv_#', 'pv, #', 'pv / #', 'pv in #', 'row'),
  meaning: fc.constantFrom('plain', 'cumulative', 'events'),
  container: fc.constantFrom(',', ';', '\t', 'xlsx'),
  marker: fc.constantFrom(undefined, 7777, 'off'),
  stacked: fc.constantFrom(undefined, 'blocks', 'woven'),
  shape: fc.constantFrom('plain', 'across', 'table above', 'table below'),
  newestFirst: fc.boolean(),
});

function write(form) {
  const [names, timing, stamp] = CLOCKS[form.clock];
  const [measuring, joules] = UNITS[form.unit];
  const isAmount = /J|Wh/.test(form.unit);
  const meaning = isAmount ? form.meaning : 'plain';
  let cells = form.amounts;
  if (meaning === 'cumulative') cells = cells.reduce((totals, value) => [...totals, totals.at(-1) + value], [500]);
  const isMarked = form.marker !== undefined && meaning !== 'cumulative';
  if (isMarked) cells = cells.with(1, form.marker);
  const rowsOf = (label, values) => values.map((value, i) => [...stamp(form.start + i * HOUR, i), value, label]);
  const [own, other] = [
    rowsOf('roof', cells),
    rowsOf(
      'wall',
      cells.map(() => 3),
    ),
  ];
  const rows = { blocks: [...other, ...own], woven: own.flatMap((row, i) => [row, other[i]]) }[form.stacked] ?? own;
  const isAcross = form.shape === 'across';
  const units = form.place === 'row' ? [[...names.map(() => ''), form.unit, '']] : [];
  const header = [...names, form.place === 'row' ? 'pv' : form.place.replace('#', form.unit), 'site'];
  let table = [header, ...units, ...(form.newestFirst ? rows.toReversed() : rows)];
  if (isAcross) table = header.map((_, k) => table.map((row) => row[k]));
  const daily = [
    [names[0], 'daily sum'],
    ['2024-01-01', 1],
    ['2024-01-02', 2],
  ];
  if (form.shape === 'table above') table = [...daily, [], ...table];
  if (form.shape === 'table below') table = [...table, [], ...daily];
  const quoted = (cell) => (String(cell).includes(form.container) ? `"${cell}"` : cell);
  return {
    content:
      form.container === 'xlsx'
        ? workbook({ Log: table })
        : table.map((row) => row.map(quoted).join(form.container)).join('\n'),
    options: {
      column: 'pv',
      time: names,
      ...timing,
      ...measuring,
      ...(meaning !== 'plain' && { [meaning]: true }),
      ...(isMarked && { markers: [form.marker], missing: 'zero' }),
      ...(form.stacked && { where: { site: 'roof' } }),
      ...(isAcross && { across: true }),
    },
    right: form.amounts.map((value, i) => (isMarked && i === 1 ? 0 : value * joules)),
    warning: isMarked ? /^[^\n]*1 missing value[^\n]*$/ : /^$/,
  };
}

test('a series in any form reads back the same, and draws no needless warning', async () => {
  const property = fc.asyncProperty(forms, async (form) => {
    const { content, options, right, warning } = write(form);
    const { values, said } = await outcomeOf(() => series(content, options, { slotDuration: 3600 }));
    expectClose(values ?? said, right);
    expect(said).toMatch(warning);
  });
  await fc.assert(property, { seed: 20_250_501, numRuns: 500 * Number(process.env.MORE_RUNS ?? 1) });
});
