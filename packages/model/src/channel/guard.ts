// Holds a user's own channel to its contract, so that a fault is named where it happens and never reaches a proof.
import { InputError } from '../errors.js';
import type { Network } from '../scenario/scenario.js';
import { isList, quote, shown } from '../wording.js';
import type { Channel, ChannelMode, ModeOutcome } from './channel.js';

/** A fault of a user's own channel. What the channel threw is its `cause`. */
export class ChannelError extends InputError {
  /** `mode` is the name of the mode at fault, where there is one. */
  constructor(
    readonly channel: string,
    readonly mode: string | undefined,
    fault: string,
    options?: ErrorOptions,
  ) {
    const subject = mode === undefined ? 'The channel' : `The mode ${quote(mode)} of the channel`;
    super([{ path: 'channel', message: `${subject} ${quote(channel)} ${fault}` }], options);
  }
}

/** Numbers as a message shows them. */
export const listed = (values: readonly number[]): string => `[${values.map(shown).join(', ')}]`;

export const isAmount = (value: unknown): boolean => typeof value === 'number' && value >= 0 && value < Infinity;

/** What is wrong with a list of numbers, as the end of a sentence. `each` is what it has one entry for. */
function listFault(values: unknown, length: number | undefined, each: string, signed = false): string | undefined {
  if (values instanceof Promise) return 'as a promise. A channel must not be async';
  if (!isList(values))
    return `that ${values === undefined ? 'are missing' : `are ${quote(values)}`}. Give a list of numbers`;
  if (length !== undefined && values.length !== length) {
    return `of length ${values.length}. Give one for each ${each}, which is ${length}`;
  }
  for (let at = 0; at < values.length; at++) {
    if (signed ? Number.isFinite(values[at]) : isAmount(values[at])) continue;
    return `with ${quote(values[at])} at index ${at}. They must be finite${signed ? '' : ' and not negative'}`;
  }
  return undefined;
}

function attempt<T>(channel: string, mode: string | undefined, place: () => string, call: () => T): T {
  try {
    return call();
  } catch (cause) {
    const message = cause instanceof Error ? cause.message : String(cause);
    throw new ChannelError(channel, mode, `threw ${place()}: ${message}`, { cause });
  }
}

function shapeFault(mode: ChannelMode, count: number): string | undefined {
  const { senders, listeners = [], streams, airtime, range } = mode as Partial<ChannelMode>;
  if (typeof mode.at !== 'function') return 'has no function at(slot, setting). Add it.';
  for (const [name, list] of Object.entries({ senders, listeners, streams })) {
    if (!Array.isArray(list)) return `has ${quote(list)} for its ${name}. Give a list.`;
  }
  const ends = (streams as (Partial<ChannelMode['streams'][0]> | null)[]).flatMap((stream) =>
    stream?.to === undefined ? [stream?.from] : [stream.from, stream.to],
  );
  for (const user of [...mode.senders, ...listeners, ...ends]) {
    if (user !== undefined && Number.isInteger(user) && user >= 0 && user < count) continue;
    const there = count === 1 ? 'there is only user 0' : `there are ${count}, from 0 to ${count - 1}`;
    return `names the user ${quote(user)}, but ${there}. Users are counted from 0, and a stream is { from, to }.`;
  }
  if (mode.streams.some(({ from, to }) => from === to)) return 'has a stream into its own queue. Leave out its "to".';
  const ofAirtime = airtime && listFault(airtime, count, 'user');
  if (ofAirtime) return `has airtimes ${ofAirtime}.`;
  if (range === undefined) return mode.atMost && !mode.best ? 'has atMost without best. Add best.' : undefined;
  const isLimits = (limits: unknown): boolean =>
    Array.isArray(limits) && !listFault(limits, 2, '') && limits[0] <= limits[1];
  if (Array.isArray(range) && (range.length === 1 || range.length === 2) && range.every(isLimits)) return undefined;
  return 'has a range that cannot be searched. Give [[low, high]] or two such pairs: finite, and none negative.';
}

