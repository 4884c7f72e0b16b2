// One slot given to the solver, where several modes may have to be mixed.
import { interiorPoint } from '@coopmac/interior';
import { gainAt, durationAt, mapPair, type Pair, type Scenario, type SolveOptions, type User } from '@coopmac/model';
import { solveWindow } from '../window.js';
import { isOnAir, planAt, type Levels, type SlotPhase } from './plan.js';

const solver = interiorPoint();

/** A policy's prices are rough, so more digits would buy nothing. */
const ROUGH_GAP = 1e-6;

/** The best phases of a slot on its own, with each user's energy counted in so many units for each joule. */
function solveSlot(
  scenario: Scenario,
  slot: number,
  { battery, queue }: Levels,
  units: Pair<number>,
  options: SolveOptions,
): SlotPhase[] {
  const users = mapPair(scenario.users, (radio, user): User => {
    const unit = units[user];
    return {
      energy: [battery[user] * unit],
      data: queue[user] < Infinity ? [queue[user]] : undefined,
      receiverGain: gainAt(radio.receiverGain, slot) / unit,
      partnerGain: gainAt(radio.partnerGain, slot) / unit,
      peakPower: radio.peakPower && radio.peakPower * unit,
      circuitPower: radio.circuitPower && radio.circuitPower * unit,
      listenPower: radio.listenPower && radio.listenPower * unit,
      amplifierEfficiency: radio.amplifierEfficiency,
    };
  });
  const single = { ...scenario, slots: 1, slotDuration: durationAt(scenario, slot), durations: undefined, users };
  return planAt(single, solveWindow(solver, single, options), 0)
    .phases.filter(isOnAir)
    .map((phase) => ({
      ...phase,
      users: mapPair(phase.users, ({ bits, ownPower, commonPower }, user) => ({
        bits,
        ownPower: ownPower / units[user],
        commonPower: commonPower / units[user],
      })),
    }));
}

/** The phases that send the most weighted bits with what the users hold. They are feasible only to rounding. */
export const mostBits = (scenario: Scenario, slot: number, held: Levels): SlotPhase[] =>
  solveSlot(scenario, slot, held, [1, 1], {});

/**
 * Likewise those that maximise Σ worth·bits − price·joules in the first slot. The solver has one cost for both users'
 * joules, so each user's energy is counted in a unit of its own that costs 1.
 */
export const mostProfitable = (
  scenario: Scenario,
  held: Levels,
  worth: Pair<number>,
  price: Pair<number>,
): SlotPhase[] => solveSlot({ ...scenario, weights: worth }, 0, held, price, { energyCost: 1, gap: ROUGH_GAP });
