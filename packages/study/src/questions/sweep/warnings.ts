// What a sweep must say beside its means.
import { total } from '@coopmac/model';
import type { SweepAxis, SweepValue } from './axes.js';
import type { Outcome } from './contenders.js';
import type { DrawOutcomes, Sweep } from './summary.js';

type Figure = Extract<Outcome, { bits: number }>;
type Lack = Extract<Outcome, { error: string }>;
type Rows = Omit<Sweep, 'warnings'>;

/** Causes of one kind that are spelt out. */
const CAUSES_TOLD = 5;

/** The figure of an outcome that has one, in its long form. */
export function figureOf(outcome: Outcome): Figure | undefined {
  if (typeof outcome === 'number') return { bits: outcome, relativeGap: 0, settled: true };
  return 'bits' in outcome ? outcome : undefined;
}

/** Why an outcome has no figure. */
export const lackOf = (outcome: Outcome): Lack | undefined =>
  typeof outcome === 'object' && 'error' in outcome ? outcome : undefined;

/** Whether a draw could not be run, as opposed to a finding without a figure. */
export function isFailure(outcome: Outcome): boolean {
  const lack = lackOf(outcome);
  return lack !== undefined && lack.kind !== 'dead' && lack.kind !== 'blank';
}

function settingOf({ field, unit, values, asked }: SweepAxis, value: SweepValue): string {
  const shown = asked?.values[values.indexOf(value)] ?? value;
  return `${field} = ${typeof shown === 'number' ? `${shown} ${asked?.unit ?? unit}`.trim() : String(shown)}`;
}

function placeOf(sweep: Rows, row: number): string {
  const { name, value, second } = sweep.rows[row];
  const other = sweep.second && second !== undefined ? ` and ${settingOf(sweep.second, second)}` : '';
  return `${name} at ${settingOf(sweep, value)}${other}`;
}

/** Each text once, with the first draw and row that had it. */
function firstPlaces(
  draws: readonly DrawOutcomes[],
  textsOf: (outcome: Outcome) => readonly string[],
): { text: string; draw: number; row: number; outcomes: readonly Outcome[] }[] {
  const places = new Map<string, ReturnType<typeof firstPlaces>[number]>();
  for (const { draw, outcomes } of draws) {
    outcomes.forEach((outcome, row) => {
      for (const text of textsOf(outcome)) if (!places.has(text)) places.set(text, { text, draw, row, outcomes });
    });
  }
  return [...places.values()];
}

function failures(sweep: Rows): string[] {
  const { rows, draws, leftOut } = sweep;
  const errorsOf = (outcome: Outcome): string[] => (isFailure(outcome) ? [lackOf(outcome)?.error ?? ''] : []);
  const causes = firstPlaces(draws, errorsOf);
  const empty = draws.length > 0 ? rows.filter(({ failed }) => failed === draws.length).length : 0;
  return [
    leftOut.length > 0 &&
      `${leftOut.length} of ${draws.length} draws failed. They are left out of every row, so that all rows rest on the same draws.`,
    empty > 0 && `In ${empty} of ${rows.length} rows every draw failed, so they have no mean.`,
    ...causes.slice(0, CAUSES_TOLD).map(({ text, draw, row, outcomes }) => {
      const isWholeDraw = outcomes.every((outcome) => lackOf(outcome)?.error === text);
      return `Draw ${draw} failed${isWholeDraw ? '' : ` for ${placeOf(sweep, row)}`}: ${text.replaceAll('\n', ' ')}`;
    }),
    causes.length > CAUSES_TOLD && `There were ${causes.length - CAUSES_TOLD} more causes of failure.`,
  ].filter((warning) => warning !== false);
}

/** How many rows have draws without a figure, and the first such draw as an example. */
function lacks(sweep: Rows, kept: readonly DrawOutcomes[], kind: 'dead' | 'blank'): string[] {
  const rows = sweep.rows.filter((row) => row[kind] > 0);
  if (rows.length === 0) return [];
  const [{ text, draw, row }] = firstPlaces(kept, (outcome) =>
    lackOf(outcome)?.kind === kind ? [lackOf(outcome)?.error ?? ''] : [],
  );
  const what = kind === 'dead' ? 'a node dies' : sweep.metric?.isSize ? 'no size is enough' : 'there is no figure';
  const isPartial = rows.some(({ count }) => count > 0);
  const effect = isPartial ? ' in some draws. Each such mean is of the other draws alone, and so flatters' : '';
  const example = `${sweep.draws.length > 1 ? `In draw ${draw}, for` : 'For'} ${placeOf(sweep, row)}`;
  return [`In ${rows.length} of ${sweep.rows.length} rows ${what}${effect}. ${example}: ${text}`];
}

/** What the figures rest on. A sentence that not all of a draw's rows share gets its first place. */
function cautions(sweep: Rows, kept: readonly DrawOutcomes[]): string[] {
  return firstPlaces(kept, (outcome) => figureOf(outcome)?.warnings ?? [])
    .slice(0, CAUSES_TOLD)
    .map(({ text, row, outcomes }) => {
      const isEverywhere = outcomes.every((outcome, other) => {
        const figure = figureOf(outcome);
        return !figure || sweep.rows[other].name !== sweep.rows[row].name || figure.warnings?.includes(text);
      });
      return isEverywhere ? text : `First for ${placeOf(sweep, row)}: ${text}`;
    });
}

function doubts({ metric }: Rows, kept: readonly DrawOutcomes[]): string[] {
  const figures = kept.flatMap(({ outcomes }) => outcomes.flatMap((outcome) => figureOf(outcome) ?? []));
  // 1 stands for no bound.
  const gaps = figures.filter(({ settled }) => !settled).map(({ relativeGap }) => relativeGap ?? 1);
  if (gaps.length === 0) return [];
  const worst = gaps.reduce((a, b) => Math.max(a, b), 0);
  const most = worst < 1 ? (1.05 * worst).toExponential(1) : undefined;
  return [
    metric
      ? `${gaps.length} figures are in the means though they are not proven${most ? `, with a gap of at most ${most}` : ''}.`
      : `${gaps.length} solves ended approximate, and are in the means with the bits that they reached. So a mean may be too low${most ? `, by at most ${most} of the optimum` : ''}.`,
  ];
}

/** The warnings of a sweep. `kept` are its draws that are not left out. */
export function warningsOf(sweep: Rows, kept: readonly DrawOutcomes[]): string[] {
  const outages = total(sweep.rows.map((row) => row.outages));
  const runs = outages === 1 ? '1 run of a policy' : `${outages} runs of policies`;
  return [
    ...failures(sweep),
    ...lacks(sweep, kept, 'dead'),
    ...lacks(sweep, kept, 'blank'),
    ...(outages > 0
      ? [
          `In ${runs} a node went down or missed its final charge. Such a run is in its mean, but meets no goal, and may beat the optimum.`,
        ]
      : []),
    ...cautions(sweep, kept),
    ...doubts(sweep, kept),
  ];
}
