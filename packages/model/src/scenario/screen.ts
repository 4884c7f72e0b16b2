// The quick look that spares a valid scenario the parser. It words no message: whatever it doubts, the parser judges.
import { isRecord } from '../format/fields.js';
import { namesOf, SCENARIO_QUANTITIES, USER_QUANTITIES, type QuantityField } from '../format/quantities.js';
import { SCHEMES } from '../radio/modes.js';
import { isList } from '../wording.js';
import { LIMITS } from './limits.js';
import type { Scenario, User } from './scenario.js';

const SCENARIO_NUMBERS = namesOf(SCENARIO_QUANTITIES);
const USER_NUMBERS = new Map<string, QuantityField>(Object.entries(USER_QUANTITIES));

/** No product of five sizes within this factor of 1 is past the limit on magnitudes. */
const ORDINARY = 1e19;

/** The sum of the first `slots` entries, or NaN unless all are finite numbers of at least `least`. */
function checkedTotal(series: unknown, slots: number, least: number): number {
  if (!isList(series) || series.length < slots || series.length > LIMITS.slots) return NaN;
  let sum = 0;
  for (let slot = 0; slot < series.length; slot++) {
    const value = series[slot];
    if (typeof value !== 'number' || !(value >= least && value < Infinity)) return NaN;
    if (slot < slots) sum += value;
  }
  return sum;
}

/** Gathers the verdict on each size of a scenario. */
class Screen {
  isValid = true;
  isOrdinary = true;

  size(value: unknown, mayBeZero: boolean, most = Number.MAX_VALUE): void {
    if (value === 0 && mayBeZero) return;
    if (typeof value !== 'number' || !(value > 0 && value <= most)) this.isValid = false;
    else if (value > ORDINARY || value < 1 / ORDINARY) this.isOrdinary = false;
  }

  /** The largest gain lies between the mean and the total. */
  gain(gain: unknown, slots: number): void {
    const sum = typeof gain === 'number' ? gain : checkedTotal(gain, slots, 0);
    this.size(sum, true);
    if (typeof gain !== 'number') this.size(sum / slots, true);
  }

  user(user: User, slots: number): void {
    this.size(checkedTotal(user.energy, slots, 0), true);
    if (user.data !== undefined) this.size(checkedTotal(user.data, slots, 0), true);
    else if (user.deadline !== undefined || user.buffer !== undefined) this.isValid = false;
    this.gain(user.receiverGain, slots);
    this.gain(user.partnerGain, slots);
    // A plain object has few of the optional fields, so it is quicker to visit those that it has.
    const names = Object.getPrototypeOf(user) === Object.prototype ? Object.keys(user) : USER_NUMBERS.keys();
    for (const name of names) {
      const about = USER_NUMBERS.get(name);
      const value = about && user[name as keyof User];
      if (about && value !== undefined)
        this.size(value, about.least === 'zero', about.kind === 'share' ? 1 : undefined);
    }
    if (user.bypass !== undefined && typeof user.bypass !== 'boolean') this.isValid = false;
    if ((user.initialEnergy ?? 0) > (user.battery ?? Infinity)) this.isValid = false;
  }
}

/** `extreme` is valid in form, but has sizes whose products need checking. `doubtful` is all else that is not `valid`. */
export function screen(scenario: Scenario): 'valid' | 'extreme' | 'doubtful' {
  const { version = 1, scheme, slots, weights, durations, users } = scenario as Record<keyof Scenario, unknown>;
  if (version !== 1 || !SCHEMES.includes(scheme as Scenario['scheme'])) return 'doubtful';
  if (typeof slots !== 'number' || !Number.isInteger(slots) || slots < 1) return 'doubtful';
  if (!Array.isArray(users) || users.length !== 2 || !isRecord(users[0]) || !isRecord(users[1])) return 'doubtful';
  if (!isList(weights) || weights.length !== 2) return 'doubtful';
  const found = new Screen();
  found.size(checkedTotal(weights, 2, 0), false);
  for (const name of SCENARIO_NUMBERS) found.size(scenario[name], false);
  if (durations !== undefined) {
    const seconds = checkedTotal(durations, slots, 1 / ORDINARY);
    if (Number.isNaN(seconds)) found.isOrdinary = false;
    found.size(Number.isNaN(seconds) ? checkedTotal(durations, slots, Number.MIN_VALUE) : seconds, false);
  }
  for (const user of scenario.users) found.user(user, slots);
  if (!found.isValid) return 'doubtful';
  return found.isOrdinary ? 'valid' : 'extreme';
}
