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

/** The fields of an EPW row that have a use here, by position: the name, and the value from which on it is missing. */
const EPW_FIELDS: Partial<Record<number, [name: string, missing?: number]>> = {
  1: ['Year'],
  2: ['Month'],
  3: ['Day'],
  4: ['Hour'],
  5: ['Minute'],
  7: ['Dry bulb temperature', 99.9],
  8: ['Dew point temperature', 99.9],
  9: ['Relative humidity', 999],
  10: ['Pressure', 999_999],
  11: ['Extraterrestrial horizontal radiation', 9999],
  12: ['Extraterrestrial direct normal radiation', 9999],
  13: ['Horizontal infrared radiation', 9999],
  14: ['Global horizontal radiation', 9999],
  15: ['Direct normal radiation', 9999],
  16: ['Diffuse horizontal radiation', 9999],
  17: ['Global horizontal illuminance', 999_900],
  18: ['Direct normal illuminance', 999_900],
  19: ['Diffuse horizontal illuminance', 999_900],
  20: ['Zenith luminance', 9999],
  21: ['Wind direction', 999],
  22: ['Wind speed', 999],
  23: ['Total sky cover', 99],
  24: ['Opaque sky cover', 99],
  34: ['Liquid precipitation depth', 999],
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
  if (/^Date \(MM\/DD\/YYYY\)$/i.test(cells[0]) && cells.some((name) => /^GHI \(W\/m\^2\)$/i.test(name)))
    return {
      format: 'TMY3',
      global: ['GHI'],
      irradiance: /\(W\/m\^2\)$/i,
      time: [1, 2],
      stamp: 'end',
      ...site(0, 3, 5),
    };
  if (/^Year,Month,Day,Hour,/i.test(cells.join()) && cells.some((name) => /^(?:GHI|DNI|DHI)$/i.test(name))) {
    const [zone, longitude] = ['Time Zone', 'Longitude'].map((name) => above.at(0)?.cells.indexOf(name) ?? -1);
    const [irradiance, time] = [
      /^(?:Clearsky )?(?:GHI|DNI|DHI)$/i,
      [1, 2, 3, 4, ...(/^Minute$/i.test(cells[4]) ? [5] : [])],
    ];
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
    return { position: i + 1, name: EPW_FIELDS[i + 1]?.[0] ?? '', unit: '', numeric: i !== 5 };
  });
  const above = rows.filter(({ line }) => line <= top.line);
  return { columns, header: undefined, above, below: [], firstLine: top.line + 1, sample, doubtful: [], width };
}

/** From this value on, a column's values are missing. The other formats use the usual markers. */
export const missingFrom = (weather: Weather | undefined, { position }: TableColumn): number =>
  (weather?.format === 'EPW' ? EPW_FIELDS[position]?.[1] : undefined) ?? Infinity;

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
