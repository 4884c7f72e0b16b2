import {
  describeField,
  InputError,
  isFactor,
  parseSetting,
  setFields,
  squareMetres,
  type Network,
  type Setting,
} from '@coopmac/model';
import { readAmount, withCapacitorVoltages } from '@coopmac/model/internal';
import { Option } from 'commander';
import { isInputError } from '../errors.js';

type Json = Record<string, unknown>;

/** Reads a scenario, with these top-level fields in place of its own, and with this change to its JSON. */
type Read<Loaded> = (overrides: Json, edit: (json: Json) => Json) => Promise<Loaded>;

/**
 * A table has no noise of its own, series may be too long or of unequal length until `slots` cuts them, and a user
 * may lack energy only where there is a channel.
 */
const NEEDED_TO_READ = ['receiverNoise', 'slotDuration', 'slots', 'channel'];

const isTime = ({ field }: Setting): boolean => field === 'slotDuration' || field === 'durations';

const isVoltage = ({ field }: Setting): boolean => describeField(field).name === 'voltage';

/** A voltage decides what the file's own currents and charges mean, so it is set before they are read. */
function withVoltage(json: Json, { field, value }: Setting): Json {
  if (!Array.isArray(json.users)) return json;
  const { index } = describeField(field);
  const users = json.users.map((user: unknown, k) => {
    if (typeof user !== 'object' || user === null || (index ?? k) !== k) return user;
    if (!isFactor(value)) return { ...user, voltage: value ?? undefined };
    const old = readAmount((user as Json).voltage, 'voltage', 'positive');
    return typeof old === 'number' ? { ...user, voltage: old * value.factor } : user;
  });
  return { ...json, users };
}

/** Whether a setting gives a harvest as the area of its panel: `energy=2cm2`. */
export const isArea = ({ field, value }: Setting): boolean =>
  typeof value === 'string' &&
  /[a-z]\^?[2²]$/.test(value) &&
  squareMetres(value) > 0 &&
  describeField(field).name === 'energy';

/** An area replaces that of each panel that is meant, before its sunlight is read. */
function withArea(json: Json, { field, value }: Setting): Json {
  const { index } = describeField(field);
  const given = (Array.isArray(json.users) ? json.users : []) as ({ energy?: Json | null } | null)[];
  const users = given.map((user, k) =>
    (index ?? k) === k && user?.energy?.area !== undefined
      ? { ...user, energy: { ...user.energy, area: value } }
      : user,
  );
  return users.some((user, k) => user !== given[k]) ? { ...json, users } : refuseArea(field);
}

function refuseArea(field: string): never {
  const message = `--set: ${field} has no "area" to replace. Give it one in the file, or write a factor such as ${field}=2x.`;
  throw new InputError([{ path: field, message }]);
}

function readSetting(text: string): Setting {
  const [field, value = ''] = text.split('=').map((part) => part.trim());
  return isArea({ field, value }) ? { field, value } : parseSetting(text);
}

function blamingFlag<T>(action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (!isInputError(error)) throw error;
    throw new InputError(error.problems.map(({ path, message }) => ({ path, message: `--set: ${message}` })));
  }
}

/** `--set`, whose value is a list of settings. A faulty one is refused before anything is read. */
export const setFlag = (): Option =>
  new Option(
    '--set <field=value>',
    'replace a field, as in battery=6mJ or users[0].deadline=2s, or multiply it, as in energy=2x; may be repeated',
  ).argParser((text, earlier: Setting[] | undefined) => [...(earlier ?? []), blamingFlag(() => readSetting(text))]);

/**
 * Reads a scenario and makes the settings in order, with the outcome that they would have in the file. `written` is the
 * file's JSON, from which `writtenValue` tells the unit that a field was asked in.
 */
export async function readWithSettings<Loaded extends { readonly scenario: Network }>(
  read: Read<Loaded>,
  settings: readonly Setting[] = [],
): Promise<Loaded & { readonly written?: Json | undefined }> {
  const early = settings.filter(
    ({ field, value }) => NEEDED_TO_READ.includes(field) && value !== null && !isFactor(value),
  );
  const overrides = Object.fromEntries(early.map(({ field, value }) => [field, value]));
  let written: Json | undefined;
  const edit = (json: Json): Json => {
    written = settings.filter(isArea).reduce(withArea, json);
    // The reader puts series in the place of their files, in what it is given.
    return settings.filter(isVoltage).reduce(withVoltage, { ...written });
  };
  let loaded = await read(overrides, edit);
  if (settings.length === 0) return { ...loaded, written };
  const area = settings.find(isArea);
  if (area && !written) refuseArea(area.field);

  // The length of a slot decides what a power or a trace brings in it, so a new one calls for a second reading.
  if (settings.some(isTime)) {
    const { slotDuration, durations } = blamingFlag(() => setFields(loaded.scenario, settings.filter(isTime)));
    if (durations ?? slotDuration !== loaded.scenario.slotDuration) {
      loaded = await read({ ...overrides, slotDuration, durations }, edit);
    }
  }
  const others = settings
    .filter((setting) => !isTime(setting) && !isArea(setting))
    .map((setting): Setting => {
      const { field, value } = setting;
      // The factor has been applied. It is still set, so that one with nothing to multiply is refused.
      if (written && isVoltage(setting) && isFactor(value)) return { field, value: { factor: 1 } };
      return typeof value === 'string' ? { field, value: withCapacitorVoltages(written, field, value) } : setting;
    });
  return { ...loaded, written, scenario: blamingFlag(() => setFields(loaded.scenario, others)) };
}
