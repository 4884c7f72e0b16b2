import {
  checkOptions,
  checkSolveOptions,
  InputError,
  isFactor,
  parseFieldValue,
  quote,
  setField,
  type FieldValue,
  type Result,
  type Scenario,
  type SolveOptions,
  type Solver,
} from '@coopmac/model';
import { fieldOf } from '../field.js';
import { linesOf, type Contender, type Outcome } from './contenders.js';
import { expandRange, MOST_VALUES } from './range.js';

/** A field's value in SI units, a factor on it, or a word such as `adaptive` or `unlimited`. */
export type SweepValue = number | string | boolean;

/** What to vary and what to compare. The limits are those of each solve. */
export interface SweepSettings extends Pick<SolveOptions, 'gap' | 'timeLimit' | 'maxIterations'> {
  /** A field of the scenario (`receiverNoise`), of both users (`battery`), or of one (`users[0].battery`). */
  readonly field: string;
  /**
   * Numbers in SI units, or text as in a file: `'6mJ'`, `'2x'` for a factor, `'2mJ:10mJ:2mJ'` for a range. One text may
   * hold several, with commas between them.
   */
  readonly values: string | readonly (string | Exclude<FieldValue, string>)[];
  /** The lines of the figure. Default: `['optimum']`. */
  readonly compare?: readonly Contender[] | undefined;
}

/** The layout of a sweep's rows: for each value, each name. Plain data. */
export interface SweepAxes {
  /** As it was given. */
  readonly field: string;
  /** The SI unit of the values, or `×` where they are factors. */
  readonly unit: string;
  /** `dB` where all values were written in decibels, so that a chart can show them so. */
  readonly scale?: 'dB' | undefined;
  /** In the order given. */
  readonly values: readonly SweepValue[];
  /** Of the lines, in the order given. */
  readonly names: readonly string[];
}

/** A sweep cut into tasks, which any thread may run in any order and get the same outcomes. */
export interface SweepPlan {
  /** Its values and lines. */
  readonly axes: SweepAxes;
  /** For each task of a draw, the rows whose outcomes it gives. Together they give each row once. */
  readonly tasks: readonly (readonly number[])[];
  /** Throws `InputError` where some value suits none of these draws. */
  check(draws: readonly Scenario[]): void;
  /**
   * The outcomes of the task with this index for one draw. A failure is an outcome too, and is not thrown. The draw may
   * also be a scenario for each value, where the caller has set the field in its own way.
   */
  run(draw: Scenario | Scenario[], task: number): Outcome[];
}

/**
 * Each solve of a task starts from the one before. That moves its last digits, so where tasks begin must depend on
 * nothing but the values. Longer tasks would save cold starts, and leave cores idle on a single draw.
 */
const VALUES_IN_A_TASK = 6;

const refusal = (message: string): InputError => new InputError([{ path: 'values', message }]);

/** What a row shows of a value. A list, or a word that takes the field away, stays as it was written. */
function shownValue(value: FieldValue, text: string): SweepValue {
  if (isFactor(value)) return value.factor;
  return typeof value === 'object' ? text.replace(/^inf(inity)?$/i, 'unlimited') : value;
}

function readValues(field: string, given: SweepSettings['values']): [FieldValue[], Omit<SweepAxes, 'names'>] {
  const { unit } = fieldOf(field);
  // A comma between brackets belongs to one value: [1,0.5].
  const list: unknown = typeof given === 'string' ? given.split(/,(?![^[]*\])/) : given;
  if (!Array.isArray(list) || list.every((value) => typeof value === 'string' && value.trim() === '')) {
    throw refusal(`There are no values of ${field}. Give a list such as 1,2,5, or a range FROM:TO:STEP.`);
  }
  const texts = list
    .map((value) =>
      isFactor(value) ? `${value.factor}x` : Array.isArray(value) ? `[${String(value)}]` : String(value).trim(),
    )
    .flatMap((text) => (text.includes(':') ? expandRange(field, text) : text));
  if (texts.length > MOST_VALUES) throw refusal(`There are ${texts.length} values. Give at most ${MOST_VALUES}.`);
  const parsed = texts.map((text) => parseFieldValue(field, text));
  const hasFactors = parsed.some(isFactor);
  if (hasFactors && !parsed.every((value) => value === null || isFactor(value))) {
    throw refusal(
      `The values of ${field} mix factors and amounts, which no axis can show. Write all with an x, or none.`,
    );
  }
  const values = parsed.map((value, index) => shownValue(value, texts[index]));
  const twice = values.findIndex((value, index) => values.indexOf(value) < index);
  if (twice >= 0) throw refusal(`The value ${quote(texts[twice])} of ${field} is there twice. List each once.`);
  const inDecibels = texts.every((text) => /dB[mW]?\s*x?$/.test(text));
  return [parsed, { field, unit: hasFactors ? '×' : unit, ...(inDecibels && { scale: 'dB' }), values }];
}

/** The keys of {@link SweepSettings}. */
export const SWEEP_SETTINGS = ['field', 'values', 'compare', 'gap', 'timeLimit', 'maxIterations'];

/** The message of anything that was thrown. */
const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/**
 * Prepares a sweep for threads or machines of your own. {@link sweep} runs the same tasks one after the other. Throws
 * `InputError` for a field, a value or a line that it cannot read.
 */
export function planSweep(solver: Solver, settings: SweepSettings): SweepPlan {
  checkOptions(settings, { owner: 'planSweep', keys: SWEEP_SETTINGS });
  const { field, compare = ['optimum'], gap, timeLimit, maxIterations } = settings;
  checkSolveOptions({ gap, timeLimit, maxIterations });
  const [values, axis] = readValues(field, settings.values);
  const lines = linesOf(compare, field, solver, { gap, timeLimit, maxIterations });

  const blocks = Math.ceil(values.length / VALUES_IN_A_TASK);
  const tasks = Array.from({ length: blocks * lines.length }, (_, task) => {
    const [first, line] = [VALUES_IN_A_TASK * Math.floor(task / lines.length), task % lines.length];
    return values.slice(first, first + VALUES_IN_A_TASK).map((_, i) => (first + i) * lines.length + line);
  });

  return {
    axes: { ...axis, names: lines.map(({ name }) => name) },
    tasks,
    check(draws) {
      for (const value of values) {
        const isRefused = (draw: Scenario): boolean => {
          try {
            setField(draw, field, value);
            return false;
          } catch {
            return true;
          }
        };
        if (draws.length > 0 && draws.every(isRefused)) setField(draws[0], field, value);
      }
    },
    run(draw, task) {
      let start: Result | undefined;
      return tasks[task].map((row) => {
        try {
          const index = Math.floor(row / lines.length);
          const scenario = Array.isArray(draw) ? draw[index] : setField(draw, field, values[index]);
          const ran = lines[row % lines.length].run(scenario, start);
          start = ran.result;
          return ran.outcome;
        } catch (error) {
          return { error: messageOf(error) };
        }
      });
    },
  };
}
