import { innerSolvers, type InnerLink, type InnerSolver } from '@coopmac/waterfill';

/** A part threw, or returned something that cannot be used. The message names the part, and is fit to show. */
export class PluginError extends Error {
  /** Always `PluginError`. */
  override readonly name: string = 'PluginError';

  /**
   * @param role - What the part is, such as `outer optimizer`.
   * @param part - The part at fault.
   * @param fault - The rest of the sentence.
   */
  constructor(role: string, part: { readonly name: string }, fault: string, options?: ErrorOptions) {
    super(`The ${role} "${part.name}" ${fault}`, options);
  }

  /** Calls a part. What it throws becomes the cause of a `PluginError`, unless it is one already. */
  static guard<T>(role: string, part: { readonly name: string }, call: () => T): T {
    try {
      const answer = call();
      if (!(answer instanceof Promise)) return answer;
      answer.catch(() => undefined);
      throw new PluginError(role, part, 'returned a promise. A part must not be async.');
    } catch (cause) {
      if (cause instanceof PluginError || cause instanceof SearchEnded) throw cause;
      throw new PluginError(role, part, `threw: ${cause instanceof Error ? cause.message : String(cause)}`, { cause });
    }
  }

  /** Throws unless the part has a name and this method. */
  static requireShape(role: string, part: unknown, method: string): void {
    const { name, [method]: member } = (part ?? {}) as Record<string, unknown>;
    if (typeof name === 'string' && typeof member === 'function') return;
    const named = { name: typeof part === 'string' ? part : typeof name === 'string' && name ? name : 'unnamed' };
    throw new PluginError(role, named, `is not a part. Give an object with a name and a function ${method}.`);
  }

  /** Throws unless the part gave this many finite numbers. `what` reads like `returned a point`. */
  static requireNumbers(
    role: string,
    part: { readonly name: string },
    what: string,
    series: unknown,
    length: number,
  ): void {
    const fault = faultOfSeries(series, length);
    if (fault) throw new PluginError(role, part, `${what} ${fault}. It must be ${length} finite numbers.`);
  }
}

function faultOfSeries(series: unknown, length: number): string | undefined {
  const list = series as ArrayLike<unknown> | null | undefined;
  if (typeof list?.length !== 'number') return list === undefined ? 'that is missing' : 'that is not a list';
  if (list.length !== length) return `of length ${list.length}`;
  for (let i = 0; i < length; i++) if (!Number.isFinite(list[i])) return `with ${String(list[i])} at index ${i}`;
  return undefined;
}

/** Thrown through a part to end its search. */
export class SearchEnded extends Error {
  override readonly message = 'The limit on evaluations or on time is reached. Let this error pass.';
}

/** The clock is read after so many calls of a cost for each slot, so that a sound solver ends its work first. */
const CALLS_BETWEEN_LOOKS = 10_000;

/** The same link, whose cost throws once the time is up. That ends even a solver that would call it for ever. */
function timed(link: InnerLink, outOfTime: () => boolean): InnerLink {
  const { cost } = link;
  let callsLeft = CALLS_BETWEEN_LOOKS * link.energy.length;
  const watched =
    (name: 'energy' | 'slope' | 'rateAt') =>
    (value: number, slot: number): number => {
      if (--callsLeft < 0) {
        if (outOfTime()) throw new SearchEnded();
        callsLeft = CALLS_BETWEEN_LOOKS;
      }
      return cost[name](value, slot);
    };
  return { ...link, cost: { energy: watched('energy'), slope: watched('slope'), rateAt: watched('rateAt') } };
}

/** The same inner solver, under the time limit, and with its faults turned into errors that name it. */
export function guardInner(inner: InnerSolver, outOfTime: () => boolean): InnerSolver {
  const role = 'inner solver';
  const isOurs = Object.values<InnerSolver>(innerSolvers).includes(inner);
  return {
    name: inner.name,
    solve(link, previous) {
      const solution = PluginError.guard(role, inner, () =>
        inner.solve(isOurs ? link : timed(link, outOfTime), previous),
      );
      const { rate, level } = (solution as typeof solution | undefined) ?? {};
      PluginError.requireNumbers(role, inner, 'returned a rate', rate, link.energy.length);
      // Where every rate is at its ceiling, the level is infinite.
      if (level && faultOfSeries(level, link.energy.length)) {
        const capped = typeof level === 'object' && Array.from(level, (each) => Math.min(each, Number.MAX_VALUE));
        PluginError.requireNumbers(role, inner, 'returned a level', capped, link.energy.length);
      }
      return solution;
    },
  };
}
