import type { Mode } from '@coopmac/model';
import type { Theme } from './chart.js';

export interface Palette {
  readonly background: string;
  readonly ink: string;
  readonly muted: string;
  readonly grid: string;
  /** For a level that must not be crossed. */
  readonly alarm: string;
  /** Take one with {@link userColor}. */
  readonly users: readonly string[];
  /** For things other than users, whose two colours come late so that they keep their meaning. */
  readonly series: readonly string[];
  /** Far apart in lightness, so that areas differ in grey print too. */
  readonly modes: Readonly<Record<Mode, string>>;
}

// The hues are Okabe and Ito's, darkened or lightened to stand out from each background.
export const palettes: Record<Theme, Palette> = {
  light: {
    background: '#ffffff',
    ink: '#1b2230',
    muted: '#5b6577',
    grid: '#e6e9ef',
    alarm: '#c21f3a',
    users: ['#0072b2', '#d55e00', '#008a65', '#b4568f', '#b88400', '#6a3fc4', '#0093a8', '#8a5530'],
    series: [
      '#008a65',
      '#b4568f',
      '#5b6577',
      '#b88400',
      '#0072b2',
      '#d55e00',
      '#6a3fc4',
      '#1b2230',
      '#c21f3a',
      '#6b7d00',
      '#8a5530',
      '#0093a8',
    ],
    modes: { cooperative: '#003d2e', independent: '#e9c9de', first: '#1a80bd', second: '#ee8c3c' },
  },
  dark: {
    background: '#171c26',
    ink: '#e8ecf3',
    muted: '#9ba6b8',
    grid: '#2a3140',
    alarm: '#ff6f7f',
    users: ['#56b4e9', '#f2994a', '#35c79c', '#e097c3', '#e5d34b', '#a98bff', '#5fe6ee', '#c9a183'],
    series: [
      '#35c79c',
      '#e097c3',
      '#9ba6b8',
      '#e5d34b',
      '#56b4e9',
      '#f2994a',
      '#a98bff',
      '#e8ecf3',
      '#ff6f7f',
      '#a3cf4a',
      '#c9a183',
      '#5fe6ee',
    ],
    modes: { cooperative: '#b5f2df', independent: '#8f4d78', first: '#3d9bd4', second: '#f2a65e' },
  },
};

/** Colours repeat after eight users, whose panels have their numbers. */
export const userColor = ({ users }: Palette, user: number): string => users[user % users.length];

/** A line's colour and dashes. */
export interface Pen {
  readonly color: string;
  readonly dash?: string | undefined;
}

const DASHES = [undefined, '7 4', '2 3', '9 3 2 3', '14 4', '7 3 2 2 2 3', '4 2'];

/** The pen of one of several lines. Dashes vary with colour, so that the lines differ in grey print too. */
export function penFor(palette: Palette, index: number): Pen {
  return { color: palette.series[index % palette.series.length], dash: DASHES[index % DASHES.length] };
}
