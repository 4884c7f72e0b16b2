import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { interiorPoint } from '@coopmac/interior';
import { toCsv } from '@coopmac/io';
import { InputError, paperExample, quote, total, type Result } from '@coopmac/model';
import { Command } from 'commander';
import { saveChart, widthFlag } from '../output/chart.js';
import { messageOf } from '../errors.js';
import { checkDestinations, print, printJson, save } from '../output/output.js';
import { bestsTable, findRegions, outlinesOf, regionsCsv } from '../reports/regions.js';

interface Flags {
  readonly out: string;
  readonly width?: number;
  readonly pdf?: boolean;
  readonly json?: boolean;
}

const FIGURES = ['regions', 'departures'];

function makeFolder(path: string): void {
  try {
    mkdirSync(path, { recursive: true });
  } catch (error) {
    const message = `--out: ${quote(path)} cannot be made a folder (${messageOf(error)}). Choose another place.`;
    throw new InputError([{ path: '--out', message }]);
  }
}

/** Each user's bits so far, as arrived and as sent in either scheme, at the end of each slot. */
function departuresCsv(cooperative: Result, independent: Result): string {
  const series = [
    ...paperExample.users.map(({ data = [] }) => data),
    ...[cooperative, independent].flatMap(({ users }) => users.map(({ bits }) => bits)),
  ];
  const names = ['arrived', 'cooperative', 'independent'].flatMap((name) => [`${name}1 (bit)`, `${name}2 (bit)`]);
  const rows = Array.from({ length: paperExample.slots + 1 }, (_, slots) => [
    slots * paperExample.slotDuration,
    ...series.map((bits) => total(bits.slice(0, slots))),
  ]);
  return toCsv(['time (s)', ...names], rows);
}

async function paper({ out, width, pdf, json }: Flags): Promise<void> {
  makeFolder(out);
  const files = FIGURES.flatMap((name) => [pdf ? 'pdf' : 'svg', 'csv'].map((kind) => join(out, `${name}.${kind}`)));
  for (const path of files) checkDestinations({ '--out': path });
  const solver = interiorPoint();
  const regions = await findRegions(paperExample, solver, { baselines: true });
  const cooperative = solver.solve(paperExample);
  const independent = solver.solve({ ...paperExample, scheme: 'independent' });

  const [regionsFigure, regionsNumbers, departuresFigure, departuresNumbers] = files;
  await saveChart({ plot: regionsFigure, width }, (plot) => plot.regionChart(outlinesOf(regions)));
  await save(regionsNumbers, regionsCsv(regions));
  await saveChart({ plot: departuresFigure, width }, ({ combineCharts, departureChart }) =>
    combineCharts('Departure curves at equal weights', [
      departureChart(paperExample, cooperative, { title: 'Cooperative' }),
      departureChart(paperExample, independent, { title: 'Independent' }),
    ]),
  );
  await save(departuresNumbers, departuresCsv(cooperative, independent));
  await (json ? printJson({ files, regions }) : print(bestsTable(regions)));
}

/** `coopmac paper`. */
export const paperCommand = new Command('paper')
  .description("draw the paper's two figures, and write their numbers")
  .requiredOption('--out <folder>', 'where to write them; it is created if need be')
  .option('--pdf', 'draw the figures as PDF, and not as SVG')
  .addOption(widthFlag())
  .option('--json', 'print the files and the regions as JSON')
  .action(paper);
