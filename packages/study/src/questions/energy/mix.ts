// The weighted mean of two schedules. The problem is convex, so it is feasible where they are, and its bits and joules
// are the same mean of theirs.
import {
  firstMode,
  mapPair,
  MODES,
  phasesOf,
  wakingPower,
  type Pair,
  type Phase,
  type Scenario,
  type Schedule,
  type Transmission,
} from '@coopmac/model';

type Series = readonly number[];

/** A schedule of plain arrays, without prices. */
export interface Mixture {
  readonly users: Pair<Transmission<Series> & { readonly passedEnergy?: Series }>;
  readonly phases?: readonly Phase<Series>[];
}

interface Part<T> {
  readonly weight: number;
  readonly of: T;
}

function weightedSum<T>(slots: number, parts: readonly Part<T>[], read: (of: T, slot: number) => number): number[] {
  return Array.from({ length: slots }, (_, slot) =>
    parts.reduce((sum, { weight, of }) => sum + weight * read(of, slot), 0),
  );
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

/** The schedule that follows `second` with this weight, from 0 to 1, and `first` with the rest. */
export function mix(scenario: Scenario, first: Schedule, second: Schedule, weight: number): Mixture {
  const { slots, scheme } = scenario;
  const parts = [
    { weight: 1 - weight, of: first },
    { weight, of: second },
  ].filter((part) => part.weight > 0);
  const passed = mapPair([0, 1], (user) =>
    weightedSum(slots, parts, (of, slot) => of.users[user].passedEnergy?.[slot] ?? 0),
  );
  const users = mapPair([0, 1], (user) => {
    const mean = (name: keyof Transmission): number[] =>
      weightedSum(slots, parts, (of, slot) => of.users[user][name][slot]);
    const sent = { bits: mean('bits'), ownPower: mean('ownPower'), commonPower: mean('commonPower') };
    if (!parts.some(({ of }) => of.users[user].passedEnergy)) return sent;
    // What would cross both ways in a slot stays where it is, which leaves neither user with less.
    return { ...sent, passedEnergy: passed[user].map((joules, slot) => Math.max(joules - passed[1 - user][slot], 0)) };
  });

  // Where being awake is free, a mean power over the whole slot does at least as well as sleeping through some of it.
  const wakesFree = scenario.users.every((user) => wakingPower(user, firstMode(scheme)) === 0);
  if (!parts.some(({ of }) => of.phases) && (wakesFree || parts.length === 1)) return { users };
  const all = parts.flatMap((part) => phasesOf(scenario, part.of).map((of) => ({ ...part, of })));
  const byMode = MODES.map((mode) => all.filter(({ of }) => of.mode === mode));
  const phases = byMode.filter((same) => same.length > 0).map((same) => mixPhases(slots, same));
  return { users, phases: phases.filter(({ share }) => share.some((part) => part > 0)) };
}
