// The fields of a scenario that is not checked yet.
import { LIMITS, parseQuantity, parseScenario, total } from '@coopmac/model';
import type { Kind } from '../job.js';
import type { Slots } from '../series/slots.js';
import { SERIES } from './roles.js';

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
function voltsOf({ voltage }: Fields): number | undefined {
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

/** Where a series may stand: `owner[name]`. */
export interface Place {
  readonly owner: Fields;
  readonly name: string;
  readonly kind: Kind;
  readonly path: string;
  readonly volts?: number | undefined;
  readonly written?: unknown;
}

/** The durations come first, since the other series are read into their slots. What holds a place becomes a copy. */
export function placesIn(fields: Fields): Place[] {
  const entries = (holder: Fields, key: string, kind: Kind, pathOf: (name: string) => string): Place[] => {
    const found = holder[key];
    const isList = key !== 'parameters' && Array.isArray(found) && found.length <= LIMITS.users;
    if (!isList && !(key === 'parameters' && isObject(found))) return [];
    const owner = (holder[key] = Object.assign(isList ? [] : {}, found) as Fields);
    return Object.keys(owner).map((name) => ({ owner, name, kind, path: pathOf(name) }));
  };
  const ofUsers = entries(fields, 'users', 'any', (k) => `users[${k}]`).flatMap(({ owner: users, name: k, path }) => {
    if (!isObject(users[k])) return [];
    const owner = (users[k] = { ...users[k] });
    const own = SERIES.map(({ name, kind }) => ({ owner, name, kind, path: `${path}.${name}`, volts: voltsOf(owner) }));
    return [...own, ...entries(owner, 'partnerGains', 'gain', (to) => `${path}.partnerGains[${to}]`)];
  });
  const parameters = entries(fields, 'parameters', 'any', (name) => `parameters.${name}`);
  return [{ owner: fields, name: 'durations', kind: 'time', path: 'durations' }, ...ofUsers, ...parameters];
}
