import * as z from 'zod/mini';
import {
  choice,
  count,
  field,
  isRecord,
  plainField,
  quantity,
  quantityNotes,
  readAmount,
  readList,
  record,
  version,
  type Complain,
} from './fields.js';
import { LIMITS } from '../scenario/limits.js';
import { SCHEMES } from '../radio/modes.js';
import {
  DURATIONS,
  namesOf,
  SCENARIO_QUANTITIES,
  USER_QUANTITIES,
  USER_SERIES,
  type QuantityField,
} from './quantities.js';
import { KINDS, readUnit } from './units.js';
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
  about: QuantityField,
  complain: Complain,
): Series | undefined {
  const { kind, least } = about;
  const { values, unit: symbol, ...others } = input;
  for (const key of Object.keys(others).slice(0, 5)) {
    const meant = closestName(key, ['values', 'unit', 'file']);
    const remedy = meant ? `Did you mean "${meant}"?` : 'A series has "values" and "unit", or else a "file".';
    complain(`has the unknown field ${quote(key)}. ${remedy}`);
  }
  const complainOfValues: Complain = (message, ...path) => {
    complain(values === undefined ? 'is missing. Give one entry for each slot.' : message, 'values', ...path);
  };
  if (symbol === undefined) return readBareSeries(values, about, complainOfValues);
  const unit =
    typeof symbol === 'string' ? readUnit(symbol, kind, true) : `is ${quote(symbol)}. Use ${KINDS[kind].units}.`;
  if (typeof unit === 'string') {
    complain(unit, 'unit');
    return undefined;
  }
  const read = (entry: unknown): number | string => {
    const value = typeof entry === 'number' ? unit.convert(entry) : NaN;
    if (!Number.isFinite(value)) return `is ${quote(entry)}, but must be a finite number.`;
    if (value > 0 || (value === 0 && least === 'zero')) return value;
    return `is ${quote(entry)}, but must be ${least === 'zero' ? '0 or more' : 'above 0'}.`;
  };
  return { values: readValues(values, read, complainOfValues), isRate: unit.kind !== kind };
}

function readBareSeries(input: unknown, { kind, least }: QuantityField, complain: Complain): Series {
  return { values: readValues(input, (entry) => readAmount(entry, kind, least), complain), isRate: false };
}

function readSeries(input: unknown, about: QuantityField, complain: Complain): Series | undefined {
  if (!isRecord(input)) return readBareSeries(input, about, complain);
  if (!('file' in input)) return readSeriesWithUnit(input, about, complain);
  complain(
    `refers to the file ${quote(input.file)}, and parseScenario opens no files. ` +
      'Use loadScenario from @coopmac/io/node or readScenario from @coopmac/io, or put the values inline.',
  );
  return undefined;
}

const series = (about: QuantityField): z.ZodMiniType<Series> =>
  field(
    { description: about.description, allOf: [quantityNotes(about.kind, about.least, '-series')] },
    (input, complain) => readSeries(input, about, about === DURATIONS ? complainOfDurations(complain) : complain),
  );

const complainOfDurations =
  (complain: Complain): Complain =>
  (message, ...path) => {
    const remedy = message.endsWith('above 0.') ? ' Leave that slot out, and add its arrivals to the next.' : '';
    complain(message + remedy, ...path);
  };

const gainNotes = [quantityNotes('gain', 'zero'), quantityNotes('gain', 'zero', '-series')];

const gain = (about: QuantityField): z.ZodMiniType<Series | number> =>
  field({ description: about.description, anyOf: gainNotes }, (input, complain) => {
    if (isList(input) || isRecord(input)) return readSeries(input, about, complain);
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

const single = ({ kind, least, description }: QuantityField): z.ZodMiniType<number> =>
  quantity(kind, least, description);

const optionalQuantities = Object.fromEntries(
  namesOf(USER_QUANTITIES).map((name) => [name, z.optional(single(USER_QUANTITIES[name]))]),
) as Record<keyof typeof USER_QUANTITIES, z.ZodMiniOptional<z.ZodMiniType<number>>>;

/** The validator of each field of a user on its own. */
export const userFormat = record({
  energy: series(USER_SERIES.energy),
  data: z.optional(series(USER_SERIES.data)),
  receiverGain: z._default(gain(USER_SERIES.receiverGain), 1),
  partnerGain: z._default(gain(USER_SERIES.partnerGain), 1),
  ...optionalQuantities,
  bypass: z.optional(
    plainField(
      { description: "Whether a slot's harvest may be spent in that slot without being stored.", type: 'boolean' },
      'true or false',
      (input) => typeof input === 'boolean',
    ),
  ),
  description: ignored('A note for people.'),
});

/** The validator of each field of a scenario file on its own. */
export const scenarioFormat = record({
  $schema: ignored('Where editors find the JSON Schema.'),
  description: ignored('A note for people.'),
  version: z._default(version, 1),
  scheme: z.optional(
    choice(SCHEMES, 'How the users share the channel: "cooperative" by default, or for one user "independent".'),
  ),
  weights: z._default(weights, (): [number, number] => [1, 1]),
  slotDuration: z.optional(single(SCENARIO_QUANTITIES.slotDuration)),
  durations: z.optional(series(DURATIONS)),
  bandwidth: z._default(single(SCENARIO_QUANTITIES.bandwidth), 0.5),
  receiverNoise: single(SCENARIO_QUANTITIES.receiverNoise),
  partnerNoise: z._default(single(SCENARIO_QUANTITIES.partnerNoise), 1),
  slots: z.optional(count(1, LIMITS.slots, 'Use the first so many slots. Without it all series have one length.')),
  users: z.tuple([userFormat, z.optional(userFormat)], {
    error: ({ input }) =>
      `is ${input === undefined ? 'missing' : quote(input)}, but must be a list of one or two users, each with its "energy".`,
  }),
});
