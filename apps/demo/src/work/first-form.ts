// How a table is most likely meant. The reader sees what comes of it, and can change each choice.
import { describeSeries, describeTable, type Table, type TableColumn, type TableReading } from '@coopmac/io';
import { findUnit, InputError, presentUsers, type Scenario } from '@coopmac/model';
import { textOf } from '../upload/options.js';
import { FROM_PAGE, SERIES, SUNLIGHT, type Form } from '../upload/reading.js';
import { openTable } from './columns.js';

const TIME_NAME =
  /^(?:t|ts|.*(?:time|date|stamp|epoch|elapsed|zeit|datum).*|sec(?:ond)?s?|min(?:ute)?s?|hours?|millis)\b/i;
const COUNTER_NAME = /^(?:slot|index|i|n|id|#)$/i;
const DATE_PARTS = [
  /^(?:year|yr|yyyy)$/i,
  /^(?:month|mo|mm)$/i,
  /^(?:day|dy|dd)$/i,
  /^(?:hour|hr|hh)$/i,
  /^(?:minute|min)$/i,
];
const DATA_NAME = /traffic|data|bytes|bits|\blen/i;
/** More rows than this are gathered into longer slots. */
const MOST_SLOTS = 10_000;
const ROUND_DURATIONS = [1e-3, 0.01, 0.1, 1, 5, 10, 30, 60, 300, 600, 900, 1800, 3600, 6 * 3600, 86_400];

/** The columns that hold dates or times: those whose cells look so, or else whose names say so. */
function stampColumns({ columns, firstRows }: TableReading): TableColumn[] {
  const parts = DATE_PARTS.map((part) => columns.find(({ name }) => part.test(name)));
  const date = parts.slice(0, [...parts, undefined].indexOf(undefined)).filter((part) => part !== undefined);
  if (date.length >= 3) return date;
  const shapes = columns.map(({ numeric }, at) => {
    const cell = numeric ? '' : (firstRows.at(0)?.cells[at] ?? '');
    return {
      hasDate: /\d[-./]\d+[-./]\d|\d.[a-z]{3,}.+\d|^[a-z]{3,}.\d+,? \d/i.test(cell),
      hasClock: /\d:\d\d/.test(cell),
    };
  });
  const whole = columns.find((_, at) => shapes[at].hasDate && shapes[at].hasClock);
  const apart = [columns.find((_, at) => shapes[at].hasDate), columns.find((_, at) => shapes[at].hasClock)];
  const shaped = whole ? [whole] : apart.filter((column) => column !== undefined);
  return shaped.length > 0 ? shaped : columns.filter(({ name }) => TIME_NAME.test(name)).slice(0, 1);
}

/** Columns whose names say whose they are, or else those whose units say what they are, or else the only numbers. */
function seriesColumns(numbers: readonly TableColumn[]): Form {
  const named = SERIES.flatMap(({ path, name, user }) => {
    const pattern = new RegExp(
      user === undefined ? '^durations' : `${name}(?:user)?${user + 1}|user${user + 1}${name}`,
      'i',
    );
    const column = numbers.find((each) => pattern.test(each.name.replace(/[\s_-]/g, '')));
    return column ? [[`${path}.column`, String(column.position)] as const] : [];
  });
  if (named.length > 0) return Object.fromEntries(named);
  const measuring = (...kinds: string[]): TableColumn[] =>
    numbers.filter(({ unit }) => kinds.includes(findUnit(unit.replace(/\/c?m.?[2²]$/, ''))?.kind ?? ''));
  const isTraffic =
    numbers.length === 1 && DATA_NAME.test(numbers[0].name) && measuring('energy', 'power').length === 0;
  const data = isTraffic ? numbers : measuring('data', 'dataRate');
  const energy = numbers.length === 1 && data.length === 0 ? numbers : measuring('energy', 'power');
  const given = (kind: string, columns: readonly TableColumn[]): (readonly [string, string])[] =>
    columns.length > 2
      ? []
      : columns
          .filter(({ unit }) => unit === columns[0].unit)
          .map(({ position }, user) => [`users[${user}].${kind}.column`, String(position)]);
  return Object.fromEntries([...given('energy', energy), ...given('data', data)]);
}

/** A table with no energy, such as a log of traffic, replaces only the series that it has. */
function withPagesEnergy(found: Form, base: Scenario): Form {
  const keys = Object.keys(found);
  if (keys.length === 0 || keys.some((key) => key.includes('energy'))) return found;
  const kept = SERIES.filter(
    ({ user, name }) =>
      (name === 'energy' || name === 'data') && presentUsers(base).includes(user) && base.users[user][name],
  );
  return { ...Object.fromEntries(kept.map(({ path }) => [`${path}.column`, FROM_PAGE])), ...found };
}

/** Seconds of a slot that suits the stamps: about the rows' own spacing. */
function spacingOf(table: Table, time: number[], column: TableColumn): number | undefined {
  const lenient = { time, column: column.position, unit: 'J', missing: 'zero', negative: 'zero' } as const;
  for (const dateOrder of [undefined, 'dmy', 'mdy'] as const) {
    try {
      const { reading, notices } = describeSeries(
        table,
        { ...lenient, dateOrder },
        { kind: 'energy', slotDuration: 1e9 },
      );
      const { span, rows } = reading;
      const mean = Number((span.seconds / rows).toPrecision(6));
      if (mean > 86_400) return 86_400 * Math.round(mean / 86_400);
      if (rows > MOST_SLOTS) return ROUND_DURATIONS.find((round) => round * MOST_SLOTS >= span.seconds) ?? mean;
      // Gaps, repeats and jitter make the mean an odd number.
      const isRegular =
        Number.isInteger(mean) && !notices.some(({ option }) => option === 'gaps' || option === 'timeZone');
      const miss = (round: number): number => Math.abs(Math.log(round / mean));
      return isRegular ? mean : ROUND_DURATIONS.reduce((best, round) => (miss(round) < miss(best) ? round : best));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  return undefined;
}

function durationText(seconds: number): string {
  const [size, unit] = (
    [
      [86_400, 'd'],
      [3600, 'h'],
      [60, 'min'],
    ] as const
  ).find(([each]) => seconds % each === 0) ?? [1, 's'];
  return `${seconds / size} ${unit}`;
}

export async function firstForm(file: File, base: Scenario): Promise<Form> {
  const { slotDuration } = base;
  const untimed = { slotDuration: durationText(slotDuration) };
  try {
    const table = await openTable(file, {});
    const described = describeTable(table);
    if (described.weather) return { slotDuration: '1 h', 'users[0].energy.column': SUNLIGHT };
    const stamps = stampColumns(described);
    const numbers = described.columns.filter(
      (each) => each.numeric && !stamps.includes(each) && !COUNTER_NAME.test(each.name),
    );
    const series: Form = {
      ...withPagesEnergy(seriesColumns(numbers), base),
      ...(described.isAcross && { across: 'true' }),
    };
    if (stamps.length === 0 || numbers.length === 0 || series['durations.column']) return { ...untimed, ...series };
    const time = stamps.map(({ position }) => position);
    const spacing = spacingOf(table, time, numbers[0]);
    // Stamps that cannot be read stay chosen, so that the reader is told why.
    return { ...series, time: textOf(time), slotDuration: durationText(spacing ?? slotDuration) };
  } catch (error) {
    if (error instanceof InputError) return untimed;
    throw error;
  }
}
