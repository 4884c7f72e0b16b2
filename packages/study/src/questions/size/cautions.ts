// What a size rests on that a real node would not give. Each sentence names the field that mends it.
import { presentUsers, replay, total, type FieldDescription, type Network, type NetworkSchedule } from '@coopmac/model';
import { initialEnergyOf, isInUse, RADIO_FIELDS, USER_FIELDS } from '@coopmac/model/internal';
import { lengthOf } from '@coopmac/region';

/** Seconds. A scenario that lasts so long is about a node, and not about a few slots of a paper's model. */
const LONG = 3600;
/** A fall of the charge counts where it paid for this share of what was drawn. */
const DRAINED = 1e-3;
/** What a channel of the user's own reads in its own way. */
const READ_BY_CHANNEL = ['receiverGain', 'partnerGain', 'bandwidth', 'peakPower', 'parameters'];

/** Whether the scenario describes hardware, rather than ideal radios for a moment. */
const isHardware = (network: Network): boolean =>
  lengthOf(network) >= LONG ||
  network.users.some((user) =>
    RADIO_FIELDS.some(
      (name) => ['Radio', 'Battery'].includes(USER_FIELDS[name].group ?? '') && isInUse(USER_FIELDS[name], user[name]),
    ),
  );

/** Such as ` of users 1 and 3`, or nothing where it is all of them. */
function ofUsers(some: readonly number[], all: readonly number[]): string {
  if (some.length === all.length) return '';
  const numbers = some.map((user) => user + 1);
  return numbers.length === 1
    ? ` of user ${numbers[0]}`
    : ` of users ${numbers.slice(0, -1).join(', ')} and ${numbers.at(-1)}`;
}

function drainers(network: Network, schedule: NetworkSchedule): number[] {
  if (!network.users.some(initialEnergyOf)) return [];
  return replay(network, schedule).users.flatMap(({ energy, battery }, user) => {
    // A floor holds before the last slot's leak.
    const fall = energy.initial - energy.left - (battery.leaked.at(-1) ?? 0);
    return fall > DRAINED * total(battery.drawn) && fall > 1e-6 * energy.initial && total(battery.drawn) > 0
      ? [user]
      : [];
  });
}

/**
 * The warnings for a value of the field `name` that was found to be enough.
 *
 * @param given - The network as it was asked about.
 * @param sized - The same with that value, for which `schedule` is.
 */
export function cautionsOf(given: Network, name: string, sized: Network, schedule: NetworkSchedule): string[] {
  const { users, channel } = given;
  const all = presentUsers(given);
  const isReal = isHardware(given);
  const draining = name.startsWith('initial') ? [] : drainers(sized, schedule);
  const sleepless = isReal ? all.filter((user) => users[user].sleepPower === undefined) : [];
  const remedy = draining.some((user) => users[user].initialEnergy)
    ? 'give initialCharge in place of initialEnergy, and the same share as finalCharge'
    : 'set finalCharge to the same share as initialCharge';
  return [
    draining.length > 0 &&
      `This size drains the initial charge${ofUsers(draining, all)}, so the node could not go on like this. For one that lasts, ${remedy}.`,
    sleepless.length > 0 &&
      `This size takes the sleep${ofUsers(sleepless, all)} to be free, though it is most of many a node's budget. Give sleepPower, or 0 if that is meant.`,
    isReal &&
      !users[0].packets &&
      typeof channel !== 'object' &&
      "This size rests on Shannon's rates, at which even the faintest signal delivers bits. A real chip needs far more energy: give its packets.",
  ].filter((warning) => warning !== false);
}

/** A proof that less is too little needs an optimum that never falls, which only a channel's author can vouch for. */
export const channelCaution = ({ channel }: Network, { name, label }: FieldDescription): string[] =>
  typeof channel === 'object' && READ_BY_CHANNEL.includes(name)
    ? [`What is proven here holds only if your channel never does worse with more ${label}. A sweep of it would show.`]
    : [];
