import { total } from '../run/result.js';
import type { Network } from '../scenario/scenario.js';
import { quote } from '../wording.js';
import { legs } from './built-in/packets.js';
import type { Physics } from './physics.js';

const percent = (share: number): string => `${Number((100 * share).toPrecision(3))}%`;

function packetWarnings(network: Network, user: number): string[] {
  const { packets, data, dutyCycle = 1 } = network.users[user];
  if (!packets) return [];
  const relays = network.scheme === 'adaptive' ? [...network.users.keys()].filter((other) => other !== user) : [];
  const heard = [undefined, ...relays].flatMap((to) => legs(network, user, to)).map(({ packet }) => packet);
  const unheard = packets.filter((packet) => !heard.includes(packet));
  const warnings: string[] = [];
  if (unheard.length > 0) {
    const effect =
      heard.length === 0 ? 'so this user delivers nothing' : `so ${unheard.length > 1 ? 'they go' : 'it goes'} unused`;
    warnings.push(
      `Nobody hears the packet${unheard.length > 1 ? 's' : ''} ${unheard.map(({ name }) => quote(name)).join(', ')} of ` +
        `users[${user}] in any slot, ${effect}: gain · power is below the sensitivity. Check the gain, or raise the power.`,
    );
  }
  if (!data || heard.length === 0) return warnings;
  const perBit = Math.min(...heard.map(({ airtime, payload }) => airtime / payload));
  const needed = (total(data.slice(0, network.slots)) * perBit) / (network.slots * network.slotDuration);
  if (needed > dutyCycle * (1 + 1e-9)) {
    const limit =
      dutyCycle < 1 ? `its dutyCycle is ${percent(dutyCycle)}. Raise that,` : 'there is no more. Use a faster packet,';
    warnings.push(
      `users[${user}] cannot deliver all its data: even its fastest packet would be on air for ${percent(needed)} of the ` +
        `time, and ${limit} or send less.`,
    );
  }
  return warnings;
}

/** What a user should know of a channel before trusting an answer. */
export function channelWarnings({ network, name, modes, handsOn }: Physics): string[] {
  const warnings = network.users.flatMap((_, user) => packetWarnings(network, user));
  if (handsOn && network.weights.some((weight) => weight !== network.weights[0])) {
    warnings.push(
      `The channel ${quote(name)} hands bits on, and they count at the weight of the user that delivers them, not of the ` +
        'one that they came from. Give equal weights, unless that is what you mean.',
    );
  }
  const searched = modes.find(({ proves }) => !proves);
  if (searched) {
    warnings.push(
      `The mode ${quote(searched.name)} is searched and not concave, so the schedule is feasible, but nothing is proven ` +
        'about the optimum. Give the mode a best, or "concave: true" where that holds.',
    );
  }
  return warnings;
}
