import { interiorPoint } from '@coopmac/interior';
import { gainAt, mapPair, type Pair, type Scenario, type User } from '@coopmac/model';
import { planAt, type Levels, type SlotPhase } from './plan.js';

const solver = interiorPoint();

/** A policy's prices are rough, so more digits would buy nothing. */
const GAP = 1e-6;

/**
 * The phases that maximise Σ worth·bits − price·joules in a scenario of one slot, within what the users hold. The
 * solver has one cost for both users' joules, so each user's energy is counted in a unit of its own that costs 1.
 */
export function mostProfitable(
  slot: Scenario,
  { battery, queue }: Levels,
  worth: Pair<number>,
  price: Pair<number>,
): SlotPhase[] {
  const users = mapPair(slot.users, (radio, user): User => {
    const unit = price[user];
    return {
      energy: [battery[user] * unit],
      data: radio.data && [queue[user]],
      receiverGain: gainAt(radio.receiverGain, 0) / unit,
      partnerGain: gainAt(radio.partnerGain, 0) / unit,
      peakPower: radio.peakPower && radio.peakPower * unit,
      circuitPower: radio.circuitPower && radio.circuitPower * unit,
      listenPower: radio.listenPower && radio.listenPower * unit,
      amplifierEfficiency: radio.amplifierEfficiency,
    };
  });
  const priced = { ...slot, weights: worth, users };
  return planAt(priced, solver.solve(priced, { energyCost: 1, gap: GAP }), 0).phases.map((phase) => ({
    ...phase,
    users: mapPair(phase.users, ({ bits, ownPower, commonPower }, user) => ({
      bits,
      ownPower: ownPower / price[user],
      commonPower: commonPower / price[user],
    })),
  }));
}
