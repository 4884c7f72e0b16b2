// The columns of a schedule whose phases are modes at settings. A cell lists only the users whom its mode concerns.
import { durationAt, total, type ChannelPhase, type Network, type NetworkResult } from '@coopmac/model';
import { isChannelPhase, physicsOf, type PricedMode } from '@coopmac/model/internal';
import { formatPackets } from './packets.js';
import {
  largestOf,
  scaleOf,
  TRACE,
  WHILE_IT_LASTS,
  type Column,
  type Phases,
  type PhaseView,
} from './schedule-columns.js';

/** A phase with its mode. */
interface Entry extends Omit<ChannelPhase, 'mode'> {
  readonly mode: PricedMode;
}

/** Numbers in the bare unit, each with what it is of. */
type Listing = (entry: Entry, slot: number) => (readonly [label: string, value: number])[];

const outcomeOf = ({ mode, setting }: Entry, slot: number): ReturnType<PricedMode['at']> =>
  mode.at(slot, [...setting[slot]]);

const bitsOf = (network: Network, entry: Entry, slot: number): number =>
  entry.share[slot] > 0 ? entry.share[slot] * durationAt(network, slot) * total(outcomeOf(entry, slot).rates) : 0;

/** A column in which a cell has several numbers, such as `1: 2.50  3: 0.12`. Those that print as 0 are left out. */
function listColumn(
  phases: Phases<Entry>,
  heading: string,
  unit: string,
  list: Listing,
  isLabelled: boolean,
): Column<Entry> {
  const largest = largestOf(phases, (entry, slot) => Math.max(0, ...list(entry, slot).map(([, value]) => value)));
  const { symbol, resolution, format } = scaleOf(largest, unit);
  return {
    headings: ['', heading, symbol],
    differs(entry, slot, other) {
      const before = list(entry, other);
      return list(entry, slot).some(([, value], at) => Math.abs(value - before[at][1]) > resolution / 2);
    },
    cell: (entry, slot) =>
      list(entry, slot)
        .filter(([, value]) => value >= resolution / 2)
        .map(([label, value]) => (isLabelled ? `${label}: ${format(value)}` : format(value)))
        .join('  ') || '0',
  };
}

const textColumn = (heading: string, cell: Column<Entry>['cell']): Column<Entry> => ({
  headings: ['', '', heading],
  differs: (entry, slot, other) => cell(entry, slot) !== cell(entry, other),
  cell,
});

const rates: Listing = (entry, slot) =>
  outcomeOf(entry, slot).rates.map((rate, stream) => {
    const { from, to } = entry.mode.streams[stream];
    return [to === undefined ? `${from + 1}` : `${from + 1}>${to + 1}`, rate];
  });

const powers: Listing = (entry, slot) => outcomeOf(entry, slot).powers.map((watts, user) => [`${user + 1}`, watts]);

/** Any network but one or two users in the modes of a scheme. */
export function channelView(network: Network, result: NetworkResult): PhaseView<Entry> {
  const { slots, users, channel } = network;
  const { modes, handsOn } = physicsOf(network);
  const given = (result.phases ?? []).flatMap((phase) => (isChannelPhase(phase) ? [phase] : []));
  const all = modes.flatMap((mode) =>
    given.filter((phase) => phase.mode === mode.name).map((phase) => ({ ...phase, mode })),
  );
  const bits = (entry: Entry, slot: number): number => bitsOf(network, entry, slot);
  const least = TRACE.bits * largestOf({ all, slots, inUse: () => true }, bits);
  const inUse = (entry: Entry, slot: number): boolean => entry.share[slot] >= TRACE.share || bits(entry, slot) > least;
  const phases = { all, slots, inUse, nameOf: ({ mode }: Entry) => mode.name };
  if (users[0].packets && !channel) {
    const count = textColumn('packets', (entry, slot) =>
      formatPackets(bits(entry, slot) / (entry.mode.packets?.[0].packet.payload ?? 1)),
    );
    return {
      ...phases,
      columns: [count],
      notes: ['Packets are those in each of the slots. The optimum may send a fraction of one.'],
    };
  }
  const isLabelled = users.length > 1;
  const setting = textColumn(
    'setting',
    (entry, slot) => entry.setting[slot].map((value) => Number(value.toPrecision(4))).join(', ') || '-',
  );
  return {
    ...phases,
    columns: [
      listColumn(phases, 'rate', 'bit/s', rates, isLabelled),
      listColumn(phases, 'power', 'W', powers, isLabelled),
      ...(typeof channel === 'object' ? [setting] : []),
    ],
    notes: [
      WHILE_IT_LASTS,
      ...(isLabelled
        ? [
            `Each figure follows its user's number${handsOn ? ', and 1>2 is from user 1 into the queue of user 2' : ''}.`,
          ]
        : []),
    ],
  };
}
