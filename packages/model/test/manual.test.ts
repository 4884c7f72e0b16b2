import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { NETWORK_FIELDS, PACKET_FIELDS, USER_FIELDS } from '../src/internal.js';

const page = readFileSync(new URL('../../../docs/formats.md', import.meta.url), 'utf8');

/** Each table of fields on the page, as the default of each name. */
const tables = page
  .split('\n\n')
  .filter((block) => /^\| field +\| default/.test(block))
  .map((block) =>
    block
      .split('\n')
      .slice(2)
      .map((line) => line.split('|')),
  )
  .map((rows) =>
    Object.fromEntries(rows.flatMap(([, names, usual]) => names.match(/\w+/g).map((name) => [name, usual.trim()]))),
  );

test.each([
  ['a network', NETWORK_FIELDS, { receiverNoise: 'required', slots: 'all', weights: 'all 1', version: '1' }, 0],
  ['a user', USER_FIELDS, { energy: 'required' }, 1],
  ['a packet', PACKET_FIELDS, {}, 2],
])('the manual lists each field of %s with its default', (_, fields, inWords, at) => {
  const defaults = Object.entries(fields)
    .filter(([name]) => name !== 'ignoredSlotDuration')
    .map(([name, { presence, isLimit, neutral = '' }]) => [
      name,
      presence === 'required' ? presence : isLimit ? 'unlimited' : String(neutral),
    ]);
  expect(tables[at]).toEqual({ ...Object.fromEntries(defaults), ...inWords });
});
