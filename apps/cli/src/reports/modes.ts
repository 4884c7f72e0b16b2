import { presentUsers, total, type Mode, type Network, type NetworkReplay } from '@coopmac/model';
import { physicsOf, type PricedMode } from '@coopmac/model/internal';
import { formatCount, formatSeconds, formatShare } from './format.js';
import { textTable } from './text.js';

/** A smaller share of the time awake is the solver's rounding. */
const NEGLIGIBLE = 1e-6;

const NAMES = { cooperative: 'cooperative', independent: 'independent', first: 'user 1 alone', second: 'user 2 alone' };

/** What a report calls each mode. A single link has nobody to tell its modes apart by. */
export const modeNames = (scenario: Network): Record<Mode, string> =>
  presentUsers(scenario).length > 1 ? NAMES : { ...NAMES, independent: 'sending', first: 'sending' };

/** Such as `Time: 29.6% cooperative, 70.4% asleep.` */
export function timeInModes(scenario: Network, { asleep, ...awake }: NetworkReplay['seconds']): string {
  const names = modeNames(scenario);
  const busy = total(Object.values(awake));
  const times = new Map<string, number>();
  for (const [mode, seconds] of Object.entries(awake) as [Mode, number][]) {
    if (seconds > NEGLIGIBLE * busy) times.set(names[mode], (times.get(names[mode]) ?? 0) + seconds);
  }
  if (asleep > NEGLIGIBLE * busy) times.set('asleep', asleep);
  return `Time: ${Array.from(times, ([name, seconds]) => `${formatShare(seconds / (busy + asleep))} ${name}`).join(', ')}.`;
}

/** Modes that {@link modesTable} lists one by one. */
const MOST_MODES = 16;

/** Users by their numbers, with a run of three or more as `2-5`. */
function numbered(users: readonly number[]): string {
  const sorted = [...new Set(users)].sort((a, b) => a - b);
  const isInside = (at: number): boolean => sorted[at - 1] === sorted[at] - 1 && sorted[at + 1] === sorted[at] + 1;
  const text = sorted.map((user, at) => (isInside(at) ? '-' : user + 1)).join(', ');
  return text.replace(/(, -)+, /g, '-') || '-';
}

function destinationsOf({ streams }: PricedMode): string {
  const queues = streams.flatMap(({ to }) => to ?? []);
  const toUsers = queues.length > 0 && `user${new Set(queues).size > 1 ? 's' : ''} ${numbered(queues)}`;
  return [toUsers, queues.length < streams.length && 'receiver'].filter(Boolean).join(', ') || '-';
}

/** Who sent with whom, and for how long: the longest first. */
export function modesTable(network: Network, seconds: NetworkReplay['seconds']): string {
  const whole = total(Object.values(seconds));
  const least = NEGLIGIBLE * (whole - seconds.asleep);
  const used = physicsOf(network)
    .modes.filter(({ name }) => Object.hasOwn(seconds, name) && seconds[name] > least)
    .sort((a, b) => seconds[b.name] - seconds[a.name]);
  const rest = used.length > MOST_MODES + 1 ? used.splice(MOST_MODES) : [];
  const row = (label: string, time: number, who = ['', '', '']): string[] => [
    label,
    ...who,
    formatSeconds(time),
    formatShare(time / whole),
  ];
  return textTable([
    ['Mode', 'sending', 'listening', 'to', 'time', 'share'],
    ...used.map((mode) =>
      row(mode.name, seconds[mode.name], [numbered(mode.senders), numbered(mode.listeners), destinationsOf(mode)]),
    ),
    ...(rest.length > 0
      ? [row(formatCount(rest.length, 'other mode'), total(rest.map(({ name }) => seconds[name])))]
      : []),
    ...(seconds.asleep > least ? [row('asleep', seconds.asleep)] : []),
  ]);
}
