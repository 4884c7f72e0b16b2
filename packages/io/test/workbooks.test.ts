import { unzipSync, Zip, ZipPassThrough, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { expectSeries, outcomeOf, series, workbook } from './helpers.js';

const HOUR = { slotDuration: 3600 };
const rows = (...cells) => cells.map((cell) => `<row>${cell}</row>`).join('');
const number = (value) => `<c><v>${value}</v></c>`;
const name = '<c t="inlineStr"><is><t>v</t></is></c>';
const STALE = { settings: '<calcPr fullCalcOnLoad="1"/>' };
const styled = (code) => ({
  parts: {
    'xl/styles.xml': `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="${code}"/></numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf/><xf numFmtId="164"/></cellXfs></styleSheet>`,
  },
});

test.each([
  [
    'formulas with their results',
    workbook({ A: rows(name, '<c><f>1+1</f><v>2</v></c>', '<c><f>0</f><v>0</v></c>') }, STALE),
    [2, 0],
  ],
  ['a result that is 0', workbook({ A: rows(name, '<c><f>0</f><v>0</v></c>') }), [0]],
  [
    'a result far down a stale sheet',
    workbook({ A: rows(name, ...Array(3000).fill('<c><f>0</f><v>0</v></c>'), '<c><f>1</f><v>1</v></c>') }, STALE),
    [...Array(3000).fill(0), 1],
  ],
  ['formulas that give empty text', workbook({ A: rows(name, number(1), '<c t="str"><f>""</f><v></v></c>') }), [1]],
  [
    'an uncalculated formula in another column',
    workbook({ A: rows(name + name.replace('>v<', '>w<'), `${number(1)}<c><f>A2</f></c>`) }),
    [1],
  ],
  [
    'elements with a prefix',
    workbook(
      { A: '' },
      {
        parts: {
          'xl/sheet1.xml': `<x:worksheet xmlns:x="x"><x:sheetData>${rows(name, number(1)).replace(/<(\/?)/g, '<$1x:')}</x:sheetData></x:worksheet>`,
        },
      },
    ),
    [1],
  ],
  [
    'rich text without its phonetics',
    workbook(
      { A: rows('<c t="s"><v>1</v></c>', number(5)) },
      {
        parts: {
          'xl/sharedStrings.xml':
            '<sst><si><t/></si><si><r><t>v_x000D_</t></r><r><t xml:space="preserve"> (&#181;J)</t></r><rPh><t>x</t></rPh></si></sst>',
        },
      },
    ),
    [5e-6],
  ],
  [
    'an empty cell with a format far away',
    workbook({ A: `${rows(name, number(1))}<row r="1048576"><c r="XFD1048576" s="1"/></row>` }),
    [1],
  ],
  ['the only visible sheet', workbook({ Old: [['v'], [9]], New: [['v'], [1]] }, { hidden: ['Old'] }), [1]],
  ...['0.0 &quot;days&quot;', '[Red]0.00', '0\\s', '0.00E+00', 'General'].map((code) => [
    `the format ${code}`,
    workbook({ A: [['v'], [{ serial: 2 }]] }, styled(code)),
    [2],
  ]),
])('reads %s', (_, content, right) => expectSeries(content, { column: 'v' }, {}, right));

test('a hidden sheet is read where it is named, or where it alone has the column', async () => {
  const content = workbook(
    {
      Old: [
        ['v', 'w'],
        [9, 8],
      ],
      New: [['v'], [1]],
    },
    { hidden: ['Old'] },
  );
  await expectSeries(content, { column: 'v', sheet: 1 }, {}, [9]);
  await expectSeries(content, { column: 'w' }, {}, [8], /hidden sheet.*"sheet": "Old"/);
});

describe('dates', () => {
  const start = '2024-03-01 01:00';
  const book = (day, more) =>
    workbook({ A: [['t', 'v'], ...[0, 1, 2].map((hour) => [{ serial: day + hour / 24 }, hour + 1])] }, more);

  test.each([
    ['from 1900', book(45_352, { settings: '<workbookPr date1904="false"/>' })],
    ['from 1904, as Excel says it', book(43_890, { settings: '<workbookPr date1904="1"/>' })],
    ['from 1904, as LibreOffice says it', book(43_890, { settings: '<workbookPr date1904="true"/>' })],
    ['in a format of their own', book(45_352, styled('[$-407]dd\\.mm\\.yyyy\\ hh:mm'))],
    [
      'in ISO 8601',
      workbook({
        A: rows(
          name + name,
          ...[0, 1, 2].map((hour) => `<c t="d"><v>2024-03-01T0${hour}:00:00.000Z</v></c>${number(hour + 1)}`),
        ),
      }),
    ],
  ])('%s', (_, content) => expectSeries(content, { column: 2, time: 1, start }, HOUR, [2, 3]));

  test('that are elapsed hours', () =>
    expectSeries(book(1, styled('[h]:mm')), { time: 1, start: '25:00' }, HOUR, [2, 3]));
});

test.each([
  [
    'a formula without a value',
    workbook({ A: rows(name, number(1), '<c><f>A2</f></c>') }),
    /line 3.*formula that was never calculated/,
  ],
  ['nothing but such formulas', workbook({ A: rows(name, '<c><f>1</f><v/></c>') }), /line 2.*formula/],
  [
    'zeros in place of results',
    workbook({ A: rows(name, number(1), '<c><f>A2</f><v>0</v></c>') }, STALE),
    /line 3.*formula/,
  ],
  [
    'a sheet that is cut short',
    workbook({ A: '' }, { parts: { 'xl/sheet1.xml': `<worksheet><sheetData>${rows(name, number(1))}<row><c` } }),
    /damaged/,
  ],
  [
    'a sheet that is cut between rows',
    workbook({ A: '' }, { parts: { 'xl/sheet1.xml': `<worksheet><sheetData>${rows(name, number(1))}` } }),
    /damaged/,
  ],
  ['a text that is not there', workbook({ A: rows('<c t="s"><v>0</v></c>') }), /damaged/],
])('refuses %s', (_, content, message) => expect(series(content, { column: 'v' })).rejects.toThrow(message));

describe('the archive', () => {
  const sheet = { A: [['v'], [11], [12], [13]] };
  const repacked = (more, options) => zipSync({ ...unzipSync(workbook(sheet)), ...more }, options);

  test.each([0, 6])('at level %d gives its values or a refusal, whichever bit is flipped', async (level) => {
    const bytes = repacked({}, { level });
    let refusals = 0;
    for (let bit = 0; bit < 8 * bytes.length; bit += 19) {
      const { values, said } = await outcomeOf(() => series(bytes.with(bit >> 3, bytes[bit >> 3] ^ (1 << (bit & 7)))));
      if (values) expect([values, said], `bit ${bit}`).toEqual([[11, 12, 13], '']);
      else refusals++;
    }
    expect(refusals).toBeGreaterThan(bytes.length / 5);
  });

  test('is read by its directory, past a workbook inside it and a part that was replaced', async () => {
    const other = workbook({ A: [['v'], [99]] });
    await expectSeries(repacked({ 'xl/embeddings/a.xlsx': other }, { level: 0 }), {}, {}, [11, 12, 13]);
    const chunks = [];
    const streamed = new Zip((_, chunk) => chunks.push(chunk));
    for (const [path, part] of Object.entries({ ...unzipSync(workbook(sheet)), 'xl/a.xlsx': other })) {
      const entry = new ZipPassThrough(path);
      streamed.add(entry);
      entry.push(part, true);
    }
    streamed.end();
    await expectSeries(Buffer.concat(chunks), {}, {}, [11, 12, 13]);
  });

  test('that is cut short is damaged', () => expect(series(workbook(sheet).slice(0, -30))).rejects.toThrow(/damaged/));
});

test('an attribute may have blanks around its equals sign, wherever a chunk ends', () => {
  const cells = Array.from({ length: 3000 }, () => `<c t = "s"\n s\t=\n'0'><v>1</v></c>`);
  const parts = { 'xl/sharedStrings.xml': '<sst><si><t>a = "b"</t></si><si><t>7</t></si></sst>' };
  const book = workbook({ A: rows('<c t ="s"><v>0</v></c>', ...cells) }, { parts });
  return expectSeries(
    zipSync(unzipSync(book), { level: 0 }),
    { column: 'a = "b"' },
    {},
    cells.map(() => 7),
  );
});

test.each(['[h]:mm:ss', '[mm]:ss', 'd hh:mm'])('time in the format %s runs on past 400 days', (code) => {
  const book = workbook({ A: [['t', 'v'], ...[399, 400, 401].map((serial, i) => [{ serial }, i])] }, styled(code));
  return expectSeries(book, { time: 1 }, { slotDuration: 86_400 }, [0, 1, 2]);
});
