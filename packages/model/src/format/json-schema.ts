import * as z from 'zod/mini';
import { LIMITS } from '../scenario/limits.js';
import { notes, quantityNotes, type Notes } from './fields.js';
import {
  CAPACITOR_FIELDS,
  namesOf,
  NETWORK_FIELDS,
  NOTE_FIELDS,
  PACKET_FIELDS,
  periodicFields,
} from './field-table.js';
import { USER_FIELDS, type Field, type Least, type Table } from './field-table.js';
import { seriesFile } from './series-file.js';
import { electricalSymbols, KINDS, LEAK_PERIODS, RATES, unitSymbols, type QuantityKind } from './units.js';

const oneOf = (...patterns: string[]): string => `(?:${patterns.join('|')})`;
const whole = (pattern: string): string => String.raw`^\s*${pattern}\s*$`;

const DIGITS = String.raw`(?:\d+(?:\.\d*)?|\.\d+)`;
const FRACTION = String.raw`0*\.\d*[1-9]\d*`;
const NOT_ZERO = oneOf(String.raw`0*[1-9]\d*(?:\.\d*)?`, FRACTION);
const EXPONENT = String.raw`(?:[eE][-+]?\d+)`;
const ZERO = String.raw`(?:0+\.?0*|\.0+)${EXPONENT}?`;
const BELOW_HUNDRED = oneOf(String.raw`0*[1-9]\d?(?:\.\d*)?`, FRACTION, NOT_ZERO + EXPONENT);

const symbols = (kind: QuantityKind, logarithmic: boolean): string => oneOf(...unitSymbols(kind, logarithmic));
const hasDecibels = (kind: QuantityKind): boolean => unitSymbols(kind, true).length > 0;

/** The units that multiply a number. A rate may also be written as an amount over a time. */
function linearUnits(kind: QuantityKind): string {
  const amount = (Object.keys(RATES) as QuantityKind[]).find((each) => RATES[each] === kind);
  const own = oneOf(...unitSymbols(kind, false), ...electricalSymbols(kind));
  if (!amount) return own;
  return oneOf(own, `${symbols(amount, false)} */ *${symbols('time', false)}`);
}

function textPattern(kind: QuantityKind, least: Least): string {
  const number = String.raw`\+?${least === 'zero' ? DIGITS : NOT_ZERO}${EXPONENT}?\s*`;
  if (kind === 'share') {
    const zero = least === 'zero' ? [ZERO] : [];
    const percent = String.raw`${oneOf(BELOW_HUNDRED, String.raw`0*100(?:\.0*)?`, ...zero)}\s*%`;
    return String.raw`\+?${oneOf(String.raw`0*1(?:\.0*)?`, FRACTION, NOT_ZERO + EXPONENT, percent, ...zero)}`;
  }
  if (kind === 'leakage') {
    const period = `/ *${oneOf(symbols('time', false), ...LEAK_PERIODS.keys())}`;
    const percent = String.raw`\+?${oneOf(BELOW_HUNDRED, ZERO)}\s*% *`;
    return oneOf(`${number}(?:${period})?`, percent + period);
  }
  const linear = `${number}${linearUnits(kind)}?`;
  return hasDecibels(kind) ? oneOf(linear, String.raw`[-+−]?${DIGITS}${EXPONENT}?\s*${symbols(kind, true)}`) : linear;
}

const bareNumber = (kind: QuantityKind, least: Least): Notes => ({
  type: 'number',
  ...(least === 'zero' ? { minimum: 0 } : { exclusiveMinimum: 0 }),
  ...(kind === 'share' && { maximum: 1 }),
});

function quantityDefinition(kind: QuantityKind, least: Least): Notes {
  const text: Notes = { type: 'string', pattern: whole(textPattern(kind, least)), examples: [KINDS[kind].example] };
  return { anyOf: [bareNumber(kind, least), text] };
}

const textOf = (example: string, ...patterns: string[]): Notes => ({
  type: 'string',
  pattern: whole(patterns.join(String.raw`\s*`)),
  examples: [example],
});

/** A rate, or an amount with its period. */
function steadyForms(kind: QuantityKind, rate: QuantityKind): Notes[] {
  const { example } = KINDS[kind];
  return [
    // A bare number would be an amount.
    textOf(KINDS[rate].example, `(?=.*[A-Za-df-zµμ])${textPattern(rate, 'zero')}`),
    textOf(`${example} every 10 min`, textPattern(kind, 'zero'), 'every', textPattern('time', 'positive')),
    objectSchema(periodicFields(kind)),
  ];
}

/** A list, or `values` whose entries have units of their own, share a unit, or share one in decibels. */
function seriesDefinition(kind: QuantityKind, least: Least): Notes {
  const listOf = (items: Notes): Notes => ({ type: 'array', minItems: 1, maxItems: LIMITS.slots, items });
  const object = (properties: Record<string, Notes>): Notes => ({
    type: 'object',
    properties,
    required: Object.keys(properties),
    additionalProperties: false,
  });
  const sharing = (entry: Notes, units: string[]): Notes =>
    object({
      values: listOf(entry),
      unit: { type: 'string', pattern: whole(oneOf(...units)), description: `For example ${KINDS[kind].units}.` },
    });
  const kinds = [kind, RATES[kind]].filter((each) => each !== undefined);
  const decibels = kinds.filter(hasDecibels).map((each) => symbols(each, true));
  const list = listOf(quantityNotes(kind, least));
  return {
    anyOf: [
      list,
      object({ values: list }),
      sharing(bareNumber(kind, least), kinds.map(linearUnits)),
      ...(decibels.length > 0 ? [sharing({ type: 'number' }, decibels)] : []),
      { $ref: '#/definitions/seriesFile' },
    ],
  };
}

