/**
 * One slot of the conic program. With θ a mode's share of the slot, and a user's rate x in nats and its own and common
 * powers p and q all taken as means over the slot:
 *
 *     xk ≤ θ·ln(1 + gk·pk/θ)                                              exponential cone
 *     x1 + x2 ≤ θ·ln(1 + (h1·(p1 + q1) + h2·(p2 + q2) + √(h1·h2)·z)/θ)    exponential cone
 *     z ≤ 2·√(q1·q2)                                                      second-order cone
 *     pk + qk ≤ θ·peak,    Σ θ ≤ 1
 */
import {
  durationAt,
  isAwake,
  mapPair,
  ownSnrPerWatt,
  receiverSnrPerWatt,
  SCHEME_MODES,
  wakingPower,
  type Mode,
  type Pair,
  type Scenario,
} from '@coopmac/model';
import { addNonnegative, addVariable, ONE, sum, times, ZERO, type Affine, type ConicProgram } from './conic-program.js';

/** What the program knows of a user beforehand. */
export interface Radio {
  /** Its unit of radiated power, in watts. */
  readonly watts: number;
  /** Its usual power while it is awake, in that unit. */
  readonly burst: number;
  /** Whether it can have any energy in each slot. */
  readonly powered: ArrayLike<number>;
  /** Whether it can have any data in each slot. */
  readonly loaded: readonly boolean[];
}

/** One user in one mode. Powers are in the user's own unit, and h is the received SNR for one such unit. */
export interface Sender {
  readonly rate: Affine;
  readonly own: Affine;
  readonly common: Affine;
  readonly h: number;
}

/** One mode in one slot. */
export interface Block {
  readonly mode: Mode;
  readonly share: Affine;
  readonly senders: Pair<Sender>;
}

// A user without energy has no variables. Pinned ones leave the cones no interior, which costs the peers digits.
const SILENT: Sender = { rate: ZERO, own: ZERO, common: ZERO, h: 0 };

/** A sender's own and common power together. */
export const power = (sender: Sender): Affine => sum(sender.own, sender.common);

/** The scheme's modes, without those that cannot be woken, that are silent, or that another one includes. */
function usefulModes(scenario: Scenario, radios: Pair<Radio>, slot: number): Mode[] {
  const { users } = scenario;
  const powered = mapPair(radios, (radio) => radio.powered[slot] > 0);
  const possible = SCHEME_MODES[scenario.scheme].filter((mode) => {
    const awake = [0, 1].filter((k) => isAwake(mode, k));
    return awake.some((k) => powered[k]) && awake.every((k) => powered[k] || wakingPower(users[k], mode) === 0);
  });
  const overhearsFreely = (k: number): boolean =>
    !users[k].listenPower && ownSnrPerWatt(scenario, k, slot, 'cooperative') >= receiverSnrPerWatt(scenario, k, slot);
  const isIncluded: Record<Mode, boolean> = {
    cooperative: false,
    independent: possible.includes('cooperative') && overhearsFreely(0) && overhearsFreely(1),
    first: possible.includes('independent') && !users[1].circuitPower,
    second: possible.includes('independent') && !users[0].circuitPower,
  };
  return possible.filter((mode) => !isIncluded[mode]);
}

/** rate ≤ θ·ln(1 + snr/θ), as θ·exp(rate/θ − ln c) ≤ (θ + snr)/c. With c = 1 + the usual SNR, both sides are near θ. */
function addRateLimit(program: ConicProgram, rate: Affine, snr: Affine, share: Affine, burst: number): void {
  if (rate.terms.length === 0) return;
  const c = snr.terms.reduce((value, [, coefficient]) => value + burst * coefficient, 1);
  program.exponential.push([sum(rate, times(-Math.log(c), share)), share, times(1 / c, sum(share, snr))]);
}

/** z ≤ 2·√(q1·q2), as ‖(q1 − q2, z)‖ ≤ q1 + q2. Returns the SNR that the joint beam adds. */
function addBeam(program: ConicProgram, [first, second]: Pair<Sender>): Affine {
  const z = addVariable(program);
  program.secondOrder.push([sum(first.common, second.common), sum(first.common, times(-1, second.common)), z]);
  return times(Math.sqrt(first.h * second.h), z);
}

function addBlock(
  program: ConicProgram,
  scenario: Scenario,
  radios: Pair<Radio>,
  slot: number,
  mode: Mode,
  share: Affine,
): Block {
  const cooperates = mode === 'cooperative';
  const sends = mapPair(
    radios,
    ({ powered }, k) => powered[slot] > 0 && isAwake(mode, k) && scenario.users[k].peakPower !== 0,
  );
  const worth = durationAt(scenario, slot) / scenario.slotDuration / Math.max(...scenario.weights);
  const senders = mapPair(radios, ({ watts, burst, loaded }, k): Sender => {
    if (!sends[k]) return SILENT;
    const g = watts * ownSnrPerWatt(scenario, k, slot, mode);
    const sender = {
      rate:
        loaded[slot] && g > 0 && scenario.weights[k] > 0 ? addNonnegative(program, -worth * scenario.weights[k]) : ZERO,
      own: addNonnegative(program),
      common: cooperates ? addNonnegative(program) : ZERO,
      h: watts * receiverSnrPerWatt(scenario, k, slot),
    };
    // Alone on the ordinary channel, a user's own limit is the sum rate's.
    if (cooperates || sends[1 - k]) {
      addRateLimit(program, sender.rate, times(g, sender.own), share, burst);
    }
    const { peakPower } = scenario.users[k];
    if (peakPower !== undefined) program.nonnegative.push(sum(share, times(-watts / peakPower, power(sender))));
    return sender;
  });
  const [first, second] = senders;
  const beam = cooperates && first.h * second.h > 0 ? addBeam(program, senders) : ZERO;
  const snr = sum(times(first.h, power(first)), times(second.h, power(second)), beam);
  const burst = Math.min(...radios.filter((_, k) => sends[k]).map((radio) => radio.burst));
  addRateLimit(program, sum(first.rate, second.rate), snr, share, burst);
  return { mode, share, senders };
}

/** Adds a slot's modes. One that has no rival and wakes its users for free fills the slot, and needs no share. */
export function addSlot(program: ConicProgram, scenario: Scenario, radios: Pair<Radio>, slot: number): Block[] {
  const modes = usefulModes(scenario, radios, slot);
  const isFree = (mode: Mode): boolean =>
    scenario.users.every((user, k) => !isAwake(mode, k) || wakingPower(user, mode) === 0);
  const isShared = modes.length > 1 || !modes.every(isFree);
  const blocks = modes.map((mode) =>
    addBlock(program, scenario, radios, slot, mode, isShared ? addNonnegative(program) : ONE),
  );
  if (isShared) program.nonnegative.push(sum(ONE, ...blocks.map(({ share }) => times(-1, share))));
  return blocks;
}
