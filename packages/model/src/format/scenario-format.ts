import * as z from 'zod/mini';
import {
  choice,
  count,
  field,
  isRecord,
  noted,
  pair,
  plainField,
  quantity,
  quantityNotes,
  readAmount,
  readList,
  record,
  version,
  type Complain,
  type Notes,
} from './fields.js';
import { LIMITS } from '../scenario/limits.js';
import { KINDS, readUnit, type QuantityKind } from './units.js';
import { closestName, isList, quote } from '../wording.js';

/** A series in bare units. A rate is still to be multiplied by the slot's duration. */
export interface Series {
  readonly values: number[];
  readonly isRate: boolean;
}

function readValues(list: unknown, read: (entry: unknown) => number | string, complain: Complain): number[] {
  if (!isList(list)) complain(`is ${quote(list)}, but must be a list with one entry for each slot.`);
  else if (list.length === 0) complain('is empty. Give one entry for each slot.');
  else if (list.length <= LIMITS.slots) return readList(list, read, complain);
  else complain(`has ${list.length} entries, past the limit of ${LIMITS.slots.toLocaleString('en-US')} slots.`);
  return [];
}

function readSeriesWithUnit(
  input: Record<string, unknown>,
  kind: QuantityKind,
  complain: Complain,
): Series | undefined {
  const { values, unit: symbol, ...others } = input;
  for (const key of Object.keys(others).slice(0, 5)) {
    const meant = closestName(key, ['values', 'unit', 'file']);
    const remedy = meant ? `Did you mean "${meant}"?` : 'A series has "values" and "unit", or else a "file".';
    complain(`has the unknown field ${quote(key)}. ${remedy}`);
  }
  const complainOfValues: Complain = (message, ...path) => {
    complain(values === undefined ? 'is missing. Give one entry for each slot.' : message, 'values', ...path);
  };
  if (symbol === undefined) return readBareSeries(values, kind, complainOfValues);
  const unit =
    typeof symbol === 'string' ? readUnit(symbol, kind, true) : `is ${quote(symbol)}. Use ${KINDS[kind].units}.`;
  if (typeof unit === 'string') {
    complain(unit, 'unit');
    return undefined;
  }
  const read = (entry: unknown): number | string => {
    const value = typeof entry === 'number' ? unit.convert(entry) : NaN;
    if (value >= 0 && value < Infinity) return value;
    return `is ${quote(entry)}, but must be ${value < 0 ? '0 or more' : 'a finite number'}.`;
  };
  return { values: readValues(values, read, complainOfValues), isRate: unit.kind !== kind };
}

function readBareSeries(input: unknown, kind: QuantityKind, complain: Complain): Series {
  return { values: readValues(input, (entry) => readAmount(entry, kind, 'zero'), complain), isRate: false };
}

function readSeries(input: unknown, kind: QuantityKind, complain: Complain): Series | undefined {
  if (!isRecord(input)) return readBareSeries(input, kind, complain);
  if (!('file' in input)) return readSeriesWithUnit(input, kind, complain);
  complain(
    `refers to the file ${quote(input.file)}, and parseScenario opens no files. ` +
      'Use loadScenario from @coopmac/io/node or readScenario from @coopmac/io, or put the values inline.',
  );
  return undefined;
}

function seriesNotes(kind: QuantityKind): Notes[] {
  const list = { type: 'array', minItems: 1, maxItems: LIMITS.slots } as const;
  return [
    { ...list, items: { anyOf: quantityNotes(kind, 'zero') } },
    {
      type: 'object',
      properties: {
        values: { ...list, items: { type: 'number' } },
        unit: { type: 'string', description: `For example ${KINDS[kind].units}.` },
      },
      required: ['values'],
      additionalProperties: false,
    },
    { $ref: '#/definitions/seriesFile' },
  ];
}

const arrivals = (kind: QuantityKind, description: string): z.ZodMiniType<Series> =>
  field({ description, anyOf: seriesNotes(kind) }, (input, complain) => readSeries(input, kind, complain));

const gain = (description: string): z.ZodMiniType<Series | number> =>
  field({ description, anyOf: [...quantityNotes('gain', 'zero'), ...seriesNotes('gain')] }, (input, complain) => {
    if (isList(input) || isRecord(input)) return readSeries(input, 'gain', complain);
    const value = readAmount(input, 'gain', 'zero');
    if (typeof value === 'number') return value;
    complain(value);
    return undefined;
  });

const weights = field(
  {
    description: 'Priorities of user 1 and user 2: not negative, and not both zero.',
    type: 'array',
    items: { type: 'number', minimum: 0 },
    minItems: 2,
    maxItems: 2,
    contains: { type: 'number', exclusiveMinimum: 0 },
  },
  (input, complain): [number, number] | undefined => {
    if (!isList(input) || input.length !== 2) {
      complain(`is ${quote(input)}, but must be a list of two numbers, such as [1, 0.5].`);
      return undefined;
    }
    const read = (entry: unknown): number | string =>
      typeof entry === 'number' && entry >= 0 && entry < Infinity
        ? entry
        : `is ${quote(entry)}, but must be a finite number, 0 or more.`;
    const [first, second] = readList(input, read, complain);
    if (first === 0 && second === 0) complain('are both 0. Give at least one user a weight above 0.');
    return [first, second];
  },
);

const ignored = (description: string): z.ZodMiniType<string | undefined> =>
  z.optional(plainField({ description, type: 'string' }, 'text', (input) => typeof input === 'string'));

const user = record({
  energy: arrivals('energy', 'Give the joules that arrive at the start of each slot.'),
  data: z.optional(arrivals('data', 'Bits that arrive at the start of each slot. Without it the queue never empties.')),
  receiverGain: z._default(gain('Power gain to the receiver: one number, or one for each slot.'), 1),
  partnerGain: z._default(gain('Power gain to the other user: one number, or one for each slot.'), 1),
  battery: z.optional(quantity('energy', 'zero', 'Capacity in joules. Without it the battery is unlimited.')),
  description: ignored('A note for people.'),
});

/** The validator of each field of a scenario file on its own. */
export const scenarioFormat = record({
  $schema: ignored('Where editors find the JSON Schema.'),
  description: ignored('A note for people.'),
  version: z._default(version, 1),
  scheme: z._default(choice(['cooperative', 'independent'], 'Whether the users overhear each other.'), 'cooperative'),
  weights: z._default(weights, (): [number, number] => [1, 1]),
  slotDuration: z._default(quantity('time', 'positive', 'The length of a slot in seconds.'), 1),
  bandwidth: z._default(
    quantity('frequency', 'positive', 'Hertz. A slot carries bandwidth · slotDuration · log2(1 + SNR) bits.'),
    0.5,
  ),
  receiverNoise: quantity('power', 'positive', 'Give the noise power at the receiver, in watts or as in "-120 dBm".'),
  partnerNoise: z._default(quantity('power', 'positive', 'Watts of noise at each user when it overhears.'), 1),
  slots: z.optional(count(1, LIMITS.slots, 'Use the first so many slots. Without it all series have one length.')),
  users: noted(pair(user, 'a list of exactly two users, each with its "energy"'), { description: 'The two radios.' }),
});
