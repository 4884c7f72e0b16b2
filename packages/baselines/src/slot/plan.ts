// One slot of a schedule, as the simulator and the built-in policies pass it around.
import {
  durationAt,
  firstMode,
  isAwake,
  wakingPower,
  type Mode,
  type Network,
  type Pair,
  type Scenario,
  type Transmission,
} from '@coopmac/model';
import { usedBy, type Use } from './points.js';

/** One user's bits in a phase, and its watts while that lasts. */
export type Sending = Readonly<Record<keyof Transmission, number>>;

/** One mode's part of one slot. */
export interface SlotPhase {
  readonly mode: Mode;
  readonly share: number;
  readonly users: Pair<Sending>;
}

/** All that happens in one slot, and the joules that each user passes. */
export interface SlotPlan {
  /** For two users in the modes of a scheme: at most one for each mode. */
  readonly phases: readonly SlotPhase[];
  /** For any other network. */
  readonly uses: readonly Use[];
  readonly passed: readonly number[];
}

/** The joules and bits that each user holds. */
export interface Levels {
  readonly battery: readonly number[];
  readonly queue: readonly number[];
}

export const SILENT: Sending = { bits: 0, ownPower: 0, commonPower: 0 };

/** The mode in which a user sends alone. */
export const soloMode = (user: number): Mode => (user === 0 ? 'first' : 'second');

export const powerOf = ({ ownPower, commonPower }: Sending): number => ownPower + commonPower;

/** Whether anybody radiates. Nobody wakes for a phase in which nobody does. */
export const isOnAir = ({ share, users }: SlotPhase): boolean => share > 0 && powerOf(users[0]) + powerOf(users[1]) > 0;

/** Joules that a user draws in some phases of a slot. */
export function drawnIn(scenario: Network, slot: number, phases: readonly SlotPhase[], user: number): number {
  const radio = scenario.users[user];
  let watts = 0;
  for (const phase of phases) {
    if (!isOnAir(phase) || !isAwake(phase.mode, user)) continue;
    watts +=
      phase.share * (powerOf(phase.users[user]) / (radio.amplifierEfficiency ?? 1) + wakingPower(radio, phase.mode));
  }
  return watts * durationAt(scenario, slot);
}

/** Joules that a user draws for a plan, less those that the channel brings it. */
export const joulesOf = (network: Network, slot: number, { phases, uses }: SlotPlan, user: number): number =>
  drawnIn(network, slot, phases, user) + usedBy(uses, 'joules', user);

/** Bits that leave a user's queue in a plan, less those that join it. */
export const bitsOf = ({ phases, uses }: SlotPlan, user: number): number =>
  phases.reduce((bits, { users }) => bits + users[user].bits, usedBy(uses, 'bits', user));

/** Joules that each user has left to draw once these are passed. Only two users can pass any. */
export const afterPassing = (
  { users }: Network,
  battery: readonly number[],
  passed: readonly number[],
): readonly number[] =>
  users.length === 2
    ? battery.map((held, user) => held - passed[user] + (users[1 - user].transferEfficiency ?? 0) * passed[1 - user])
    : battery;

/** Whether phases are what a schedule without any means: the scheme's first mode throughout, or nothing. */
export const isPlain = ({ scheme }: Scenario, phases: readonly SlotPhase[]): boolean =>
  phases.every(({ mode, share }) => mode === firstMode(scheme) && share === 1);
