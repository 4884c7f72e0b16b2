// Columns by their names.
import { closestName, quote, type Column } from '@coopmac/model';
import type { Job } from '../job.js';
import { listed, type Reporter } from '../messages.js';
import { splitBrackets, splitHeader } from './header-units.js';
import type { Layout, TableColumn } from './layout.js';

/** A name without what does not matter in it: letter case, spaces and underscores. */
export const plainName = (name: string): string => name.normalize('NFKC').toLowerCase().replace(/[\s_]/g, '');

/** Recognises the header of a column that is asked for by name. */
export function headerTest(column: Column | undefined): ((name: string) => boolean) | undefined {
  if (typeof column !== 'string' || /^\d{1,3}$/.test(column)) return undefined;
  const wanted = [plainName(column), plainName(splitBrackets(column).name)].filter((name) => name !== '');
  return (name) => {
    const plain = plainName(name);
    if (!wanted.some((each) => plain.startsWith(each))) return false;
    const spellings = [name, splitBrackets(name).name, splitHeader(name).name];
    return spellings.some((each) => wanted.includes(plainName(each)));
  };
}

/** What a table's columns are, as a sentence. */
export function describeColumns({ columns }: Layout): string {
  if (columns.every(({ name }) => name === ''))
    return `It has no header, and columns 1 to ${columns.at(-1)?.position ?? 1}.`;
  return `Its columns are ${listed(columns.map(({ name, position }) => (name ? quote(name) : String(position))))}.`;
}

/** The columns of this name or position. An exact name comes first, then one spelt otherwise, then one with a unit. */
export function matchingColumns({ columns }: Pick<Layout, 'columns'>, column: Column): TableColumn[] {
  const plain = plainName(String(column));
  const named = (spellings: (candidate: TableColumn) => string[]) => (candidate: TableColumn) =>
    typeof column === 'string' && spellings(candidate).map(plainName).includes(plain);
  const tests: ((candidate: TableColumn) => boolean)[] = [
    ({ name }) => name === column,
    named(({ name }) => [name]),
    named(({ name, unit }) => [splitBrackets(name).name, `${name}(${unit})`, `${name}[${unit}]`]),
    ({ position }) => String(position) === plain,
    named(({ name }) => [splitHeader(name).name]),
  ];
  for (const test of tests) if (columns.some(test)) return columns.filter(test);
  return [];
}

/** The columns that the options `time`, `where` and `voltage` name. */
export function servingColumns(job: Job): { time: TableColumn[]; where: TableColumn[]; all: TableColumn[] } {
  const { sheet, options } = job;
  const named = [options.step === undefined ? [options.time ?? []].flat() : [], Object.keys(options.where ?? {})];
  const [time, where] = named.map((columns) => columns.map((each) => findColumn(sheet, each, job)));
  const others = [options.time ?? [], typeof options.voltage === 'string' ? options.voltage : []].flat();
  return { time, where, all: [...where, ...others.flatMap((each) => matchingColumns(sheet, each))] };
}

/** The one column of this name or position. Throws `InputError`. */
export function findColumn(layout: Layout, column: Column, report: Reporter): TableColumn {
  const matches = matchingColumns(layout, column);
  if (matches.length === 1) return matches[0];
  if (matches.length > 1) {
    const positions = listed(matches.map(({ position }) => String(position)));
    throw report.error(`${quote(column)} fits columns ${positions}. Give the position instead.`, layout.header?.line);
  }
  const names = layout.columns.map(({ name }) => name).filter((name) => name !== '');
  const bare = names.slice(0, 500).flatMap((name) => splitHeader(name).name || []);
  const meant = typeof column === 'string' ? closestName(column, [...names, ...bare]) : undefined;
  const garbled = /[^ -~]/.test(names.join('')) && /[^ -~]/.test(String(column));
  const hint = garbled
    ? ` If they are garbled, set ${report.option('encoding', 'windows-1251')} or its code page.`
    : '';
  const near = meant ? `Did you mean ${quote(meant)}? ` : '';
  throw report.error(`it has no column ${quote(column)}. ${near}${describeColumns(layout)}${hint}`);
}
