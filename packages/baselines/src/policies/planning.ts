// A scenario begins with empty queues, so it cannot say that bits have been waiting. To keep their deadlines, the plan
// starts in the past: with silent slots in which those bits arrive, as long ago as they did.
import {
  gainAt,
  InputError,
  retention,
  total,
  type Gain,
  type Network,
  type NetworkSchedule,
  type User,
} from '@coopmac/model';
import type { NetworkSituation, Waiting } from '../policy.js';
import { charging } from './charging.js';
import type { Outlook } from './forecast.js';

/** The network that is planned, and the place of the present slot in it. */
export interface Planning {
  readonly network: Network;
  readonly present: number;
  /** Joules that a schedule of that network has a user pass in the past. They can only be passed now. */
  readonly overdue: (plan: NetworkSchedule, user: number) => number;
}

/** The slots of a plan. */
interface Timeline {
  /** Seconds of the present slot, and of each that is forecast. */
  readonly coming: readonly number[];
  /** Seconds from the start of each earlier slot to the present. */
  readonly ages: readonly number[];
  /** Each user's bits that would expire within the plan. The others may as well arrive now. */
  readonly urgent: readonly Waiting[][];
}

function timelineOf(now: NetworkSituation, known: Network, ahead: number): Timeline {
  const later = known.durations ? now.timetable(ahead) : new Array<number>(ahead).fill(known.slotDuration);
  const coming = [known.slotDuration, ...later];
  const span = total(coming);
  const urgent = known.users.map(({ deadline }, user) =>
    deadline === undefined ? [] : now.waiting(user).filter(({ age }) => age > 0 && age + span > deadline),
  );
  const ages = urgent.flat().map(({ age }) => age);
  if (ages.length === 0) return { coming, ages, urgent };
  // The last is the true slot before this one, so that a battery which is charged in it leaks as it did.
  const { durations, slotDuration } = now.history(2);
  return { coming, ages: [...new Set([...ages, durations?.[0] ?? slotDuration])].sort((a, b) => b - a), urgent };
}

function forecastOf(user: number, field: string, given: Gain | undefined, ahead: number): readonly number[] {
  const values = typeof given === 'number' ? new Array<number>(ahead).fill(given) : given;
  const isParameter = field.startsWith('parameters.');
  const fits = (value: number): boolean => Number.isFinite(value) && (isParameter || value >= 0);
  if (values?.length === ahead && values.every(fits)) return values;
  throw new InputError(
    isParameter
      ? `The forecast of ${field} must be ${ahead} finite numbers.`
      : `The forecast of ${field} for user ${user + 1} must be ${ahead} finite numbers, none negative.`,
  );
}

/** A series that is `before` in the past, or else as now. One that stays one number lets a solver merge slots. */
function continued(
  { ages, coming }: Timeline,
  user: number,
  field: string,
  series: Gain,
  outlook: Gain | undefined,
  before?: number,
): Gain {
  const present = gainAt(series, 0);
  const expected = outlook ?? present;
  if (expected === present && (ages.length === 0 || before === undefined)) return present;
  return [...ages.map(() => before ?? present), present, ...forecastOf(user, field, expected, coming.length - 1)];
}

/** A user's radio as it is planned, and the joules that its reserve leaks in so many seconds. */
interface Node {
  readonly radio: User;
  readonly upkeep: (seconds: number) => number;
}

/**
 * A user whose battery is only what lies above its reserve, since the slots of the past could not keep that. What the
 * reserve leaks counts as sleep, and the final charge holds only in a plan that reaches the end.
 */
function aboveReserve(user: User, reachesEnd: boolean): Node {
  const { reserve = 0, finalCharge = 0, battery, leakage = 0 } = user;
  const radio = { ...user, reserve: undefined, initialCharge: undefined, finalCharge: undefined };
  if (battery === undefined) return { radio, upkeep: () => 0 };
  const left = reachesEnd && finalCharge > reserve ? (finalCharge - reserve) / (1 - reserve) : undefined;
  return {
    radio: { ...radio, battery: battery * (1 - reserve), finalCharge: left },
    upkeep: (seconds) => reserve * battery * (1 - retention(leakage, seconds)),
  };
}

