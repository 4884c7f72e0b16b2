import { toCsv } from '@coopmac/io';
import { printable, type Network, type NetworkSolver, type Scheme } from '@coopmac/model';
import type { RegionOutline } from '@coopmac/plot';
import type { Region, RegionOptions } from '@coopmac/region';
import { warn } from '../output/output.js';
import { showProgress } from '../output/progress.js';
import { formatCount, formatGap, formatNumber, formatSeconds } from './format.js';
import { textTable } from './text.js';

/** The region of a scenario, or of one of its baselines. */
export interface NamedRegion extends Region {
  /** A scheme, a channel or `backlogged`. */
  readonly name: string;
  /** The scheme or the channel in which it was found. */
  readonly scheme: string;
}

const labelOf = ({ name, scheme }: NamedRegion): string => (name === scheme ? name : `${scheme}, ${name}`);

const schemeOf = ({ channel, scheme }: Network): string =>
  typeof channel === 'object' ? printable(channel.name) : (channel ?? scheme);

/** The paper's schemes that have a meaning here: a channel has none, and packets cannot beamform. */
function schemesOf({ channel, users }: Network): Scheme[] {
  if (channel) return [];
  return users[0].packets ? ['independent'] : ['cooperative', 'independent'];
}

async function baselinesOf(network: Network): Promise<[string, Network][]> {
  const { backloggedUsers } = await import('@coopmac/baselines');
  return [
    ...schemesOf(network).map((scheme): [string, Network] => [scheme, { ...network, scheme }]),
    ['backlogged', backloggedUsers(network)],
  ];
}

/** Finds the scenario's own region and then, if asked, those of the paper's three that it is not. Prints their warnings. */
export async function findRegions(
  scenario: Network,
  solver: NetworkSolver,
  { baselines, gap, timeLimit }: Pick<RegionOptions, 'gap' | 'timeLimit'> & { readonly baselines?: boolean },
): Promise<NamedRegion[]> {
  const { departureRegion } = await import('@coopmac/region');
  const cases = new Map([[schemeOf(scenario), scenario], ...(baselines ? await baselinesOf(scenario) : [])]);
  return Array.from(cases, ([name, variant]) => {
    // The default solver chooses a method for each network, which only its results name.
    let method = solver.name;
    const solve: NetworkSolver['solve'] = (network, options) => {
      const result = solver.solve(network, options);
      method = result.method;
      return result;
    };
    const region = departureRegion(
      variant,
      { name: solver.name, solve },
      {
        gap,
        timeLimit,
        onProgress({ solves, seconds, relativeGap }) {
          showProgress(() => {
            const proven = relativeGap === null ? 'no bound yet' : `gap ${formatGap(relativeGap)}`;
            return `Region, ${name}: ${formatCount(solves, 'solve')}, ${proven}, ${formatSeconds(seconds)}`;
          });
        },
      },
    );
    for (const warning of region.warnings) warn(baselines ? `${name}: ${warning}` : warning);
    return { name, scheme: schemeOf(variant), ...region, method };
  });
}

/** The regions as `regionChart` takes them. */
export const outlinesOf = (regions: readonly NamedRegion[]): RegionOutline[] =>
  regions.map((region) => ({
    name: labelOf(region).replace(/^./, (first) => first.toUpperCase()),
    points: region.points,
  }));

/** One row for each vertex. Several regions get a first column with their names. */
export function regionsCsv(regions: readonly NamedRegion[]): string {
  if (regions.length === 1) return toCsv(['bits1', 'bits2'], regions[0].points);
  const rows = regions.flatMap(({ name, points }) => points.map((point) => [name, ...point]));
  return toCsv(['region', 'bits1', 'bits2'], rows);
}

/** The best of each region for either user and for both. */
export function bestsTable(regions: readonly NamedRegion[]): string {
  return textTable([
    ['Most bits', 'user 1', 'user 2', 'both', 'proven gap'],
    ...regions.map(({ best, points, relativeGap }, index) => [
      labelOf(regions[index]),
      ...[...best, Math.max(...points.map(([first, second]) => first + second))].map(formatNumber),
      relativeGap === null ? 'none' : formatGap(relativeGap),
    ]),
  ]);
}
