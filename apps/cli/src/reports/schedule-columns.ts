import {
  durationAt,
  firstMode,
  isAwake,
  prefixedUnit,
  total,
  type Phase,
  type Result,
  type Scenario,
} from '@coopmac/model';
import { NEGLIGIBLE } from './ledger.js';

/** A phase has no row where it takes less than this of its slot, and carries less than this of the fullest slot's bits. */
const TRACE = { share: 1e-3, bits: 1e-5 };

/** What a column shows of a phase in a slot, in the bare unit. */
type Reading = (phase: Phase, slot: number) => number;

/** The phases of a schedule that are worth a row. */
export interface Phases {
  readonly all: readonly Phase[];
  readonly slots: number;
  inUse(phase: Phase, slot: number): boolean;
}

/** A column of the schedule's table. */
export interface Column {
  readonly headings: readonly string[];
  readonly read: Reading;
  /** The step of the last digit shown. */
  readonly resolution: number;
  cell(phase: Phase, slot: number): string;
}

/** A solver leaves a trace of each mode in each slot, with powers that mean nothing. */
export function phasesIn({ scheme, slots }: Scenario, { phases, users }: Result): Phases {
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

/** One unit and one number of decimals for the whole column, such that `largest` has four digits. */
function column(headings: readonly string[], unit: string, read: Reading, largest: number): Column {
  const { symbol, size } = prefixedUnit(largest, unit);
  const decimals = largest === 0 ? 0 : Math.max(0, Math.min(20, 3 - Math.floor(Math.log10(largest / size))));
  const resolution = size / 10 ** decimals;
  const format = (value: number): string => (value < resolution / 2 ? '0' : (value / size).toFixed(decimals));
  return { headings: [...headings, symbol], read, resolution, cell: (phase, slot) => format(read(phase, slot)) };
}

/** Whether any row is of the cooperative mode. */
export const cooperates = (phases: Phases): boolean =>
  largestOf(phases, ({ mode }) => Number(mode === 'cooperative')) > 0;

/** A user's rate and powers while a phase lasts. */
export function userColumns(scenario: Scenario, phases: Phases, user: number): Column[] {
  const rate: Reading = ({ users, share }, slot) => users[user].bits[slot] / share[slot] / durationAt(scenario, slot);
  const own: Reading = ({ users }, slot) => users[user].ownPower[slot];
  const common: Reading = ({ users }, slot) => users[user].commonPower[slot];
  const peak = Math.max(largestOf(phases, own), largestOf(phases, common));
  const powers = Object.entries(cooperates(phases) ? { own, common } : { power: own });
  return [
    column([`user ${user + 1}`, 'rate'], 'bit/s', rate, largestOf(phases, rate)),
    ...powers.map(([name, power]) => column(['', name], 'W', power, peak)),
  ].map((awake) => ({ ...awake, cell: (phase, slot) => (isAwake(phase.mode, user) ? awake.cell(phase, slot) : '-') }));
}

/** The joules that each user passes on in a slot, whatever its phases. Only who passes on more than rounding has one. */
export function passedColumns(scenario: Scenario, { users }: Result): Column[] {
  const supply = total(scenario.users.map(({ energy, initialEnergy = 0 }) => total(energy) + initialEnergy));
  return users.flatMap(({ passedEnergy = [] }, user) => {
    if (total(passedEnergy) <= NEGLIGIBLE * supply) return [];
    const largest = passedEnergy.reduce((most, joules) => Math.max(most, joules));
    return column([`user ${user + 1}`, 'passes'], 'J', (_, slot) => passedEnergy[slot], largest);
  });
}
