import type { TableColumn } from '@coopmac/io';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { listed } from '../words.js';
import { Account, FirstRows } from './account.js';
import { form } from './opening.js';
import { columnName, FormField, isWanted, Option, RemarkView } from './option-fields.js';
import { OPTION_NAMES, OPTIONS, type FormOption } from './options.js';
import { FROM_PAGE, keepsSlots, seriesOf, SUNLIGHT, usersIn, type Reading, type Series } from './reading.js';

const SHARED = OPTION_NAMES.filter((name) => !OPTIONS[name].isOwn && name !== 'time' && name !== 'step');
const FURTHER: Record<Series['kind'], readonly FormOption[]> = {
  energy: ['area', 'efficiency', 'voltage', 'cumulative', 'events', 'where', 'after'],
  data: ['cumulative', 'events', 'where', 'after'],
  gain: ['sentPower', 'where', 'after'],
  power: ['voltage', 'where', 'after'],
  time: ['where'],
};

const choicesOf = (columns: readonly TableColumn[]): Record<string, string> =>
  Object.fromEntries(columns.map((column) => [column.position, columnName(column)]));

/** The columns that the form names as the stamps, by position or by name. */
const stampsIn = (columns: readonly TableColumn[]): TableColumn[] =>
  (form.value.time ?? '')
    .split('; ')
    .flatMap((key) => columns.filter(({ position, name }) => key && (key === String(position) || key === name)));

function blankOf({ kind, user }: Series): string {
  if (kind === 'energy') return ['Choose a column', 'None: a single link'].at(user) ?? 'None: no such user';
  return { data: 'None: backlogged', gain: 'None: constant', power: 'None: constant', time: 'None: all alike' }[kind];
}

/** The options to show at once, and those to fold away. None moves while the folded ones are in use. */
function useSplit(
  names: readonly FormOption[],
  series?: string,
  also: readonly FormOption[] = [],
): [FormOption[], FormOption[]] {
  const seen = useRef(new Set<FormOption>());
  const isInUse = document.activeElement?.matches('dialog details :is(input, select)');
  for (const name of names) if (!isInUse && (also.includes(name) || isWanted(name, series))) seen.current.add(name);
  return [names.filter((name) => seen.current.has(name)), names.filter((name) => !seen.current.has(name))];
}

function SeriesRow({ series, read }: { series: Series; read: Reading }): JSX.Element {
  const { path, label, kind } = series;
  const chosen = form.value[`${path}.column`];
  const column = chosen === FROM_PAGE ? undefined : chosen;
  const kept = (kind === 'energy' || kind === 'data') && { [FROM_PAGE]: 'Keep the page’s' };
  const sunlight = read.table?.weather && kind === 'energy' && { [SUNLIGHT]: 'Sunlight on level ground' };
  const account = read.series.find(({ field }) => field === path);
  const [shown, folded] = useSplit(FURTHER[kind], path, column === SUNLIGHT ? ['area', 'efficiency'] : []);
  const fields = (names: readonly FormOption[]): JSX.Element[] =>
    names.map((name) => <Option key={name} name={name} series={path} />);
  return (
    <div class="picker-row" role="group" aria-label={label}>
      <div class="fields">
        <FormField
          at={`${path}.column`}
          label={label}
          blank={blankOf(series)}
          choices={{ ...sunlight, ...kept, ...choicesOf(read.table?.columns ?? []) }}
        />
        {column && fields(['unit', 'scale', ...shown])}
      </div>
      {column && account && <Account series={account} />}
      {read.remarks.map((remark) => remark.series === path && <RemarkView remark={remark} />)}
      {column && folded.length > 0 && (
        <details>
          <summary>More for this column</summary>
          <div class="fields">{fields(folded)}</div>
        </details>
      )}
    </div>
  );
}

/** Says which column of a table is which series, and shows what comes of that. */
export function ColumnPicker({ read }: { read: Reading }): JSX.Element {
  const columns = read.table?.columns ?? [];
  const stamps = stampsIn(columns);
  const isWeather = read.table?.weather !== undefined;
  const hasClock = isWeather || Boolean(form.value.time);
  const users = Math.max(2, usersIn(form.value));
  // The folded part offers one more user.
  const all = seriesOf(users + 1).filter(({ user, name }) => user < users || name === 'energy');
  const roles = new Map(stamps.map(({ position }) => [position, 'Time stamps']));
  for (const { path, label } of all) {
    const column = form.value[`${path}.column`];
    const position =
      column === SUNLIGHT ? (read.series.find(({ field }) => field === path)?.column.position ?? NaN) : Number(column);
    roles.set(position, [roles.get(position) ?? [], label].flat().join(', '));
  }
  // A date and the time of day beside it are offered as one choice.
  const pairs = columns
    .slice(1)
    .map((column, at) => [columns[at], column])
    .filter((pair) => !pair[0].numeric);
  const joined = [...pairs, stamps].filter((parts) => parts.length > 1);
  const stampChoices = Object.fromEntries(
    joined.map((parts) => [parts.map(({ position }) => position).join('; '), listed(parts.map(columnName))]),
  );
  const isMain = ({ kind, path, user }: Series): boolean =>
    (user < users && (kind === 'energy' || kind === 'data')) || Boolean(read.guessed?.[`${path}.column`]);
  const [shown, folded] = useSplit(SHARED, undefined, (read.table?.sheets.length ?? 0) > 1 ? ['sheet'] : []);
  const rows = (some: readonly Series[]): JSX.Element[] =>
    some.map((series) => <SeriesRow key={series.path} series={series} read={read} />);
  return (
    <>
      {read.table && <FirstRows table={read.table} roles={roles} />}
      <div class="fields">
        <FormField
          {...OPTIONS.time}
          {...(isWeather && { blank: 'The file’s own' })}
          at="time"
          choices={{ ...choicesOf(columns), ...stampChoices }}
        />
        {!hasClock && <Option name="step" />}
        {!keepsSlots(form.value) && <FormField at="slotDuration" label="Slot duration" blank="1 s" />}
        {shown.map((name) => (
          <Option key={name} name={name} />
        ))}
      </div>
      {read.table && rows(all.filter(isMain))}
      <details>
        <summary>More options</summary>
        <div class="fields">
          <FormField at="slots" label="Number of slots" blank="all" />
          {hasClock && <Option name="step" />}
          {folded.map((name) => (
            <Option key={name} name={name} />
          ))}
        </div>
        {read.table && rows(all.filter((series) => !isMain(series)))}
      </details>
    </>
  );
}
