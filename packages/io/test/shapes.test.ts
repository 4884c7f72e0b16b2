import { describe, expect, test } from 'vitest';
import { expectAdvice, expectSeries, series, tableScenario, workbook } from './helpers.js';

describe('a header of numbers', () => {
  test.each([
    ['over an index', ',0,1\n0,5,7\n1,6,8\n', { column: 3 }, [7, 8]],
    ['over an index, as the only series', ',0\n0,5\n1,6\n', {}, [5, 6]],
    ['over named stamps', 'time,0,1\n10:00:00,5,7\n10:00:01,6,8\n', { column: 2 }, [5, 6]],
    ['of chosen columns over an index', ',101,205\n0,5,7\n1,6,8\n', { column: 3 }, [7, 8]],
    ['over floats', '0,1\n0.5,0.0\n2.0,1.5\n', { column: 2 }, [0, 1.5]],
    [
      'in a workbook',
      workbook({
        A: [
          ['', 0, 1],
          [0, 5, 7],
          [1, 6, 8],
        ],
      }),
      { column: 2 },
      [5, 6],
    ],
    ['that a saved scenario skips', ',0,1\n0,5,7\n1,6,8\n', { column: 3, skip: 1 }, [7, 8]],
    ['that is said to be data', '0,1\n0.5,0.0\n', { column: 2, header: false }, [1, 0]],
    ['that is said to be one, under a title', 'Site,Roof\n2023,2024\n5,7\n', { column: 2, header: true }, [7]],
  ])('is known %s', (_, content, options, right) => expectSeries(content, options, {}, right));

  test.each([
    '0,1\n4,5\n2,6\n',
    '0,1,2\n4,5,1\n9,6,3\n',
    '1,2,3\n4,5,1.5\n9,6,3\n',
    '2023,2024\n4,5\n9,6\n',
    '1001,4711\n4,5\n9,6\n',
  ])('is suspected in %j', (text) => expectAdvice(text, { column: 2 }, {}, { header: true }, [5, 6]));

  test.each([
    ['0,1\n1,2.5\n2,3\n', [1, 2.5, 3]],
    ['1,2,3\n2,5,1\n3,6,3\n', [2, 5, 6]],
    ['500,500\n1,2\n0,3\n', [500, 2, 3]],
    ['0,900\n1,2\n2,3\n3,0\n', [900, 2, 3, 0]],
    ['1,2,3\n4,5,6\n', [2, 5]],
  ])('is not seen in %j', (text, right) => expectSeries(text, { column: 2 }, {}, right));
});

describe('a series across a row', () => {
  test.each([
    ['1;2,5;3\n', {}, [1, 2.5, 3]],
    ['1.0e+00 2.0e+00 4.0e+00\n', {}, [1, 2, 4]],
    ['Harvests\n# made up\nenergy (mJ),5,0,3\n', {}, [0.005, 0, 0.003]],
    ['slot,1,2,3\nsun_mJ,5,0,3\nwind,1,1,1\n', { column: 'sun' }, [0.005, 0, 0.003]],
    ['name,mon,tue\nsun,5,3\nwind,1,1\n', { column: 'wind' }, [1, 1]],
    ['t (s),0,2\nv,2,4\n', { column: 'v', time: 't' }, [1, 1, 2, 2]],
    ['1,2,3\n4,5,6\n', { column: 2, across: true }, [4, 5, 6]],
    [workbook({ A: [[5, 0, 3]] }), {}, [5, 0, 3]],
  ])('is read, case %#', (content, options, right) => expectSeries(content, options, {}, right));

  test('leaves one row with a column as it was', () => expectSeries('5,0,3\n', { column: 3 }, {}, [3]));
  test('is suspected in a few long rows', () =>
    expectAdvice(`${'5,'.repeat(11)}5\n${'2,'.repeat(11)}2\n`, { column: 2 }, {}, { across: true }, Array(12).fill(2)));
  test('names the column of a bad cell', () => expect(series('v,1,-2,3\n')).rejects.toThrow(/log.csv, column 3: /));
  test('may be the scenario', async () => {
    const { scenario } = await tableScenario('energy1 (mJ),5,0\nenergy2,1,2\n');
    expect(scenario.users).toMatchObject([{ energy: [0.005, 0] }, { energy: [1, 2] }]);
  });
});

