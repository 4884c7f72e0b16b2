// What a run keeps of an offer. Typed arrays are copied as they are, which is cheap, and only the last become plain.
import { isChannelPhase } from '../channel/flows.js';
import type { Prices } from '../proof/prices.js';
import { hasDutyCycle } from '../radio/modes.js';
import { isPairwise } from '../scenario/pair.js';
import { mapPair, type Network } from '../scenario/scenario.js';
import type { ChannelPhase, NetworkResult, NetworkSchedule, Phase, Transmission, UserResult } from './result.js';

type Series = ArrayLike<number>;

const snapshot = (series: Series): Series => (Array.isArray(series) ? (series as number[]) : new Float64Array(series));

function plain(series: Series): readonly number[] {
  if (Array.isArray(series)) return series as number[];
  // Several times faster than Array.from, which goes through an iterator.
  const copy = new Array<number>(series.length);
  for (let slot = 0; slot < series.length; slot++) copy[slot] = series[slot];
  return copy;
}

function mapTransmission<T extends Series>(part: Transmission, change: (series: Series) => T): Transmission<T> {
  return { bits: change(part.bits), ownPower: change(part.ownPower), commonPower: change(part.commonPower) };
}

function mapPhase<T extends Series>(
  phase: Phase | ChannelPhase,
  change: (series: Series) => T,
): Phase<T> | ChannelPhase<T> {
  const share = change(phase.share);
  if (isChannelPhase(phase)) return { mode: phase.mode, share, setting: phase.setting };
  return { mode: phase.mode, share, users: mapPair(phase.users, (part) => mapTransmission(part, change)) };
}

function isInUse(phase: Phase | ChannelPhase): boolean {
  const series = isChannelPhase(phase) ? [phase.share] : [phase.share, phase.users[0].bits, phase.users[1].bits];
  for (const values of series) for (let slot = 0; slot < values.length; slot++) if (values[slot] > 0) return true;
  return false;
}

/** A schedule without its prices, safe from later changes to its typed arrays. */
export function keepPlan({ users, phases }: NetworkSchedule): NetworkSchedule {
  return {
    users: users.map((part) => {
      const { bits, ownPower, commonPower } = mapTransmission(part, snapshot);
      return { bits, ownPower, commonPower, passedEnergy: part.passedEnergy && snapshot(part.passedEnergy) };
    }),
    phases: phases?.filter(isInUse).map((phase) => mapPhase(phase, snapshot)),
  };
}

/** The prices alone, likewise. */
export function keepPrices(prices: readonly Prices[]): Prices[] {
  return prices.map(({ energyPrice, dataPrice, airtimePrice }) => ({
    energyPrice: energyPrice && snapshot(energyPrice),
    dataPrice: dataPrice && snapshot(dataPrice),
    airtimePrice: airtimePrice && snapshot(airtimePrice),
  }));
}

/** The series of a result, as plain arrays, with zeros for all that is absent. */
export function resultSeries(
  network: Network,
  plan?: NetworkSchedule,
  prices?: readonly Prices[],
): Pick<NetworkResult, 'users' | 'phases'> {
  const filled = (series?: Series): readonly number[] =>
    series ? plain(series) : new Array<number>(network.slots).fill(0);
  const hasTransfer = network.users.some(({ transferEfficiency }) => transferEfficiency !== undefined);
  const hasRent = network.users.some(hasDutyCycle);
  const users = network.users.map((_, user) => {
    const part = plan?.users[user];
    const priced = prices?.at(user);
    const series: { -readonly [Name in keyof UserResult]: UserResult[Name] } = {
      bits: filled(part?.bits),
      ownPower: filled(part?.ownPower),
      commonPower: filled(part?.commonPower),
      energyPrice: filled(priced?.energyPrice),
      dataPrice: filled(priced?.dataPrice),
    };
    if (hasRent) series.airtimePrice = filled(priced?.airtimePrice);
    if (hasTransfer) series.passedEnergy = filled(part?.passedEnergy);
    return series;
  });
  const phases = plan?.phases ?? (isPairwise(network) ? undefined : []);
  return phases ? { users, phases: phases.map((phase) => mapPhase(phase, plain)) } : { users };
}
