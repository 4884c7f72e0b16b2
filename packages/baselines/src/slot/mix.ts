// The best use of one slot on any channel. A linear program mixes the points found so far, and each mode is asked for its
// best at that program's prices, until none pays.
import { durationAt } from '@coopmac/model';
import { overPeak, type Physics, type PricedMode } from '@coopmac/model/internal';
import { pointOf, type Point, type Use } from './points.js';
import { dot, startProgram, type Column } from './simplex.js';

const SEARCH = {
  /** The factor by which the price that the modes are asked at may fall in a round. Near 0 they answer with huge powers. */
  fall: 8,
  /** The same after a round that gained nothing. */
  fastFall: 64,
  /** Rounds before a slot in which nothing has paid is given up. The price has then fallen by 1e54. */
  idleRounds: 30,
  /** The most rounds, for each row of the program. */
  roundsPerRow: 40,
};

/** What a slot may use, for each user. */
export interface Budget {
  readonly joules: readonly number[];
  /** Bits that may leave the queue, or `Infinity`. */
  readonly bits: readonly number[];
  /** Bits that may join it. */
  readonly room: readonly number[];
  /** Shares of the slot: on air, and in all. */
  readonly airtime: readonly number[];
  readonly time: number;
}

/** What a bit that leaves each queue is worth, which one that joins it costs, and the price of each user's joule. */
export interface Values {
  readonly worth: readonly number[];
  readonly price: readonly number[];
}

export interface Mix {
  readonly uses: readonly Use[];
  /** Σ worth·bits − price·joules. */
  readonly value: number;
  /** What one more joule would add to that, for each user. */
  readonly scarcity: readonly number[];
}

interface Row {
  readonly kind: 'time' | 'airtime' | 'joules' | 'bits' | 'room';
  readonly user: number;
  readonly limit: number;
  readonly unit: number;
}

interface Mixed extends Column {
  readonly point: Point;
  /** The share of the slot for each unit of the variable. */
  readonly share: number;
}

function entryOf({ kind, user }: Row, point: Point): number {
  if (kind === 'time') return 1;
  if (kind === 'airtime') return point.mode.airtime[user];
  return kind === 'room' ? -point.bits[user] : point[kind][user];
}

/** A row is counted in units of its limit. One that the slot itself can fill, and that may so be empty, needs another unit. */
function rowsOf({ network, handsOn }: Physics, slot: number, budget: Budget): Row[] {
  const usualBits = handsOn ? 1e-3 * network.bandwidth * durationAt(network, slot) : 0;
  const usualJoules = typeof network.channel === 'object' ? 1e-6 * Math.max(...budget.joules) : 0;
  const rows: Row[] = [{ kind: 'time', user: 0, limit: budget.time, unit: 1 }];
  const add = (kind: Exclude<Row['kind'], 'time'>, below: number, usual: number): void => {
    budget[kind].forEach((limit, user) => {
      if (limit < below) rows.push({ kind, user, limit, unit: Math.max(limit, usual) || 1 });
    });
  };
  add('airtime', budget.time, 0);
  add('joules', Infinity, usualJoules);
  add('bits', Infinity, usualBits);
  if (handsOn) add('room', Infinity, usualBits);
  return rows;
}

/** The mix of these modes with the most value, to within the share `gap` of it. `known` are points to begin with. */
export function bestMix(
  physics: Physics,
  modes: readonly PricedMode[],
  slot: number,
  budget: Budget,
  { worth, price }: Values,
  gap: number,
  known: readonly Point[] = [],
): Mix {
  const { users, bandwidth } = physics.network;
  const rows = rowsOf(physics, slot, budget);
  const program = startProgram<Mixed>(rows.map(({ limit, unit }) => limit / unit));
  /** Adds a point if it pays at the program's prices, and returns what it gains in a whole slot. */
  const offer = (point: Point, always = false): number => {
    const entries = rows.map((row) => entryOf(row, point) / row.unit);
    const value = dot(worth, point.bits) - dot(price, point.joules);
    const gain = value - dot(program.duals, entries);
    const share = 1 / Math.max(...entries.map(Math.abs));
    if (!(share > 0 && (always || gain > 0)) || (!point.mode.isBuiltIn && overPeak(physics, point.outcome) >= 0))
      return 0;
    program.columns.push({ point, share, value: value * share, entries: entries.map((entry) => entry * share) });
    return gain;
  };
  for (const point of known) offer(point, true);
  for (const mode of modes) if (mode.isFixed) offer(pointOf(physics, slot, mode, []), true);
  let value = program.solve();

  const dualsOf = (kind: Row['kind']): number[] => {
    const duals = users.map(() => 0);
    rows.forEach((row, at) => row.kind === kind && (duals[row.user] = Math.max(program.duals[at], 0) / row.unit));
    return duals;
  };
  const searched = modes.filter(({ isFixed }) => !isFixed);
  const units = rows.filter(({ kind }) => kind === 'joules').map(({ unit }) => unit);
  // A joule buys at most about so much, if all that a user has is spread over the slot.
  const highest = (Math.max(...worth) * bandwidth * durationAt(physics.network, slot)) / Math.LN2;
  let asked = units.map((joules) => (known.length > 0 ? value : highest) / joules);
  for (let [round, fall] = [0, 1]; searched.length > 0 && round < SEARCH.roundsPerRow * rows.length; round++) {
    const [bits, room] = [dualsOf('bits'), dualsOf('room')];
    const net = worth.map((each, user) => each - bits[user] + room[user]);
    const wanted = dualsOf('joules').map((dual, user) =>
      Math.max(dual + price[user], (0.1 * gap * value) / units[user]),
    );
    asked = wanted.map((least, user) => Math.max(least, asked[user] / fall, Number.MIN_VALUE));
    const radiated = asked.map((each, user) => each / (users[user].amplifierEfficiency ?? 1));
    let gain = 0;
    for (const mode of searched) {
      const streams = mode.streams.map(({ from, to }) => net[from] - (to === undefined ? 0 : net[to]));
      gain = Math.max(gain, offer(pointOf(physics, slot, mode, mode.best(slot, streams, radiated).setting)));
    }
    const before = [...program.duals];
    value = program.solve();
    const isIdle = gain <= gap * value || before.every((dual, at) => dual === program.duals[at]);
    if (isIdle && asked.every((each, user) => each <= wanted[user])) break;
    if (isIdle && value === 0 && round >= SEARCH.idleRounds) break;
    fall = isIdle ? SEARCH.fastFall : SEARCH.fall;
  }
  const uses = program.solution().map(([{ point, share }, amount]) => ({ point, share: share * amount }));
  return { uses, value, scarcity: dualsOf('joules') };
}
