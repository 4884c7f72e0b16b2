import { presentUsers, total, type Network, type NetworkResult, type Result } from '@coopmac/model';
import { isPairwise } from '@coopmac/model/internal';
import { asSaved } from '../output/result.js';
import { channelView } from './channel-columns.js';
import { formatCount, formatNumber, formatSeconds, formatShare } from './format.js';
import { pairView, passedColumns, type Column, type PhaseView } from './schedule-columns.js';
import { styled, textTable } from './text.js';

/** Runs of slots that are kept from the beginning and the end of a long schedule. */
const [HEAD, TAIL] = [16, 6];

/** Rows of that beginning. */
const MOST_ROWS = 3 * HEAD;

/** Shares that are closer than this, for their size, print alike. */
const SHARE_RESOLUTION = 5e-4;

interface Shared {
  readonly share: ArrayLike<number>;
}

/** The first slot of each run of slots that would print alike, and then the number of slots. */
function runBounds<Part extends Shared>(phases: PhaseView<Part>, ofSlot: readonly Column<unknown>[]): number[] {
  const bounds = [0];
  let [first, slot] = [0, 1];
  const changes = (columns: readonly Column<Part>[], phase: Part): boolean =>
    columns.some((column) => column.differs(phase, slot, first));
  function differs(phase: Part): boolean {
    const used = phases.inUse(phase, slot);
    if (used !== phases.inUse(phase, first)) return true;
    const { share } = phase;
    return (
      used && (Math.abs(share[slot] - share[first]) > SHARE_RESOLUTION * share[first] || changes(phases.columns, phase))
    );
  }
  for (; slot < phases.slots; slot++) {
    if (phases.all.some(differs) || changes(ofSlot, phases.all[0])) bounds.push((first = slot));
  }
  return [...bounds, phases.slots];
}

function tableOf<Part extends Shared>(
  scenario: Network,
  phases: PhaseView<Part>,
  ofSlot: readonly Column<unknown>[],
  all: boolean,
): string {
  const { durations } = scenario;
  const { columns: ofPhase, nameOf } = phases;
  const bounds = runBounds(phases, ofSlot);
  const runs = bounds.length - 1;
  const used = (slot: number): Part[] => phases.all.filter((phase) => phases.inUse(phase, slot));

  function rowsOf(start: number, end: number): string[][] {
    const run = [
      end === start + 1 ? formatNumber(end) : `${formatNumber(start + 1)}-${formatNumber(end)}`,
      ...(durations ? [formatSeconds(total(durations.slice(start, end)))] : []),
      ...ofSlot.map((column) => column.cell(phases.all[0], start)),
    ];
    const rows = used(start).map((phase) => [
      ...(nameOf ? [nameOf(phase), formatShare(phase.share[start])] : []),
      ...ofPhase.map((column) => column.cell(phase, start)),
    ]);
    if (rows.length === 0) return [[...run, 'asleep']];
    return rows.map((row, line) => [...run.map((cell) => (line === 0 ? cell : '')), ...row]);
  }
  const rows = (from: number, to: number): string[][] =>
    bounds.slice(from, to).flatMap((start, index) => rowsOf(start, bounds[from + index + 1]));

  const plain = (...labels: string[]): string[][] => labels.map((label) => ['', '', label]);
  const titles = [
    ...(durations ? plain('Slots', 'length') : plain('Slots')),
    ...ofSlot.map(({ headings }) => headings),
    ...(nameOf ? plain('mode', 'share') : []),
    ...ofPhase.map(({ headings }) => headings),
  ];
  const headings = (presentUsers(scenario).length > 1 ? [0, 1, 2] : [1, 2])
    .map((line) => titles.map((title) => title[line]))
    .filter((line) => line.some(Boolean));
  // Many users have many phases in a slot, and then fewer slots are shown.
  const crowding = Math.max(
    1,
    total(bounds.slice(0, Math.min(runs, HEAD)).map((start) => used(start).length)) / MOST_ROWS,
  );
  const [head, tail] = [HEAD, TAIL].map((count) => Math.ceil(count / crowding));
  const cut = !all && runs > head + tail + 2;
  const body = cut ? [...rows(0, head), ['...'], ...rows(runs - tail, runs)] : rows(0, runs);
  const hidden = total(bounds.slice(head, runs - tail).map((start) => used(start).length || 1));
  const notes = [
    ...phases.notes,
    ofSlot.length > 0 && 'What a user passes is the energy that it gives up to its partner in each of those slots.',
    cut && `${formatCount(hidden, 'row')} left out: --all shows them, and --csv FILE writes every slot.`,
  ].filter(Boolean);
  const table = textTable([...headings, ...body], headings.length);
  return notes.length > 0 ? `${table}\n\n${styled('dim', notes.join('\n'))}` : table;
}

/**
 * The schedule, with one row for each phase of each run of slots that are alike. Unless `all` is set, a long one loses
 * its middle.
 */
export function scheduleTable(scenario: Network, result: NetworkResult, all: boolean): string {
  const ofSlot = passedColumns(scenario, result);
  return isPairwise(scenario)
    ? tableOf(scenario, pairView(scenario, asSaved(result) as Result), ofSlot, all)
    : tableOf(scenario, channelView(scenario, result), ofSlot, all);
}
