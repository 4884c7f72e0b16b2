// The weighted mean of schedules. The problem is convex, so it is feasible where they are, its bits are the same mean of
// theirs, and it draws no more than that mean of their joules.
import {
  firstMode,
  mapPair,
  MODES,
  phasesOf,
  verify,
  wakingPower,
  type ChannelPhase,
  type Network,
  type NetworkResult,
  type NetworkSchedule,
  type Phase,
  type Prices,
  type Scenario,
  type Schedule,
  type Transmission,
} from '@coopmac/model';
import { asScenario, hasDutyCycle, isChannelPhase, isPairwise, physicsOf, scheduleOf } from '@coopmac/model/internal';
import type { NetworkChecked } from '@coopmac/region';

type Series = readonly number[];

/** A schedule of plain arrays, without prices. */
interface Mixture {
  readonly users: readonly (Transmission<Series> & { readonly passedEnergy?: Series })[];
  readonly phases?: readonly (Phase<Series> | ChannelPhase<Series>)[];
}

/** Something, and its weight in a mean. The weights add up to at most 1, and the rest is silence. */
export interface Part<T> {
  readonly weight: number;
  readonly of: T;
}

function weightedSum<T>(slots: number, parts: readonly Part<T>[], read: (of: T, slot: number) => number): number[] {
  return Array.from({ length: slots }, (_, slot) =>
    parts.reduce((sum, { weight, of }) => sum + weight * read(of, slot), 0),
  );
}

function meanOf(slots: number, parts: readonly Part<Transmission>[]): Transmission<Series> {
  const mean = (name: keyof Transmission): number[] => weightedSum(slots, parts, (of, slot) => of[name][slot]);
  return { bits: mean('bits'), ownPower: mean('ownPower'), commonPower: mean('commonPower') };
}

/** The shares add up, and each power is the mean over the time that the mode then has. */
function mixPhases(slots: number, parts: readonly Part<Phase>[]): Phase<Series> {
  const share = weightedSum(slots, parts, (phase, slot) => phase.share[slot]);
  const users = mapPair([0, 1], (user) => {
    const power = (name: 'ownPower' | 'commonPower'): number[] =>
      weightedSum(slots, parts, (phase, slot) => phase.share[slot] * phase.users[user][name][slot]).map((sum, slot) =>
        sum > 0 ? sum / share[slot] : 0,
      );
    const bits = weightedSum(slots, parts, (phase, slot) => phase.users[user].bits[slot]);
    return { bits, ownPower: power('ownPower'), commonPower: power('commonPower') };
  });
  return { mode: parts[0].of.mode, share, users };
}

function pairPhases(scenario: Scenario, parts: readonly Part<NetworkSchedule>[]): Phase<Series>[] | undefined {
  const { slots, scheme } = scenario;
  // Where being awake is free, a mean power over the whole slot does at least as well as sleeping through some of it.
  const wakesFree = scenario.users.every((user) => wakingPower(user, firstMode(scheme)) === 0 && !hasDutyCycle(user));
  if (!parts.some(({ of }) => of.phases) && (wakesFree || parts[0]?.weight === 1)) return undefined;
  const silent = meanOf(slots, []);
  const all = parts.flatMap(({ weight, of: { users, phases } }) => {
    const schedule = { users: [users[0], users.at(1) ?? silent], phases } as Schedule;
    return phasesOf(scenario, schedule).map((of) => ({ weight, of }));
  });
  const byMode = MODES.map((mode) => all.filter(({ of }) => of.mode === mode));
  const phases = byMode.filter((same) => same.length > 0).map((same) => mixPhases(slots, same));
  return phases.filter(({ share }) => share.some((part) => part > 0));
}

/** The point that lies so far from one to another. */
const towards = (from: Series, to: Series, share: number): Series =>
  from.map((value, at) => value + share * (to[at] - value));

