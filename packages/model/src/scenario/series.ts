import { mapPair, type Scenario, type User } from './scenario.js';

/** A field that has one entry for each slot. */
export type SeriesField = 'durations' | 'energy' | 'data' | 'receiverGain' | 'partnerGain';

/** The mean of some slots' seconds, which is exact where they are equal. */
export function meanDuration(durations: readonly number[]): number {
  if (durations.every((seconds) => seconds === durations[0])) return durations[0];
  return durations.reduce((sum, seconds) => sum + seconds) / durations.length;
}

/**
 * The scenario with a change made to every series: the durations, and each user's arrivals and gains. A gain that is
 * one number stays. `change` sees `slots` entries, and must give all series one length. `slots` and `slotDuration`
 * follow the new series.
 */
export function mapSeries(
  scenario: Scenario,
  change: (series: readonly number[], field: SeriesField, user: 0 | 1 | undefined) => readonly number[],
): Scenario {
  const changed = (series: readonly number[], field: SeriesField, user?: 0 | 1): readonly number[] =>
    change(series.length > scenario.slots ? series.slice(0, scenario.slots) : series, field, user);
  const users = mapPair(scenario.users, (user, k) => {
    const { energy, data, receiverGain, partnerGain } = user;
    const copy = { ...user, energy: changed(energy, 'energy', k) };
    if (data) copy.data = changed(data, 'data', k);
    if (typeof receiverGain !== 'number') copy.receiverGain = changed(receiverGain, 'receiverGain', k);
    if (typeof partnerGain !== 'number') copy.partnerGain = changed(partnerGain, 'partnerGain', k);
    return copy;
  });
  const mapped = { ...scenario, slots: users[0].energy.length, users };
  if (!scenario.durations) return mapped;
  const durations = changed(scenario.durations, 'durations');
  return { ...mapped, durations, slotDuration: durations.length > 0 ? meanDuration(durations) : scenario.slotDuration };
}

function withEmptyBattery(user: User): User {
  if (user.initialEnergy === undefined) return user;
  const copy = { ...user };
  delete copy.initialEnergy;
  return copy;
}

/**
 * The scenario made of slots `start` to `end − 1`, beginning with empty queues. Its batteries begin empty too, unless
 * it starts at slot 0: there they keep their `initialEnergy`.
 */
export function sliceScenario(scenario: Scenario, start: number, end: number): Scenario {
  const slice = mapSeries(scenario, (series) => series.slice(start, end));
  return start === 0 ? slice : { ...slice, users: mapPair(slice.users, withEmptyBattery) };
}
