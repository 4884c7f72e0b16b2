// The values of a field as they were written, as they are set, and as the rows show them.
import {
  isFactor,
  paperExample,
  parseFieldValue,
  quote,
  type FieldDescription,
  type FieldValue,
  type Network,
} from '@coopmac/model';
import { askedUnit, isPlainUnit, refuseAt } from '@coopmac/model/internal';
import { fieldOf } from '../field.js';
import { amountOf, expandRange, MOST_VALUES } from './range.js';

/** A field's value in SI units, a factor on it, or a word such as `adaptive` or `unlimited`. */
export type SweepValue = number | string | boolean;

/** One field of a sweep with its values. Plain data. */
export interface SweepAxis {
  /** As it was given. */
  readonly field: string;
  /** The SI unit of the values, or `×` where they are factors. */
  readonly unit: string;
  /** `dB` where all values were written in decibels, so that a chart can show them so. */
  readonly scale?: 'dB' | undefined;
  /** In the order given. */
  readonly values: readonly SweepValue[];
  /** The same values in the unit that they were asked in, such as `mAh`, where that is no multiple of `unit`. */
  readonly asked?:
    | {
        /** Its symbol. */
        readonly unit: string;
        /** One for each value, in the same order. */
        readonly values: readonly SweepValue[];
      }
    | undefined;
}

/** The layout of a sweep's rows: for each value, each value of any second field, and for each of those, each name. Plain data. */
export interface SweepAxes extends SweepAxis {
  /** Of the lines, in the order given. */
  readonly names: readonly string[];
  /** The second field, where there is one. */
  readonly second?: SweepAxis | undefined;
  /** What the means are of, where that is not weighted bits. */
  readonly metric?:
    | {
        /** The name of the metric, or the field that is sized. */
        readonly name: string;
        /** Set where the means are of the least value of that field. */
        readonly isSize?: true | undefined;
        /** Words for an axis or a heading: `mean delay`, or `least battery`. */
        readonly label: string;
        /** The SI unit of the means. It is empty for a share, and `×` for a factor. */
        readonly unit: string;
        /** The unit to show them in, and its size in `unit`. */
        readonly asked?:
          | {
              /** Its symbol. */
              readonly unit: string;
              /** One of it, in the SI unit. */
              readonly size: number;
            }
          | undefined;
      }
    | undefined;
}

/** A field and its values as a caller gives them. */
export interface Variation {
  /** A field of the scenario (`receiverNoise`, `users`), of all users (`battery`), or of one (`users[0].battery`). */
  readonly field: string;
  /**
   * Numbers in SI units, or text as in a file: `'6mJ'`, `'5uA'`, `'2x'` for a factor, `'2mJ:10mJ:2mJ'` for a range. One
   * text may hold several, with commas between them.
   */
  readonly values: string | readonly (string | Exclude<FieldValue, string>)[];
}

/** A comma between brackets or braces belongs to one value: [1,0.5]. */
function splitList(text: string): string[] {
  const values = [''];
  let depth = 0;
  for (const letter of text) {
    depth += Number('[{'.includes(letter)) - Number(']}'.includes(letter));
    if (letter === ',' && depth <= 0) values.push('');
    else values[values.length - 1] += letter;
  }
  return values;
}

function textOf(value: FieldValue): string {
  if (isFactor(value)) return `${value.factor}x`;
  return Array.isArray(value) ? `[${String(value)}]` : String(value ?? 'none').trim();
}

function textsOf({ field, values }: Variation): string[] {
  const list: unknown = typeof values === 'string' ? splitList(values) : values;
  if (!Array.isArray(list) || list.every((value) => typeof value === 'string' && value.trim() === '')) {
    refuseAt('values', `There are no values of ${field}. Give a list such as 1,2,5, or a range FROM:TO:STEP.`);
  }
  const texts = list
    .map(textOf)
    .flatMap((text) => (text.includes(':') && !text.includes('{') ? expandRange(field, text) : text));
  if (texts.length > MOST_VALUES) refuseAt('values', `There are ${texts.length} values. Give at most ${MOST_VALUES}.`);
  return texts;
}

/** What a row shows of a value. A list, a word, and what cannot be one number stay as they were written. */
function shownValue(field: string, value: FieldValue, text: string, volts: number): SweepValue {
  if (isFactor(value)) return value.factor;
  if (typeof value === 'string') return amountOf(field, value, volts) ?? value;
  return typeof value === 'object' ? text.replace(/^inf(inity)?$/i, 'unlimited') : value;
}

function askedOf({ field, unit, values }: SweepAxis, texts: readonly string[], example: Network): SweepAxis['asked'] {
  const units = texts.map((text, i) => (typeof values[i] === 'number' ? askedUnit(example, field, text) : undefined));
  const first = units.find((each) => each && !isPlainUnit(each.symbol, unit));
  if (!first || first.symbol.startsWith('dB')) return undefined;
  // The unit of a series only converts factors.
  const like = Number(values[units.indexOf(first)]);
  const convert = fieldOf(field).isSeries ? (value: number): number => first.of(value / like) : first.of;
  const asked = values.map((value, i) => {
    if (typeof value !== 'number') return value;
    return units[i]?.symbol === first.symbol ? units[i].amount : Number(convert(value).toPrecision(12));
  });
  return asked.some((value) => Number.isNaN(value)) ? undefined : { unit: first.symbol, values: asked };
}

const voltsOf = ({ users }: Network, { index }: FieldDescription): number =>
  users.find(({ voltage }, user) => voltage && user === (index ?? user))?.voltage ?? 0;

/** A field's values as the rows show them, and as they are set. */
export interface ReadAxis {
  readonly axis: SweepAxis;
  readonly settings: readonly FieldValue[];
}

/** Reads the values of a field. Currents and charges become watts and joules at the voltage of `example`. */
export function readAxis(variation: Variation, example: Network = paperExample): ReadAxis {
  const { field } = variation;
  const about = fieldOf(field);
  const texts = textsOf(variation);
  const settings = texts.map((text) => parseFieldValue(field, text));
  const hasFactors = settings.some(isFactor);
  if (hasFactors && !settings.every((value) => value === null || isFactor(value))) {
    refuseAt(
      'values',
      `The values of ${field} mix factors and amounts, which no axis can show. Write all with an x, or none.`,
    );
  }
  const values = settings.map((value, i) => shownValue(field, value, texts[i], voltsOf(example, about)));
  const twice = values.findIndex((value, index) => values.indexOf(value) < index);
  if (twice >= 0) refuseAt('values', `The value ${quote(texts[twice])} of ${field} is there twice. List each once.`);
  // One number for a series is a steady rate.
  const isRate = about.isSeries && values.some((value) => typeof value === 'number');
  const unit = hasFactors ? '×' : isRate ? (about.unit === 'J' ? 'W' : `${about.unit}/s`) : about.unit;
  const inDecibels = texts.every((text) => /dB[mW]?\s*x?$/.test(text));
  const axis: SweepAxis = { field, unit, ...(inDecibels && { scale: 'dB' }), values };
  const asked = hasFactors ? undefined : askedOf(axis, texts, example);
  return { axis: { ...axis, ...(asked && { asked }) }, settings };
}
