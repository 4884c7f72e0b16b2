// Reads the actions of a slot, which may be anything, into a plan.
import type { Physics, PricedMode } from '@coopmac/model/internal';
import { powerOf, type SlotPlan } from '../slot/plan.js';
import { merged, packetShare, pointOf, type Use } from '../slot/points.js';
import { planOf, type Radios } from '../slot/radios.js';
import { shown, type Fault } from './ask.js';
import { phasesOfBursts, type Asked } from './bursts.js';

type Fields = Record<string, unknown>;
const MOST_NAMES = 8;

const isRecord = (value: unknown): value is Fields => typeof value === 'object' && value !== null;

/** Whose action is being read, and how to word a fault in it. */
interface Reading {
  readonly user: number;
  readonly fault: Fault;
}

function checked({ user, fault }: Reading, field: string, value: unknown, most = Number.MAX_VALUE): number {
  if (typeof value === 'number' && value >= 0 && value <= most) return value;
  const remedy = most === 1 ? 'a number from 0 to 1' : 'a finite number that is not negative';
  throw fault(`returned ${shown(value)} as ${field} of user ${user + 1}. Return ${remedy}.`);
}

function listed({ user, fault }: Reading, field: string, list: unknown, shape: string): Fields[] {
  if (Array.isArray(list) && list.every(isRecord)) return list;
  throw fault(`returned ${shown(list)} as ${field} of user ${user + 1}. Return a list of ${shape}.`);
}

function modeNamed({ user, fault }: Reading, { modes }: Physics, name: unknown): PricedMode {
  const mode = modes.find((each) => each.name === name);
  if (mode) return mode;
  const names = modes.slice(0, MOST_NAMES).map((each) => shown(each.name));
  const more = modes.length > MOST_NAMES ? ', and so on' : '';
  throw fault(`returned ${shown(name)} as mode of user ${user + 1}. Use ${names.join(' or ')}${more}.`);
}

function readUse(reading: Reading, physics: Physics, slot: number, phase: Fields): Use {
  const { share = 1, packets, setting = [] } = phase;
  const mode = modeNamed(reading, physics, phase.mode);
  if (!mode.accepts(setting) || (packets !== undefined && !mode.packets)) {
    const given = mode.accepts(setting) ? 'a count of packets' : `the setting [${String(setting)}]`;
    throw reading.fault(
      `returned ${given} for the mode ${shown(mode.name)}, which does not take it. Return a share and one of its settings, or use now.spend.`,
    );
  }
  const point = pointOf(physics, slot, mode, [...(setting as number[])]);
  if (packets === undefined) return { point, share: checked(reading, 'share', share, 1) };
  const count = checked(reading, 'packets', packets, Infinity);
  return { point, share: Math.min(count * packetShare(physics.network, slot, mode), Number.MAX_SAFE_INTEGER) };
}

const readBurst = (reading: Reading, { bits, ownPower, commonPower = 0, share = 1, mode }: Fields): Asked => ({
  bits: checked(reading, 'bits', bits, Infinity),
  ownPower: checked(reading, 'ownPower', ownPower),
  commonPower: checked(reading, 'commonPower', commonPower),
  share: checked(reading, 'share', share, 1),
  mode,
});

function readAction(
  reading: Reading,
  { network, pair, chooser }: Radios,
  slot: number,
  action: Fields,
): { bursts: Asked[]; uses: Use[]; passed: number } {
  const { user, fault } = reading;
  const { more = [], phases, passedEnergy = 0 } = action;
  const passed = checked(reading, 'passedEnergy', passedEnergy);
  if (passed > 0 && network.users.at(user)?.transferEfficiency === undefined) {
    throw fault(
      `passed energy from user ${user + 1}, which cannot. Give that user a transferEfficiency, or pass none.`,
    );
  }
  if (phases !== undefined) {
    const asked = listed(reading, 'phases', phases, '{ mode, share, setting }');
    return { bursts: [], uses: asked.map((phase) => readUse(reading, chooser().physics, slot, phase)), passed };
  }
  const bursts = [action, ...listed(reading, 'more', more, '{ mode, share, bits, ownPower }')]
    .map((burst) => readBurst(reading, burst))
    .filter((burst) => burst.bits > 0 || powerOf(burst) > 0);
  if (pair || bursts.length === 0) return { bursts, uses: [], passed };
  throw fault(
    `returned bits and powers for user ${user + 1}, which fit only one or two users without a channel or packets. Return now.spend(joules), or { phases: [{ mode, share, setting }] }.`,
  );
}

/** A checked copy of what was asked for. `least` is the count of users, without a single link's empty partner. */
export function readActions(radios: Radios, least: number, slot: number, answer: unknown, fault: Fault): SlotPlan {
  const { network, pair } = radios;
  const most = Math.max(least, 2);
  if (!Array.isArray(answer) || answer.length < least || answer.length > most || !Array.from(answer).every(isRecord)) {
    const own = pair ? '{ bits, ownPower, commonPower }' : '{ phases: [{ mode, share, setting }] }';
    const wanted = least === 1 ? 'a list of one action' : `${least === 2 ? 'two' : least} actions`;
    throw fault(
      `did not return ${wanted}. Return now.spend(joules), with the joules of each user in a list, or ${own} for each user.`,
    );
  }
  const actions = (answer as Fields[]).map((action, user) => readAction({ user, fault }, radios, slot, action));
  const passed = network.users.map((_, user) => actions.at(user)?.passed ?? 0);
  const uses = actions.flatMap((action) => action.uses).filter(({ share }) => share > 0);
  if (!pair) return { phases: [], uses, passed };
  const phases = phasesOfBursts(pair, actions, fault);
  if (uses.length === 0) return { phases, uses, passed };
  if (phases.length > 0)
    throw fault('returned phases for one user, and bits and powers for the other. Use one form for both.');
  return planOf(radios, slot, merged(radios.chooser().physics, slot, uses), passed);
}
