import { extname } from 'node:path';
import { InputError } from '@coopmac/model';
import type * as Plot from '@coopmac/plot';
import type { Command, Option } from 'commander';
import { flag, refuseFlag, type FlagParser } from '../flags/parsers.js';
import { save, warn } from './output.js';

/** Where a chart goes, and how it looks. */
export interface PlotFlags {
  readonly plot?: string | undefined;
  /** Pixels, of which an inch has 96. */
  readonly width?: number | undefined;
  readonly title?: string | undefined;
  /** Only for a command that has {@link chartsFlag}. */
  readonly charts?: readonly Plot.ScheduleChartName[] | undefined;
}

/** A `pt` is TeX's, as in what `\the\columnwidth` prints. PDF's own point is TeX's `bp`. */
const PIXELS: Partial<Record<string, number>> = {
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  pt: 96 / 72.27,
  bp: 96 / 72,
  px: 1,
  '': 1,
};

const width: FlagParser<number> = (text, name) => {
  const [, amount, unit = ''] = /^\s*([\d.]+)\s*([a-z]*)\s*$/.exec(text.toLowerCase()) ?? [];
  const pixels = Number(amount) * (PIXELS[unit] ?? NaN);
  if (pixels >= 240 && pixels <= 4800) return pixels;
  return refuseFlag(text, name, 'a width from 2.5in to 50in with its unit, such as 3.5in, 89mm, 252pt or 600px');
};

/** A name such as `x.png` is refused, because the file would not be what its name says. */
const chartFile: FlagParser<string> = (text, name) =>
  ['', '.svg', '.pdf'].includes(extname(text).toLowerCase())
    ? text
    : refuseFlag(text, name, 'a name that ends in .svg or .pdf');

/** `--width`, for a command that names its own figures. */
export const widthFlag = (): Option =>
  flag('--width <length>', "the figure's width, such as 3.5in or 89mm (default: 760px)", width);

/** Written out, since the command must start without loading the charts. The compiler holds it to their names. */
const SCHEDULE_CHARTS = Object.keys({
  data: 0,
  energy: 0,
  power: 0,
  modes: 0,
  prices: 0,
  battery: 0,
  queue: 0,
  'energy-account': 0,
  'data-account': 0,
} satisfies Record<Plot.ScheduleChartName, 0>);

const chartNames: FlagParser<string[]> = (text, name) => {
  const names = text.split(',').map((chart) => chart.trim());
  const unknown = names.find((chart) => !SCHEDULE_CHARTS.includes(chart));
  return unknown === undefined ? names : refuseFlag(unknown, name, `one or more of ${SCHEDULE_CHARTS.join(', ')}`);
};

/** `--charts`, for a command that draws a schedule. */
export const chartsFlag = (): Option =>
  flag('--charts <list>', `its charts, from ${SCHEDULE_CHARTS.join(', ')}`, chartNames);

function refuseLookWithoutPlot(command: Command): void {
  const flags = command.opts<PlotFlags>();
  const idle = (['width', 'title', 'charts'] as const).find((name) => flags[name] !== undefined);
  if (idle === undefined || flags.plot !== undefined) return;
  const path = `--${idle}`;
  throw new InputError([{ path, message: `${path} shapes a figure, and none is drawn. Add --plot FILE.pdf.` }]);
}

/** Adds the flags of {@link PlotFlags}. `description` says what `--plot` draws, and `more` join the group. */
export function addPlotFlags(command: Command, description: string, ...more: Option[]): Command {
  command
    .optionsGroup('Figure:')
    .addOption(flag('--plot <file>', `${description}; .svg or .pdf`, chartFile))
    .addOption(widthFlag())
    .option('--title <text>', 'its title; "" for none');
  for (const option of more) command.addOption(option);
  return command.optionsGroup('Options:').hook('preAction', refuseLookWithoutPlot);
}

/** Saves the chart that `choose` makes, where the flags ask for one. Only then are the charts loaded, which is slow. */
export async function saveChart(flags: PlotFlags, choose: (plot: typeof Plot) => Plot.Chart): Promise<void> {
  const { plot: path, width, title } = flags;
  if (path === undefined) return;
  const chart = choose(await import('@coopmac/plot'));
  if (extname(path).toLowerCase() === '.pdf') {
    const { toPdf } = await import('@coopmac/plot/pdf');
    await save(path, [await toPdf(chart, { width, title, onWarning: warn })]);
  } else {
    const { toSvg } = await import('@coopmac/plot/svg');
    await save(path, toSvg(chart, { width, title, compact: width !== undefined }));
  }
}
