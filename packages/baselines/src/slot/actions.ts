// A plan as a schedule holds it, and as a policy returns it.
import {
  firstMode,
  isAwake,
  mapPair,
  wakingPower,
  type NetworkSchedule,
  type Pair,
  type Phase,
  type Scenario,
  type Transmission,
} from '@coopmac/model';
import { isChannelPhase } from '@coopmac/model/internal';
import type { Action, Actions } from '../policy.js';
import { isPlain, SILENT, type Sending, type SlotPlan } from './plan.js';
import { merged, pointOf } from './points.js';
import { planOf, type Radios } from './radios.js';

/** What a schedule does in its slot `from`, as a plan for the slot `slot` of these radios. */
export function planAt(radios: Radios, { users, phases }: NetworkSchedule, from: number, slot = from): SlotPlan {
  const { network, pair } = radios;
  const passed = network.users.map((_, user) => users.at(user)?.passedEnergy?.[from] ?? 0);
  if (pair && !phases?.some(isChannelPhase)) {
    const at = (parts: readonly Transmission[]): Pair<Sending> =>
      mapPair(pair.users, (_, user) => {
        const part = parts.at(user);
        return part
          ? { bits: part.bits[from], ownPower: part.ownPower[from], commonPower: part.commonPower[from] }
          : SILENT;
      });
    const all = (phases as Phase[] | undefined)?.map(({ mode, share, users: parts }) => ({
      mode,
      share: share[from],
      users: at(parts),
    }));
    return { phases: all ?? [{ mode: firstMode(pair.scheme), share: 1, users: at(users) }], uses: [], passed };
  }
  const { physics } = radios.chooser();
  const listed = (phases ?? []).filter(isChannelPhase).flatMap(({ mode: name, share, setting }) => {
    // A packet that nobody hears in these slots is no mode of theirs.
    const mode = share[from] > 0 && physics.modes.find((each) => each.name === name);
    return mode ? { point: pointOf(physics, slot, mode, [...setting[from]]), share: share[from] } : [];
  });
  return planOf(radios, slot, merged(physics, slot, listed), passed);
}

/** Two users' actions, without the fields whose defaults say the same. */
function pairActions(scenario: Scenario, { phases, passed }: SlotPlan): Action[] {
  const isBare = isPlain(scenario, phases) && !scenario.users.some((user) => wakingPower(user, 'cooperative') > 0);
  return passed.map((passedEnergy, user) => {
    const [first = SILENT, ...more] = phases
      .filter(({ mode }) => isAwake(mode, user))
      .map(({ mode, share, users }) => (isBare ? users[user] : { ...users[user], mode, share }));
    return { ...first, ...(more.length > 0 && { more }), ...(passedEnergy > 0 && { passedEnergy }) };
  });
}

/** A plan as a policy returns it. A use of a mode goes to its first sender. */
export function toActions({ pair }: Radios, plan: SlotPlan): Actions {
  if (pair) return pairActions(pair, plan);
  return plan.passed.map((passedEnergy, user) => ({
    phases: plan.uses
      .filter(({ point }) => (point.mode.senders.at(0) ?? 0) === user)
      .map(({ point: { mode, setting }, share }) => ({
        mode: mode.name,
        share: Math.min(share, 1),
        setting: [...setting],
      })),
    ...(passedEnergy > 0 && { passedEnergy }),
  }));
}