/** The joules that arrive, and the watts of sleep, in the slots that are forecast. Between them they pay the upkeep. */
function supplyOf(
  { coming }: Timeline,
  user: number,
  { radio, upkeep }: Node,
  outlook: Outlook,
): { harvests: number[]; sleep: number[] } {
  const ahead = coming.length - 1;
  const harvests = forecastOf(user, 'energy', outlook.energy, ahead);
  const sleep = forecastOf(user, 'sleepPower', outlook.sleepPower ?? gainAt(radio.sleepPower ?? 0, 0), ahead);
  // A harvest that is stored first makes up for the reserve's leak, before any of it can spill.
  const stored = radio.bypass ? 0 : (radio.storageEfficiency ?? 1);
  const refills = harvests.map((joules, slot) => Math.min(stored * joules, upkeep(coming[slot])));
  return {
    harvests: harvests.map((joules, slot) => Math.max(joules - (refills[slot] && refills[slot] / stored), 0)),
    sleep: sleep.map((watts, slot) => watts + (upkeep(coming[slot]) - refills[slot]) / coming[slot + 1]),
  };
}

/** The bits that arrive in each slot, so that `queue` wait in the present one. A backlogged user has no such series. */
function dataOf(
  { ages, coming, urgent }: Timeline,
  user: number,
  queue: number,
  outlook: Outlook,
): number[] | undefined {
  if (queue === Infinity) return undefined;
  const older = ages.map((age) => urgent[user].find((lot) => lot.age === age)?.bits ?? 0);
  return [
    ...older,
    Math.max(queue - total(older), 0),
    ...forecastOf(user, 'data', outlook.data ?? 0, coming.length - 1),
  ];
}

/** A user's gains, which are 0 in the past so that nothing is sent there. */
function gainsOf(
  timeline: Timeline,
  user: number,
  radio: User,
  outlook: Outlook,
): Pick<User, 'receiverGain' | 'partnerGain' | 'partnerGains'> {
  return {
    receiverGain: continued(timeline, user, 'receiverGain', radio.receiverGain, outlook.receiverGain, 0),
    partnerGain: continued(timeline, user, 'partnerGain', radio.partnerGain, outlook.partnerGain, 0),
    partnerGains: radio.partnerGains?.map((gain, to) =>
      continued(timeline, user, 'partnerGains', gain, outlook.partnerGains?.[to], 0),
    ),
  };
}

/** The present slot, `known`, with all that the users can draw, and then `ahead` slots as they are forecast. */
export function planningOf(
  now: NetworkSituation,
  known: Network,
  outlooks: readonly Outlook[],
  ahead: number,
): Planning {
  const timeline = timelineOf(now, known, ahead);
  const { ages, coming } = timeline;
  const nodes = known.users.map((user) => aboveReserve(user, ahead === now.slotsLeft - 1));
  const charged = nodes.map(({ radio }, user) => {
    const fresh = radio.bypass ? Math.min(now.fresh[user], now.battery[user]) : 0;
    return charging(radio, nodes.at(1 - user)?.radio, now.battery[user], fresh, ages);
  });
  const users = nodes.map((node, user): User => {
    const outlook = outlooks.at(user) ?? { energy: [] };
    const { harvests, sleep } = supplyOf(timeline, user, node, outlook);
    return {
      ...node.radio,
      initialEnergy: charged[user].initialEnergy,
      energy: [...charged[user].energy, ...harvests],
      data: dataOf(timeline, user, now.queue[user], outlook),
      // What the users can draw now is already less this slot's sleep.
      sleepPower: sleep.some(Boolean) ? [...ages.map(() => 0), 0, ...sleep] : undefined,
      ...gainsOf(timeline, user, node.radio, outlook),
    };
  });
  const parameters = Object.entries(known.parameters ?? {}).map(
    ([name, value]) =>
      [name, continued(timeline, 0, `parameters.${name}`, value, outlooks[0].parameters?.[name])] as const,
  );

  const durations = [...ages.map((age, slot) => age - (ages.at(slot + 1) ?? 0)), ...coming];
  const timing = durations.every((seconds) => seconds === known.slotDuration)
    ? { durations: undefined }
    : { durations, slotDuration: total(durations) / durations.length };
  return {
    network: {
      ...known,
      ...timing,
      ...(known.parameters && { parameters: Object.fromEntries(parameters) }),
      slots: durations.length,
      users,
    },
    present: ages.length,
    overdue: (plan, user) =>
      charged[user].kept * total(ages.map((_, slot) => plan.users[user].passedEnergy?.[slot] ?? 0)),
  };
}
