import {
  durationAt,
  presentUsers,
  total,
  type Mode,
  type Network,
  type NetworkReplay,
  type NetworkSchedule,
} from '@coopmac/model';
import { isChannelPhase, physicsOf, type PricedMode } from '@coopmac/model/internal';
import { formatSeconds, formatShare } from './format.js';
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

/** Rows that {@link modesTable} lists one by one. */
const MOST_ROWS = 16;

/** A user with less than this share of the strongest one's power does not count as sending. */
const SILENT = 1e-6;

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

/** The users that send in a mode at some setting, and for how long. */
interface Company {
  readonly mode: PricedMode;
  readonly senders: readonly number[];
  seconds: number;
}

/** A mode that all users may send in is often used by few at a time, and those are who count. */
function companiesOf(network: Network, { phases = [] }: NetworkSchedule): Company[] {
  const modes = new Map(physicsOf(network).modes.map((mode) => [mode.name, mode]));
  const companies = new Map<string, Company>();
  for (const { mode: name, share, setting } of phases.filter(isChannelPhase)) {
    const mode = modes.get(name);
    for (let slot = 0; mode && slot < network.slots; slot++) {
      if (!(share[slot] > 0)) continue;
      const { powers } = mode.at(slot, [...setting[slot]]);
      const least = SILENT * Math.max(...powers);
      const senders = mode.isFixed ? mode.senders : mode.senders.filter((user) => powers[user] > least);
      const key = `${String(senders)} ${name}`;
      const company = companies.get(key) ?? { mode, senders, seconds: 0 };
      company.seconds += share[slot] * durationAt(network, slot);
      companies.set(key, company);
    }
  }
  return [...companies.values()].sort((a, b) => b.seconds - a.seconds);
}

/** Who sent with whom, and for how long: the longest first. */
export function modesTable(network: Network, schedule: NetworkSchedule, seconds: NetworkReplay['seconds']): string {
  const whole = total(Object.values(seconds));
  const least = NEGLIGIBLE * (whole - seconds.asleep);
  const used = companiesOf(network, schedule).filter((company) => company.seconds > least);
  const rest = used.length > MOST_ROWS + 1 ? used.splice(MOST_ROWS) : [];
  const row = (label: string, time: number, who = ['', '', '']): string[] => [
    label,
    ...who,
    formatSeconds(time),
    formatShare(time / whole),
  ];
  return textTable([
    ['Mode', 'sending', 'listening', 'to', 'time', 'share'],
    ...used.map(({ mode, senders, seconds }) =>
      row(mode.name, seconds, [numbered(senders), numbered(mode.listeners), destinationsOf(mode)]),
    ),
    ...(rest.length > 0 ? [row(`${rest.length} others`, total(rest.map((company) => company.seconds)))] : []),
    ...(seconds.asleep > least ? [row('asleep', seconds.asleep)] : []),
  ]);
}
