import { Ajv } from 'ajv';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseSeriesFile, scenarioJsonSchema, squareMetres } from '../src/index.js';

test.each([
  ['10 cm2', 1e-3],
  ['10cm²', 1e-3],
  ['0.5 m^2', 0.5],
  ['2e3 mm2', 2e-3],
  ['1 in2', 0.000_645_16],
  ['3', 3],
])('%s is %d square metres', (text, area) => {
  expect(squareMetres(text)).toBe(area);
});

test('the JSON Schema and the parser agree on the options of a series from a file', () => {
  const schema = scenarioJsonSchema();
  const accepts = new Ajv({ allowUnionTypes: true }).compile(schema);
  const value = fc.constantFrom(
    ...[
      true,
      null,
      0,
      -1,
      0.2,
      1,
      7,
      '',
      'a',
      ';',
      '"',
      'tab',
      'zero',
      '20%',
      '120%',
      '1 h',
      '10 cm2',
      '0 m2',
      '10 cm',
    ],
    ...[[], [1], [''], [1, 'a', 3], [1, 2, 3, 4, 5, 6, 7], [null], {}, { a: 'b' }, { a: 1 }, { a: [] }],
  );
  const name = fc.constantFrom(...Object.keys(schema.definitions.seriesFile.properties));
  const parses = (energy) => {
    try {
      return Boolean(parseSeriesFile(energy, ''));
    } catch {
      return false;
    }
  };
  const property = fc.property(name, value, (option, written) => {
    const energy = { file: 'a.csv', [option]: written };
    expect(accepts({ receiverNoise: 1, users: [{ energy }] })).toBe(parses(energy));
  });
  fc.assert(property, { seed: 1, numRuns: 5000 });
});
