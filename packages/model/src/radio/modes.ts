import type { Scenario, Scheme, User } from '../scenario/scenario.js';

/**
 * What the radios do in a share of a slot. In `cooperative` both are awake, overhear each other and beamform. In
 * `independent` both send over the ordinary channel. In `first` and `second` that user sends alone, and the other sleeps.
 */
export type Mode = 'cooperative' | 'independent' | 'first' | 'second';

/** The modes that each scheme may use. A schedule without phases is in the first of them. */
export const SCHEME_MODES: Readonly<Record<Scheme, readonly Mode[]>> = {
  cooperative: ['cooperative'],
  independent: ['independent', 'first', 'second'],
  'time-division': ['first', 'second'],
  adaptive: ['cooperative', 'independent', 'first', 'second'],
};

/** Every scheme. */
export const SCHEMES = Object.keys(SCHEME_MODES) as readonly Scheme[];

/** Every mode. */
export const MODES = SCHEME_MODES.adaptive;

/**
 * The mode of a schedule without phases. It spells out the table above, since loops over slots call it.
 *
 * @internal
 */
export function firstMode(scheme: Scheme): Mode {
  if (scheme === 'cooperative' || scheme === 'adaptive') return 'cooperative';
  return scheme === 'independent' ? 'independent' : 'first';
}

/**
 * Whether the user with this index is awake in a mode.
 *
 * @internal
 */
export function isAwake(mode: Mode, user: number): boolean {
  return mode !== (user === 0 ? 'second' : 'first');
}

/**
 * Watts that a user who is awake in this mode draws beside its amplifier: for its circuits, and for listening.
 *
 * @internal
 */
export function wakingPower({ circuitPower = 0, listenPower = 0 }: User, mode: Mode): number {
  return mode === 'cooperative' ? circuitPower + listenPower : circuitPower;
}

/** Whether a user may send in only a part of each slot. */
export const hasDutyCycle = ({ dutyCycle = 1 }: User): boolean => dutyCycle < 1;

/** Whether it costs either user anything to be awake or to listen: energy, or time that its duty cycle limits. */
export function hasWakingCost({ users }: Scenario): boolean {
  return users.some((user) => wakingPower(user, 'cooperative') > 0 || hasDutyCycle(user));
}
