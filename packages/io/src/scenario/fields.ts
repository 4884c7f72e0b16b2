// The fields of a scenario that is not checked yet.
import { parseQuantity, parseScenario, total } from '@coopmac/model';
import type { Slots } from '../series/slots.js';

/** A JSON object. */
export type Fields = Record<string, unknown>;

/** Whether this is a JSON object. */
export const isObject = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The fields that have a value. */
export const given = (fields: object = {}): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));

/** The slots of a series that is a list, with or without a unit. Anything else has none. */
export function lengthOf(series: unknown): number {
  const list = isObject(series) && Array.isArray(series.values) ? series.values : series;
  return typeof list === 'object' && list !== null && 'length' in list ? Number(list.length) : 0;
}

/** Durations may be written in all the ways that the parser knows, so it reads them, as those of an idle link. */
const secondsIn = (durations: unknown): readonly number[] | undefined =>
  parseScenario({ receiverNoise: 1, durations, users: [{ energy: new Float64Array(lengthOf(durations)) }] }).durations;

/** A user's voltage. A faulty one counts as 1 V here, since the parser refuses it. */
export function voltsOf({ voltage }: Fields): number | undefined {
  try {
    return voltage === undefined ? undefined : parseQuantity(voltage as string, 'voltage', '');
  } catch {
    return 1;
  }
}

/** What the files need to know of the scenario, or `undefined` where those fields are bad: `parseScenario` says why. */
export function slotsOf({ slotDuration = 1, durations, slots, version = 1 }: Fields): Slots | undefined {
  if (version !== 1 || (slots !== undefined && !(Number.isInteger(slots) && Number(slots) > 0))) return undefined;
  try {
    const seconds = parseQuantity(slotDuration as string, 'time', 'slotDuration');
    const lengths = durations === undefined ? undefined : secondsIn(durations);
    const mean = lengths ? total(lengths) / lengths.length : seconds;
    return seconds > 0 ? { slotDuration: mean, durations: lengths, slots: slots as number | undefined } : undefined;
  } catch {
    return undefined;
  }
}