/** The mode, with every answer checked. */
function guarded(channel: string, mode: ChannelMode, count: number): ChannelMode {
  const { name, senders, listeners, streams, airtime, range, concave } = mode;
  const priced = (member: string, slot: number, worth: number[], price: number[]) => (): string =>
    `in ${member}(${slot}, ${listed(worth)}, ${listed(price)})`;
  const at = (slot: number, setting: number[]): ModeOutcome => {
    const place = (): string => `in at(${slot}, ${listed(setting)})`;
    const outcome = attempt(channel, name, place, () => mode.at(slot, [...setting])) as
      Partial<ModeOutcome> | undefined;
    const { rates, powers, draws } = outcome ?? {};
    const faults = {
      rates: listFault(outcome instanceof Promise ? outcome : rates, streams.length, 'stream'),
      powers: listFault(powers, count, 'user'),
      draws: draws === undefined ? undefined : listFault(draws, count, 'user', true),
    };
    if (rates && powers && !(faults.rates ?? faults.powers ?? faults.draws)) {
      // The mode may reuse its lists.
      return { rates: [...rates], powers: [...powers], draws: draws && [...draws] };
    }
    const [what, fault] = Object.entries(faults).find((entry) => entry[1]) ?? [];
    const hint = mode.best || range ? '' : ' A mode that has a setting needs best or range.';
    throw new ChannelError(channel, name, `returned, ${place()}, ${what ?? ''} ${fault ?? ''}.${hint}`);
  };
  const best = (slot: number, worth: number[], price: number[]): number[] => {
    const place = priced('best', slot, worth, price);
    const setting = attempt(channel, name, place, () => mode.best?.(slot, [...worth], [...price]));
    const fault = listFault(setting, undefined, '');
    if (setting && !fault) return [...setting];
    throw new ChannelError(channel, name, `returned, ${place()}, numbers ${fault ?? ''}.`);
  };
  const atMost = (slot: number, worth: number[], price: number[]): number => {
    const place = priced('atMost', slot, worth, price);
    const value = attempt(channel, name, place, () => mode.atMost?.(slot, [...worth], [...price]));
    if (typeof value === 'number' && !Number.isNaN(value)) return value;
    throw new ChannelError(channel, name, `returned ${quote(value)} ${place()}. It must be a number.`);
  };
  const searched = mode.best ? { best, ...(mode.atMost && { atMost }) } : { range, concave };
  return { name, senders, listeners, streams, airtime, at, ...searched };
}

/** The modes of a user's own channel. Throws a {@link ChannelError} now or in any later call that breaks the contract. */
export function guardedModes(channel: Channel, network: Network): ChannelMode[] {
  const { name, modes: method } = channel as Partial<Channel>;
  if (typeof name !== 'string' || typeof method !== 'function') {
    const fault = 'is not a channel. Give an object with a name and a function modes(network).';
    throw new ChannelError(typeof name === 'string' ? name : 'unnamed', undefined, fault);
  }
  const modes: unknown = attempt(
    name,
    undefined,
    () => 'in modes(network)',
    () => channel.modes(network),
  );
  if (!Array.isArray(modes) || modes.length === 0) {
    throw new ChannelError(name, undefined, `returned ${quote(modes)} from modes(network). Give a list of modes.`);
  }
  const names = new Set(['asleep']);
  return modes.map((mode: ChannelMode | null | undefined, index) => {
    if (typeof mode?.name !== 'string')
      throw new ChannelError(name, undefined, `has no name for mode ${index}. Add one.`);
    const fault = names.has(mode.name) ? 'has a name that is taken. Give each mode its own.' : undefined;
    const anyFault = fault ?? shapeFault(mode, network.users.length);
    if (anyFault) throw new ChannelError(name, mode.name, anyFault);
    names.add(mode.name);
    return guarded(name, mode, network.users.length);
  });
}
