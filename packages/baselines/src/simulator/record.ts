import {
  mapPair,
  SCHEME_MODES,
  type Mode,
  type Pair,
  type Phase,
  type Result,
  type Scenario,
  type Transmission,
} from '@coopmac/model';
import { isPlain, type SlotPlan } from '../slot/plan.js';

/** What one user did in each slot. It has no prices, and so proves no bound. */
export interface UserRecord {
  /** Bits sent. */
  readonly bits: readonly number[];
  /** Watts for the user's own message, as a mean over the slot. */
  readonly ownPower: readonly number[];
  /** Watts for the joint beam, as a mean over the slot. */
  readonly commonPower: readonly number[];
  /** Joules given up to the partner. Present only where the scenario has energy transfer. */
  readonly passedEnergy?: readonly number[] | undefined;
}

/** A schedule being written, slot by slot. Slots that are not written are slept through. */
export interface Recorder {
  write(slot: number, plan: SlotPlan): void;
  schedule(): Pick<Result<UserRecord>, 'users' | 'phases'>;
}

export function startRecord(scenario: Scenario): Recorder {
  const zeros = (): number[] => new Array<number>(scenario.slots).fill(0);
  const silence = (): Pair<Transmission<number[]>> =>
    mapPair(scenario.users, () => ({ bits: zeros(), ownPower: zeros(), commonPower: zeros() }));
  const totals = silence();
  const passes = scenario.users.some((user) => user.transferEfficiency !== undefined) ? [zeros(), zeros()] : undefined;
  const byMode = new Map<Mode, Phase<number[]>>();
  let needsPhases = false;
  return {
    write(slot, { phases, passed }) {
      needsPhases ||= !isPlain(scenario, phases);
      passes?.forEach((series, user) => (series[slot] = passed[user]));
      for (const { mode, share, users } of phases) {
        const phase = byMode.get(mode) ?? { mode, share: zeros(), users: silence() };
        byMode.set(mode, phase);
        phase.share[slot] = share;
        users.forEach((sending, user) => {
          for (const field of ['bits', 'ownPower', 'commonPower'] as const) {
            phase.users[user][field][slot] = sending[field];
            totals[user][field][slot] += field === 'bits' ? sending.bits : share * sending[field];
          }
        });
      }
    },
    schedule: () => ({
      users: mapPair(totals, (part, user) => ({ ...part, ...(passes && { passedEnergy: passes[user] }) })),
      ...(needsPhases && { phases: SCHEME_MODES[scenario.scheme].flatMap((mode) => byMode.get(mode) ?? []) }),
    }),
  };
}
