// A user's own channel, such that each of its faults names a file and a line: also a wrong answer, and none at all.
import { realpathSync } from 'node:fs';
import { InputError, quote, type Channel, type ChannelMode, type Network } from '@coopmac/model';
import { explainWith } from '../errors.js';
import { placeOf, placeText, placing, type Method } from './blame.js';
import { placeOfField, placeOfFunction } from './locate.js';
import { patience, startWatching } from './watchdog.js';

const METHODS = ['at', 'best', 'atMost'] as const;

/** A mode as it came, which may be anything. */
type Given = Partial<Record<keyof ChannelMode, unknown>> | null | undefined;

/** The member of a mode that a message of the model blames. */
function memberBlamed(message: string, mode: NonNullable<Given>): keyof ChannelMode {
  const stranger = /names the user (\S+),/.exec(message)?.[1];
  const holds = (list: unknown): boolean => Array.isArray(list) && list.some((user) => quote(user) === stranger);
  if (stranger) return holds(mode.senders) ? 'senders' : holds(mode.listeners) ? 'listeners' : 'streams';
  const named =
    /in (at|best|atMost)\(|for its (senders|listeners|streams)|has (?:an? )?(name|range|airtime|stream)/.exec(message);
  const member = named
    ?.slice(1)
    .find(Boolean)
    ?.replace(/^stream$/, 'streams') as keyof ChannelMode | undefined;
  return member ?? (message.includes('draws') ? 'at' : mode.best ? 'best' : 'range');
}

/** Adds the place to a line that blames the channel and has none. */
function placed(line: string, channel: Channel, modes: readonly Given[], anchor: unknown): string {
  const subject = `channel ${quote(channel.name)}`;
  if (/\(at .*:\d+\)$/.test(line) || !(line.includes(`The ${subject} `) || line.includes(` of the ${subject} `)))
    return line;
  const mode = modes.find((each) => line.includes(`The mode ${quote(each?.name)} of`));
  const member = mode && memberBlamed(line, mode);
  const own = member && placeOfFunction(mode[member]);
  const near = placeOfFunction(mode?.at) ?? placeOfFunction(anchor);
  const place = own ?? (near && member ? placeOfField(near, member) : near);
  return place ? `${line} (at ${placeText(place.path, place.line)})` : line;
}

/** `original` is the module's export, and `path` its file. */
export async function watchedChannel(original: Channel, path: string): Promise<Channel> {
  const module = realpathSync(path);
  const { name } = original;
  let modes: readonly Given[] = [];
  let current: { owner: { name?: unknown }; member: string; slot: unknown } | undefined;
  Error.stackTraceLimit = Math.max(Error.stackTraceLimit, 40);

  const count = await startWatching(() => {
    const { owner, member, slot } = current ?? {};
    const subject = owner === original ? 'The channel' : `The mode ${quote(owner?.name)} of the channel`;
    const call = owner === original ? 'modes(network)' : `${member}(${String(slot)}, …)`;
    const message =
      `${subject} ${quote(name)} has not returned from ${call} after ${patience()} s, and seems to loop for ever. ` +
      `If it only needs longer, set COOPMAC_PATIENCE to the seconds. (at ${placeOf(new Error(), module) ?? path})`;
    return new InputError([{ path: 'channel', message }]);
  });

  function watching(owner: { name?: unknown }, member: string, method: Method): Method {
    const call = placing(method, owner, original, module);
    return (...parameters) => {
      current = { owner, member, slot: parameters[0] };
      count[0]++;
      try {
        return call(...parameters);
      } finally {
        count[0]++;
      }
    };
  }

  /** What is no mode stays as it is, for the model to refuse. */
  function watchedMode(mode: Given): unknown {
    if (typeof mode !== 'object' || mode === null) return mode;
    const { name, senders, listeners, streams, airtime, range, concave } = mode;
    const methods = METHODS.map((member) => {
      const method = mode[member];
      return [member, typeof method === 'function' ? watching(mode, member, method as Method) : method] as const;
    });
    return { name, senders, listeners, streams, airtime, range, concave, ...Object.fromEntries(methods) };
  }

  const listModes = Reflect.get(original, 'modes') as Method;
  const watchedList = watching(original, 'modes', listModes);
  explainWith((line) => placed(line, original, modes, listModes));
  return {
    name,
    modes(network: Network) {
      const given = watchedList(network);
      modes = Array.isArray(given) ? given : [];
      return (Array.isArray(given) ? modes.map(watchedMode) : given) as ChannelMode[];
    },
  };
}
