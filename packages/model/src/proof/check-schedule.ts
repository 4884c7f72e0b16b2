import { isChannelPhase } from '../channel/flows.js';
import { refuse, type Problem } from '../errors.js';
import { MODES } from '../radio/modes.js';
import type { ChannelPhase, NetworkSchedule, Phase, Transmission, UserSchedule } from '../run/result.js';
import type { Network } from '../scenario/scenario.js';
import { quote } from '../wording.js';
import { Judge } from './judge.js';

/** The series that every user has, in a schedule and in each phase of two users. */
export const TRANSMITTED = ['bits', 'ownPower', 'commonPower'] as const;

const REMEDY = 'Give the schedule that was made for this scenario.';
const MOST_NAMES = 8;

type Loose<T> = Partial<T> | null | undefined;

const hasSettings = (phase: unknown): boolean =>
  typeof phase === 'object' && phase !== null && isChannelPhase(phase as Phase);

/** The phases of a schedule that is judged by its channel's modes, or `undefined` for the form of two users. */
export function channelPhasesOf({ pair }: Judge, { phases }: NetworkSchedule): readonly ChannelPhase[] | undefined {
  return !pair || (Array.isArray(phases) && phases.some(hasSettings)) ? ((phases ?? []) as ChannelPhase[]) : undefined;
}

const isSilent = (part: Loose<Transmission>): boolean =>
  TRANSMITTED.every((name) => !Array.from(part?.[name] ?? []).some(Boolean));

/** A single link may come with or without its empty partner. Returns the schedule with as many users as the judge has. */
function withPartnerAsNeeded({ given, network }: Judge, schedule: NetworkSchedule): NetworkSchedule {
  const users = (schedule as Loose<NetworkSchedule>)?.users;
  if (given.users.length > 1 || !users || users.length === network.users.length) return schedule;
  if (users.length === 2 && isSilent(users[1])) return { ...schedule, users: users.slice(0, 1) };
  const none = new Float64Array(network.slots);
  return users.length === 1
    ? { ...schedule, users: [users[0], { bits: none, ownPower: none, commonPower: none }] }
    : schedule;
}

/** {@link checkSchedule} for a judge. Returns the schedule in the judge's shape. */
export function admit(judge: Judge, offered: NetworkSchedule): NetworkSchedule {
  const schedule = withPartnerAsNeeded(judge, offered);
  const { slots, users: radios } = judge.network;
  const { users, phases } = (schedule as Loose<NetworkSchedule>) ?? {};
  const problems: Problem[] = [];
  const complain = (path: string, rest: string): number => problems.push({ path, message: `${path} ${rest}` });
  const checkLength = (path: string, series: Loose<ArrayLike<unknown>>): void => {
    const found = series?.length === undefined ? 'is missing' : `has ${series.length} slots`;
    if (series?.length !== slots) complain(path, `${found}, the scenario has ${slots} slots. ${REMEDY}`);
  };
  const checkUsers = (owner: string, parts: readonly Loose<UserSchedule>[] | undefined, areNeeded: boolean): void => {
    for (let user = 0; user < radios.length; user++) {
      for (const name of [...TRANSMITTED, 'passedEnergy'] as const) {
        const series = parts?.[user]?.[name];
        const isFine = series ? series.length === slots : !areNeeded || name === 'passedEnergy';
        if (!isFine) checkLength(`${owner}users[${user}].${name}`, series);
      }
    }
  };
  const byChannel = channelPhasesOf(judge, { users: [], phases }) !== undefined;
  if ((users?.length ?? 0) > radios.length || (byChannel && users?.filter(Boolean).length !== radios.length)) {
    complain(
      'users',
      `has ${users?.length ?? 0} entries, the scenario has ${judge.given.users.length} users. ${REMEDY}`,
    );
  }
  checkUsers('', users, !byChannel);
  if (Array.isArray(phases)) {
    const names: readonly string[] = byChannel ? judge.physics.modes.map(({ name }) => name) : MODES;
    phases.forEach((phase: Loose<Omit<Phase, 'mode'> & ChannelPhase>, at) => {
      if (!phase?.mode || !names.includes(phase.mode)) {
        const known =
          names.slice(0, MOST_NAMES).map(quote).join(' or ') + (names.length > MOST_NAMES ? ', and so on' : '');
        const source = byChannel ? ', or give the channel and scheme that the schedule was made for' : '';
        complain(`phases[${at}].mode`, `is ${quote(phase?.mode)}. Use ${known}${source}.`);
      }
      checkLength(`phases[${at}].share`, phase?.share);
      if (byChannel) checkLength(`phases[${at}].setting`, phase?.setting);
      else checkUsers(`phases[${at}].`, phase?.users, true);
    });
  } else if (phases) complain('phases', `is ${quote(phases)}. Give a list with one entry for each mode.`);
  refuse(problems);
  return schedule;
}

/** Throws an `InputError` unless the schedule has every series, at the network's length, and known modes. */
export function checkSchedule(network: Network, schedule: NetworkSchedule): void {
  admit(new Judge(network), schedule);
}
