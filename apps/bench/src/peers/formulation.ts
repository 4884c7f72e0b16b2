/**
 * A network on a built-in channel as a conic program, for every peer: maximise the weighted rates, under each slot's
 * limits (`slot-program.ts`) and each store's recursion (`store-program.ts`). The scaling matters: without that of the
 * cones and of the levels, no peer solves a year of sunlight.
 */
import {
  durationAt,
  gainAt,
  queueCapacities,
  radioFeatures,
  retention,
  total,
  type Network,
  type User,
} from '@coopmac/model';
import { initialEnergyOf, physicsOf, poweredUsers, type Physics } from '@coopmac/model/internal';
import type { Block, Radio } from './block.js';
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
import { usualPacketRate } from './routes.js';
import { addSlot, wakingWatts } from './slot-program.js';
import { addStore } from './store-program.js';

/** A program, and how to read its solution. */
export interface Formulation {
  /** What the peer solves. */
  readonly program: ConicProgram;
  /** Weighted bits in one unit of the program's cost. Negative, as the cost is minimised. */
  readonly bitsPerCost: number;
  /** The modes of each slot. */
  readonly blocks: readonly (readonly Block[])[];
  /** In each slot, the joules that each user passes. Where one is negative, its partner passes as much. */
  readonly passed: readonly (readonly Affine[])[];
}

/** A user's supply, with `joules` as its unit of energy: the mean that it can spend in a slot. */
interface Supply extends Radio {
  readonly joules: number;
  /** Bits that arrive at its queue in each slot, unless it is backlogged. */
  readonly data: readonly number[] | undefined;
  /** Bits that its queue holds in each slot. */
  readonly capacities: readonly number[];
  /** Whether other users hand it bits. */
  readonly isHanded: boolean;
}

/** Joules that enter the battery at the start of each slot. */
function charges(user: User): number[] {
  const { energy, battery = Infinity, storageEfficiency = 1, bypass } = user;
  return energy.map((arrival, slot) =>
    Math.min((bypass ? 0 : storageEfficiency * arrival) + (slot === 0 ? initialEnergyOf(user) : 0), battery),
  );
}

/** α: the share of what its partner passes that reaches a user. Only two users can pass energy. */
const receivedShare = ({ users }: Network, user: number): number =>
  users.length === 2 ? (users[1 - user].transferEfficiency ?? 0) : 0;

function suppliesOf(physics: Physics): Supply[] {
  const { network, modes } = physics;
  const { users, slots, slotDuration } = network;
  const harvests = users.map((user) => total(charges(user)) + (user.bypass ? total(user.energy) : 0));
  const powered = poweredUsers(physics);
  return users.map((user, k) => {
    const { peakPower = Infinity, circuitPower = 0, amplifierEfficiency = 1, dutyCycle, buffer = Infinity } = user;
    const joules = (harvests[k] + receivedShare(network, k) * (harvests.at(1 - k) ?? 0)) / slots || 1;
    const watts = Math.min((amplifierEfficiency * joules) / slotDuration, peakPower || Infinity);
    // A burst radiates about as much as its circuits draw, or all the energy within the duty cycle.
    const bursting = Math.max(amplifierEfficiency * circuitPower, watts / (dutyCycle || 1));
    const burst = Math.max(1, Math.min(bursting, peakPower) / watts);
    const isHanded = modes.some(({ streams }) => streams.some(({ to }) => to === k));
    const data = user.data ?? (isHanded ? user.energy.map(() => 0) : undefined);
    const capacities = Array.from(queueCapacities(network, k) ?? new Float64Array(slots).fill(buffer));
    let waiting = false;
    const loaded = capacities.map(
      (capacity, slot) => (waiting = !data || isHanded || (capacity > 0 && (waiting || data[slot] > 0))),
    );
    return { joules, watts, burst, powered: powered[k], loaded, data, capacities, isHanded };
  });
}

function addTransfers(program: ConicProgram, { users }: Network, supplies: Supply[], slot: number): Affine[] {
  const passes = users.map((user, k) => user.transferEfficiency !== undefined && supplies[k].powered[slot] > 0);
  // Without loss, two variables could grow together for ever. One without a sign takes their place.
  if (users.every((user, k) => passes[k] && user.transferEfficiency === 1)) {
    return [times(supplies[0].joules, addVariable(program)), ZERO];
  }
  return supplies.map(({ joules }, k) => (passes[k] ? times(joules, addNonnegative(program)) : ZERO));
}

