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

/** Durations may be written in all the ways that the parser knows, so it reads them, as those of an idle link. */
function secondsIn(durations: unknown): readonly number[] | undefined {
  const { length } = (
    isObject(durations) && Array.isArray(durations.values) ? durations.values : durations
  ) as ArrayLike<unknown>;
  return parseScenario({ receiverNoise: 1, durations, users: [{ energy: new Float64Array(length) }] }).durations;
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
