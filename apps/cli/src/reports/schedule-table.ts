import { presentUsers, total, type Phase, type Result, type Scenario } from '@coopmac/model';
import { formatCount, formatNumber, formatSeconds, formatShare } from './format.js';
import { modeNames } from './modes.js';
import { cooperates, passedColumns, phasesIn, userColumns, type Column, type Phases } from './schedule-columns.js';
import { styled, textTable } from './text.js';

/** Runs of slots that are kept from the beginning and the end of a long schedule. */
const [HEAD, TAIL] = [16, 6];

/** Shares that are closer than this, for their size, print alike. */
const SHARE_RESOLUTION = 5e-4;

/** The first slot of each run of slots that would print alike, and then the number of slots. */
function runBounds(phases: Phases, ofPhase: readonly Column[], ofSlot: readonly Column[]): number[] {
  const bounds = [0];
  let [first, slot] = [0, 1];
  const changes = (columns: readonly Column[], phase: Phase): boolean =>
    columns.some(({ read, resolution }) => Math.abs(read(phase, slot) - read(phase, first)) > resolution / 2);
  function differs(phase: Phase): boolean {
    const used = phases.inUse(phase, slot);
    if (used !== phases.inUse(phase, first)) return true;
    const { share } = phase;
    return used && (Math.abs(share[slot] - share[first]) > SHARE_RESOLUTION * share[first] || changes(ofPhase, phase));
  }
  for (; slot < phases.slots; slot++) {
    if (phases.all.some(differs) || changes(ofSlot, phases.all[0])) bounds.push((first = slot));
  }
  return [...bounds, phases.slots];
}

/**
 * The schedule, with one row for each phase of each run of slots that are alike. Unless `all` is set, a long one loses
 * its middle.
 */
export function scheduleTable(scenario: Scenario, result: Result, all: boolean): string {
  const { durations } = scenario;
  const [phases, users, names] = [phasesIn(scenario, result), presentUsers(scenario), modeNames(scenario)];
  const ofPhase = users.flatMap((user) => userColumns(scenario, phases, user));
  const ofSlot = passedColumns(scenario, result);
  const bounds = runBounds(phases, ofPhase, ofSlot);
  const runs = bounds.length - 1;
  const phased = result.phases !== undefined;
  const used = (slot: number): Phase[] => phases.all.filter((phase) => phases.inUse(phase, slot));

  function rowsOf(start: number, end: number): string[][] {
    const run = [
      end === start + 1 ? formatNumber(end) : `${formatNumber(start + 1)}-${formatNumber(end)}`,
      ...(durations ? [formatSeconds(total(durations.slice(start, end)))] : []),
      ...ofSlot.map((column) => column.cell(phases.all[0], start)),
    ];
    const rows = used(start).map((phase) => [
      ...(phased ? [names[phase.mode], formatShare(phase.share[start])] : []),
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
    ...(phased ? plain('mode', 'share') : []),
    ...ofPhase.map(({ headings }) => headings),
  ];
  const headings = (users.length > 1 ? [0, 1, 2] : [1, 2]).map((line) => titles.map((title) => title[line]));
  const cut = !all && runs > HEAD + TAIL + 2;
  const body = cut ? [...rows(0, HEAD), ['...'], ...rows(runs - TAIL, runs)] : rows(0, runs);
  const hidden = total(bounds.slice(HEAD, runs - TAIL).map((start) => used(start).length || 1));
  const notes = [
    phased && 'Rates and powers are those while a phase lasts. The radios sleep for the rest of the slot.',
    cooperates(phases) && "Own power carries a user's new bits, and common power the joint beam.",
    ofSlot.length > 0 && 'What a user passes is the energy that it gives up to its partner in each of those slots.',
    cut && `${formatCount(hidden, 'row')} left out: --all shows them, and --csv FILE writes every slot.`,
  ].filter(Boolean);
  const table = textTable([...headings, ...body], headings.length);
  return notes.length > 0 ? `${table}\n\n${styled('dim', notes.join('\n'))}` : table;
}
