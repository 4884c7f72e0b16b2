import * as z from 'zod/mini';
import { LIMITS } from '../scenario/limits.js';
import { notes, quantityNotes, type Notes } from './fields.js';
import type { Least } from './quantities.js';
import { scenarioFormat, userFormat } from './scenario-format.js';
import { seriesFile } from './series-file.js';
import { KINDS, LEAK_PERIODS, RATES, unitSymbols, type QuantityKind } from './units.js';

const oneOf = (...patterns: string[]): string => `(?:${patterns.join('|')})`;
const whole = (pattern: string): string => String.raw`^\s*${pattern}\s*$`;

const DIGITS = String.raw`(?:\d+(?:\.\d*)?|\.\d+)`;
const FRACTION = String.raw`0*\.\d*[1-9]\d*`;
const NOT_ZERO = oneOf(String.raw`0*[1-9]\d*(?:\.\d*)?`, FRACTION);
const EXPONENT = String.raw`(?:[eE][-+]?\d+)`;
const BELOW_HUNDRED = oneOf(String.raw`0*[1-9]\d?(?:\.\d*)?`, FRACTION, NOT_ZERO + EXPONENT);

const symbols = (kind: QuantityKind, logarithmic: boolean): string => oneOf(...unitSymbols(kind, logarithmic));
const hasDecibels = (kind: QuantityKind): boolean => unitSymbols(kind, true).length > 0;

/** The units that multiply a number. A rate may also be written as an amount over a time. */
function linearUnits(kind: QuantityKind): string {
  const amount = (Object.keys(RATES) as QuantityKind[]).find((each) => RATES[each] === kind);
  if (!amount) return symbols(kind, false);
  return oneOf(symbols(kind, false), `${symbols(amount, false)} */ *${symbols('time', false)}`);
}

function textPattern(kind: QuantityKind, least: Least): string {
  const number = String.raw`\+?${least === 'zero' ? DIGITS : NOT_ZERO}${EXPONENT}?\s*`;
  if (kind === 'share') {
    const percent = String.raw`${oneOf(BELOW_HUNDRED, String.raw`0*100(?:\.0*)?`)}\s*%`;
    return String.raw`\+?${oneOf(String.raw`0*1(?:\.0*)?`, FRACTION, NOT_ZERO + EXPONENT, percent)}`;
  }
  if (kind === 'leakage') {
    const period = `/ *${oneOf(symbols('time', false), ...LEAK_PERIODS.keys())}`;
    const percent = String.raw`\+?${oneOf(BELOW_HUNDRED, String.raw`(?:0+\.?0*|\.0+)${EXPONENT}?`)}\s*% *`;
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

/**
 * The JSON Schema (draft 7) of a scenario file, made from the validator, with which editors complete and check one.
 * The package also ships it as `@coopmac/model/scenario.schema.json`. It does not compare the lengths of series or the
 * sizes of numbers with each other.
 */
export function scenarioJsonSchema(): Record<string, unknown> {
  const convert = (format: z.ZodMiniType): Notes => {
    const schema: Notes = { ...z.toJSONSchema(format, { target: 'draft-07', io: 'input', metadata: notes }) };
    delete schema.$schema;
    return schema;
  };
  const [scenario, user, file] = [scenarioFormat, userFormat, seriesFile].map(convert);
  const users = {
    description: 'The two radios, or one for a single link.',
    type: 'array',
    minItems: 1,
    maxItems: 2,
    items: { ...user, dependencies: { deadline: ['data'], buffer: ['data'] } },
    if: { maxItems: 1 },
    then: { items: { type: 'object', properties: { transferEfficiency: false } } },
  };
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'coopmac scenario',
    ...scenario,
    properties: { ...scenario.properties, users },
    definitions: { ...definitionsFor([scenario, file]), seriesFile: file },
  };
}
