import type { NetworkComparisonRow as Row } from '@coopmac/baselines';
import { toCsv } from '@coopmac/io';
import { presentUsers, printable, radioFeatures, type Network } from '@coopmac/model';
import { formatBits, formatNumber, formatQuantity, formatSeconds, formatShare } from './format.js';
import { textTable } from './text.js';

const CUTS = ['battery', 'queue', 'channel', 'peak', 'time', 'duty', 'packet'] as const;
/** The cuts whose columns come before `stop`. Later columns are added at the end, since programs may count them. */
const FIRST_CUTS = 5;
const SOLVER_NOISE = 1e-7;
const METRICS = ['delay', 'lost', 'joules', 'efficiency', 'downtime'] as const;

/** A column of the CSV, by its heading. */
type Column = readonly [string, (row: Row) => string | number | null | undefined];

export function comparisonCsv(rows: readonly Row[]): string {
  const own = (name: 'name' | 'kind' | 'scheme' | 'objective' | 'share' | 'stop'): Column => [name, (row) => row[name]];
  const cuts = CUTS.map((reason): Column => [
    `${reason}Cuts`,
    (row) => (row.cuts ? (row.cuts[reason] ?? 0) : undefined),
  ]);
  const columns: Column[] = [
    ...(['name', 'kind', 'scheme', 'objective', 'share'] as const).map(own),
    ...rows[0].bits.map((_, user): Column => [`bits${user + 1}`, ({ bits }) => bits[user]]),
    ...cuts.slice(0, FIRST_CUTS),
    own('stop'),
    ...METRICS.map((metric): Column => [metric, ({ metrics }) => metrics?.[metric]]),
    ['alive', ({ outage }) => String(!outage)],
    ...cuts.slice(FIRST_CUTS),
  ];
  return toCsv(
    columns.map(([heading]) => heading),
    rows.map((row) => columns.map(([, read]) => read(row))),
  );
}

function cutsText({ cuts }: Row): string {
  if (!cuts) return '';
  const made = CUTS.flatMap((reason) => (cuts[reason] ? `${formatNumber(cuts[reason])} ${reason}` : []));
  return made.join(', ') || 'none';
}

/** A row that falls short of its kind says so wherever its name is shown. So does one whose scheme is not in its name. */
export function labelOf({ name, kind, scheme, stop, outage }: Row, scenario: Network): string {
  const hasScheme =
    kind === 'baseline' && name === 'backlogged' && presentUsers(scenario).length > 1 && !scenario.channel;
  const label = hasScheme ? `${scheme}, ${name}` : name;
  if (outage) return `${label} (${outage.downtime > 0 ? 'down' : 'ends low'})`;
  return stop === 'converged' ? label : `${label} (${kind === 'policy' ? 'unfinished' : 'unproven'})`;
}

export function comparisonTable(rows: readonly Row[], scenario: Network): string {
  const users = presentUsers(scenario);
  const objective = scenario.weights.every((weight) => weight === 1) ? 'bits' : 'weighted bits';
  return textTable([
    ['', objective, 'share', ...users.map((user) => `user ${user + 1}`), 'cuts'],
    ...rows.map((row) => [
      printable(labelOf(row, scenario)),
      formatNumber(row.objective),
      row.share === null ? '-' : `${(100 * row.share).toFixed(1)}%`,
      ...users.map((user) => formatBits(row.bits[user])),
      cutsText(row),
    ]),
  ]);
}

/** The rows' other figures. A column that is empty throughout is left out. */
export function metricsTable(rows: readonly Row[], scenario: Network): string {
  const columns = [
    ['delay', 'delay', formatSeconds],
    ['lost', 'lost', formatShare],
    ['joules', 'energy', (joules: number) => formatQuantity(joules, 'J')],
    ['efficiency', 'efficiency', (bits: number) => `${formatBits(bits)}/J`],
    ['downtime', 'downtime', formatShare],
  ] as const;
  const valueOf = ({ metrics }: Row, metric: (typeof METRICS)[number]): number | undefined => {
    const value = metrics?.[metric] ?? undefined;
    // A solver's last digits would show as a loss, or as 60 min beside 1 h.
    return value && (metric === 'lost' && value < SOLVER_NOISE ? 0 : Number(value.toPrecision(6)));
  };
  const shown = columns.filter(([metric]) => rows.some((row) => valueOf(row, metric)));
  return textTable([
    ['', ...shown.map(([, heading]) => heading)],
    ...rows.map((row) => [
      printable(labelOf(row, scenario)),
      ...shown.map(([metric, , format]) => {
        const value = valueOf(row, metric);
        return typeof value === 'number' ? format(value) : '-';
      }),
    ]),
  ]);
}

export function notesOn(
  rows: readonly Row[],
  scenario: Network,
  { forecast, earliest }: { forecast: string; earliest?: boolean },
): string {
  const better = rows.filter(({ name, kind, scheme, share }) => {
    const isScheme = kind === 'baseline' && name !== 'backlogged' && scheme !== scenario.scheme;
    return isScheme && rows[0].stop === 'converged' && (share ?? 0) > 1 + 1e-6;
  });
  // No scheme beats adaptive, which comes first where it is shown.
  const best = better.at(0);
  const weakLink = best?.name === 'independent' && radioFeatures(scenario).length === 0;
  const last = rows.findLast(({ kind }) => kind !== 'policy');
  return [
    `Rows down to ${last?.name} know the future. The rest are policies, which decide slot by slot.`,
    forecast === 'perfect' && 'With --forecast perfect, receding-horizon is told the future within its horizon.',
    'Backlogged users never run out of data, so they may exceed the optimum.',
    rows[0].metrics?.delay &&
      !earliest &&
      'A solver returns any of the schedules with the most bits. Add --earliest for the one with the least delay.',
    weakLink && 'Independent users do better here, because a partner hears less than the receiver does.',
    best && !weakLink && `The ${best.name} scheme does better here. Choose it with --scheme ${best.name}.`,
  ]
    .filter(Boolean)
    .join('\n');
}
