import { namesOf, USER_FIELDS } from '../format/field-table.js';
import type { Gain, Network, Scenario, User } from './scenario.js';

/** A field that has, or may have, one entry for each slot. */
export type SeriesField =
  'durations' | 'energy' | 'data' | 'receiverGain' | 'partnerGain' | 'partnerGains' | 'sleepPower' | 'parameters';

type Change<Index> = (series: readonly number[], field: SeriesField, user: Index | undefined) => readonly number[];

const USER_SERIES = namesOf(USER_FIELDS).filter((name): name is SeriesField & keyof User =>
  ['series', 'varying', 'gains'].includes(USER_FIELDS[name].shape ?? ''),
);
const IS_SERIES = new Set<string>(USER_SERIES.filter((name) => name !== 'partnerGains'));

/** The most entries that any series has. */
export function longestSeries({ users, parameters, durations }: Network): number {
  let longest = durations?.length ?? 0;
  const see = (value: unknown): void => {
    if (typeof value === 'object') longest = Math.max(longest, (value as readonly number[]).length);
  };
  for (const user of users) {
    for (const name in user) if (IS_SERIES.has(name)) see(user[name as keyof User]);
    user.partnerGains?.forEach(see);
  }
  if (parameters) Object.values(parameters).forEach(see);
  return longest;
}

/** The mean of some slots' seconds, which is exact where they are equal. */
export function meanDuration(durations: readonly number[]): number {
  if (durations.every((seconds) => seconds === durations[0])) return durations[0];
  return durations.reduce((sum, seconds) => sum + seconds) / durations.length;
}

/** A copy that lacks these fields. */
export function without<T extends object>(object: T, ...names: (keyof T)[]): T {
  if (names.every((name) => !(name in object))) return object;
  return Object.fromEntries(Object.entries(object).filter(([name]) => !names.includes(name as keyof T))) as T;
}

/**
 * The network with a change made to every series: the durations, the parameters, and each user's arrivals, gains and
 * sleep power. What is one number stays. `change` sees `slots` entries, and must give all series one length. `slots`
 * and `slotDuration` follow the new series.
 */
export function mapSeries(
  scenario: Scenario,
  change: (series: readonly number[], field: SeriesField, user: 0 | 1 | undefined) => readonly number[],
): Scenario;
export function mapSeries(
  network: Network,
  change: (series: readonly number[], field: SeriesField, user: number | undefined) => readonly number[],
): Network;
export function mapSeries(network: Network, change: Change<0 | 1> | Change<number>): Network {
  const { slots, parameters, durations } = network;
  const changed = (series: Gain, field: SeriesField, user?: number): Gain =>
    typeof series === 'number'
      ? series
      : (change as Change<number>)(series.length > slots ? series.slice(0, slots) : series, field, user);
  const users = network.users.map((user, k) => {
    const copy: Partial<Record<keyof User, unknown>> = { ...user };
    for (const name of USER_SERIES) {
      if (user[name] === undefined) continue;
      copy[name] =
        name === 'partnerGains' ? user[name].map((gain) => changed(gain, name, k)) : changed(user[name], name, k);
    }
    return copy as User;
  });
  const mapped = { ...without(network, 'ignoredSlotDuration'), slots: users[0].energy.length, users };
  if (parameters) {
    const entries = Object.entries(parameters).map(([name, value]) => [name, changed(value, 'parameters')] as const);
    mapped.parameters = Object.fromEntries(entries);
  }
  if (!durations) return mapped;
  const seconds = changed(durations, 'durations') as readonly number[];
  return {
    ...mapped,
    durations: seconds,
    slotDuration: seconds.length > 0 ? meanDuration(seconds) : network.slotDuration,
  };
}

/**
 * The network made of slots `start` to `end − 1`, beginning with empty queues. Its batteries begin empty too, unless
 * it starts at slot 0: there they keep what they held. A `finalCharge` holds only where it ends with the last slot.
 */
export function sliceScenario(scenario: Scenario, start: number, end: number): Scenario;
export function sliceScenario(network: Network, start: number, end: number): Network;
export function sliceScenario(network: Network, start: number, end: number): Network {
  const slice = mapSeries(network, (series) => series.slice(start, end));
  const lost: (keyof User)[] = start === 0 ? [] : ['initialEnergy', 'initialCharge'];
  if (end < network.slots) lost.push('finalCharge');
  return { ...slice, users: slice.users.map((user) => without(user, ...lost)) };
}
