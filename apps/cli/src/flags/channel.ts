import { checkChannel, closestName, InputError, quote, SCHEMES, type Channel, type Network } from '@coopmac/model';
import { CHANNEL_NAMES } from '@coopmac/model/internal';
import { Option } from 'commander';
import { loadBareExport, looksLikePath } from './load-module.js';

/** The flag that chooses what a slot can do. */
export interface ChannelFlags {
  /** The name of a built-in channel, or the path of a module. */
  readonly channel?: string;
}

/** `--channel`. */
export const channelFlag = (): Option =>
  new Option('--channel <channel>', `${CHANNEL_NAMES.join(', ')}, or your module; sets the scheme aside`);

function refuse(choice: string, complaint: string): never {
  throw new InputError([{ path: '--channel', message: `--channel: ${quote(choice)} ${complaint}` }]);
}

async function loadChannel(path: string): Promise<Channel> {
  const channel = (await loadBareExport(path, '--channel')) as Partial<Channel> | null;
  if (typeof channel?.name === 'string' && typeof channel.modes === 'function') {
    return (await import('../plugins/channel.js')).watchedChannel(channel as Channel, path);
  }
  return refuse(path, 'does not export a channel. Write: export default { name, modes(network) { … } }.');
}

/** A command has one channel, however many lines it reads. */
let loaded: Promise<Channel> | undefined;

/** The channel that the flags name, as the field of a network holds it. */
export async function chooseChannel({ channel: choice }: ChannelFlags): Promise<Network['channel']> {
  if (choice === undefined) return undefined;
  if (looksLikePath(choice)) return (loaded ??= loadChannel(choice));
  const builtIn = CHANNEL_NAMES.find((name) => name === choice);
  if (builtIn) return builtIn;
  const closest = closestName(choice, CHANNEL_NAMES);
  const scheme = closestName(choice, SCHEMES);
  const hint = closest ? ` Did you mean ${closest}?` : scheme ? ` Did you mean --scheme ${scheme}?` : '';
  return refuse(
    choice,
    `is no built-in channel.${hint} Give ${CHANNEL_NAMES.join(', ')}, or the path of a module, such as ./mine.ts.`,
  );
}

/** Modes that are made in a loop share their fault. */
const FAULTS_SHOWN = 3;

let hasPassed = false;

/** Refuses a user's own channel that fails `checkChannel`. Once it has passed, only the proof goes on testing it. */
export function checkOwnChannel(network: Network): void {
  if (hasPassed || typeof network.channel !== 'object') return;
  const faults = checkChannel(network.channel, network);
  if (faults.length > 0)
    throw new InputError(faults.slice(0, FAULTS_SHOWN).map((message) => ({ path: 'channel', message })));
  hasPassed = true;
}

/** Code cannot be posted to a worker, so a user's own channel stays behind. */
export const forWorker = (network: Network): Network =>
  typeof network.channel === 'object' ? { ...network, channel: undefined } : network;

/** In a worker, the inverse of {@link forWorker}. */
export async function inWorker(flags: ChannelFlags): Promise<(network: Network) => Network> {
  const channel = await chooseChannel(flags);
  return (network) => (typeof channel === 'object' ? { ...network, channel } : network);
}
