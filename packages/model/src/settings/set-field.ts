import { InputError } from '../errors.js';
import { checkScenario } from '../scenario/check-scenario.js';
import { IDEAL, presentUsers } from '../scenario/features.js';
import { mapPair, type Scenario, type User } from '../scenario/scenario.js';
import { mapSeries, meanDuration } from '../scenario/series.js';
import { isList, quote } from '../wording.js';
import { describeField, refuseField, type FieldDescription } from './field.js';
import { isFactor, readFieldValue, refuseOneNumber, type FieldValue } from './value.js';

/** A field with its new value. */
export interface Setting {
  /** Such as `receiverNoise`, `battery` or `users[0].battery`. */
  readonly field: string;
  /** Text such as `6mJ` or `2x`, or a value in SI units. */
  readonly value: FieldValue;
}

type Held = Exclude<FieldValue, { factor: number } | null> | undefined;

const heldBy = (user: User, name: string): Held =>
  (user[name as keyof User] as Held) ?? (IDEAL as Record<string, Held>)[name];

/** What takes the place of `old`, which is `undefined` for a limit that is not there. */
function changed(field: string, old: Held, value: FieldValue): Held {
  if (!isFactor(value)) {
    if (typeof value === 'number' && isList(old)) refuseOneNumber(field, value);
    return value ?? undefined;
  }
  if (typeof old === 'number') return old * value.factor;
  return typeof old === 'object' ? old.map((entry) => entry * value.factor) : old;
}

/** A bare name means each user to whom it can apply. */
function usersMeant(scenario: Scenario, { name, user }: FieldDescription): (0 | 1)[] {
  if (user !== undefined) return [user];
  const present = presentUsers(scenario);
  const queued = present.filter((k) => scenario.users[k].data);
  return (name === 'deadline' || name === 'buffer') && queued.length > 0 ? queued : present;
}

function setInUsers(scenario: Scenario, field: string, about: FieldDescription, value: FieldValue): Scenario {
  const { name } = about;
  const meant = usersMeant(scenario, about);
  if (name === 'transferEfficiency' && value !== null && presentUsers(scenario).length === 1) {
    refuseField(field, 'needs a partner, but this is a single link. Add a second user, or leave it out.');
  }
  if (isFactor(value) && meant.every((k) => heldBy(scenario.users[k], name) === undefined)) {
    const remedy = name === 'data' ? 'A backlogged user has none.' : 'Give it a value, without the x.';
    refuseField(field, `is not in this scenario, so there is nothing to multiply. ${remedy}`);
  }
  const users = mapPair(scenario.users, (user, k) => {
    if (!meant.includes(k)) return user;
    const held = changed(field, heldBy(user, name), value);
    if (held !== undefined) return { ...user, [name]: held };
    return Object.fromEntries(Object.entries(user).filter(([key]) => key !== name)) as unknown as User;
  });
  return { ...scenario, users };
}

/** `slotDuration` and `durations` say one thing in two ways, so each follows the other. */
function setTime(scenario: Scenario, field: string, value: FieldValue): Scenario {
  const time = changed(field, scenario.durations ?? scenario.slotDuration, value) as number | readonly number[];
  if (typeof time === 'number') return { ...scenario, slotDuration: time };
  return { ...scenario, durations: time, slotDuration: meanDuration(time.slice(0, scenario.slots)) };
}

function set(scenario: Scenario, { field, value: given }: Setting): Scenario {
  const about = describeField(field);
  const { name, user } = about;
  const value = readFieldValue(field, about, given);
  if (about.ofUser) return setInUsers(scenario, field, about, value);
  if (name === 'slotDuration' || name === 'durations') return setTime(scenario, field, value);
  if (user === undefined)
    return { ...scenario, [name]: changed(field, scenario[name as keyof Scenario] as Held, value) };
  const weights = mapPair(scenario.weights, (old, k) => (k === user ? (changed(field, old, value) as number) : old));
  return { ...scenario, weights };
}

/** Splits text such as `battery=6mJ`, and reads its value. Throws an `InputError` where either side is wrong. */
export function parseSetting(text: string): Setting {
  const at = text.indexOf('=');
  if (at < 1 || text.slice(at + 1).trim() === '') {
    throw new InputError(`${quote(text)} is not FIELD=VALUE. Write it as in battery=6mJ or energy=2x.`);
  }
  const field = text.slice(0, at).trim();
  return { field, value: readFieldValue(field, describeField(field), text.slice(at + 1)) };
}

/**
 * A copy of the scenario with these settings made in order, each an object or text such as `battery=6mJ`. Only the
 * outcome has to be valid, so an initial energy may be set before the battery that holds it.
 */
export function setFields(scenario: Scenario, settings: readonly (Setting | string)[]): Scenario {
  checkScenario(scenario);
  let outcome = scenario;
  for (const setting of settings) outcome = set(outcome, typeof setting === 'string' ? parseSetting(setting) : setting);
  checkScenario(outcome);
  return outcome.slots < scenario.slots ? mapSeries(outcome, (series) => series) : outcome;
}

/**
 * A copy of the scenario with one field replaced, or multiplied by a factor such as `2x`. Series stay amounts for each
 * slot, so a new `slotDuration` changes no arrival. Throws an `InputError` with the cause and the remedy.
 *
 * @example
 * ```ts
 * import { paperExample, setField } from '@coopmac/model';
 *
 * const small = setField(paperExample, 'battery', '6 mJ');
 * const sunny = setField(small, 'users[0].energy', '2x');
 * console.log(setField(sunny, 'battery', { factor: 0.5 }).users[1].battery); // 0.003
 * ```
 */
export function setField(scenario: Scenario, field: string, value: FieldValue): Scenario {
  return setFields(scenario, [{ field, value }]);
}

/**
 * A field's value in SI units, with its default where it was not given, or `undefined` for a limit that is not there.
 * A bare name gives the value of the first user to whom it applies.
 */
export function getField(scenario: Scenario, field: string): number | readonly number[] | string | boolean | undefined {
  const about = describeField(field);
  if (about.ofUser) return heldBy(scenario.users[usersMeant(scenario, about)[0]], about.name);
  return about.user === undefined ? (scenario[about.name as keyof Scenario] as Held) : scenario.weights[about.user];
}
