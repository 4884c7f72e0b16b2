// How a table is most likely meant, by what `io` says of it. The reader sees what comes of it, and can change each choice.
import { describeSeries, previewSeries, type SeriesOptions, type Table, type TableReading } from '@coopmac/io';
import { roleOf } from '@coopmac/io/internal';
import { InputError, type Network } from '@coopmac/model';
import { optionsOf, textOf } from '../upload/options.js';
import { FROM_PAGE, seriesOf, SUNLIGHT, type Form } from '../upload/reading.js';

/** More rows than this are gathered into longer slots. */
const MOST_SLOTS = 10_000;
const ROUND_DURATIONS = [1e-3, 0.01, 0.1, 1, 5, 10, 30, 60, 300, 600, 900, 1800, 3600, 6 * 3600, 86_400];
/** A few rows tell what a column is. No stamps agree with slots so long, so `io` names the stamps that it passes over. */
const GLANCE = { slots: 10, slotDuration: 1e9 };
const LENIENT = { missing: 'zero', negative: 'zero' } as const;

/** What `io` gives, or the option that it asks for first. */
function tried<T>(read: () => T): { found?: T; wanted?: string | undefined } {
  try {
    return { found: read() };
  } catch (error) {
    if (error instanceof InputError) return { wanted: error.problems[0].option };
    throw error;
  }
}

/** Columns whose names say whose they are, or else those whose units say what they are, or else the only numbers. */
function seriesColumns(table: Table, { time, ...options }: SeriesOptions): Form {
  const stamps = [time ?? []].flat();
  const numbers = table.columns.filter(({ numeric, position }) => numeric && !stamps.includes(position));
  const named = numbers.flatMap(({ name, position }) => {
    const role = roleOf(name);
    const path = role ? `users[${role.user}].${role.name}` : /^durations\b/i.test(name) && 'durations';
    return path ? [[`${path}.column`, String(position)] as const] : [];
  });
  if (named.length > 0) return Object.fromEntries(named);

  const measured = numbers.flatMap(({ position, unit }) => {
    const { found, wanted } = tried(() => previewSeries(table, { ...LENIENT, ...options, column: position }, GLANCE));
    // Light and a current become energy with an option that only the reader can give.
    if (wanted === 'voltage' || found?.notices.some(({ option }) => option === 'area'))
      return [{ position, unit, kind: 'energy' }];
    return found && !found.reading.isUnitAssumed ? [{ position, unit, kind: found.reading.kind }] : [];
  });
  const chosen = ['energy', 'data'].flatMap((kind) => {
    const own = measured.filter((column) => column.kind === kind);
    const alike = own.length > 2 ? [] : own.filter(({ unit }) => unit === own[0].unit);
    return alike.map(({ position }, user) => [`users[${user}].${kind}.column`, String(position)] as const);
  });
  if (chosen.length > 0 || numbers.length !== 1) return Object.fromEntries(chosen);
  return { 'users[0].energy.column': String(numbers[0].position) };
}

/** A table with no energy, such as a log of traffic, replaces only the series that it has. */
function withPagesEnergy(found: Form, { users }: Network): Form {
  const keys = Object.keys(found);
  if (keys.length === 0 || keys.some((key) => key.includes('energy'))) return found;
  const kept = seriesOf(users.length).filter(
    ({ user, name }) => (name === 'energy' || name === 'data') && users[user][name],
  );
  return { ...Object.fromEntries(kept.map(({ path }) => [`${path}.column`, FROM_PAGE])), ...found };
}

/** Seconds of a slot that suits the rows: about their own spacing. */
function spacingOf(table: Table, options: SeriesOptions): number | undefined {
  const { found } = tried(() => describeSeries(table, options, { kind: 'energy', slotDuration: GLANCE.slotDuration }));
  if (!found || found.reading.timing === 'slots') return undefined;
  const { span, rows } = found.reading;
  const mean = Number((span.seconds / rows).toPrecision(6));
  if (mean > 86_400) return 86_400 * Math.round(mean / 86_400);
  if (rows > MOST_SLOTS) return ROUND_DURATIONS.find((round) => round * MOST_SLOTS >= span.seconds) ?? mean;
  // Gaps, repeats and jitter make the mean an odd number.
  const isRegular =
    Number.isInteger(mean) && !found.notices.some(({ option }) => option === 'gaps' || option === 'timeZone');
  const miss = (round: number): number => Math.abs(Math.log(round / mean));
  return isRegular ? mean : ROUND_DURATIONS.reduce((best, round) => (miss(round) < miss(best) ? round : best));
}

const PERIODS = Object.entries({ d: 86_400, h: 3600, min: 60 });

function durationText(seconds: number): string {
  const [unit, size] = PERIODS.find(([, each]) => seconds % each === 0) ?? ['s', 1];
  return `${seconds / size} ${unit}`;
}

/** What holds where the reader has chosen nothing. It is found anew after each choice, such as that of a sheet. */
export function guessForm(table: Table, described: TableReading, chosen: Form, base: Network): Form {
  if (described.weather) return { slotDuration: '1 h', 'users[0].energy.column': SUNLIGHT };
  const column = table.columns.findLast(({ numeric }) => numeric)?.position;
  const probe = { ...LENIENT, ...optionsOf(chosen), start: undefined, column, unit: 'J' };
  const { found } = tried(() => describeSeries(table, { ...probe, time: undefined }, { ...GLANCE, kind: 'energy' }));
  const { option = '', choices = [] } =
    found?.notices.find((each) => each.option === 'time' || each.option === 'step') ?? {};
  // The form has a column by its position.
  const placed = (key: unknown): number => table.columns.find(({ name }) => name === key)?.position ?? Number(key);
  const proposed = choices.slice(0, 1).map((value) => (option === 'time' ? [value].flat().map(placed) : value));
  const clock: Form = Object.fromEntries(proposed.map((value) => [option, textOf(value)]));

  const { time, step } = optionsOf({ ...clock, ...chosen });
  const series = withPagesEnergy(
    seriesColumns(table, { ...optionsOf(chosen), start: undefined, step: undefined, time }),
    base,
  );
  if (series['durations.column']) return series;
  const spacing = spacingOf(table, { ...probe, time, step });
  return { ...series, ...clock, slotDuration: durationText(spacing ?? base.slotDuration) };
}
