import { expect, test } from 'vitest';
import { series } from './helpers.js';

const read = async (text, options) => {
  const { values, warnings } = await series(text, options);
  return [[...values], warnings];
};

test.each(['1O5\n2\n3\n', '1x,5\n2,5\n3,5\n', 'error,5\n2,5\n3,5\n'])(
  'a mistyped first number is not lost silently: %j',
  async (text) => {
    expect(await read(text, { column: 1 })).toEqual([[2, 3], [expect.stringMatching(/line 1.*part of the header/)]]);
  },
);

test('years over the columns are reported, and skip or a name settles them', async () => {
  const text = 'site,2023,2024\na,1,2\nb,3,4\n';
  expect(await read(text, { column: 2 })).toEqual([
    [2023, 1, 3],
    [expect.stringMatching(/line 1.*read as data.*skip/)],
  ]);
  expect(await read(text, { column: 2, skip: 1 })).toEqual([[1, 3], []]);
  expect(await read(text, { column: '2023' })).toEqual([[1, 3], []]);
});
