import {
  durationAt,
  firstMode,
  isAwake,
  prefixedUnit,
  total,
  presentUsers,
  type Network,
  type NetworkResult,
  type Phase,
  type Result,
} from '@coopmac/model';
import { initialEnergyOf } from '@coopmac/model/internal';
import { NEGLIGIBLE } from './ledger.js';
import { modeNames } from './modes.js';

/** A phase has no row where it takes less than this of its slot, and carries less than this of the fullest slot's bits. */
export const TRACE = { share: 1e-3, bits: 1e-5 };

export const WHILE_IT_LASTS =
  'Rates and powers are those while a phase lasts. The radios sleep for the rest of the slot.';

/** What a column shows of a phase in a slot, in the bare unit. */
type Reading<Part> = (phase: Part, slot: number) => number;

/** The phases of a schedule that are worth a row. */
export interface Phases<Part> {
  readonly all: readonly Part[];
  readonly slots: number;
  inUse(phase: Part, slot: number): boolean;
}

/** A column of the schedule's table. */
export interface Column<Part> {
  /** Three lines, of which the last is the unit. */
  readonly headings: readonly string[];
  /** Whether two slots would print differently. */
  differs(phase: Part, slot: number, other: number): boolean;
  cell(phase: Part, slot: number): string;
}

/** All that the table shows of phases in one form. */
export interface PhaseView<Part> extends Phases<Part> {
  readonly columns: readonly Column<Part>[];
  /** What the row calls its mode. Absent where one mode fills every slot. */
  readonly nameOf?: ((phase: Part) => string) | undefined;
  readonly notes: readonly string[];
}

/** A solver leaves a trace of each mode in each slot, with powers that mean nothing. */
function phasesIn({ scheme, slots }: Network, { phases, users }: Result): Phases<Phase> {
  if (!phases) {
    const whole = { mode: firstMode(scheme), share: new Uint8Array(slots).fill(1), users };
    return { all: [whole], slots, inUse: () => true };
  }
  const least = TRACE.bits * users[0].bits.reduce((most, bits, slot) => Math.max(most, bits + users[1].bits[slot]), 0);
  const inUse = ({ share, users: [first, second] }: Phase, slot: number): boolean =>
    share[slot] >= TRACE.share || (share[slot] > 0 && first.bits[slot] + second.bits[slot] > least);
  return { all: phases, slots, inUse };
}

export function largestOf<Part>(phases: Phases<Part>, read: Reading<Part>): number {
  let most = 0;
  for (const phase of phases.all) {
    for (let slot = 0; slot < phases.slots; slot++)
      if (phases.inUse(phase, slot)) most = Math.max(most, read(phase, slot));
  }
  return most;
}

/** One unit and one number of decimals for the whole column, such that `largest` has four digits. */
export function scaleOf(
  largest: number,
  unit: string,
): { symbol: string; resolution: number; format: (value: number) => string } {
  const { symbol, size } = prefixedUnit(largest, unit);
  const decimals = largest === 0 ? 0 : Math.max(0, Math.min(20, 3 - Math.floor(Math.log10(largest / size))));
  const resolution = size / 10 ** decimals;
  return { symbol, resolution, format: (value) => (value < resolution / 2 ? '0' : (value / size).toFixed(decimals)) };
}

function column<Part>(headings: readonly string[], unit: string, read: Reading<Part>, largest: number): Column<Part> {
  const { symbol, resolution, format } = scaleOf(largest, unit);
  return {
    headings: [...headings, symbol],
    differs: (phase, slot, other) => Math.abs(read(phase, slot) - read(phase, other)) > resolution / 2,
    cell: (phase, slot) => format(read(phase, slot)),
  };
}

/** Whether any row is of the cooperative mode. */
const cooperates = (phases: Phases<Phase>): boolean =>
  largestOf(phases, ({ mode }) => Number(mode === 'cooperative')) > 0;

/** A user's rate and powers while a phase lasts. */
function userColumns(scenario: Network, phases: Phases<Phase>, user: number): Column<Phase>[] {
  const rate: Reading<Phase> = ({ users, share }, slot) =>
    users[user].bits[slot] / share[slot] / durationAt(scenario, slot);
  const own: Reading<Phase> = ({ users }, slot) => users[user].ownPower[slot];
  const common: Reading<Phase> = ({ users }, slot) => users[user].commonPower[slot];
  const peak = Math.max(largestOf(phases, own), largestOf(phases, common));
  const powers = Object.entries(cooperates(phases) ? { own, common } : { power: own });
  return [
    column([`user ${user + 1}`, 'rate'], 'bit/s', rate, largestOf(phases, rate)),
    ...powers.map(([name, power]) => column(['', name], 'W', power, peak)),
  ].map((awake) => ({ ...awake, cell: (phase, slot) => (isAwake(phase.mode, user) ? awake.cell(phase, slot) : '-') }));
}

/** One or two users in the modes of a scheme: each one's rate and powers. */
export function pairView(scenario: Network, result: Result): PhaseView<Phase> {
  const phases = phasesIn(scenario, result);
  const names = modeNames(scenario);
  return {
    ...phases,
    columns: presentUsers(scenario).flatMap((user) => userColumns(scenario, phases, user)),
    nameOf: result.phases && (({ mode }) => names[mode]),
    notes: [
      ...(result.phases ? [WHILE_IT_LASTS] : []),
      ...(cooperates(phases) ? ["Own power carries a user's new bits, and common power the joint beam."] : []),
    ],
  };
}

/** The joules that each user passes on in a slot, whatever its phases. Only who passes on more than rounding has one. */
export function passedColumns(scenario: Network, { users }: NetworkResult): Column<unknown>[] {
  const supply = total(scenario.users.map((user) => total(user.energy) + initialEnergyOf(user)));
  return users.flatMap(({ passedEnergy = [] }, user) => {
    if (total(passedEnergy) <= NEGLIGIBLE * supply) return [];
    const largest = passedEnergy.reduce((most, joules) => Math.max(most, joules));
    return column<unknown>([`user ${user + 1}`, 'passes'], 'J', (_, slot) => passedEnergy[slot], largest);
  });
}
