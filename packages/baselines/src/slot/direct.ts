// The two commonest slots have their best in closed form, or nearly. A simulation of two users is so 3 to 20 times faster
// than by mixing points, and a test holds the two together.
import { bitsPerNat, durationAt, mapPair, receiverSnrPerWatt, wakingPower, type Scenario } from '@coopmac/model';
import { hasDutyCycle } from '@coopmac/model/internal';
import { affordable, burstPower } from './burst.js';
import { isOnAir, SILENT, soloMode, type Levels, type SlotPhase } from './plan.js';
import { bestBits, channelOf, leanPhase } from './rates.js';

/** A user sends alone: at the burst power, or above it to fill the time that it has. */
function alone(scenario: Scenario, slot: number, user: number, joules: number, queue: number): SlotPhase[] {
  const radio = scenario.users[user];
  const { circuitPower = 0, amplifierEfficiency = 1, peakPower = Infinity, dutyCycle: time = 1 } = radio;
  const [h, perNat, seconds] = [
    receiverSnrPerWatt(scenario, user, slot),
    bitsPerNat(scenario, slot),
    durationAt(scenario, slot),
  ];
  const enough = Math.expm1(queue / (time * perNat)) / h;
  const burst = Math.min(burstPower(radio, h), peakPower);
  const ownPower = Math.max(burst, Math.min(affordable(radio, joules / (time * seconds)), enough));
  const rate = perNat * Math.log1p(h * ownPower);
  if (!(rate > 0 && queue > 0)) return [];
  const share = Math.min(time, joules / ((ownPower / amplifierEfficiency + circuitPower) * seconds), queue / rate);
  const sending = { bits: Math.min(share * rate, queue), ownPower, commonPower: 0 };
  return [{ mode: soloMode(user), share, users: user === 0 ? [sending, SILENT] : [SILENT, sending] }];
}

/** The phases with the most weighted bits, where one mode is known to be the best. Otherwise `undefined`. */
export function directPhases(scenario: Scenario, slot: number, { battery, queue }: Levels): SlotPhase[] | undefined {
  const { scheme, users, weights } = scenario;
  const wanted = mapPair(weights, (weight, user) => (weight > 0 && battery[user] > 0 ? queue[user] : 0));
  if (wanted[0] + wanted[1] === 0) return [];
  const isJoint = scheme === 'cooperative' || scheme === 'independent';
  if (isJoint && users.every((user) => wakingPower(user, scheme) === 0 && !hasDutyCycle(user))) {
    const watts = mapPair(users, (radio, user) => affordable(radio, battery[user] / durationAt(scenario, slot)));
    const channel = channelOf(scenario, slot, scheme, 1, watts);
    return [leanPhase(channel, bestBits(channel, weights, wanted))].filter(isOnAir);
  }
  const user = wanted[0] > 0 ? 0 : 1;
  const isAlone = scheme === 'adaptive' ? battery[1 - user] === 0 : scheme !== 'cooperative' && wanted[1 - user] === 0;
  return isAlone ? alone(scenario, slot, user, battery[user], wanted[user]) : undefined;
}
