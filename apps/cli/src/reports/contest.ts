import { toCsv } from '@coopmac/io';
import { total } from '@coopmac/model';
import type { Finish, Lap, PartCheck, Parts, Profile } from '@coopmac/study';
import type { Racer } from '@coopmac/study/internal';
import { formatCount, formatGap, formatNumber, formatSeconds } from './format.js';
import { styled, textTable } from './text.js';

/** Every entrant's lap on every scenario. */
export interface Contest {
  readonly entrants: readonly Racer[];
  /** The line of the file that each scenario is on. */
  readonly lines: readonly number[];
  /** For each scenario, one lap for each entrant. */
  readonly races: readonly (readonly Lap[])[];
  readonly profile: readonly Profile[];
}

type Label = { line: number } & Pick<Racer, 'name' | 'method' | keyof Parts>;
type Row = Label & Finish & { ratio: number | null };

/** An iterate that claims less than this share above what was reached is only rounded. */
const NOTABLE_CLAIM = 1e-6;
/** The multiples of the least effort at which the table reads the profile. */
const MULTIPLES = [1, 2, 10];

function labelledLaps({
  entrants,
  lines,
  races,
  profile,
}: Contest): { label: Label; lap: Lap; ratio: number | null }[] {
  return races.flatMap((laps, index) =>
    laps.map((lap, place) => {
      const { name, method, approximation, inner, outer } = entrants[place];
      const label = { line: lines[index], name, method, approximation, inner, outer };
      return { label, lap, ratio: profile[place].ratios[index] };
    }),
  );
}

/** One row for each lap that was run to its end. */
export const rowsOf = (contest: Contest): Row[] =>
  labelledLaps(contest).flatMap(({ label, lap, ratio }) => (lap.finish ? { ...label, ...lap.finish, ratio } : []));

/** One row for each other lap: its entrant does not cover the scenario, or has a faulty part. */
export const failuresOf = (contest: Contest): (Label & { status: 'refused' | 'faulty'; error: string })[] =>
  labelledLaps(contest).flatMap(({ label, lap: { refusal, fault } }) => {
    if (fault !== undefined) return { ...label, status: 'faulty', error: fault };
    return refusal === undefined ? [] : { ...label, status: 'refused', error: refusal };
  });

const timedTable = (table: string[][], timing: boolean): string =>
  textTable(timing ? table : table.map((cells) => cells.slice(0, -1)));

/** What each entrant reached on one scenario, and a note on the columns. */
export function standingsReport(laps: readonly Lap[], timing: boolean): string[] {
  const cellsOf = (finish: Finish): string[] => [
    formatNumber(finish.objective),
    finish.relativeGap === null ? '-' : formatGap(finish.relativeGap),
    finish.claimedObjective > finish.objective * (1 + NOTABLE_CLAIM) ? formatNumber(finish.claimedObjective) : '-',
    formatNumber(finish.iterations),
    finish.evaluations === undefined ? '-' : formatNumber(finish.evaluations),
    formatSeconds(finish.seconds),
  ];
  const table = [
    ['', 'reached', 'gap', 'claimed', 'rounds', 'evaluations', 'time'],
    ...laps.map(({ name, finish }) => [name, ...(finish ? cellsOf(finish) : ['refused', ''])]),
  ];
  const notes = [
    'Reached is the best feasible schedule in weighted bits, and the gap is proven.',
    'Claimed is the highest iterate, where that sent more than the channel carries.',
  ];
  return [timedTable(table, timing), styled('dim', notes.join('\n'))];
}

/** How each entrant fared over many scenarios, and a note on the columns. `effort` is a phrase such as `the least time`. */
export function profileReport({ races, profile }: Contest, effort: string, timing: boolean): string[] {
  const rows = profile.map(({ name, ratios }, place) => {
    const finishes = races.flatMap((laps) => laps[place].finish ?? []);
    const solvedWithin = (multiple: number): string =>
      formatNumber(ratios.filter((ratio) => ratio !== null && ratio <= multiple).length);
    const worstGap = finishes.reduce((worst, { relativeGap }) => Math.max(worst, relativeGap ?? Infinity), -Infinity);
    return [
      name,
      ...[Infinity, ...MULTIPLES].map(solvedWithin),
      Number.isFinite(worstGap) ? formatGap(worstGap) : '-',
      formatNumber(total(finishes.map(({ evaluations = 0 }) => evaluations))),
      formatSeconds(total(finishes.map(({ seconds }) => seconds))),
    ];
  });
  const heading = ['', 'solved', ...MULTIPLES.map((multiple) => `in ${multiple}×`), 'worst gap', 'evaluations', 'time'];
  const notes = [
    'Solved counts the scenarios on which the gap was proven.',
    `In 2× counts those solved with at most twice ${effort} that solved them.`,
  ];
  return [timedTable([heading, ...rows], timing), styled('dim', notes.join('\n'))];
}

/** For each entrant that failed on any scenario, the first reason of each kind. */
export function failureReports(contest: Contest): string[] {
  const failures = failuresOf(contest);
  return contest.entrants.flatMap(({ name }) =>
    (['refused', 'faulty'] as const).flatMap((status) => {
      const own = failures.filter((failure) => failure.name === name && failure.status === status);
      if (own.length === 0) return [];
      const where =
        contest.lines.length > 1 ? ` on ${formatCount(own.length, 'line')}, first on line ${own[0].line}` : '';
      return `${name} is ${status}${where}:\n${own[0].error}`;
    }),
  );
}

/** A part's verdict, with one line for each fault. */
export function checkReport({ name, faults }: PartCheck): string {
  const heading = faults.length === 0 ? `${name} passes its checks.` : `${name} fails its checks:`;
  return [heading, ...faults.map((fault) => `- ${fault}`)].join('\n');
}

const LABELS = ['line', 'name', 'method', 'approximation', 'inner', 'outer'] as const;
const EFFORT_AND_RESULT = ['round', 'evaluations', 'time (s)', 'objective (bit)', 'upperBound (bit)', 'relativeGap'];

/** The numbers behind the figure: each round of each entrant for one scenario, and each lap's end for many. */
export function contestCsv(contest: Contest): string {
  const isProfile = contest.lines.length > 1;
  const rows = labelledLaps(contest).flatMap(({ label, lap: { progress, finish, refusal }, ratio }) => {
    const start = LABELS.map((key) => label[key]);
    if (!isProfile) {
      return progress.map((step) => [
        ...start,
        ...[step.iteration, step.evaluations, step.seconds, step.objective, step.upperBound, step.relativeGap],
      ]);
    }
    const { iterations, evaluations, seconds, objective, upperBound, relativeGap } = finish ?? {};
    const status = finish?.status ?? (refusal === undefined ? 'faulty' : 'refused');
    return [[...start, iterations, evaluations, seconds, objective, upperBound, relativeGap, status, ratio]];
  });
  return toCsv([...LABELS, ...EFFORT_AND_RESULT, ...(isProfile ? ['status', 'ratio'] : [])], rows);
}
