// The pieces that the file formats are declared with. A zod issue's message is the rest of a sentence about its path.
import * as z from 'zod/mini';
import type { Problem } from '../errors.js';
import { unknownField } from '../keys.js';
import type { Least } from './field-table.js';
import { readQuantity, type QuantityKind } from './units.js';
import { isList, quote, shown } from '../wording.js';

/** What JSON Schema says about a field, for editors. */
export type Notes = z.core.JSONSchema.BaseSchema;

/** The notes of every field. It is our own registry, so that nothing leaks into a program that also uses zod. */
export const notes = z.registry<Record<string, unknown>>();

/** Records a problem with a field, or with the part of it at `path`. */
export type Complain = (message: string, ...path: PropertyKey[]) => void;

const MOST_SHOWN = 5;

/** Whether this is a JSON object. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !isList(value);
}

/** Attaches notes to a field. */
export function noted<T extends z.ZodMiniType>(schema: T, about: Notes): T {
  notes.add(schema as z.ZodMiniType, about);
  return schema;
}

/** A field that a plain function reads. What the function returns after a complaint is ignored. */
export function field<T>(about: Notes, read: (input: unknown, complain: Complain) => T | undefined): z.ZodMiniType<T> {
  const reader = z.transform((input: unknown, { issues }) => {
    const complain: Complain = (message, ...path) => issues.push({ code: 'custom', input, message, path });
    if (input !== undefined) return read(input, complain) as T;
    complain(`is missing. ${about.description ?? 'Add it.'}`);
    return z.NEVER;
  });
  return noted(z.pipe(z.unknown(), reader), about);
}

/** A field that is taken as it is if it passes a test. `expected` ends the sentence "It must be". */
export function plainField<T>(about: Notes, expected: string, test: (input: unknown) => input is T): z.ZodMiniType<T> {
  return field(about, (input, complain) => {
    if (test(input)) return input;
    complain(`is ${quote(input)}, but must be ${expected}.`);
    return undefined;
  });
}

/** One of a few words. */
export function choice<const T extends string>(words: readonly T[], description: string): z.ZodMiniType<T> {
  const isWord = (input: unknown): input is T => words.includes(input as T);
  return plainField({ description, enum: [...words] }, words.map(quote).join(' or '), isWord);
}

/** A whole number in a range. */
export function count(minimum: number, maximum: number, description: string): z.ZodMiniType<number> {
  // Not toLocaleString: this runs on import, and the first use of Intl costs tens of milliseconds.
  const grouped = String(maximum).replace(/\B(?=(\d{3})+$)/g, ',');
  return plainField(
    { description, type: 'integer', minimum, maximum },
    `a whole number from ${minimum} to the limit of ${grouped}`,
    (input): input is number => Number.isInteger(input) && Number(input) >= minimum && Number(input) <= maximum,
  );
}

/** The JSON Schema of a number that may carry a unit, or of a series of them. `scenarioJsonSchema` defines each. */
export function quantityNotes(kind: QuantityKind, least: Least, shape: '' | '-series' = ''): Notes {
  return { $ref: `#/definitions/${least === 'positive' ? 'positive-' : ''}${kind}${shape}` };
}

/** Reads a number that may carry a unit, and is in range. Returns the complaint if there is one. */
export function readAmount(
  input: unknown,
  kind: QuantityKind | undefined,
  least: Least,
  volts?: number,
): number | string {
  const value = readQuantity(input, kind, volts);
  if (least === 'any') return value;
  if (kind === 'share' && typeof value === 'number' && (value > 1 || value < 0 || (value === 0 && least !== 'zero'))) {
    const isPercent = value > 1 && value <= 100 && !String(input).includes('%');
    const remedy = isPercent
      ? `For ${value} percent, write "${value}%" or ${shown(value / 100)}.`
      : 'Write it as in 0.35 or "35%".';
    return `is ${quote(input)}, but must be ${least === 'zero' ? '0 or more' : 'above 0'} and at most 1. ${remedy}`;
  }
  if (typeof value === 'string' || value > 0) return value;
  if (value === 0 && least === 'zero') return 0;
  const decibels = { gain: 'dB', power: 'dBm' }[kind as string];
  const hint = decibels && value < 0 ? ` For decibels, write the unit: "${value} ${decibels}".` : '';
  return `is ${quote(input)}, but must be ${least === 'zero' ? '0 or more' : 'above 0'}.${hint}`;
}

/** A number that may carry a unit. */
export function quantity(kind: QuantityKind, least: Least, description: string): z.ZodMiniType<number> {
  return field({ description, allOf: [quantityNotes(kind, least)] }, (input, complain) => {
    const value = readAmount(input, kind, least);
    if (typeof value === 'number') return value;
    complain(input === null ? 'is null. Give a number, or leave the field out.' : value);
    return undefined;
  });
}

/**
 * Copies a list to a fresh array of doubles. `read` gives an entry's value or the complaint about it. This is a plain
 * loop because a series may have millions of entries, and only the first few bad ones get a message.
 */
export function readList(
  list: ArrayLike<unknown>,
  read: (entry: unknown) => number | string,
  complain: Complain,
): number[] {
  // Starting from a fraction makes V8 store doubles even where every entry is whole, so solvers see one kind of array.
  const values = [0.5];
  values.pop();
  let bad = 0;
  for (let i = 0; i < list.length; i++) {
    const value = read(list[i]);
    if (typeof value === 'number') values.push(value);
    else if (++bad <= MOST_SHOWN) complain(value, i);
    else if (bad > 1000) break;
  }
  if (bad > MOST_SHOWN) complain(`has ${bad > 1000 ? 'many' : bad - MOST_SHOWN} more bad entries.`);
  return values;
}

/** An object that refuses fields it does not know, and suggests the one that was meant. */
export function record<Shape extends z.core.$ZodLooseShape>(shape: Shape): z.ZodMiniObject<Shape, z.core.$strict> {
  const unknown = (key: string): string => unknownField(key, { keys: Object.keys(shape) });
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys'
        ? issue.keys.slice(0, 20).map(unknown).join('\n')
        : `is ${quote(issue.input)}, but must be an object with named fields.`,
  });
}

/** One entry for each user. `expected` ends the sentence "It must be". */
export function pair<T extends z.ZodMiniType>(entry: T, expected: string): z.ZodMiniTuple<readonly [T, T], null> {
  return z.tuple([entry, entry], {
    error: ({ input }) => `is ${input === undefined ? 'missing' : quote(input)}, but must be ${expected}.`,
  });
}

/** The problems that zod found. `prefix` is the path of the value, and `whole` its name where that path is empty. */
export function problemsOf(error: z.core.$ZodError | undefined, whole: string, prefix = ''): Problem[] {
  return (error?.issues ?? []).flatMap((issue) => {
    const steps = issue.path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`));
    const path = (prefix + steps.join('')).replace(/^\./, '');
    return issue.message.split('\n').map((rest) => ({ path, message: `${path || whole} ${rest}` }));
  });
}

/** The refusal of a format that this release does not know, whose other fields are then not worth checking. */
export function versionProblems(json: unknown, what: string): Problem[] {
  const version = isRecord(json) ? json.version : undefined;
  if (typeof version !== 'number' || !(version > 1)) return [];
  const message = `version is ${version}: this ${what} is in a newer format than version 1, which this release reads.`;
  return [{ path: 'version', message: `${message} Upgrade coopmac.` }];
}

/** The format's version. */
export const version = plainField({ description: 'Format version.', const: 1 }, '1', (input) => input === 1);
