// What a run keeps of an offer. Typed arrays are copied as they are, which is cheap, and only the last become plain.
import type { Prices } from '../proof/prices.js';
import { mapPair, type Pair, type Scenario } from '../scenario/scenario.js';
import type { Phase, Result, Schedule, Transmission } from './result.js';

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

function mapPhase<T extends Series>({ mode, share, users }: Phase, change: (series: Series) => T): Phase<T> {
  return { mode, share: change(share), users: mapPair(users, (part) => mapTransmission(part, change)) };
}

function isInUse({ share, users }: Phase): boolean {
  for (let slot = 0; slot < share.length; slot++) {
    if (share[slot] > 0 || users[0].bits[slot] > 0 || users[1].bits[slot] > 0) return true;
  }
  return false;
}

/** A schedule without its prices, safe from later changes to its typed arrays. */
export function keepPlan({ users, phases }: Schedule): Schedule {
  return {
    users: mapPair(users, (part) => {
      const { bits, ownPower, commonPower } = mapTransmission(part, snapshot);
      return { bits, ownPower, commonPower, passedEnergy: part.passedEnergy && snapshot(part.passedEnergy) };
    }),
    phases: phases?.filter(isInUse).map((phase) => mapPhase(phase, snapshot)),
  };
}

/** The prices alone, likewise. */
export function keepPrices(prices: Pair<Prices>): Pair<Prices> {
  return mapPair(prices, ({ energyPrice, dataPrice }) => ({
    energyPrice: energyPrice && snapshot(energyPrice),
    dataPrice: dataPrice && snapshot(dataPrice),
  }));
}

/** The series of a result, as plain arrays, with zeros for all that is absent. */
export function resultSeries(
  scenario: Scenario,
  plan?: Schedule,
  prices?: Pair<Prices>,
): Pick<Result, 'users' | 'phases'> {
  const filled = (series?: Series): readonly number[] =>
    series ? plain(series) : new Array<number>(scenario.slots).fill(0);
  const hasTransfer = scenario.users.some(({ transferEfficiency }) => transferEfficiency !== undefined);
  const users = mapPair(scenario.users, (_, user) => {
    const part = plan?.users[user];
    const series = {
      bits: filled(part?.bits),
      ownPower: filled(part?.ownPower),
      commonPower: filled(part?.commonPower),
      energyPrice: filled(prices?.[user].energyPrice),
      dataPrice: filled(prices?.[user].dataPrice),
    };
    return hasTransfer ? { ...series, passedEnergy: filled(part?.passedEnergy) } : series;
  });
  return plan?.phases ? { users, phases: plan.phases.map((phase) => mapPhase(phase, plain)) } : { users };
}
