// A network as a linear program, before it has any columns.
import { durationAt, total } from '@coopmac/model';
import { netDraw, queuesOf, type Physics } from '@coopmac/model/internal';
import type { Setting } from '../program/columns.js';
import type { Program } from '../program/program.js';
import { fixedModes, type Fixed } from './fixed.js';
import { placesOf, type Places } from './places.js';
import { rowsOf, type Rows } from './rows.js';

/** A mode at a setting, in one slot. */
export interface Point {
  readonly slot: number;
  /** Its index in the modes of the physics. */
  readonly mode: number;
  readonly setting: Setting;
}

/** A network as a linear program without columns. */
export interface Layout extends Rows {
  readonly physics: Physics;
  readonly energyCost: number;
  /** For each user and slot, the weighted bits charged for a bit delivered then. Such a program proves nothing. */
  readonly lateness: readonly Float64Array[] | undefined;
  readonly places: Places;
  readonly program: Program;
  /** For each slot, the modes without a setting that can pay. */
  readonly fixed: readonly (readonly Fixed[])[];
  /** Points at which some user receives power. */
  readonly beacons: readonly Point[];
  /** Whether a column can add to a store. */
  readonly hasInflow: boolean;
  /** 1 for a row in which there can never be anything. The start finds that out. */
  readonly isEmpty: Uint8Array;
}

/** Finds the points that give power, and the most joules that they give in each slot. Marks who gets them. */
function findBeacons(physics: Physics, receives: boolean[], joules: Float64Array): Point[] {
  const { network, modes } = physics;
  const price = network.users.map(() => 1);
  const beacons: Point[] = [];
  modes.forEach((mode, index) => {
    const worth = mode.streams.map(() => 0);
    for (let slot = 0; slot < network.slots && !mode.isBuiltIn; slot++) {
      const { setting } = mode.best(slot, worth, price);
      const outcome = mode.at(slot, setting);
      const given = receives.map((_, user) => Math.max(0, -netDraw(physics, mode, outcome, user)));
      if (!given.some((watts) => watts > 0)) continue;
      given.forEach((watts, user) => (receives[user] ||= watts > 0));
      joules[slot] = Math.max(joules[slot], total(given) * durationAt(network, slot));
      beacons.push({ slot, mode: index, setting });
    }
  });
  return beacons;
}

function programOf(slots: number, { width, locals }: Places, { exact, trace, kept, room }: Rows): Program {
  let count = 0;
  const found = new Int32Array(slots * (width - locals));
  for (let n = 0; n < room.length; n++) if (room[n] > trace[n]) found[count++] = n;
  const carries = { row: found.subarray(0, count), kept: new Float64Array(count), room: new Float64Array(count) };
  for (let i = 0; i < count; i++) {
    carries.kept[i] = kept[found[i]];
    carries.room[i] = room[found[i]];
  }
  return { slots, width, locals, supply: exact.slice(), carries };
}

export function layoutOf(physics: Physics, energyCost: number, lateness?: Layout['lateness']): Layout {
  const { network } = physics;
  const { slots, users } = network;
  const queues = queuesOf(physics);
  const receives = users.map((_, user) => users.length === 2 && users[1 - user].transferEfficiency !== undefined);
  const received = new Float64Array(slots);
  const beacons = findBeacons(physics, receives, received);
  const fixed = fixedModes(physics);
  const places = placesOf(physics, fixed, queues, receives);
  const rows = rowsOf(network, places, queues, receives, received);
  // Spreading the rows would give each layout a shape of its own, and every solve would compile the hot loops anew.
  const { exact, trace, counted, kept, room, needed } = rows;
  return {
    exact,
    trace,
    counted,
    kept,
    room,
    needed,
    physics,
    energyCost,
    lateness,
    places,
    program: programOf(slots, places, rows),
    fixed,
    beacons,
    hasInflow: physics.handsOn || receives.includes(true),
    isEmpty: new Uint8Array(exact.length),
  };
}
