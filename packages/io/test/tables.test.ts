import { LIMITS } from '@coopmac/model';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readTable } from '../src/index.js';
import { bytesOf, series, tableScenario, values, workbook } from './helpers.js';

const b = { column: 'b' };

describe('reads', () => {
  test.each([
    ['a bare column', '1\n2.5\n', {}, [1, 2.5]],
    ['columns without a header', '5,0\n0,3\n', { column: 2 }, [0, 3]],
    ['one column with decimal commas', 'b\n1,5\n2,25\n', b, [1.5, 2.25]],
    ['one column with some decimal commas', '3\n1,5\n', {}, [3, 1.5]],
    [
      'titles with numbers above blank-separated rows',
      ' Site\n 37.7 105.9 m version 1\n 1  2\n 3  4\n',
      { column: 2 },
      [2, 4],
    ],
    ['a wordy title above blank-separated rows', 'Light on the roof\n1 2\n3 4\n', { column: 1 }, [1, 3]],
    ["numpy's header", '# a b\n1.0e+00 2.0e+00\n', b, [2]],
    ["R's row names", '"a" "b"\n"1" 5 6\n"2" 7 8\n', b, [6, 8]],
    ['names with blanks among blanks', 'Power 1 (mW)  Power 2 (mW)\n1 2\n', { column: 'Power 2' }, [0.002]],
    [
      "a logger's four header rows",
      '"TOA5","roof"\n"T","a","b"\n"TS","V","mJ"\n"","Avg","Tot"\n"2024-01-01 00:00",1,2\n',
      b,
      [0.002],
    ],
    ['more metadata than data', 'Lat,1\nLon,2\nAlt,3\nRows,1\nc,b\n7,8\n', b, [8]],
    ["Excel's sep line", 'sep=:\na:b\n1:2\n', b, [2]],
    ['a row of dashes as units', 'a,b\n-,-\n1,2\n', b, [2]],
    ['a stray quote in a title', '"Big" panel\n"7 inch\na,b\n1,2\n3,4\n', b, [2, 4]],
    ['a line break in a cell', 'a,b\n"x\ny",2\nz,4\n', b, [2, 4]],
    ['comments between rows', 'a,b\n1,2\n# restarted\n3,4\n', b, [2, 4]],
    ['1,234 settled by another row', 'a;b\n1;1,234\n2;0,5\n', b, [1.234, 0.5]],
    ['1.234 settled by another column', 'a;b\n0,5;1.234\n', b, [1234]],
    ['1,234 settled by the option', 'a,b\n1,"1,234"\n', { ...b, decimal: '.' }, [1234]],
    ['thousands in every style', 'a;b\n1;1 234 567\n2;1’234\n3;12,34,567\n', b, [1_234_567, 1234, 1_234_567]],
    ['typeset numbers', 'a,b\n1,１２\n2,−3\n3,(4)\n4,1D2\n', { ...b, negative: 'zero' }, [12, 0, 0, 100]],
    ['a unit in each cell', 'b\n5 mJ\n0\n7 mJ\n', b, [0.005, 0, 0.007]],
    ['scale, then unit', 'b (W/m^2)\n5\n', { ...b, scale: 2, unit: 'mJ' }, [0.01]],
    ['a scale in place of the unit in the header', 'b (mJ)\n5\n', { ...b, scale: 2 }, [10]],
    ['skip', 'a,b\n1,x\n2,3\n', { ...b, skip: 1 }, [3]],
    ['missing as zero', 'a,b\n1,2\n2,-9999\n3,\n4,8\n', { ...b, missing: 'zero' }, [2, 0, 0, 8]],
    ['missing as the previous', 'a,b\n0,NaN\n1,2\n2,n/a\n4,8\n', { ...b, missing: 'previous' }, [2, 2, 2, 8]],
    ['missing interpolated', 'a,b\n1,2\n2,-9999\n3,\n4,8\n5,\n', { ...b, missing: 'interpolate' }, [2, 4, 6, 8, 8]],
    ['missing dropped', 'b\n2\n\n8\n', { missing: 'drop' }, [2, 8]],
    [
      'a name in a Cyrillic code page',
      Uint8Array.from([0x61, 0x3b, 0xd2, 0xee, 0xea, 10, 0x31, 0x3b, 0x32]),
      { column: 'Ток' },
      [2],
    ],
    ['a stored 1.234', workbook({ A: [['b'], [1.234], [140]] }), b, [1.234, 140]],
    ['a sheet by name', workbook({ A: [['b'], [1]], B: [['b'], [2]] }), { sheet: 'b' }, [2]],
    ['a sheet by position', workbook({ A: [['b'], [1]], B: [['b'], [2]] }), { sheet: 2 }, [2]],
  ])('%s', async (_, content, options, expected) => {
    expect(await values(content, options)).toEqual(expected);
  });
});

