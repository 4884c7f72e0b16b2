// The weather files of solar archives, each known by its content.
import { commonest, filledWidth, type Grid, type Row } from '../rows/cells.js';
import type { Layout, TableColumn } from './layout.js';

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
  /** The positions of the columns that hold the stamps, and which end of its row's interval a stamp marks. */
  readonly time: readonly number[];
  readonly stamp: 'start' | 'end';
  /** Hours by which the stamps are ahead of UTC all year, and the site's degrees east. NaN where it does not say. */
  readonly zone: number;
  readonly longitude: number;
}

const each = (what: string, ...kinds: string[]): string[] => kinds.map((kind) => `${kind} ${what}`);

/** The fields of an EPW row in their order. Those without a name have no use here. */
const EPW_NAMES = [
  ...['Year', 'Month', 'Day', 'Hour', 'Minute', ''],
  ...[...each('temperature', 'Dry bulb', 'Dew point'), 'Relative humidity', 'Pressure'],
  ...each('radiation', 'Extraterrestrial horizontal', 'Extraterrestrial direct normal', 'Horizontal infrared'),
  ...each('radiation', 'Global horizontal', 'Direct normal', 'Diffuse horizontal'),
  ...each('illuminance', 'Global horizontal', 'Direct normal', 'Diffuse horizontal'),
  ...['Zenith luminance', 'Wind direction', 'Wind speed', ...each('sky cover', 'Total', 'Opaque')],
  ...[...Array<string>(9).fill(''), 'Liquid precipitation depth'],
];

/** By the last word of a field's name, the value from which on it is missing. */
const EPW_MISSING: Partial<Record<string, number>> = {
  ...{ temperature: 99.9, humidity: 999, Pressure: 999_999, radiation: 9999, illuminance: 999_900 },
  ...{ luminance: 9999, direction: 999, speed: 999, cover: 99, depth: 999 },
};

function formatOf(top: Row, above: readonly Row[]): Omit<Weather, 'top'> | undefined {
  const { cells } = top;
  const site = (row: number, zone: number, longitude: number): Pick<Weather, 'zone' | 'longitude'> => {
    const at = (i: number): number => parseFloat(above.at(row)?.cells[i]?.replace(',', '.') ?? '');
    return { zone: at(zone), longitude: at(longitude) };
  };
  const titles = above.map((row) => row.cells.join(' ')).join('\n');
  if (/^DATA PERIODS$/i.test(cells[0])) {
    // PVGIS keeps to UTC in this format too, whatever zone it names.
    const place = { ...site(0, 8, 7), ...(titles.includes('Irradiance Time Offset') && { zone: 0 }) };
    const global = ['Global horizontal radiation'];
    return { format: 'EPW', global, irradiance: /radiation$/, time: [1, 2, 3, 4, 5], stamp: 'end', ...place };
  }
  if (/^Date \(MM\/DD\/YYYY\)$/i.test(cells[0]) && cells.some((name) => /^GHI \(W\/m\^2\)$/i.test(name))) {
    const irradiance = /\(W\/m\^2\)$/i;
    return { format: 'TMY3', global: ['GHI'], irradiance, time: [1, 2], stamp: 'end', ...site(0, 3, 5) };
  }
  if (/^Year,Month,Day,Hour,/i.test(cells.join()) && cells.some((name) => /^(?:GHI|DNI|DHI)$/i.test(name))) {
    const [zone, longitude] = ['Time Zone', 'Longitude'].map((name) => above.at(0)?.cells.indexOf(name) ?? -1);
    const irradiance = /^(?:Clearsky )?(?:GHI|DNI|DHI)$/i;
    const time = /^Minute$/i.test(cells[4]) ? [1, 2, 3, 4, 5] : [1, 2, 3, 4];
    return { format: 'NSRDB', global: ['GHI'], irradiance, time, stamp: 'start', ...site(1, zone, longitude) };
  }
  if (!/^time(?:\(UTC.*\))?$/i.test(cells[0]) || !cells.some((name) => /^Gb?\([hi]\)$/.test(name))) return undefined;
  const [zone = 0, longitude] = [/[-+][\d.]+/.exec(cells[0])?.[0], /^Longitude.*?(-?\d+)/m.exec(titles)?.[1]];
  const format = { global: ['G(h)', 'G(i)'], irradiance: /^(?:G(?:b|d|r|cs)?|IR)\([hin]\)$/, time: [1] };
  return { format: 'PVGIS', ...format, stamp: 'start', zone: Number(zone), longitude: Number(longitude) };
}

/** The format of the file that these rows begin, if it is a weather file. */
export function findWeather(rows: readonly Row[]): Weather | undefined {
  const found = rows.slice(0, 40).map((top, at) => ({ top, format: formatOf(top, rows.slice(0, at)) }));
  return found.flatMap(({ top, format }) => (format ? [{ ...format, top }] : [])).at(0);
}

/** An EPW file has eight lines about the site, and then rows without names. */
export function epwLayout(rows: readonly Row[], { top }: Weather): Layout {
  const sample = rows.filter(({ line, isComment }) => line > top.line && !isComment);
  const width = commonest(sample.map(({ cells }) => cells.length));
  const columns = Array.from({ length: commonest(sample.map(filledWidth)) }, (_, i) => {
    return { position: i + 1, name: EPW_NAMES.at(i) ?? '', unit: '', numeric: i !== 5 };
  });
  const above = rows.filter(({ line }) => line <= top.line);
  return { columns, header: undefined, above, below: [], firstLine: top.line + 1, sample, doubtful: [], width };
}

/** From this value on, a column's values are missing. The other formats use the usual markers. */
export const missingFrom = (weather: Weather | undefined, { name }: TableColumn): number =>
  (weather?.format === 'EPW' ? EPW_MISSING[name.replace(/.* /, '')] : undefined) ?? Infinity;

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
