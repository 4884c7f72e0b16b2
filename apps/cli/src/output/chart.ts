import { extname } from 'node:path';
import type * as Plot from '@coopmac/plot';
import type { Option } from 'commander';
import { flag, refuseFlag } from '../flags/parsers.js';
import { save } from './output.js';

/** `--plot FILE.svg`. A name such as `x.png` is refused, because the file would not be what its name says. */
export const plotFlag = (description: string): Option =>
  flag('--plot <file.svg>', description, (text, name) =>
    ['', '.svg'].includes(extname(text).toLowerCase()) ? text : refuseFlag(text, name, 'a name that ends in .svg'),
  );

/** Loads the charts, which is slow, and saves the one that `choose` makes as SVG. */
export async function saveChart(path: string, choose: (plot: typeof Plot) => Plot.Chart): Promise<void> {
  const [plot, { toSvg }] = await Promise.all([import('@coopmac/plot'), import('@coopmac/plot/svg')]);
  await save(path, toSvg(choose(plot)));
}
