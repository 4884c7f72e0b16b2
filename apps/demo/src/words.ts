// The libraries name fields as a scenario file does. The page has labels in their place.
import { InputError, SCHEMES, type Network, type Scheme } from '@coopmac/model';
import { NETWORK_FIELDS, USER_FIELDS } from '@coopmac/model/internal';
import { hasPackets } from './users.js';

const FIELD_WORDS: Partial<Record<string, string>> = Object.fromEntries(
  Object.entries({ ...NETWORK_FIELDS, ...USER_FIELDS }).map(([name, { label }]) => [name, label]),
);

/** A field's name as it stands inside a sentence. */
export const fieldWords = (name: string): string => FIELD_WORDS[name] ?? name;

export const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

const POLICIES = ['spend-at-once', 'fixed-fraction', 'receding-horizon', 'drift-plus-penalty'];

/** Packet radios take turns, so all that they can choose is whether to relay. */
const PACKET_SCHEMES: readonly Scheme[] = ['independent', 'adaptive'];

/** The schemes that differ for these users. */
export const schemesOf = (network: Network): readonly Scheme[] => (hasPackets(network) ? PACKET_SCHEMES : SCHEMES);

/** A scheme or a policy as the page names it. Backlogged users may be under another scheme than the page's. */
export function rowName(network: Network, name: string, scheme?: string): string {
  if (name === 'backlogged' && scheme) return `${rowName(network, scheme)}, backlogged`;
  if (hasPackets(network) && name === 'adaptive') return 'Relay where it pays';
  if (hasPackets(network) && name === 'independent') return 'Direct';
  if (POLICIES.includes(name)) return `Policy: ${name.replaceAll('-', ' ')}`;
  return name === 'optimum' ? 'This optimum' : capitalized(name);
}

const conjunction = new Intl.ListFormat('en-GB');
export const listed = (items: Iterable<string>): string => conjunction.format(items);

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;

const FIELD_NAME = new RegExp(
  `"?\\b(${Object.keys(FIELD_WORDS)
    .filter((name) => /[A-Z]/.test(name))
    .join('|')})\\b"?`,
  'g',
);

/** A library's message about the scenario on the page, with `users[0].peakPower` as "User 1’s peak power". */
export function inPageWords(message: string): string {
  return message
    .replace(/users\[(\d+)\]\.(\w+)(?:\[(\d+)\])?/g, (_, user: string, name: string, slot?: string) => {
      if (name === 'packets' && slot) return `user ${Number(user) + 1}’s packet ${Number(slot) + 1}`;
      return `user ${Number(user) + 1}’s ${name}${slot ? ` in slot ${Number(slot) + 1}` : ''}`;
    })
    .replace(/users\[(\d+)\]/g, (_, user: string) => `user ${Number(user) + 1}`)
    .replace(/(packet \d+)(?:\.lora)?\.(\w+)/g, '$1, in its $2,')
    .replace(FIELD_NAME, (_, name: string) => fieldWords(name))
    .replace(/"(battery|adaptive|cooperative|packets|voltage|reserve|data)"/g, '$1')
    .replace(/^(?:user \d+|noise|slot|gain|weights|bandwidth|durations)\b(?![.\w])/, capitalized);
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Runs an edit. Returns why it was refused, or else `null`. */
export function refusalOf(attempt: () => void): string | null {
  try {
    attempt();
    return null;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return inPageWords(error.problems[0].message);
  }
}