function addBattery({ program, blocks, passed }: Formulation, network: Network, { joules }: Supply, k: number): void {
  const user = network.users[k];
  const { energy, battery = Infinity, storageEfficiency = 1, leakage = 0, reserve = 0, finalCharge = 0 } = user;
  const alpha = receivedShare(network, k);
  const uses = blocks.map((modes, slot) => {
    const watts = modes.map(({ mode, share, draws }) =>
      sum(mode.senders.includes(k) ? draws[mode.senders.indexOf(k)] : ZERO, times(wakingWatts(user, k, mode), share)),
    );
    const drawn = times(durationAt(network, slot), sum(...watts, constant(gainAt(user.sleepPower ?? 0, slot))));
    const gained = sum(alpha > 0 ? times(alpha, passed[slot][1 - k]) : ZERO, constant(user.bypass ? energy[slot] : 0));
    return times(1 / joules, sum(drawn, passed[slot][k], times(-1, gained)));
  });
  addStore(program, {
    arrivals: charges(user).map((charge) => charge / joules),
    capacities: energy.map(() => battery / joules),
    floor(slot) {
      const share = slot === network.slots - 1 ? Math.max(reserve, finalCharge) : reserve;
      return share && (share * battery) / joules;
    },
    uses,
    deposits: (slot) => uses[slot].constant < 0 || alpha > 0,
    efficiency: storageEfficiency,
    retention: (slot) => retention(leakage, durationAt(network, slot)),
    spills: radioFeatures(network).length > 0,
  });
}

/** The rates of a slot's streams that pass a test, as bits in a unit that is one slot of the mean length at the unit rate. */
function carried(
  network: Network,
  modes: readonly Block[],
  slot: number,
  counts: (from: number, to?: number) => boolean,
): Affine {
  const rates = modes.flatMap(({ mode, rates }) =>
    rates.filter((_, s) => counts(mode.streams[s].from, mode.streams[s].to)),
  );
  return times(durationAt(network, slot) / network.slotDuration, sum(...rates));
}

function addQueue({ program, blocks }: Formulation, network: Network, supply: Supply, k: number, unit: number): void {
  const { data, capacities, isHanded } = supply;
  if (!data) return;
  addStore(program, {
    arrivals: data.map((bits, slot) => Math.min(bits, capacities[slot]) / unit),
    capacities: capacities.map((bits) => bits / unit),
    floor: () => 0,
    uses: blocks.map((modes, slot) =>
      sum(
        carried(network, modes, slot, (from) => from === k),
        times(
          -1,
          carried(network, modes, slot, (_, to) => to === k),
        ),
      ),
    ),
    deposits: () => isHanded,
    efficiency: 1,
    retention: () => 1,
    spills: capacities.some(Number.isFinite),
  });
}

/** The conic program of a network. It is linear where the radios send packets. */
export function formulate(network: Network): Formulation {
  const program: ConicProgram = { cost: [], zero: [], nonnegative: [], secondOrder: [], exponential: [] };
  const physics = physicsOf(network);
  const radios = suppliesOf(physics);
  const joules = radios.map((supply) => supply.joules);
  const unitRate = network.users[0].packets ? usualPacketRate(network, joules) : network.bandwidth / Math.LN2;
  const [unit, mostWeight] = [unitRate * network.slotDuration, Math.max(...network.weights)];
  const slots = Array.from({ length: network.slots }, (_, slot) => slot);
  const formulation = {
    program,
    bitsPerCost: -mostWeight * unit,
    blocks: slots.map((slot) => addSlot({ program, network, radios, unitRate, slot }, physics.modes)),
    passed: slots.map((slot) => addTransfers(program, network, radios, slot)),
  };
  radios.forEach((supply, k) => {
    addBattery(formulation, network, supply, k);
    addQueue(formulation, network, supply, k, unit);
    formulation.blocks.forEach((modes, slot) => {
      const delivered = carried(network, modes, slot, (from, to) => from === k && to === undefined);
      for (const [column, bits] of delivered.terms) program.cost[column] -= (bits * network.weights[k]) / mostWeight;
    });
  });
  return formulation;
}
