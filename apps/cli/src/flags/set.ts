import { InputError, isFactor, parseSetting, setFields, type Network, type Setting } from '@coopmac/model';
import { Option } from 'commander';
import { isInputError } from '../errors.js';

/** Reads a scenario, with these top-level fields in place of its own. */
type Read<Loaded> = (overrides: Record<string, unknown>) => Promise<Loaded>;

/**
 * A table has no noise of its own, series may be too long or of unequal length until `slots` cuts them, and a user
 * may lack energy only where there is a channel.
 */
const NEEDED_TO_READ = ['receiverNoise', 'slotDuration', 'slots', 'channel'];

const isTime = ({ field }: Setting): boolean => field === 'slotDuration' || field === 'durations';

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
  ).argParser((text, earlier: Setting[] | undefined) => [...(earlier ?? []), blamingFlag(() => parseSetting(text))]);

/** Reads a scenario and makes the settings in order, with the outcome that they would have in the file. */
export async function readWithSettings<Loaded extends { readonly scenario: Network }>(
  read: Read<Loaded>,
  settings: readonly Setting[] = [],
): Promise<Loaded> {
  const early = settings.filter(
    ({ field, value }) => NEEDED_TO_READ.includes(field) && value !== null && !isFactor(value),
  );
  const overrides = Object.fromEntries(early.map(({ field, value }) => [field, value]));
  let loaded = await read(overrides);
  if (settings.length === 0) return loaded;

  // The length of a slot decides what a power or a trace brings in it, so a new one calls for a second reading.
  if (settings.some(isTime)) {
    const { slotDuration, durations } = blamingFlag(() => setFields(loaded.scenario, settings.filter(isTime)));
    if (durations ?? slotDuration !== loaded.scenario.slotDuration) {
      loaded = await read({ ...overrides, slotDuration, durations });
    }
  }
  const others = settings.filter((setting) => !isTime(setting));
  return { ...loaded, scenario: blamingFlag(() => setFields(loaded.scenario, others)) };
}
