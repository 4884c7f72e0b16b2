import {
  checkOptions,
  checkSolveOptions,
  isFactor,
  setFields,
  type Network,
  type NetworkSolver,
  type Setting,
  type SolveOptions,
  type Solver,
} from '@coopmac/model';
import { refuseAt } from '@coopmac/model/internal';
import { fieldOf } from '../field.js';
import type { Goal } from '../goal.js';
import type { Contender, NetworkContender } from '../policy.js';
import { checkSizable, unitOf } from '../size/fields.js';
import { readAxis, type ReadAxis, type SweepAxes, type Variation } from './axes.js';
import { linesOf, type Outcome } from './contenders.js';
import { metricOf } from './metric.js';
import { MOST_VALUES } from './range.js';
import { runRows, tasksOf } from './tasks.js';

/** What to vary and what to compare. The limits are those of each solve. */
export interface NetworkSweepSettings extends Pick<SolveOptions, 'gap' | 'timeLimit' | 'maxIterations'> {
  /** A field of the scenario (`receiverNoise`, `users`), of all users (`battery`), or of one (`users[0].battery`). */
  readonly field: string;
  /**
   * Numbers in SI units, or text as in a file: `'6mJ'`, `'5uA'`, `'2x'` for a factor, `'2mJ:10mJ:2mJ'` for a range. One
   * text may hold several, with commas between them.
   */
  readonly values: string | readonly (string | Exclude<Setting['value'], string>)[];
  /** Another field, each of whose values is tried with each of the first's. */
  readonly second?: Pick<NetworkSweepSettings, 'field' | 'values'> | undefined;
  /** The lines of the figure. Default: `['optimum']`. */
  readonly compare?: readonly NetworkContender[] | undefined;
  /**
   * What the means are of: `bits`, which are weighted and the default, `delay`, `lost`, `joules`, `efficiency` or
   * `downtime`, or one user's as in `users[0].bits`. For a delay, the optimum is the `earliest` one.
   */
  readonly metric?: string | undefined;
  /** In place of a metric: the least value of this field that meets the goal, as {@link size} finds it for each line. */
  readonly size?:
    | {
        /** The field to size. */
        readonly field: string;
        /** The goal, as for {@link size}. */
        readonly deliver?: Goal | undefined;
      }
    | undefined;
  /** Whether a solve starts from the one at the value before, as by default. Otherwise each row is a task of its own. */
  readonly warmStart?: boolean | undefined;
}

/** The same for two users. */
export interface SweepSettings extends NetworkSweepSettings {
  /** The lines of the figure. Default: `['optimum']`. */
  readonly compare?: readonly Contender[] | undefined;
}

/** A sweep cut into tasks, which any thread may run in any order and get the same outcomes. */
export interface SweepPlan {
  /** Its values and lines. */
  readonly axes: SweepAxes;
  /** What is set at each value, or pair of values, in the order of the rows. */
  readonly points: readonly (readonly Setting[])[];
  /** For each task of a draw, the rows whose outcomes it gives. Together they give each row once. */
  readonly tasks: readonly (readonly number[])[];
  /** Throws `InputError` where no value suits any of these draws. */
  check(draws: readonly Network[]): void;
  /**
   * The outcomes of the task with this index for one draw. A failure is an outcome too, and is not thrown. Where the
   * caller sets the fields in its own way, the draw is a network for each point, or a function that makes it.
   */
  run(draw: Network | Network[] | ((point: readonly Setting[]) => Network), task: number): Outcome[];
}

/** The keys of {@link SweepSettings}. */
export const SWEEP_SETTINGS = [
  'field',
  'values',
  'second',
  'compare',
  'metric',
  'size',
  'warmStart',
  'gap',
  'timeLimit',
  'maxIterations',
];

/** Whether the later field replaces all that the earlier one sets. */
function undoes(later: string, earlier: string): boolean {
  const [one, other] = [fieldOf(later), fieldOf(earlier)];
  const covers = (key: 'index' | 'entry'): boolean => (one[key] ?? other[key]) === other[key];
  return one.name === other.name && one.part === other.part && covers('index') && covers('entry');
}

