import { mapPair, type Scenario } from '@coopmac/model';
import { feasiblePlan } from './feasible.js';
import { sentIn, type Levels, type SlotPhase } from './plan.js';
import { searched, worthOf } from './searched.js';
import { mostBits } from './solved.js';

/** Bits that differ by this share are the same, as far as the solver and the searches can tell. */
const NEARLY = 1e-6;

/** The phases that send the most weighted bits of `queue` for the joules in `battery`, and draw no more than they need. */
export function bestPhases(scenario: Scenario, slot: number, { battery, queue }: Levels): readonly SlotPhase[] {
  const wanted = mapPair(queue, (bits, user) => (scenario.weights[user] > 0 && battery[user] > 0 ? bits : 0));
  if (wanted[0] + wanted[1] === 0) return [];
  const budget = { scenario, slot, battery, queue: wanted };
  // The searches size one mode after the other, which is exact unless a joint mode competes with others.
  const { scheme, users } = scenario;
  const mixes = scheme === 'adaptive' || (scheme === 'independent' && users.some((user) => user.circuitPower));
  if (!mixes || battery.includes(0)) return searched(budget);

  const mixed = feasiblePlan(scenario, slot, budget, {
    phases: mostBits(scenario, slot, budget),
    passed: [0, 0],
  }).phases;
  if (wanted.every((bits, user) => sentIn(mixed, user) < (1 - NEARLY) * bits)) return mixed;
  // A user that runs out of bits has energy to spare, which the searches save and the solver need not.
  const thrifty = searched(budget);
  return worthOf(scenario, thrifty) >= (1 - NEARLY) * worthOf(scenario, mixed) ? thrifty : mixed;
}
