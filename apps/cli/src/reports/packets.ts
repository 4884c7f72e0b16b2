// What an engineer asks of a node: its packets, and how low its battery gets.
import {
  countPackets,
  lowestCharge,
  presentUsers,
  type Network,
  type NetworkReplay,
  type NetworkSchedule,
  type PacketRoute,
  type UserPackets,
} from '@coopmac/model';
import { hasDutyCycle, mustSurvive } from '@coopmac/model/internal';
import type { Calendar } from './dates.js';
import { formatNumber, formatQuantity, formatSeconds, formatShare } from './format.js';
import { NEGLIGIBLE } from './ledger.js';
import { styled, textTable, wideTable } from './text.js';

/** The optimum may send a fraction of a packet. */
export const formatPackets = (count: number): string =>
  formatNumber(Number(count < 1 ? count.toPrecision(2) : count.toFixed(1)));

const formatJoules = (joules: number | null): string => (joules === null ? '-' : formatQuantity(joules, 'J'));

function routesTable(routes: readonly PacketRoute[]): string {
  const hasRelay = routes.some(({ relay }) => relay);
  const via = ({ relay }: PacketRoute): string => (relay ? `user ${relay.user + 1} at ${relay.packet}` : 'direct');
  return textTable([
    ['Packets', 'sent at', ...(hasRelay ? ['relayed by'] : []), 'delivered', 'airtime', 'energy each'],
    ...routes.map((route) => [
      `user ${route.user + 1}`,
      route.packet,
      ...(hasRelay ? [via(route)] : []),
      formatPackets(route.delivered),
      formatSeconds(route.airtime),
      formatJoules(route.delivered > 0 ? route.joules / route.delivered : null),
    ]),
  ]);
}

/** How many packets went by each setting and relay, and each user's airtime and joules for a packet. */
export function packetTables(network: Network, schedule: NetworkSchedule): string {
  const { routes, users } = countPackets(network, schedule);
  const used = routes.filter(({ user, sent }) => sent > NEGLIGIBLE * Math.max(1, users[user].delivered));
  if (used.length === 0) return 'No packet is sent.';
  const present = presentUsers(network);
  const row = (label: string, cell: (counted: UserPackets, user: number) => string): string[] => [
    label,
    ...present.map((user) => cell(users[user], user)),
  ];
  const isLimited = network.users.some(hasDutyCycle);
  const ofUsers = wideTable([
    row('', (_, user) => `user ${user + 1}`),
    row('Packets delivered', ({ delivered }) => formatPackets(delivered)),
    ...(used.some(({ relay }) => relay)
      ? [row('Forwarded for others', ({ forwarded }) => formatPackets(forwarded < NEGLIGIBLE ? 0 : forwarded))]
      : []),
    row('Airtime', ({ airtime }) => formatSeconds(airtime)),
    row('  of the time', ({ airtime }) => formatShare(airtime / (network.slots * network.slotDuration))),
    row('  of its busiest slot', ({ busiest }) => formatShare(busiest)),
    ...(isLimited ? [row('  allowed', (_, user) => formatShare(network.users[user].dutyCycle ?? 1))] : []),
    row('Energy for each delivered', ({ joulesEach }) => formatJoules(joulesEach)),
  ]);
  const note = "A user's energy for each packet is all that it draws: also asleep, and for the packets of others.";
  return [routesTable(used), ofUsers, styled('dim', note)].join('\n\n');
}

/** For each node that must stay alive, such as `Lowest charge: 12.0% (2.430 J) on 4 Jan at 08:00, …`. */
export function chargeSentences(network: Network, replayed: NetworkReplay, calendar?: Calendar): string {
  const present = presentUsers(network);
  const sentences = present.flatMap((user) => {
    const { reserve, packets } = network.users[user];
    if (!mustSurvive(network.users[user]) && !packets) return [];
    const { slot, joules, share } = lowestCharge(network, replayed, user);
    const shown = formatQuantity(share !== null && share < NEGLIGIBLE ? 0 : joules, 'J');
    const amount = share === null ? shown : `${formatShare(share < NEGLIGIBLE ? 0 : share)} (${shown})`;
    const when = `at the end of slot ${formatNumber(slot + 1)}${calendar ? `, on ${calendar(slot)}` : ''}`;
    const owner = present.length > 1 ? ` of user ${user + 1}` : '';
    return `Lowest charge${owner}: ${amount}, ${when}.${reserve ? ` The reserve is ${formatShare(reserve)}.` : ''}`;
  });
  return sentences.join('\n');
}
