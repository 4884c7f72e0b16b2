import {
  mapPair,
  SCHEME_MODES,
  type Mode,
  type NetworkResult,
  type Pair,
  type Phase,
  type Scenario,
  type Transmission,
} from '@coopmac/model';
import { flowsOf, type Physics } from '@coopmac/model/internal';
import { isPlain, type SlotPlan } from '../slot/plan.js';
import type { Radios } from '../slot/radios.js';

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
  schedule(): Pick<NetworkResult<UserRecord>, 'users' | 'phases'>;
}

function pairRecord(scenario: Scenario): Recorder {
  const zeros = (): number[] => new Array<number>(scenario.slots).fill(0);
  const silence = (): Pair<Transmission<number[]>> =>
    mapPair(scenario.users, () => ({ bits: zeros(), ownPower: zeros(), commonPower: zeros() }));
  const totals = silence();
  const byMode = new Map<Mode, Phase<number[]>>();
  let needsPhases = false;
  return {
    write(slot, { phases }) {
      needsPhases ||= !isPlain(scenario, phases);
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
      users: totals,
      ...(needsPhases && { phases: SCHEME_MODES[scenario.scheme].flatMap((mode) => byMode.get(mode) ?? []) }),
    }),
  };
}

function channelRecord(physics: Physics): Recorder {
  const { slots } = physics.network;
  const phases: { mode: string; share: number[]; setting: number[][] }[] = [];
  return {
    write(slot, { uses }) {
      for (const { point, share } of uses) {
        const { name: mode } = point.mode;
        let phase = phases.find((each) => each.mode === mode && each.share[slot] === 0);
        if (!phase) {
          phase = { mode, share: new Array<number>(slots).fill(0), setting: new Array<number[]>(slots).fill([]) };
          phases.push(phase);
        }
        [phase.share[slot], phase.setting[slot]] = [share, point.setting];
      }
    },
    schedule: () => ({
      users: flowsOf(physics, phases).map(({ bits, ownPower, commonPower }) => ({
        bits: Array.from(bits),
        ownPower: Array.from(ownPower),
        commonPower: Array.from(commonPower),
      })),
      phases,
    }),
  };
}

export function startRecord({ network, pair, chooser }: Radios): Recorder {
  const sent = pair ? pairRecord(pair) : channelRecord(chooser().physics);
  if (!network.users.some((user) => user.transferEfficiency !== undefined)) return sent;
  const passes = network.users.map(() => new Array<number>(network.slots).fill(0));
  return {
    write(slot, plan) {
      passes.forEach((series, user) => (series[slot] = plan.passed[user]));
      sent.write(slot, plan);
    },
    schedule() {
      const { users, ...rest } = sent.schedule();
      return { users: users.map((part, user) => ({ ...part, passedEnergy: passes[user] })), ...rest };
    },
  };
}