describe('says what it passes over:', () => {
  test.each([
    ['a total', 'a,b\n1,2\n2,3\nTotal,5\n', [2, 3], /line 4: passed over 1 line of notes.*"Total 5"/],
    ['notes with numbers', 'a,b\n1,2\n\nRows,1\n', [2], /line 4: passed over/],
    ['an empty row', 'a,b\n1,2\n,\n2,3\n', [2, 3], /line 3: passed over 1 empty row/],
    ['the end of a short column', 'a,b\n1,2\n2,\n3,\n', [2], /line 2: the values end here.*2 rows/],
    ['words under the header', 'a,b\noff,off\n1,2\n', [2], /line 2: "off off" is taken as part of the header/],
    ['nothing, for a total without a label', 'b\n1\n2\n4\n7\n', [1, 2, 4, 7], /line 5: the last row is the sum/],
  ])('%s', async (_, content, expected, warning) => {
    expect(await series(content, b)).toEqual({ values: expected, warnings: [expect.stringMatching(warning)] });
  });
});

describe('refuses', () => {
  test.each([
    ['1,234', 'a,b\n1,"1,234"\n', b, /^log.csv, line 2: "1,234".*1234 with a decimal point.*"decimal": "\." or ","/],
    ['1.234 between semicolons', 'a;b\n1;1.234\n', b, /line 2.*ambiguous.*"decimal"/],
    ['140.000 beside a bare 0', 'a\tb\n1\t0\n2\t140.000\n', b, /line 3.*ambiguous/],
    ['1,5 under one name, by position', 'b\n1,5\n2,5\n', { column: 1 }, /line 2.*one number or two/],
    ['two decimal marks', 'a;b\n1;0,5\n2;0.5\n', b, /line 3.*one decimal mark/],
    ['unquoted thousands', 'a,b\n1,2\n2,1,234\n3,4\n', b, /line 3: the row has 3 cells, but the header has 2/],
    ['a lost cell among blanks', 'a b c\n1 2 3\n1 3\n4 5 6\n', b, /line 3: the row has 2 cells/],
    ['an empty cell', 'a,b\n1,2\n2,\n3,4\n', b, /line 3: column "b" is empty.*"missing"/],
    ['an empty first line in one column', 'b\n\n1\n', b, /line 2.*is empty/],
    ['an infinite first row', 'inf\n1\n', {}, /line 1.*missing value/],
    ['an empty line in one column', 'b\n1\n\n3\n', b, /line 3.*is empty.*"missing"/],
    ['-9999, even as a negative', 'b\n1\n-9999.9\n3\n', { negative: 'zero' }, /line 3.*missing value.*"missing"/],
    ['a negative', 'b\n1\n-0.5\n-1\n', b, /line 3.*2 negative values.*"negative": "zero"/],
    ['a bad first row', 'b\nabout 5\n1\n', b, /line 2: "about 5"/],
    ['a bad first row without a header', '1,oops\n2,3\n4,5\n', { column: 2 }, /line 1: "oops"/],
    ['a bad last row', 'a,b\n1,2\n3,4x4\n', b, /line 3: "4x4"/],
    ['a last row that starts with a word', 'a,b\n1,2\nseven,8\n', { column: 1 }, /line 3: "seven"/],
    ['a repeated header', 'a,b,c\n1,2\na,b,c\n3,4,5\n6,7,8\n', { column: 2 }, /line 3: "b"/],
    ['the right line after a line break in a cell', 'a,b\n"x\ny",2\nz,?\nz,1\n', b, /line 4/],
    ['an error in the last cell of a sheet', workbook({ A: [['b'], [1], ['#DIV/0!']] }), b, /line 3.*#DIV/],
    ['a misspelt column', 'time,light\n1,2\n', { column: 'ligth' }, /Did you mean "light"/],
    ['a column that is there twice', 'b,b\n1,2\n', b, /columns 1 and 2/],
    ['no column among several', 'a,b\n1,2\n', {}, /"column".*"a" and "b"/],
    ['a unit of the wrong kind', 'b\n1\n', { unit: 'kbit' }, /"unit" is in "kbit", an amount of data/],
    ['too much skip', 'b\n1\n', { skip: 1 }, /"skip" passes over all/],
    ['two sheets with data', workbook({ A: [['b'], [1]], B: [['b'], [2]] }), b, /"A" and "B".*"sheet"/],
    ['an old workbook', Uint8Array.from([0xd0, 0xcf, 0x11, 0xe0]), b, /old \.xls/],
    ['an unknown encoding', 'b\n1\n', { encoding: 'klingon' }, /not an encoding/],
    ['an empty file', '', b, /it is empty/],
    ['a file past the limit', new Uint8Array(LIMITS.fileBytes + 1), b, /limit of 256 MiB/],
    ['an endless line', `b\n${'1'.repeat(2 ** 21)}`, b, /line 2.*limit/],
    ['too many rows', `b\n${'1\n'.repeat(LIMITS.slots + 1)}`, b, /limit of 2,000,000 slots/],
    [
      'a sheet with a far cell',
      workbook({ A: '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>' }),
      b,
      /limit of .* cells/,
    ],
  ])('%s', async (_, content, options, message) => {
    await expect(series(content, options)).rejects.toThrow(message);
  });

  test('a workbook that unpacks to more than the limit, whatever it declares', async () => {
    const bytes = Buffer.from(zipSync({ 'xl/workbook.xml': new Uint8Array(LIMITS.fileBytes + 1) }, { level: 1 }));
    await expect(series(bytes)).rejects.toThrow(/unpacks to more than the limit/);
    for (const size of [22, bytes.lastIndexOf('PK\x01\x02') + 24]) bytes.writeUInt32LE(100, size);
    await expect(series(bytes)).rejects.toThrow(/unpacks to more than the limit/);
  });
});

test('says which of two lines of words it takes for the name of a lone column', async () => {
  expect((await series('light\nabout 5\n1\n')).warnings).toEqual([expect.stringMatching(/line 2: "about 5"/)]);
});

test('lists the columns for a person to pick from', async () => {
  const table = await readTable(bytesOf('Roof\nwhen,,light,note\n,,mW,\n2024-01-31,,5,ok\n'), 'log.csv');
  expect(table.columns).toEqual([
    { position: 1, name: 'when', unit: '', numeric: false },
    { position: 3, name: 'light', unit: 'mW', numeric: true },
    { position: 4, name: 'note', unit: '', numeric: false },
  ]);
});

describe('a table as the scenario', () => {
  test('takes units, rates and gains from its header', async () => {
    const text =
      'Energy 1 (µJ),energy2_mW,DATA1 [KBIT],user 2 data (B/s),Receiver Gain 1 (DB),partner_gain2\n5,2,3,1,-10,4\n';
    expect((await tableScenario(text, {}, { slotDuration: '1 min' })).scenario.users).toEqual([
      { energy: [5e-6], data: [3000], receiverGain: [0.1], partnerGain: 1 },
      { energy: [0.12], data: [480], receiverGain: 1, partnerGain: [4] },
    ]);
  });

  test('reads no further than its slots', async () => {
    const { scenario } = await tableScenario('energy1,energy2\n1,2\n3,oops\n', {}, { slots: 1 });
    expect(scenario.users[1].energy).toEqual([2]);
  });

  test('warns of numbers and time stamps that it does not use', async () => {
    const { warnings } = await tableScenario('time,energy1,energy2,battery\n13:00,1,2,3\n14:00,1,2,3\n');
    expect(warnings).toEqual([expect.stringMatching(/no use.*"battery"/), expect.stringMatching(/--time time/)]);
  });

  test.each([
    ['ENERGY 1 (MJ),energy2\n1,2\n', /line 1.*"MJ", which is ambiguous.*"mJ"/],
    ['energy1 (Hz),energy2\n1,2\n', /"energy1 \(Hz\)" is in "Hz", a frequency/],
    ['energy1,energy2,data1 (KB)\n1,2,3\n', /"kB" or "KiB"/],
    ['energy1,energy2,dta1\n1,2,3\n', /Did you mean "data1"/],
    ['energy1,Energy 1,energy2\n1,2,3\n', /two columns are "energy1"/],
    ['energy1 (J),energy2\nmJ,mJ\n1,2\n', /"J or mJ"/],
    ['energy1,light\n1,2\n', /needs the column "energy2"/],
    ['energy1,energy2\n1,2\n3,\n', /line 3.*--missing zero/],
    ['energy1,energy2\n', /no rows of numbers/],
  ])('refuses %j', async (text, message) => {
    await expect(tableScenario(text)).rejects.toThrow(message);
  });
});