function checkQuestion({ field, second, metric, size, gap, maxIterations }: NetworkSweepSettings): void {
  if (second && undoes(second.field, field))
    refuseAt(
      'second',
      `${second.field} would replace each value of ${field}. Vary two different fields, or list all the values in one.`,
    );
  if (!size) return;
  checkSizable(size.field);
  if (metric !== undefined)
    refuseAt('metric', `The figure is the least ${size.field}, so it cannot be ${metric} too. Leave one out.`);
  if ((gap ?? maxIterations) !== undefined)
    refuseAt(
      'size',
      'A search for a size chooses the gap and the iterations of its own solves. Give only a time limit.',
    );
  const lost = [field, second?.field].find((each) => each !== undefined && undoes(size.field, each));
  if (lost)
    refuseAt(
      'size',
      `${lost} cannot be both varied and sized. Vary another field, such as ${lost === 'energy' ? 'battery' : 'energy'}.`,
    );
}

/** Each draw's currents are read at its own voltage. Where that is varied, the axis shows them at its first value. */
function atFirstVoltage(example: Network | undefined, variations: readonly Variation[]): Network | undefined {
  const voltage = variations.find(({ field }) => fieldOf(field).name === 'voltage');
  const [value] = voltage ? readAxis(voltage).settings : [];
  return example && voltage && value && !isFactor(value)
    ? setFields(example, [{ field: voltage.field, value }])
    : example;
}

/** Each value of the first field, with each of any second. */
function pointsOf(read: readonly ReadAxis[]): Setting[][] {
  const [first, second] = [read[0], read.at(1)];
  const settingsOf = ({ axis, settings }: ReadAxis): Setting[] =>
    settings.map((value) => ({ field: axis.field, value }));
  if (!second) return settingsOf(first).map((one) => [one]);
  const count = first.settings.length * second.settings.length;
  if (count > MOST_VALUES) refuseAt('second', `There are ${count} pairs of values. Give at most ${MOST_VALUES}.`);
  // Users are cut last, so that another field may name one of those who go.
  const isCut = fieldOf(first.axis.field).name === 'users';
  return settingsOf(first).flatMap((one) => settingsOf(second).map((other) => (isCut ? [other, one] : [one, other])));
}

const sizeAsMetric = (field: string, example: Network | undefined): SweepAxes['metric'] => ({
  name: field,
  isSize: true,
  label: `least ${fieldOf(field).label.replace(/^energy/, 'harvest')}`,
  unit: unitOf(field, example),
});

function isSuited(draw: Network, point: readonly Setting[]): boolean {
  try {
    return Boolean(setFields(draw, point));
  } catch {
    return false;
  }
}

/**
 * Prepares a sweep for threads or machines of your own. {@link sweep} runs the same tasks one after the other. Throws
 * `InputError` for a field, a value or a line that it cannot read.
 *
 * @param example - The first draw. Its voltage turns currents and charges into the watts and joules that the rows show.
 */
export function planSweep(solver: Solver, settings: SweepSettings, example?: Network): SweepPlan;
/** The same for any number of users, and any channel. */
export function planSweep(solver: NetworkSolver, settings: NetworkSweepSettings, example?: Network): SweepPlan;
export function planSweep(solver: NetworkSolver, settings: NetworkSweepSettings, example?: Network): SweepPlan {
  checkOptions(settings, { owner: 'planSweep', keys: SWEEP_SETTINGS });
  const { compare = ['optimum'], size, gap, timeLimit, maxIterations } = settings;
  const limits = { gap, timeLimit, maxIterations };
  checkSolveOptions(limits);
  const variations = settings.second ? [settings, settings.second] : [settings];
  const read = variations.map((variation) => readAxis(variation, atFirstVoltage(example, variations)));
  checkQuestion(settings);
  const metric = metricOf(settings.metric);
  const names = variations.map(({ field }) => fieldOf(field).name);
  const lines = linesOf(compare, names, { solver, limits, metric, size });

  const points = pointsOf(read);
  const { warmStart = !size && names[0] !== 'users' } = settings;
  const values = read[0].settings.length;
  const tasks = tasksOf(values, (points.length / values) * lines.length, warmStart);
  const shown = size ? sizeAsMetric(size.field, example) : metric?.shown;
  return {
    axes: {
      ...read[0].axis,
      names: lines.map(({ name }) => name),
      ...(read.length > 1 && { second: read[1].axis }),
      ...(shown && { metric: shown }),
    },
    points,
    tasks,
    check(draws) {
      if (draws.length > 0 && !draws.some((draw) => points.some((point) => isSuited(draw, point))))
        setFields(draws[0], points[0]);
    },
    run: (draw, task) =>
      runRows(tasks[task], lines, (point) => {
        if (Array.isArray(draw)) return draw[point];
        return typeof draw === 'function' ? draw(points[point]) : setFields(draw, points[point]);
      }),
  };
}
