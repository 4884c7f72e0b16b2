import { wakingPower } from '../radio/modes.js';
import { poweredSlots } from '../radio/supply.js';
import { shown } from '../wording.js';
import { asScenario, isPairwise } from './pair.js';
import { durationAt, TIME_TOLERANCE, type Network } from './scenario.js';
import { longestSeries, meanDuration } from './series.js';

const inSeconds = (seconds: number): string => `${shown(seconds)} s`;

function durationWarning({ durations, slotDuration, ignoredSlotDuration, slots }: Network): string | undefined {
  if (!durations) return undefined;
  const mean = meanDuration(durations.length > slots ? durations.slice(0, slots) : durations);
  const given = [slotDuration, ignoredSlotDuration ?? mean].find(
    (seconds) => Math.abs(seconds - mean) > TIME_TOLERANCE * mean,
  );
  if (given === undefined) return undefined;
  return (
    `slotDuration is ${inSeconds(given)}, but the mean of durations is ${inSeconds(mean)}. ` +
    'The durations count. Give only one of the two.'
  );
}

function lengthWarning(network: Network): string | undefined {
  const { slots } = network;
  const longest = longestSeries(network);
  if (longest <= slots) return undefined;
  return `slots is ${slots}, so only the first ${slots} of a series of ${longest} entries count. Raise slots to use more.`;
}

function deadlineWarning(scenario: Network, user: number): string | undefined {
  const { deadline, data } = scenario.users[user];
  if (deadline === undefined || !data) return undefined;
  let tooLong = 0;
  for (let slot = 0; slot < scenario.slots; slot++) {
    if (data[slot] > 0 && durationAt(scenario, slot) > deadline * (1 + TIME_TOLERANCE)) tooLong++;
  }
  if (tooLong === 0) return undefined;
  return (
    `users[${user}].deadline is ${inSeconds(deadline)}, shorter than ${tooLong === 1 ? 'a slot' : `${tooLong} slots`} ` +
    'in which data arrives, so all of that data is lost. Use shorter slots or a longer deadline.'
  );
}

function silenceWarning(network: Network): string | undefined {
  if (network.scheme !== 'cooperative' || !isPairwise(network)) return undefined;
  const scenario = asScenario(network);
  const costly = [0, 1].filter((user) => wakingPower(scenario.users[user], 'cooperative') > 0);
  if (costly.length === 0) return undefined;
  const powered = poweredSlots(scenario);
  if (powered[0].some((_, slot) => costly.every((user) => powered[user][slot] === 1))) return undefined;
  const starved = costly.find((user) => !powered[user].includes(1));
  const cause =
    starved === undefined
      ? 'they never have energy in the same slot'
      : `user ${starved + 1} never has the energy to wake`;
  return (
    `Nothing can be sent: the cooperative scheme needs both users awake, and ${cause}. ` +
    'The scheme "adaptive" lets one user send alone.'
  );
}

/** What is valid in a scenario but probably not meant, in whole sentences. `startRun` puts these in each result. */
export function scenarioWarnings(scenario: Network): string[] {
  return [
    durationWarning(scenario),
    lengthWarning(scenario),
    ...scenario.users.map((_, user) => deadlineWarning(scenario, user)),
    silenceWarning(scenario),
  ].filter((warning) => warning !== undefined);
}
