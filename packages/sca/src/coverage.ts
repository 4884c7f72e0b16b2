import type { SubproblemSolver, Trait } from '@coopmac/decomp';
import {
  InputError,
  ownSnrPerWatt,
  radioFeatures,
  receiverSnrPerWatt,
  type Network,
  type NetworkSolveOptions,
  type Problem,
  type RadioFeature,
  type Scenario,
} from '@coopmac/model';
import { asScenario } from '@coopmac/model/internal';
import type { Approximation } from './approximation.js';
import { fixedCuts } from './epochs.js';
import { toRadios } from './radios.js';

/**
 * The most slots for a subproblem solver that does not cover `epochs`.
 *
 * @internal
 */
export const MAX_SLOTS = 200;

/** One reason why a composition does not cover a scenario. `path` is the field at fault, and `message` says it all. */
export interface Obstacle extends Problem {
  /** What the scenario or the options have. `length` means too many slots. */
  readonly feature: Trait | RadioFeature | 'length' | 'energyCost';
  /** The part that cannot take it. Absent where the method itself cannot, whatever its parts. */
  readonly part?: {
    /** What kind of part it is. */
    readonly role: 'approximation' | 'subproblem solver' | 'inner solver' | 'outer optimizer';
    /** The part's own name. */
    readonly name: string;
  };
}

/** Something that a scenario has. `what` completes "does not cover". */
interface Finding<Feature = Obstacle['feature']> {
  readonly feature: Feature;
  readonly path: string;
  readonly what: string;
}

/** The first slot with a zero gain, and the first with a weak partner link. */
function traitsOfLinks(scenario: Scenario): Finding<Trait>[] {
  let zero: Finding<Trait> | undefined;
  let weak: Finding<Trait> | undefined;
  for (let slot = 0; slot < scenario.slots && !(zero && weak); slot++) {
    for (let user = 0; user < 2; user++) {
      const h = receiverSnrPerWatt(scenario, user, slot);
      const g = ownSnrPerWatt(scenario, user, slot);
      if (!zero && (h === 0 || g === 0)) {
        const path = `users[${user}].${h === 0 ? 'receiverGain' : 'partnerGain'}`;
        zero = { feature: 'zero-gain', path, what: `a gain of zero, and ${path} is 0 in slot ${slot + 1}` };
      }
      if (!weak && g > 0 && h >= g && scenario.scheme === 'cooperative') {
        const found = `user ${user + 1} has ρ = ${Number((h / g).toPrecision(4))} in slot ${slot + 1}`;
        const what = `a partner that hears no better than the receiver (ρ ≥ 1), and ${found}`;
        weak = { feature: 'weak-partner', path: `users[${user}].partnerGain`, what };
      }
    }
  }
  return [zero, weak].filter((finding) => finding !== undefined);
}

function traitsOf(scenario: Scenario): Finding<Trait>[] {
  const traits = traitsOfLinks(scenario);
  if (scenario.scheme === 'independent') {
    traits.push({ feature: 'independent', path: 'scheme', what: 'the independent scheme' });
  }
  const limited = scenario.users.findIndex(({ battery }) => battery !== undefined);
  if (limited >= 0) {
    const path = `users[${limited}].battery`;
    traits.push({ feature: 'battery', path, what: `a battery limit, and ${path} sets one` });
  }
  return traits;
}

/** These only change what an ideal radio is given. */
const ABSORBED: readonly RadioFeature[] = [
  'amplifierEfficiency',
  'initialEnergy',
  'initialCharge',
  'storageEfficiency',
  'partnerGains',
];

/** The interior method does not cover these either. */
const OF_NETWORKS: readonly Obstacle['feature'][] = ['users', 'channel', 'packets', 'dutyCycle'];

function beyondTheMethod(network: Network, feature: RadioFeature): Finding {
  const { users } = network;
  if (feature === 'time-division' || feature === 'adaptive') {
    return { feature, path: 'scheme', what: `the ${feature} scheme` };
  }
  if (feature === 'durations') return { feature, path: feature, what: 'slots of unequal length (durations)' };
  if (feature === 'channel') return { feature, path: feature, what: 'a channel' };
  if (feature === 'users')
    return { feature, path: feature, what: `more than two users, and there are ${users.length}` };
  const user = users.findIndex((each) => radioFeatures({ ...network, users: [each] }).includes(feature));
  const path = `users[${user}].${feature}`;
  return { feature, path, what: `${feature}, and ${path} sets it` };
}

/** Every reason why these parts do not cover this scenario. */
export function findObstacles(
  network: Network,
  { name, approximation, subproblem }: { name: string; approximation: Approximation; subproblem: SubproblemSolver },
  options: NetworkSolveOptions = {},
): Obstacle[] {
  const obstacles: Obstacle[] = [];
  function add({ feature, path, what }: Finding, part?: Obstacle['part']): void {
    const who = part ? `${part.role} "${part.name}"` : `${name} method`;
    obstacles.push({ feature, path, ...(part && { part }), message: `The ${who} does not cover ${what}.` });
  }

  for (const feature of radioFeatures(network)) if (!ABSORBED.includes(feature)) add(beyondTheMethod(network, feature));
  if (options.energyCost) add({ feature: 'energyCost', path: 'energyCost', what: 'a charge for energy (energyCost)' });
  if (obstacles.some(({ feature }) => OF_NETWORKS.includes(feature))) return obstacles;
  const scenario = asScenario(network);

  const roles = [
    ['approximation', approximation, ['weak-partner', 'zero-gain', 'independent']],
    ['subproblem solver', subproblem, ['weak-partner', 'zero-gain', 'independent', 'battery']],
    ['inner solver', subproblem.parts?.inner, ['zero-gain', 'battery']],
  ] as const;
  const lists = (list: readonly Trait[] | undefined, trait: Trait): boolean => list?.includes(trait) ?? false;
  for (const trait of traitsOf(scenario)) {
    for (const [role, part, concerns] of roles) {
      if (!part || !lists(concerns, trait.feature) || lists(part.covers, trait.feature)) continue;
      add(trait, { role, name: part.name });
    }
  }

  if (scenario.slots > MAX_SLOTS && !lists(subproblem.covers, 'epochs')) {
    const what = `more than ${MAX_SLOTS} slots, and this scenario has ${scenario.slots}`;
    add({ feature: 'length', path: 'slots', what }, { role: 'subproblem solver', name: subproblem.name });
  }
  const outer = subproblem.parts?.outer;
  if (outer?.maxDimension !== undefined && scenario.slots > outer.maxDimension) {
    const epochs = new Set(fixedCuts(toRadios(scenario))).size - 1;
    const what = `more than ${outer.maxDimension} slots with different gains, and this scenario has ${epochs}`;
    if (epochs > outer.maxDimension)
      add({ feature: 'length', path: 'slots', what }, { role: 'outer optimizer', name: outer.name });
  }
  return obstacles;
}

/** The error for these obstacles, with the remedy after the last. */
export function refusal(obstacles: readonly Obstacle[]): InputError {
  const method = obstacles.some(({ feature }) => OF_NETWORKS.includes(feature))
    ? 'Use the columns method, which solves it: --method columns, or columnGeneration().'
    : 'Use the interior method, which solves it: --method interior, or interiorPoint().';
  const remedy = obstacles.every(({ part }) => part)
    ? ` A part lists what it can take in "covers". ${method}`
    : ` ${method} An outer optimizer runs on it with --method dual.`;
  return new InputError(
    obstacles.map(({ path, message }, index) => ({
      path,
      message: index < obstacles.length - 1 ? message : message + remedy,
    })),
  );
}
