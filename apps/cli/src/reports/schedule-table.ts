import {
  durationAt,
  firstMode,
  isAwake,
  presentUsers,
  total,
  type Phase,
  type Result,
  type Scenario,
} from '@coopmac/model';
import { formatCount, formatNumber, formatSeconds, formatShare, unitFor } from './format.js';
import { modeNames } from './modes.js';
import { styled, textTable } from './text.js';

/** Runs of slots that are kept from the beginning and the end of a long schedule. */
const [HEAD, TAIL] = [16, 6];

/** A phase that is shorter than this share of a slot, and has less than this share of the fullest slot's bits. */
const TRACE = { share: 1e-3, bits: 1e-6 };

/** What a column shows of a phase in a slot, in the bare unit. */
type Reading = (phase: Phase, slot: number) => number;

/** The phases of a schedule that are worth a row. */
interface Phases {
  readonly all: readonly Phase[];
  readonly slots: number;
  inUse(phase: Phase, slot: number): boolean;
}

interface Column {
  readonly headings: readonly string[];
  readonly read: Reading;
  /** The step of the last digit shown. */
  readonly resolution: number;
  cell(phase: Phase, slot: number): string;
}

/** A solver leaves a trace of each mode in each slot, with powers that mean nothing. */
function phasesIn({ scheme, slots }: Scenario, { phases, users }: Result): Phases {
  if (!phases) {
    const whole = { mode: firstMode(scheme), share: new Uint8Array(slots).fill(1), users };
    return { all: [whole], slots, inUse: () => true };
  }
  const least = TRACE.bits * users[0].bits.reduce((most, bits, slot) => Math.max(most, bits + users[1].bits[slot]), 0);
  const inUse = ({ share, users: [first, second] }: Phase, slot: number): boolean =>
    share[slot] >= TRACE.share || (share[slot] > 0 && first.bits[slot] + second.bits[slot] > least);
  return { all: phases, slots, inUse };
}

function largestOf(phases: Phases, read: Reading): number {
  let most = 0;
  for (const phase of phases.all) {
    for (let slot = 0; slot < phases.slots; slot++)
      if (phases.inUse(phase, slot)) most = Math.max(most, read(phase, slot));
  }
  return most;
}

function userColumns(scenario: Scenario, phases: Phases, user: number): Column[] {
  /** One unit and one number of decimals for the whole column, such that `largest` has four digits. */
  function column(name: string, unit: string, read: Reading, largest = largestOf(phases, read)): Column {
    const { symbol, size } = unitFor(largest, unit);
    const decimals = largest === 0 ? 0 : Math.max(0, Math.min(20, 3 - Math.floor(Math.log10(largest / size))));
    const resolution = size / 10 ** decimals;
    const format = (value: number): string => (value < resolution / 2 ? '0' : (value / size).toFixed(decimals));
    const cell = (phase: Phase, slot: number): string => (isAwake(phase.mode, user) ? format(read(phase, slot)) : '-');
    return { headings: [name === 'rate' ? `user ${user + 1}` : '', name, symbol], read, resolution, cell };
  }
  const rate: Reading = ({ users, share }, slot) => users[user].bits[slot] / share[slot] / durationAt(scenario, slot);
  const own: Reading = ({ users }, slot) => users[user].ownPower[slot];
  const common: Reading = ({ users }, slot) => users[user].commonPower[slot];
  if (!cooperates(phases)) return [column('rate', 'bit/s', rate), column('power', 'W', own)];
  const peak = Math.max(largestOf(phases, own), largestOf(phases, common));
  return [column('rate', 'bit/s', rate), column('own', 'W', own, peak), column('common', 'W', common, peak)];
}

const cooperates = (phases: Phases): boolean => largestOf(phases, ({ mode }) => Number(mode === 'cooperative')) > 0;

/** The first slot of each run of slots that would print alike, and then the number of slots. */
function runBounds(columns: readonly Column[], phases: Phases): number[] {
  const bounds = [0];
  let [first, slot] = [0, 1];
  function differs(phase: Phase): boolean {
    const used = phases.inUse(phase, slot);
    if (used !== phases.inUse(phase, first)) return true;
    if (!used) return false;
    if (Math.abs(phase.share[slot] - phase.share[first]) > 5e-4 * phase.share[first]) return true;
    return columns.some(({ read, resolution }) => Math.abs(read(phase, slot) - read(phase, first)) > resolution / 2);
  }
  for (; slot < phases.slots; slot++) if (phases.all.some(differs)) bounds.push((first = slot));
  return [...bounds, phases.slots];
}

/**
 * The schedule, with one row for each phase of each run of slots that are alike. Unless `all` is set, a long one loses
 * its middle.
 */
export function scheduleTable(scenario: Scenario, result: Result, all: boolean): string {
  const phases = phasesIn(scenario, result);
  const users = presentUsers(scenario);
  const columns = users.flatMap((user) => userColumns(scenario, phases, user));
  const bounds = runBounds(columns, phases);
  const runs = bounds.length - 1;
  const { durations } = scenario;
  const names = modeNames(scenario);
  const phased = result.phases !== undefined;
  const used = (slot: number): Phase[] => phases.all.filter((phase) => phases.inUse(phase, slot));

  function rowsOf(start: number, end: number): string[][] {
    const slots = end === start + 1 ? formatNumber(end) : `${formatNumber(start + 1)}-${formatNumber(end)}`;
    const when = durations ? [slots, formatSeconds(total(durations.slice(start, end)))] : [slots];
    const rows = used(start).map((phase) => [
      ...(phased ? [names[phase.mode], formatShare(phase.share[start])] : []),
      ...columns.map((column) => column.cell(phase, start)),
    ]);
    return (rows.length > 0 ? rows : [['asleep']]).map((row, line) => [
      ...when.map((cell) => (line ? '' : cell)),
      ...row,
    ]);
  }
  const rows = (from: number, to: number): string[][] =>
    bounds.slice(from, to).flatMap((start, index) => rowsOf(start, bounds[from + index + 1]));

  const labels = ['Slots', ...(durations ? ['length'] : []), ...(phased ? ['mode', 'share'] : [])];
  const headings = (users.length > 1 ? [0, 1, 2] : [1, 2]).map((line) => [
    ...labels.map((label) => (line === 2 ? label : '')),
    ...columns.map((column) => column.headings[line]),
  ]);
  const cut = !all && runs > HEAD + TAIL + 2;
  const body = cut ? [...rows(0, HEAD), ['...'], ...rows(runs - TAIL, runs)] : rows(0, runs);
  const hidden = bounds.slice(HEAD, runs - TAIL).reduce((count, start) => count + (used(start).length || 1), 0);
  const notes = [
    phased && 'Rates and powers are those while a phase lasts. The radios sleep for the rest of the slot.',
    cooperates(phases) && "Own power carries a user's new bits, and common power the joint beam.",
    cut && `${formatCount(hidden, 'row')} left out: --all shows them, and --csv FILE writes every slot.`,
  ].filter(Boolean);
  const table = textTable([...headings, ...body], headings.length);
  return notes.length > 0 ? `${table}\n\n${styled('dim', notes.join('\n'))}` : table;
}
