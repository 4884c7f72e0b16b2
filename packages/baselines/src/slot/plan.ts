// One slot of a schedule, as the simulator and the built-in policies pass it around.
import {
  durationAt,
  firstMode,
  isAwake,
  mapPair,
  wakingPower,
  type Mode,
  type Pair,
  type Scenario,
  type Schedule,
  type Transmission,
} from '@coopmac/model';
import type { Action } from '../policy.js';

/** One user's bits in a phase, and its watts while that lasts. */
export type Sending = Readonly<Record<keyof Transmission, number>>;

/** One mode's part of one slot. */
export interface SlotPhase {
  readonly mode: Mode;
  readonly share: number;
  readonly users: Pair<Sending>;
}

/** All that happens in one slot: at most one phase for each mode, and the joules that each user passes. */
export interface SlotPlan {
  readonly phases: readonly SlotPhase[];
  readonly passed: Pair<number>;
}

/** The joules and bits that each user holds. */
export interface Levels {
  readonly battery: Pair<number>;
  readonly queue: Pair<number>;
}

export const SILENT: Sending = { bits: 0, ownPower: 0, commonPower: 0 };

/** The mode in which a user sends alone. */
export const soloMode = (user: number): Mode => (user === 0 ? 'first' : 'second');

export const powerOf = ({ ownPower, commonPower }: Sending): number => ownPower + commonPower;

/** Whether anybody radiates. Nobody wakes for a phase in which nobody does. */
export const isOnAir = ({ share, users }: SlotPhase): boolean => share > 0 && powerOf(users[0]) + powerOf(users[1]) > 0;

/** Joules that a user draws in some phases of a slot. */
export function drawnIn(scenario: Scenario, slot: number, phases: readonly SlotPhase[], user: number): number {
  const radio = scenario.users[user];
  let watts = 0;
  for (const phase of phases) {
    if (!isOnAir(phase) || !isAwake(phase.mode, user)) continue;
    watts +=
      phase.share * (powerOf(phase.users[user]) / (radio.amplifierEfficiency ?? 1) + wakingPower(radio, phase.mode));
  }
  return watts * durationAt(scenario, slot);
}

/** Bits that a user sends in some phases. */
export const sentIn = (phases: readonly SlotPhase[], user: number): number =>
  phases.reduce((bits, { users }) => bits + users[user].bits, 0);

/** Joules that each user has left to draw once these are passed. */
export const afterPassing = ({ users }: Scenario, battery: Pair<number>, passed: Pair<number>): Pair<number> =>
  mapPair(battery, (held, user) => held - passed[user] + (users[1 - user].transferEfficiency ?? 0) * passed[1 - user]);

/** Whether phases are what a schedule without any means: the scheme's first mode throughout, or nothing. */
export const isPlain = ({ scheme }: Scenario, phases: readonly SlotPhase[]): boolean =>
  phases.every(({ mode, share }) => mode === firstMode(scheme) && share === 1);

/** One slot of a schedule. */
export function planAt({ scheme }: Scenario, { users, phases }: Schedule, slot: number): SlotPlan {
  const at = (parts: Pair<Transmission>): Pair<Sending> =>
    mapPair(parts, (part) => ({
      bits: part.bits[slot],
      ownPower: part.ownPower[slot],
      commonPower: part.commonPower[slot],
    }));
  const all = phases?.map(({ mode, share, users: parts }) => ({ mode, share: share[slot], users: at(parts) }));
  return {
    phases: all ?? [{ mode: firstMode(scheme), share: 1, users: at(users) }],
    passed: mapPair(users, ({ passedEnergy }) => passedEnergy?.[slot] ?? 0),
  };
}

/** A plan as a policy returns it, without the fields whose defaults say the same. */
export function toActions(scenario: Scenario, { phases, passed }: SlotPlan): Pair<Action> {
  const isBare = isPlain(scenario, phases) && !scenario.users.some((user) => wakingPower(user, 'cooperative') > 0);
  return mapPair(passed, (passedEnergy, user) => {
    const [first = SILENT, ...more] = phases
      .filter(({ mode }) => isAwake(mode, user))
      .map(({ mode, share, users }) => (isBare ? users[user] : { ...users[user], mode, share }));
    return { ...first, ...(more.length > 0 && { more }), ...(passedEnergy > 0 && { passedEnergy }) };
  });
}
