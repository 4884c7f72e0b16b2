// What is valid field by field, but not together. It sees the input as it was given, beside what was read from it.
import { isAbsent } from '../scenario/features.js';
import { LIMITS } from '../scenario/limits.js';
import type { Packet, User } from '../scenario/scenario.js';
import { isList, quote, shown } from '../wording.js';
import { workedOut } from './data-sheet.js';
import { isInUse, namesOf, NETWORK_FIELDS, PACKET_FIELDS, USER_FIELDS, type Field } from './field-table.js';
import { isRecord } from './fields.js';
import { complain, type Fields, type Reading } from './reading.js';

const NEEDY = new Map<string, Field>(
  namesOf(USER_FIELDS).flatMap((name) => (USER_FIELDS[name].needs ? [[name, USER_FIELDS[name]]] : [])),
);

/** Why a field of this user lacks what it needs, if it does. */
function unmetNeed(
  name: string,
  { needs }: Field,
  user: Fields,
  count: number,
  hasChannel: boolean,
): string | undefined {
  const orLeave = `or leave "${name}" out.`;
  if (needs === 'battery' && user.battery === undefined) {
    return `is a share of the battery, but this user's is unlimited. Give it a "battery", ${orLeave}`;
  }
  // A channel may hand bits to a user that has none of its own.
  if (needs === 'data' && user.data === undefined && !(hasChannel && name === 'buffer')) {
    return `needs data that arrives, but this user ${hasChannel ? 'has none of its own' : 'is backlogged'}. Give it "data", ${orLeave}`;
  }
  if (needs === 'partner' && count !== 2) {
    if (count === 1) return 'needs a partner, but this is a single link. Add a second user, or leave it out.';
    return `passes energy between two users, but there are ${count}. Keep two users, ${orLeave}`;
  }
  if (needs === 'shannon' && user.packets !== undefined) {
    return 'cannot stand beside "packets", whose energy and power already include it. Leave it out.';
  }
  return undefined;
}

function checkPackets(reading: Reading, given: unknown[], packets: readonly Packet[], path: string): void {
  packets.forEach((packet, at) => {
    const written = given[at];
    if (!isRecord(written)) return;
    const fault = (name: string, rest: string): null => complain(reading, `${path}[${at}].${name}`, rest);
    if (written.name !== undefined && packets.findIndex(({ name }) => name === packet.name) < at) {
      fault('name', `is ${quote(packet.name)}, as an earlier packet's is. Give each its own name.`);
    }
    if (written.sensitivity !== undefined && written.power === undefined) {
      fault('power', 'is missing, and "sensitivity" needs it. Give the power that is radiated, as in "14 dBm".');
    }
    if (written.overhead !== undefined && written.draw === undefined) {
      fault('overhead', 'adds to "draw", which is missing. Give the draw while on air, or put all in "energy".');
    }
    const worked = workedOut(packet);
    for (const [name, source, unit] of [
      ['airtime', 'lora', 's'],
      ['energy', 'draw', 'J'],
    ] as const) {
      if (written[name] === undefined && written[source] === undefined) {
        if (reading.isFile) fault(name, `is missing. ${PACKET_FIELDS[name].description}`);
      } else if (Math.abs(packet[name] / worked[name] - 1) > 1e-9) {
        const sizes = `is ${shown(packet[name])} ${unit}, but "${source}" gives ${shown(worked[name])} ${unit}`;
        fault(name, `${sizes}. Give only one of the two.`);
      }
    }
  });
}

function checkUser(
  reading: Reading,
  given: Fields,
  user: Partial<User>,
  k: number,
  count: number,
  hasChannel: boolean,
): void {
  const fault = (name: string, rest: string): null => complain(reading, `users[${k}].${name}`, rest);
  for (const name in Object.getPrototypeOf(user) === Object.prototype ? user : USER_FIELDS) {
    const field = NEEDY.get(name);
    const unmet = field && isInUse(field, user[name as keyof User]) && unmetNeed(name, field, given, count, hasChannel);
    if (unmet) fault(name, unmet);
  }
  const { initialEnergy = 0, battery = Infinity, packets } = user;
  if (typeof initialEnergy === 'number' && typeof battery === 'number' && initialEnergy > battery) {
    const sizes = `is ${shown(initialEnergy)} J, more than the battery of ${shown(battery)} J holds`;
    fault('initialEnergy', `${sizes}. Lower it, or give a larger "battery".`);
  }
  if (given.initialCharge !== undefined && given.initialEnergy !== undefined) {
    fault('initialCharge', 'and "initialEnergy" both say what the battery holds at the start. Give only one of them.');
  }
  // A packet with a faulty field has had its complaint, and cannot be worked out.
  const path = packets && `users[${k}].packets`;
  if (path && !reading.problems.some((problem) => problem.path.startsWith(path))) {
    checkPackets(reading, given.packets as unknown[], packets, path);
  }
}

