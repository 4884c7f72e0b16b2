/**
 * The scenario as a conic program, for both peers. With x a rate in nats, and p and q a user's own and common power:
 *
 *     maximise Σ μ1·x1 + μ2·x2
 *     xk ≤ ln(1 + gk·pk)                                          exponential cone
 *     x1 + x2 ≤ ln(1 + h1·(p1 + q1) + h2·(p2 + q2) + √(h1·h2)·z)  exponential cone
 *     z ≤ 2·√(q1·q2)                                              second-order cone
 *
 * and one recursion for each battery and queue, which keeps the matrix banded. The scaling matters: without that of
 * the cones and of the levels, neither peer solves a year of sunlight.
 */
import {
  bitsPerNat,
  mapPair,
  ownSnrPerWatt,
  receiverSnrPerWatt,
  total,
  type Scenario,
  type Schedule,
} from '@coopmac/model';
import { addVariable, constant, sum, times, valueAt, type Affine, type ConicProgram } from './conic-program.js';

/** A program, and how to read its solution. */
export interface Formulation {
  /** What the peer solves. */
  readonly program: ConicProgram;
  /** Weighted bits in one unit of the program's cost. Negative, as the cost is minimised. */
  readonly bitsPerCost: number;
  /** The schedule at a point, which is only as feasible as the point is. */
  readonly scheduleAt: (point: ArrayLike<number>) => Schedule;
}

/** One user in one slot. Powers are in the user's own unit, and h is the received SNR for one such unit. */
interface Sender {
  readonly rate: Affine;
  readonly own: Affine;
  readonly common: Affine;
  readonly h: number;
}

const ZERO = constant(0);
const ONE = constant(1);

// Before its first energy a user has no variables. Pinned ones leave the cones no interior, which costs the peers digits.
const SILENT: Sender = { rate: ZERO, own: ZERO, common: ZERO, h: 0 };

const power = (sender: Sender): Affine => sum(sender.own, sender.common);

// Even where a cone implies the sign: both peers break down less often with it stated.
function addNonnegative(program: ConicProgram, cost = 0): Affine {
  const variable = addVariable(program, cost);
  program.nonnegative.push(variable);
  return variable;
}

/** level = level before + arrival − use, with room left for the next arrival. No arrival exceeds the capacity. */
function addStore(program: ConicProgram, uses: Affine[], arrivals: number[], capacity = Infinity): void {
  // A level wanders like a random walk, to about √N mean arrivals.
  const typicalLevel = Math.max(1, Math.min(capacity, total(arrivals) / Math.sqrt(arrivals.length)));
  let before = ZERO;
  uses.forEach((use, slot) => {
    const level = times(typicalLevel, addNonnegative(program));
    program.zero.push(sum(before, constant(arrivals[slot]), times(-1, sum(use, level))));
    if (capacity < Infinity && slot + 1 < uses.length) {
      program.nonnegative.push(sum(constant(capacity - arrivals[slot + 1]), times(-1, level)));
    }
    before = level;
  });
}

/** rate ≤ ln(1 + snr), as exp(rate − ln c) ≤ (1 + snr)/c. With c = 1 + snr at unit powers, both sides are near 1. */
function addRateLimit(program: ConicProgram, rate: Affine, snr: Affine): void {
  const c = snr.terms.reduce((value, [, coefficient]) => value + coefficient, 1);
  program.exponential.push([sum(rate, constant(-Math.log(c))), ONE, times(1 / c, sum(ONE, snr))]);
}

/** Adds all that concerns user k alone. Its unit of power, `watts`, is its mean harvest. */
function addUser(program: ConicProgram, scenario: Scenario, k: 0 | 1): { senders: Sender[]; watts: number } {
  const { energy, data, battery = Infinity } = scenario.users[k];
  const harvest = energy.map((arrival) => Math.min(arrival, battery));
  const firstSlot = harvest.findIndex((arrival) => arrival > 0);
  if (firstSlot < 0) return { senders: harvest.map(() => SILENT), watts: 0 };

  const joules = total(harvest) / scenario.slots;
  const watts = joules / scenario.slotDuration;
  const senders = harvest.map((_, slot): Sender => {
    if (slot < firstSlot) return SILENT;
    const rate = addNonnegative(program, -scenario.weights[k] / Math.max(...scenario.weights));
    const own = addNonnegative(program);
    const common = scenario.scheme === 'cooperative' ? addNonnegative(program) : ZERO;
    addRateLimit(program, rate, times(watts * ownSnrPerWatt(scenario, k, slot), own));
    return { rate, own, common, h: watts * receiverSnrPerWatt(scenario, k, slot) };
  });
  const arrivals = harvest.map((arrival) => arrival / joules);
  addStore(program, senders.map(power), arrivals, battery / joules);
  if (data) {
    const rates = senders.map((sender) => sender.rate);
    const nats = data.map((bits) => bits / bitsPerNat(scenario));
    addStore(program, rates, nats);
  }
  return { senders, watts };
}

/** z ≤ 2·√(q1·q2), as ‖(q1 − q2, z)‖ ≤ q1 + q2. Returns the SNR that the joint beam adds. */
function addBeam(program: ConicProgram, first: Sender, second: Sender): Affine {
  const z = addVariable(program);
  program.secondOrder.push([sum(first.common, second.common), sum(first.common, times(-1, second.common)), z]);
  return times(Math.sqrt(first.h * second.h), z);
}

/** The conic program of a scenario. */
export function formulate(scenario: Scenario): Formulation {
  const program: ConicProgram = { cost: [], zero: [], nonnegative: [], secondOrder: [], exponential: [] };
  const users = mapPair(scenario.users, (_, k) => addUser(program, scenario, k));
  for (let slot = 0; slot < scenario.slots; slot++) {
    const [first, second] = mapPair(users, (user) => user.senders[slot]);
    const beam = scenario.scheme === 'cooperative' && first.h * second.h > 0 ? addBeam(program, first, second) : ZERO;
    const snr = sum(times(first.h, power(first)), times(second.h, power(second)), beam);
    addRateLimit(program, sum(first.rate, second.rate), snr);
  }
  return {
    program,
    bitsPerCost: -Math.max(...scenario.weights) * bitsPerNat(scenario),
    scheduleAt: (point) => ({
      users: mapPair(users, ({ senders, watts }) => ({
        bits: senders.map(({ rate }) => bitsPerNat(scenario) * valueAt(rate, point)),
        ownPower: senders.map(({ own }) => watts * valueAt(own, point)),
        commonPower: senders.map(({ common }) => watts * valueAt(common, point)),
      })),
    }),
  };
}