describe('of several tables', () => {
  const long = Array.from({ length: 600 }, (_, i) => i % 7);
  const text = `time,a\n${long.map((value, i) => `${i},${value}`).join('\n')}\n\nDaily sums\nrun,b,c\n-,mJ,V\n1,5,0\n2,6,0\n\nid,d,e,f\n1,9,1,1\n`;
  const twins = 'time,v\n1,5\n2,6\n\ntime,w,v\n1,0,7\n2,0,8\n';

  test.each([
    ['the first', text, { column: 'a' }, long],
    ['one far down', text, { column: 'b' }, [0.005, 0.006]],
    ['the last', text, { column: 'd' }, [9]],
    ['one by its number', text, { column: 2, table: 3 }, [9]],
    ['one without a gap before the next', 'time,v\n1,5\ntime,w\n1,7\n', { column: 'v' }, [5]],
    [
      'the one that is wide enough',
      'lat,lon\n50,5\n\nt (s),a,b\n0,3,4\n1,3,5\n\nday,c\n1,1\n2,1\n',
      { column: 3, time: 1 },
      [4, 5],
    ],
    ['one under a comment', '# t,a\n1,5\n2,6\n# t,b\n1,7\n', { column: 'a' }, [5, 6]],
    ['one on a sheet', workbook({ A: [['t', 'v'], [1, 5], [], ['t', 'w'], [1, 7]] }), { column: 'w' }, [7]],
    ['logs that were joined', 't (s),v\n0,5\n1,6\n\nt (s),v\n2,7\n', { time: 1 }, [5, 6, 7]],
    ['a repeat for each label', 'k,v\na,5\n\nk,v\nb,6\n\nk,v\na,7\n', { where: { k: 'a' } }, [5, 7]],
  ])('%s is read', (_, content, options, right) => expectSeries(content, options, {}, right));

  test('one with the same column is never passed over in silence', async () => {
    expect((await series(twins, { column: 'v' })).warnings).toEqual([
      expect.stringMatching(/another table.*"table": \d/),
    ]);
    await expectSeries(twins, { column: 'v', table: 1 }, {}, [5, 6]);
    await expectSeries(twins, { column: 'v', table: 2 }, {}, [7, 8]);
    await expect(series(twins, { table: 3 })).rejects.toThrow(/it has 2 tables/);
    await expectAdvice('t,v\n1,5\n\nt,v\n1,20\n', { column: 'v' }, {}, { table: 1 }, [5]);
  });

  test('a damaged row after a gap begins none', () =>
    expect(series('k,v\na,1\n\na,ERR\na,3\n', { column: 'v' })).rejects.toThrow(/line 4: "ERR"/));
});

test.each([
  ['id,v\n#1,1\nA2,2\n', [1, 2]],
  ['id,v\nA1,1\n#2,2\n%3,3\n', [1, 2, 3]],
  ['id,v\n#1,1\n#2,2\n', [1, 2]],
])('rows that begin like comments are not lost in %j', (text, right) =>
  expectAdvice(text, { column: 'v' }, {}, { comments: false }, right),
);

test.each([
  'energy1,energy2',
  'Energy 1,Energy 2\n',
  'Energy 1 (mJ);Energy 2 (mJ)\n',
  'Energy 1\tEnergy 2\n',
  'Roof\nEnergy 1, Energy 2\n',
  'energy1 energy2\n',
])('a header without rows is called that: %j', async (text) => {
  await expect(tableScenario(text)).rejects.toThrow(/a header, but no rows/);
  await expect(series(text, { column: 'energy1' })).rejects.toThrow(/a header, but no rows/);
});
