import { backloggedUsers, simulate } from '@coopmac/baselines';
import { earliest } from '@coopmac/columns';
import {
  quote,
  SCHEMES,
  verify,
  type Network,
  type NetworkResult,
  type NetworkSolver,
  type SolveOptions,
} from '@coopmac/model';
import {
  channelWarnings,
  gapToProve,
  isPairwise,
  LOOSEST_GAP,
  physicsOf,
  refuseAt,
  withPartner,
} from '@coopmac/model/internal';
import type { Goal } from '../goal.js';
import { makerOf, type NetworkContender, type NetworkPolicyMaker } from '../policy.js';
import { sizeNetwork } from '../size/size.js';
import type { Metric } from './metric.js';

/** What one line did with one draw at one value: its figure, the same with what else is to be said, or why it has none. */
export type Outcome =
  | number
  | {
      /** Weighted bits of a schedule, or its figure in the sweep's metric. */
      readonly bits: number;
      /** The gap that is proven of it, or `null` without a bound. */
      readonly relativeGap: number | null;
      /** Set where the figure is as proven as it can be. Otherwise it is approximate. */
      readonly settled?: true;
      /** Set where a policy let a node go down, or miss its final charge. */
      readonly outage?: true;
      /** What the figure rests on. */
      readonly warnings?: readonly string[];
    }
  | {
      /** The cause. */
      readonly error: string;
      /**
       * Set where nothing went wrong. A node is `dead` even in silence, the figure is `blank` as the delay of no bits
       * is, or the value is `unsuited` to the draw.
       */
      readonly kind?: 'dead' | 'blank' | 'unsuited';
    };

/** A contender that is ready to run. `start` is its result at the value before. */
export interface Line {
  readonly name: string;
  run(network: Network, start?: NetworkResult): { outcome: Outcome; result?: NetworkResult };
}

/** What every line is asked, and with what. */
export interface Question {
  readonly solver: NetworkSolver;
  readonly limits: SolveOptions;
  readonly metric: Metric | undefined;
  readonly size: { readonly field: string; readonly deliver?: Goal | undefined } | undefined;
}

type Variant = (network: Network) => Network;

const VARIANTS = new Map<string, Variant>([
  ['optimum', (network) => network],
  ...SCHEMES.map((scheme): [string, Variant] => [
    scheme,
    (network) => withPartner({ ...network, scheme, channel: undefined }),
  ]),
  ['backlogged', backloggedUsers],
]);

const warningsOf = (network: Network): string[] => (isPairwise(network) ? [] : channelWarnings(physicsOf(network)));

function outcomeOf(
  bits: number | null,
  { metric }: Question,
  notes: { relativeGap: number | null; settled: boolean; outage?: boolean; warnings: readonly string[] },
): Outcome {
  const { relativeGap, settled, outage, warnings } = notes;
  if (bits === null) {
    const cause = metric?.isTimed ? 'No bit that arrived was delivered' : 'No energy was drawn';
    return { error: `${cause}, so there is no ${metric?.shown.name ?? 'figure'}.`, kind: 'blank' };
  }
  if (settled && !outage && warnings.length === 0) return bits;
  return {
    bits,
    relativeGap,
    ...(settled && { settled }),
    ...(outage && { outage }),
    ...(warnings.length > 0 && { warnings }),
  };
}

