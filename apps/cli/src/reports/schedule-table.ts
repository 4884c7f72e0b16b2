import type { Result, Scenario } from '@coopmac/model';
import { formatCount, formatNumber, unitFor } from './format.js';
import { styled, textTable } from './text.js';

/** Rows kept from the beginning and the end of a long schedule. */
const [HEAD, TAIL] = [16, 6];

interface Column {
  readonly headings: readonly string[];
  readonly series: readonly number[];
  /** The step of the last digit shown, in the unit of the series. */
  readonly resolution: number;
  readonly format: (value: number) => string;
}

const largestOf = (series: readonly number[]): number => series.reduce((most, value) => Math.max(most, value), 0);

/** One unit and one number of decimals for the whole column, such that `largest` has four digits. */
function column(headings: string[], series: readonly number[], largest: number, unit: string, divisor = 1): Column {
  const { symbol, size } = unitFor(largest / divisor, unit);
  const scale = size * divisor;
  const decimals = largest === 0 ? 0 : Math.max(0, Math.min(20, 3 - Math.floor(Math.log10(largest / scale))));
  const resolution = scale / 10 ** decimals;
  const format = (value: number): string => (value < resolution / 2 ? '0' : (value / scale).toFixed(decimals));
  return { headings: [...headings, symbol], series, resolution, format };
}

function columnsOf(scenario: Scenario, result: Result): Column[] {
  return result.users.flatMap(({ bits, ownPower, commonPower }, user) => {
    const rate = column([`user ${user + 1}`, 'rate'], bits, largestOf(bits), 'bit/s', scenario.slotDuration);
    const peak = Math.max(largestOf(ownPower), largestOf(commonPower));
    if (scenario.scheme === 'independent') return [rate, column(['', 'power'], ownPower, peak, 'W')];
    return [rate, column(['', 'own'], ownPower, peak, 'W'), column(['', 'common'], commonPower, peak, 'W')];
  });
}

/** The first slot of each run of slots that would print alike, and then the number of slots. */
function epochBounds(columns: readonly Column[], slots: number): number[] {
  const bounds = [0];
  for (let slot = 1, first = 0; slot < slots; slot++) {
    if (columns.some(({ series, resolution }) => Math.abs(series[slot] - series[first]) > resolution / 2)) {
      bounds.push((first = slot));
    }
  }
  return [...bounds, slots];
}

/** The schedule with one row for each epoch. Unless `all` is set, a long one loses its middle. */
export function scheduleTable(scenario: Scenario, result: Result, all: boolean): string {
  const columns = columnsOf(scenario, result);
  const bounds = epochBounds(columns, scenario.slots);
  const epochs = bounds.length - 1;
  const rows = (from: number, to: number): string[][] =>
    bounds.slice(from, to).map((start, index) => {
      const end = bounds[from + index + 1];
      const slots = end === start + 1 ? formatNumber(end) : `${formatNumber(start + 1)}-${formatNumber(end)}`;
      return [slots, ...columns.map(({ series, format }) => format(series[start]))];
    });
  const headings = ['', '', 'Slots'].map((label, line) => [label, ...columns.map((each) => each.headings[line])]);
  const cut = !all && epochs > HEAD + TAIL + 2;
  const body = cut ? [...rows(0, HEAD), ['...'], ...rows(epochs - TAIL, epochs)] : rows(0, epochs);
  const notes = [
    scenario.scheme === 'cooperative' && "Own power carries a user's new bits, and common power the joint beam.",
    cut && `${formatCount(epochs - HEAD - TAIL, 'row')} left out: --all shows them, and --csv FILE writes every slot.`,
  ].filter(Boolean);
  const table = textTable([...headings, ...body], headings.length);
  return notes.length > 0 ? `${table}\n\n${styled('dim', notes.join('\n'))}` : table;
}