/** The points of a built-in mode merge at their mean setting. Those of a user's own mode merge only where they are equal. */
function channelPhases(network: Network, parts: readonly Part<NetworkSchedule>[]): ChannelPhase<Series>[] {
  const { slots } = network;
  const byMode = new Map<string, { mode: string; share: number[]; setting: Series[] }[]>();
  for (const { weight, of } of parts) {
    for (const { mode, share, setting } of of.phases?.filter(isChannelPhase) ?? []) {
      const entries = byMode.get(mode) ?? [];
      byMode.set(mode, entries);
      setting.forEach((point, slot) => {
        const added = weight * share[slot];
        if (!(added > 0)) return;
        const merges = (other: Series): boolean =>
          typeof network.channel !== 'object' || String(other) === String(point);
        let entry = entries.find((each) => each.share[slot] === 0 || merges(each.setting[slot]));
        if (!entry) {
          entry = { mode, share: new Array<number>(slots).fill(0), setting: new Array<Series>(slots).fill([]) };
          entries.push(entry);
        }
        entry.share[slot] += added;
        entry.setting[slot] =
          entry.setting[slot].length > 0 ? towards(entry.setting[slot], point, added / entry.share[slot]) : [...point];
      });
    }
  }
  return [...byMode.values()].flat();
}

/** The schedule that follows each of these with its weight. */
export function mixSchedules(network: Network, given: readonly Part<NetworkSchedule>[]): Mixture {
  const { slots } = network;
  const parts = given.filter(({ weight }) => weight > 0);
  const channel = isPairwise(network) ? undefined : channelPhases(network, parts);
  const phases = channel ?? pairPhases(asScenario(network), parts);
  // Merged points may need less power than the mean, so the channel says what they come to.
  const whole = channel ? [{ weight: 1, of: scheduleOf(physicsOf(network), channel) }] : parts;
  const passed = (user: number): number[] =>
    weightedSum(slots, parts, (of, slot) => of.users[user].passedEnergy?.[slot] ?? 0);
  const users = network.users.map((_, user) => {
    const sent = meanOf(
      slots,
      whole.map(({ weight, of }) => ({ weight, of: of.users[user] })),
    );
    if (network.users.length !== 2 || !parts.some(({ of }) => of.users[user].passedEnergy)) return sent;
    // What would cross both ways in a slot stays where it is, which leaves neither user with less.
    const back = passed(1 - user);
    return { ...sent, passedEnergy: passed(user).map((joules, slot) => Math.max(joules - back[slot], 0)) };
  });
  return phases ? { users, phases } : { users };
}

/** The mean of some schedules as a result, as `verify` finds it with these prices. Its method and effort are those of `like`. */
export function mixedResult(
  network: Network,
  parts: readonly Part<NetworkSchedule>[],
  prices: readonly Prices[],
  like: NetworkResult,
): NetworkChecked {
  const { users, phases } = mixSchedules(network, parts);
  const zeros = new Array<number>(network.slots).fill(0);
  const priced = users.map((part, user) => {
    const { energyPrice = zeros, dataPrice = zeros, airtimePrice } = prices[user];
    return {
      ...part,
      energyPrice: Array.from(energyPrice),
      dataPrice: Array.from(dataPrice),
      ...(airtimePrice && { airtimePrice: Array.from(airtimePrice) }),
    };
  });
  const schedule = { users: priced, ...(phases && { phases }) };
  const checked = verify(network, schedule);
  if (!checked.feasible) {
    throw new Error(
      `The mean of the schedules cannot be run. ${checked.violations[0].message} Please report this bug.`,
    );
  }
  const { objective, upperBound, relativeGap } = checked;
  const { version, method, iterations, seconds, warnings } = like;
  const standing = { status: 'approximate', stop: 'converged', objective, upperBound, relativeGap } as const;
  return { ...checked, result: { version, method, ...standing, iterations, seconds, warnings, ...schedule } };
}