const anyPackets = (users: unknown): boolean =>
  Array.isArray(users) && users.some((user) => isRecord(user) && user.packets !== undefined);

/** Packets need no noise, and with a channel a user needs no energy. Any other file must give them. */
export function demandedOf({ users, channel }: Fields): Field[] {
  return [...(anyPackets(users) ? [] : [NETWORK_FIELDS.receiverNoise]), ...(channel ? [] : [USER_FIELDS.energy])];
}

/** Checks the rules that join fields. */
export function checkRules(reading: Reading, given: Fields, read: Fields): void {
  const written = given.users as unknown[];
  const users = read.users as User[] | undefined;
  const hasPackets = anyPackets(written);
  if (!Array.isArray(users) || users.length > LIMITS.users) return;
  const count = users.length;
  // The empty partner that makes a single link a pair has no packets, and no gain is given towards it.
  const isPadded = (): boolean => count === 2 && isRecord(users[1]) && isAbsent(users[1]);
  for (let k = 0; k < count; k++) {
    const user = written[k];
    if (!isRecord(user)) continue;
    checkUser(reading, user, users[k], k, count, given.channel !== undefined);
    const gains = user.partnerGains;
    if (isList(gains) && gains.length !== count && !(gains.length === 1 && isPadded())) {
      const remedy = "Give one gain for each user, in their order. The user's own is ignored.";
      complain(reading, `users[${k}].partnerGains`, `is ${quote(gains)}, but the users are ${count}. ${remedy}`);
    }
    if (hasPackets && user.packets === undefined && !(k === 1 && isPadded())) {
      complain(
        reading,
        `users[${k}].packets`,
        'is missing, but another user has packets. Give them to all users, or to none.',
      );
    }
  }
  if (hasPackets && typeof given.channel === 'string') {
    complain(
      reading,
      'channel',
      `is ${quote(given.channel)}, which sends at Shannon's rates and not in packets. Leave it out, and use the scheme "adaptive" for relaying.`,
    );
  } else if (hasPackets && given.scheme === 'cooperative' && given.channel === undefined) {
    complain(
      reading,
      'scheme',
      'is "cooperative", but packet radios cannot beamform. Use "adaptive", in which they relay for each other.',
    );
  }
  const { weights } = given;
  if (!isList(weights) || weights.length === 0) return;
  // A single link may keep the weight of its empty partner.
  if (weights.length !== count && !(count === 1 && weights.length === 2)) {
    complain(reading, 'weights', `is ${quote(weights)}, but must be a list of ${count}: one number for each user.`);
  } else if (Array.prototype.every.call(weights, (weight) => weight === 0)) {
    complain(reading, 'weights', `are ${count === 2 ? 'both' : 'all'} 0. Give at least one user a weight above 0.`);
  }
}

/** Checks the lengths of the series that were met, and returns the number of slots. */
export function checkLengths(reading: Reading, slots: unknown): number {
  const { series } = reading;
  if (typeof slots === 'number' && series.every(({ length = slots }) => length >= slots)) return slots;
  // The durations are read first, but a user's series is the better one to compare with.
  const lengths = [
    ...series.filter(({ path }) => path !== 'durations'),
    ...series.filter(({ path }) => path === 'durations'),
  ].flatMap(({ path, length }) => (length === undefined ? [] : [{ path, length }]));
  if (lengths.length === 0) {
    if (reading.problems.length === 0)
      complain(reading, 'slots', 'is missing, and no series has a length of its own. Give the number of slots.');
    return 0;
  }
  const [first] = lengths;
  const shortest = Math.min(...lengths.map(({ length }) => length));
  for (const { path, length } of lengths) {
    const has = `has ${length} ${length === 1 ? 'slot' : 'slots'}`;
    if (slots === undefined && length !== first.length) {
      const remedy = `Give them one length, or set "slots": ${shortest} to use the first ${shortest}.`;
      complain(reading, path, `${has}, ${first.path} has ${first.length}. ${remedy}`);
    } else if (typeof slots === 'number' && length < slots && slots <= LIMITS.slots) {
      complain(reading, path, `${has}, but slots is ${slots}. Lengthen it, or lower "slots" to ${shortest}.`);
    }
  }
  return first.length;
}
