// Which value to solve at next. Just past the proven lower end is a step of Newton's method where the optimum is
// concave. Where such steps stop paying, secant steps take over, and bisection where those do.

/** The ends of a search. Between `atLeast` and `failed` no schedule was enough, but no bound proves it. */
export interface Ends {
  readonly atLeast: number;
  readonly failed: number;
  readonly enough: number | null;
}

/** A value that was solved at, and the bits by which it missed the goal: negative where it was enough. */
export interface Trial {
  readonly value: number;
  readonly lack: number;
}

/** The values that may be tried. */
export interface Range {
  /** The lower end of the values. */
  readonly least: number;
  /** Whether `least` is itself a value, as a battery of 0 is and a bandwidth of 0 is not. */
  readonly includesLeast: boolean;
  /** The greatest value. It is finite. */
  readonly most: number;
}

/** The search for a lower end stops this many times below a value that is enough. */
const FARTHEST_REACH = 1e18;

/** The middle, on a logarithmic scale where the ends are far apart. */
function middle(least: number, low: number, high: number): number {
  return high - least > 4 * (low - least) ? least + Math.sqrt(low - least) * Math.sqrt(high - least) : (low + high) / 2;
}

/** Returns a function that takes each trial in turn, and gives the next value, or `undefined` where none is left. */
export function startTrials(range: Range, tolerance: number): (trial: Trial, ends: Ends) => number | undefined {
  const { least, includesLeast, most } = range;
  let before: Trial = { value: NaN, lack: Infinity };
  let lastStep: 'newton' | 'secant' | 'safe' = 'safe';
  let [slowNewtonSteps, reach] = [0, 4];

  /** Without one of the ends, steps that square each time find it. */
  function reachOut({ failed, enough: high }: Ends, low: number): number | undefined {
    const factor = reach;
    reach *= reach;
    if (high === null) return Math.min(low > 0 ? low * factor : most / factor, most);
    if (includesLeast && factor > 4 && failed < least) return least;
    return factor < FARTHEST_REACH ? least + (high - least) / factor : undefined;
  }

  return (trial, ends) => {
    const { atLeast, failed, enough } = ends;
    const secant = trial.value - (trial.lack * (trial.value - before.value)) / (trial.lack - before.lack);
    const hasPaid = Math.abs(trial.lack) <= Math.abs(before.lack) / 2 || before.lack < 0;
    const mayUseSecant = lastStep !== 'secant' || Math.abs(trial.lack) <= Math.abs(before.lack) / 2;
    if (lastStep === 'newton' && !hasPaid) slowNewtonSteps++;
    before = trial;

    const [low, high] = [Math.max(atLeast, failed), enough ?? most];
    if (enough === null ? failed >= most : enough - low <= tolerance * enough) return undefined;
    // A step ends at least this far inside, so that the last one lands on the other side of the goal.
    const inside = (value: number): number =>
      Math.min(Math.max(value, low * (1 + tolerance / 4)), enough === null ? most : high * (1 - tolerance / 4));
    if (slowNewtonSteps < 2 && atLeast > least && atLeast >= (1 - tolerance) * failed) {
      lastStep = 'newton';
      return inside(low);
    }
    if (mayUseSecant && low > least && secant > low && secant < high && (enough !== null || secant < reach * low)) {
      lastStep = 'secant';
      return inside(secant);
    }
    lastStep = 'safe';
    return enough === null || low === least ? reachOut(ends, low) : middle(least, low, high);
  };
}