/** Each definition that the schema refers to, directly or through another. Its name says what it defines. */
function definitionsFor(schema: object, found: Record<string, Notes> = {}): Record<string, Notes> {
  for (const [, name, positive, kind, series] of JSON.stringify(schema).matchAll(
    /#\/definitions\/((positive-)?(\w+)(-series)?)"/g,
  )) {
    if (name in found || !(kind in KINDS)) continue;
    found[name] = (series ? seriesDefinition : quantityDefinition)(
      kind as QuantityKind,
      positive ? 'positive' : 'zero',
    );
    definitionsFor(found[name], found);
  }
  return found;
}

function fieldSchema(field: Field): Notes {
  const { shape, kind, least = 'zero', range = [] } = field;
  const listOf = (items: Notes): Notes => ({ type: 'array', minItems: 1, items });
  const [number, series] = kind ? [quantityNotes(kind, least), quantityNotes(kind, least, '-series')] : [{}, {}];
  const rate = kind && RATES[kind];
  switch (shape) {
    case undefined: {
      if (field !== USER_FIELDS.battery) return { allOf: [number] };
      const [farads, volts] = [textPattern('capacitance', 'zero'), textPattern('voltage', 'zero')];
      const text = textOf('25 F from 2.7 V to 1.8 V', farads, 'from', volts, 'to', volts);
      return { anyOf: [number, objectSchema(CAPACITOR_FIELDS), text] };
    }
    case 'series':
      return { anyOf: [series, ...(rate ? steadyForms(kind, rate) : [])] };
    case 'varying':
      return { anyOf: [number, series] };
    case 'gains':
      return { ...listOf({ anyOf: [number, series] }), maxItems: LIMITS.users };
    case 'named': {
      const any: Notes = { anyOf: [{ type: 'number' }, textOf('10 mW', `[-+−]?${DIGITS}.*`)] };
      const withUnit: Notes = {
        type: 'object',
        properties: { values: listOf(any), unit: { type: 'string' } },
        required: ['values'],
        additionalProperties: false,
      };
      return {
        type: 'object',
        additionalProperties: { anyOf: [any, listOf(any), withUnit, { $ref: '#/definitions/seriesFile' }] },
      };
    }
    case 'switch':
      return { type: 'boolean' };
    case 'text':
      return { type: 'string' };
    case 'word':
      return { enum: [...(field.words ?? [])] };
    case 'count':
      return { type: 'integer', minimum: range[0], maximum: range[1] };
    case 'object':
      return objectSchema(field.parts ?? {});
    case 'weights':
      return { ...listOf({ type: 'number', minimum: 0 }), contains: { type: 'number', exclusiveMinimum: 0 } };
    case 'packets':
      return listOf({
        ...objectSchema(PACKET_FIELDS),
        allOf: [{ anyOf: [has('airtime'), has('lora')] }, { anyOf: [has('energy'), has('draw')] }],
        dependencies: { sensitivity: ['power'], overhead: ['draw'] },
      });
    case 'users':
      return {
        ...listOf({ ...objectSchema(USER_FIELDS), dependencies: { deadline: ['data'] } }),
        maxItems: LIMITS.users,
      };
  }
}

const has = (name: string): Notes => ({ type: 'object', required: [name] });

function objectSchema(table: Table): Notes {
  const all = { ...(table === NETWORK_FIELDS ? NOTE_FIELDS : { description: NOTE_FIELDS.description }), ...table };
  const properties = Object.entries(all).map(([name, field]): [string, Notes] => {
    const { description, presence, neutral } = field;
    const isDefault = presence === 'filled' && neutral !== undefined && name !== 'receiverNoise';
    return [name, { description, ...(isDefault && { default: neutral }), ...fieldSchema(field) }];
  });
  const required = namesOf(table).filter((name) => table[name].presence === 'required');
  return { type: 'object', properties: Object.fromEntries(properties), required, additionalProperties: false };
}

/**
 * The JSON Schema (draft 7) of a scenario file, made from the table of fields, with which editors complete and check
 * one. The package also ships it as `@coopmac/model/scenario.schema.json`. It checks each field and the commonest needs
 * of one for another. It does not compare lengths or sizes, or see that a current lacks its voltage.
 */
export function scenarioJsonSchema(): Record<string, unknown> {
  const file: Notes = { ...z.toJSONSchema(seriesFile, { target: 'draft-07', io: 'input', metadata: notes }) };
  delete file.$schema;
  const scenario = objectSchema(NETWORK_FIELDS);
  const users = (rule: Notes): Notes => ({ properties: { users: { type: 'array', ...rule } } });
  const withoutTransfer: Notes = { items: { type: 'object', properties: { transferEfficiency: false } } };
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'coopmac scenario',
    ...scenario,
    allOf: [
      { anyOf: [has('receiverNoise'), users({ contains: has('packets') })] },
      { anyOf: [has('channel'), users({ items: { ...has('energy'), dependencies: { buffer: ['data'] } } })] },
      { anyOf: [users(withoutTransfer), users({ minItems: 2, maxItems: 2 })] },
    ],
    definitions: { ...definitionsFor([scenario, file]), seriesFile: file },
  };
}
