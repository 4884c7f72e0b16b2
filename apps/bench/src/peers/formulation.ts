/**
 * The scenario as a conic program, for both peers: maximise the weighted rates, under each slot's cones
 * (`slot-program.ts`) and each store's recursion (`store-program.ts`). The scaling matters: without that of the cones
 * and of the levels, neither peer solves a year of sunlight.
 */
import {
  bitsPerNat,
  durationAt,
  isAwake,
  mapPair,
  poweredSlots,
  queueCapacities,
  radioFeatures,
  retention,
  total,
  wakingPower,
  type Pair,
  type Scenario,
  type User,
} from '@coopmac/model';
import {
  addNonnegative,
  addVariable,
  constant,
  sum,
  times,
  ZERO,
  type Affine,
  type ConicProgram,
} from './conic-program.js';
import { addSlot, power, type Block, type Radio } from './slot-program.js';
import { addStore } from './store-program.js';

/** A program, and how to read its solution. */
export interface Formulation {
  /** What the peer solves. */
  readonly program: ConicProgram;
  /** Weighted bits in one unit of the program's cost. Negative, as the cost is minimised. */
  readonly bitsPerCost: number;
  /** The modes of each slot. */
  readonly blocks: readonly (readonly Block[])[];
  /** Each user's unit of power, in watts. */
  readonly watts: Pair<number>;
  /** The joules that each user passes in each slot. Where one is negative, its partner passes as much. */
  readonly passed: readonly Pair<Affine>[];
}

/** A user's supply, with `joules` as its unit of energy: the mean that it can spend in a slot. */
interface Supply extends Radio {
  readonly joules: number;
  /** Bits that its queue holds in each slot. */
  readonly capacities: readonly number[];
}

/** Joules that enter the battery at the start of each slot. */
function charges({ energy, battery = Infinity, initialEnergy = 0, storageEfficiency = 1, bypass }: User): number[] {
  return energy.map((arrival, slot) =>
    Math.min((bypass ? 0 : storageEfficiency * arrival) + (slot === 0 ? initialEnergy : 0), battery),
  );
}

function suppliesOf(scenario: Scenario): Pair<Supply> {
  const { users, slots, slotDuration } = scenario;
  const harvests = mapPair(users, (user) => total(charges(user)) + (user.bypass ? total(user.energy) : 0));
  const powered = poweredSlots(scenario);
  return mapPair(users, (user, k) => {
    const { data, peakPower = Infinity, circuitPower = 0, amplifierEfficiency = 1 } = user;
    const joules = (harvests[k] + (users[1 - k].transferEfficiency ?? 0) * harvests[1 - k]) / slots || 1;
    const watts = Math.min((amplifierEfficiency * joules) / slotDuration, peakPower || Infinity);
    // A burst radiates about as much as its circuits draw.
    const burst = Math.max(1, Math.min(amplifierEfficiency * circuitPower, peakPower) / watts);
    const capacities = Array.from(queueCapacities(scenario, k) ?? new Float64Array(slots).fill(Infinity));
    let waiting = false;
    const loaded = capacities.map(
      (capacity, slot) => (waiting = !data || (capacity > 0 && (waiting || data[slot] > 0))),
    );
    return { joules, watts, burst, powered: powered[k], loaded, capacities };
  });
}

function addTransfers(program: ConicProgram, { users }: Scenario, supplies: Pair<Supply>, slot: number): Pair<Affine> {
  const passes = mapPair(users, (user, k) => user.transferEfficiency !== undefined && supplies[k].powered[slot] > 0);
  // Without loss, two variables could grow together for ever. One without a sign takes their place.
  if (users.every((user, k) => passes[k] && user.transferEfficiency === 1)) {
    return [times(supplies[0].joules, addVariable(program)), ZERO];
  }
  return mapPair(supplies, ({ joules }, k) => (passes[k] ? times(joules, addNonnegative(program)) : ZERO));
}

function addBattery(
  { program, blocks, passed }: Formulation,
  scenario: Scenario,
  { joules, watts }: Supply,
  k: number,
): void {
  const user = scenario.users[k];
  const { energy, battery = Infinity, amplifierEfficiency = 1, storageEfficiency = 1, leakage = 0 } = user;
  const uses = blocks.map((modes, slot) => {
    const drawn = modes
      .filter(({ mode }) => isAwake(mode, k))
      .map(({ mode, share, senders }) =>
        sum(times(watts / amplifierEfficiency, power(senders[k])), times(wakingPower(user, mode), share)),
      );
    const received = times(scenario.users[1 - k].transferEfficiency ?? 0, passed[slot][1 - k]);
    const gained = sum(received, constant(user.bypass ? energy[slot] : 0));
    return times(1 / joules, sum(times(durationAt(scenario, slot), sum(...drawn)), passed[slot][k], times(-1, gained)));
  });
  addStore(program, {
    arrivals: charges(user).map((charge) => charge / joules),
    capacities: energy.map(() => battery / joules),
    uses,
    deposits: (slot) => uses[slot].constant < 0 || scenario.users[1 - k].transferEfficiency !== undefined,
    efficiency: storageEfficiency,
    retention: (slot) => retention(leakage, durationAt(scenario, slot)),
    spills: radioFeatures(scenario).length > 0,
  });
}

function addQueue({ program, blocks }: Formulation, scenario: Scenario, { capacities }: Supply, k: number): void {
  const { data, deadline, buffer } = scenario.users[k];
  if (!data) return;
  const unit = bitsPerNat(scenario);
  addStore(program, {
    arrivals: data.map((bits, slot) => Math.min(bits, capacities[slot]) / unit),
    capacities: capacities.map((bits) => bits / unit),
    uses: blocks.map((modes, slot) =>
      times(bitsPerNat(scenario, slot) / unit, sum(...modes.map(({ senders }) => senders[k].rate))),
    ),
    deposits: () => false,
    efficiency: 1,
    retention: () => 1,
    spills: deadline !== undefined || buffer !== undefined,
  });
}

/** The conic program of a scenario. */
export function formulate(scenario: Scenario): Formulation {
  const program: ConicProgram = { cost: [], zero: [], nonnegative: [], secondOrder: [], exponential: [] };
  const supplies = suppliesOf(scenario);
  const slots = Array.from({ length: scenario.slots }, (_, slot) => slot);
  const formulation = {
    program,
    bitsPerCost: -Math.max(...scenario.weights) * bitsPerNat(scenario),
    blocks: slots.map((slot) => addSlot(program, scenario, supplies, slot)),
    watts: mapPair(supplies, ({ watts }) => watts),
    passed: slots.map((slot) => addTransfers(program, scenario, supplies, slot)),
  };
  supplies.forEach((supply, k) => {
    addBattery(formulation, scenario, supply, k);
    addQueue(formulation, scenario, supply, k);
  });
  return formulation;
}