function solvedLine(variantOf: Variant, question: Question): Line['run'] {
  const { limits, metric } = question;
  const solver = metric?.isTimed ? earliest(question.solver) : question.solver;
  return (network, start) => {
    const variant = variantOf(network);
    const result = solver.solve(variant, { ...limits, start });
    const { feasible, violations, objective, relativeGap } = verify(variant, result);
    if (!feasible) {
      const error = `The solver "${solver.name}" returned a schedule that cannot be run. ${violations[0].message}`;
      return { outcome: { error } };
    }
    // `earliest` gives up as much on purpose.
    const asked = limits.gap !== undefined && metric?.isTimed ? limits.gap + LOOSEST_GAP : limits.gap;
    const late = metric?.isTimed ? result.warnings.filter((warning) => warning.includes('earlier schedule')) : [];
    const notes = {
      relativeGap,
      settled: (relativeGap ?? Infinity) <= gapToProve(asked, result.status),
      warnings: [...warningsOf(variant), ...late],
    };
    const figure = metric ? metric.of(variant, result) : objective;
    // A share that is within the solver's own gap would fill a chart with rounding.
    const isDust =
      metric?.shown.unit === '' && notes.settled && figure !== null && figure <= Math.max(2 * (relativeGap ?? 0), 1e-9);
    return { outcome: outcomeOf(isDust ? 0 : figure, question, notes), result };
  };
}

const policyLine =
  (maker: NetworkPolicyMaker, question: Question): Line['run'] =>
  (network) => {
    const run = simulate(network, maker.policyFor(network));
    const notes = { relativeGap: null, settled: true, outage: run.outage !== undefined, warnings: [] };
    return { outcome: outcomeOf(question.metric ? question.metric.of(network, run) : run.objective, question, notes) };
  };

function sizedOutcome(
  network: Network,
  question: Question,
  sized: NonNullable<Question['size']>,
  policy?: NetworkPolicyMaker,
): Outcome {
  const options = { ...sized, policy, timeLimit: question.limits.timeLimit };
  const found = sizeNetwork(network, question.solver, options, { inSweep: true });
  const { value, atLeast, death, stop } = found;
  const hints = warningsOf(network);
  if (death) return { error: `No ${sized.field} keeps user ${death.user + 1} alive.`, kind: 'dead' };
  if (value === null) {
    const cause = atLeast === null ? `No ${sized.field} is enough.` : `No ${sized.field} was found that is enough.`;
    return { error: [cause, ...hints].join(' '), kind: 'blank' };
  }
  const relativeGap = value > 0 ? 1 - (atLeast ?? 0) / value : 0;
  const warnings = [...hints, ...found.warnings];
  return outcomeOf(value, question, { relativeGap, settled: stop === 'converged', warnings });
}

function lineOf(contender: NetworkContender, question: Question): Line {
  const { solver, limits, size } = question;
  const variantOf = typeof contender === 'string' && VARIANTS.get(contender);
  if (variantOf) {
    const sized = size && ((network: Network) => ({ outcome: sizedOutcome(variantOf(network), question, size) }));
    return { name: contender, run: sized ?? solvedLine(variantOf, question) };
  }
  const maker = makerOf(contender, 'compare', solver, limits, [...VARIANTS.keys()]);
  const sized = size && ((network: Network) => ({ outcome: sizedOutcome(network, question, size, maker) }));
  return { name: maker.name, run: sized ?? policyLine(maker, question) };
}

/** The lines of a sweep of these fields. Throws `InputError` for one that is unknown, repeated or undoes a field. */
export function linesOf(compare: readonly NetworkContender[], fields: readonly string[], question: Question): Line[] {
  if (!Array.isArray(compare) || compare.length === 0) {
    refuseAt('compare', `compare is ${quote(compare)}. List at least one scheme or policy, or leave it out.`);
  }
  const lines = compare.map((contender: NetworkContender) => lineOf(contender, question));
  const twice = lines.find(({ name }, index) => lines.findIndex((line) => line.name === name) < index);
  if (twice)
    refuseAt('compare', `Two lines are named ${quote(twice.name)}. List each once, and give each policy its own name.`);
  const fixed = compare.find(
    (each): each is string => typeof each === 'string' && each !== 'optimum' && VARIANTS.has(each),
  );
  const undone = fields.find((field) => field === 'scheme' || (field === 'channel' && fixed !== 'backlogged'));
  if (undone && fixed) {
    refuseAt(
      'compare',
      `The line "${fixed}" has a scheme of its own, so varying the ${undone} cannot move it. Compare "optimum" instead.`,
    );
  }
  return lines;
}
