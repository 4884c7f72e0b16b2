// The weather files of solar archives, each known by its content.
import { commonest, filledWidth, type Grid, type Row } from '../rows/cells.js';
import type { Layout, TableColumn } from './layout.js';
import { splitStamp } from '../rows/stamps.js';

/** The weather files that are known by their content. */
export type WeatherFormat = 'EPW' | 'TMY3' | 'NSRDB' | 'PVGIS';

/** What a format says of its files, and they do not say themselves. */
export interface Weather {
  readonly format: WeatherFormat;
  /** The row of names. An EPW file has none, and this is the row above its data. */
  readonly top: Row;
  /** The names that the global irradiance may have, the best first. */
  readonly global: readonly string[];
  /** The names of the columns in W/m². A mean over an hour in Wh/m² is the same number. */
  readonly irradiance: RegExp;
  /** The minute of the day of a data row, or NaN. */
  readonly minuteOf: (cells: readonly string[]) => number;
}

/** The fields of an EPW row that have a use here: position, name, and the value from which on it is missing. */
const EPW_FIELDS: readonly [number, string, number?][] = [
  [1, 'Year'],
  [2, 'Month'],
  [3, 'Day'],
  [4, 'Hour'],
  [5, 'Minute'],
  [7, 'Dry bulb temperature', 99.9],
  [8, 'Dew point temperature', 99.9],
  [9, 'Relative humidity', 999],
  [10, 'Pressure', 999_999],
  [11, 'Extraterrestrial horizontal radiation', 9999],
  [12, 'Extraterrestrial direct normal radiation', 9999],
  [13, 'Horizontal infrared radiation', 9999],
  [14, 'Global horizontal radiation', 9999],
  [15, 'Direct normal radiation', 9999],
  [16, 'Diffuse horizontal radiation', 9999],
  [17, 'Global horizontal illuminance', 999_900],
  [18, 'Direct normal illuminance', 999_900],
  [19, 'Diffuse horizontal illuminance', 999_900],
  [20, 'Zenith luminance', 9999],
  [21, 'Wind direction', 999],
  [22, 'Wind speed', 999],
  [23, 'Total sky cover', 99],
  [24, 'Opaque sky cover', 99],
  [34, 'Liquid precipitation depth', 999],
];

const epwField = (position: number): (typeof EPW_FIELDS)[number] | undefined =>
  EPW_FIELDS.find(([own]) => own === position);
const minuteIn = (cell = ''): number => (splitStamp(cell)?.clock ?? NaN) / 60_000;

function formatOf(top: Row): Omit<Weather, 'top'> | undefined {
  const { cells } = top;
  if (/^DATA PERIODS$/i.test(cells[0])) {
    // Hours count from 1. Where there are several rows in each, the minute that ends one is written 60 or 0.
    const minuteOf = (row: readonly string[]): number => 60 * Number(row[3]) + (Number(row[4]) || 60);
    return { format: 'EPW', global: ['Global horizontal radiation'], irradiance: /radiation$/, minuteOf };
  }
  if (/^Date \(MM\/DD\/YYYY\)$/i.test(cells[0]) && cells.some((name) => /^GHI \(W\/m\^2\)$/i.test(name))) {
    return { format: 'TMY3', global: ['GHI'], irradiance: /\(W\/m\^2\)$/i, minuteOf: (row) => minuteIn(row[1]) };
  }
  if (/^Year,Month,Day,Hour,/i.test(cells.join()) && cells.some((name) => /^(?:GHI|DNI|DHI)$/i.test(name))) {
    const hasMinutes = /^Minute$/i.test(cells[4]);
    const minuteOf = (row: readonly string[]): number => 60 * Number(row[3]) + (hasMinutes ? Number(row[4]) : 0);
    return { format: 'NSRDB', global: ['GHI'], irradiance: /^(?:Clearsky )?(?:GHI|DNI|DHI)$/i, minuteOf };
  }
  if (!/^time(?:\(UTC.*\))?$/i.test(cells[0]) || !cells.some((name) => /^Gb?\([hi]\)$/.test(name))) return undefined;
  const irradiance = /^(?:G(?:b|d|r|cs)?|IR)\([hin]\)$/;
  return { format: 'PVGIS', global: ['G(h)', 'G(i)'], irradiance, minuteOf: (row) => minuteIn(row[0]) };
}

/** The format of the file that these rows begin, if it is a weather file. */
export function findWeather(rows: readonly Row[]): Weather | undefined {
  for (const top of rows.slice(0, 40)) {
    const format = formatOf(top);
    if (format) return { ...format, top };
  }
  return undefined;
}

/** An EPW file has eight lines about the site, and then rows without names. */
export function epwLayout(rows: readonly Row[], { top }: Weather): Layout {
  const sample = rows.filter(({ line, isComment }) => line > top.line && !isComment);
  const width = commonest(sample.map(({ cells }) => cells.length));
  const columns = Array.from({ length: commonest(sample.map(filledWidth)) }, (_, i) => {
    return { position: i + 1, name: epwField(i + 1)?.[1] ?? '', unit: '', numeric: i !== 5 };
  });
  const above = rows.filter(({ line }) => line <= top.line);
  return { columns, header: undefined, above, below: [], firstLine: top.line + 1, sample, doubtful: [], width };
}

/** From this value on, a column's values are missing. The other formats use the usual markers. */
export const missingFrom = (weather: Weather | undefined, { position }: TableColumn): number =>
  (weather?.format === 'EPW' ? epwField(position)?.[2] : undefined) ?? Infinity;

/** PVGIS may give the irradiance on a plane as beam, diffuse and reflected. This adds their sum as `G(i)`. */
export function withGlobalColumn(grid: Grid, { top }: Weather): Grid {
  const parts = ['Gb(i)', 'Gd(i)', 'Gr(i)'].map((name) => top.cells.indexOf(name));
  if (parts.includes(-1) || top.cells.includes('G(i)')) return grid;
  const extended = (row: Row): Row => {
    if (row.line < top.line || row.cells.length !== top.cells.length) return row;
    const values = parts.map((i) => (row.cells[i] === '' ? NaN : Number(row.cells[i])));
    const sum = values.reduce((a, b) => a + b).toFixed(6);
    return { ...row, cells: [...row.cells, row.line === top.line ? 'G(i)' : row.cells.at(-1) === '' ? '' : sum] };
  };
  const scan: Grid['scan'] = (visit) => {
    grid.scan((row) => visit(extended(row)));
  };
  return { ...grid, scan };
}
