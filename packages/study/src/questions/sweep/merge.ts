import { InputError } from '@coopmac/model';
import type { SweepAxes } from './axes.js';
import { summarizeSweep, type Sweep } from './summary.js';

/** What {@link mergeSweeps} needs of a sweep. */
export type SweepShard = SweepAxes & Pick<Sweep, 'draws'>;

const isRecord = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

const isOutcome = (outcome: unknown): boolean =>
  isRecord(outcome) ? typeof outcome.error === 'string' || Number.isFinite(outcome.bits) : Number.isFinite(outcome);

/** Whether a value, such as a file's JSON, is a sweep with the outcomes of its draws. */
export function isSweepShard(value: unknown): value is SweepShard {
  if (!isRecord(value)) return false;
  const { field, unit, values, names, second, draws } = value;
  if (!(typeof field === 'string' && typeof unit === 'string' && Array.isArray(values) && Array.isArray(names)))
    return false;
  const seconds: unknown = isRecord(second) ? second.values : (second ?? [null]);
  if (!Array.isArray(seconds)) return false;
  const isDraw = (entry: unknown): boolean =>
    isRecord(entry) &&
    Number.isInteger(entry.draw) &&
    Array.isArray(entry.outcomes) &&
    entry.outcomes.length === values.length * seconds.length * names.length &&
    entry.outcomes.every(isOutcome);
  return Array.isArray(draws) && draws.every(isDraw);
}

const inSiUnits = (part: unknown): string =>
  JSON.stringify(part ?? null, (key, value: unknown) => (key === 'asked' ? undefined : value));

/**
 * One sweep from several over other draws, to the last digit as if one run had made it. Throws `InputError` where they
 * differ in fields, values, lines or metric, or two have a draw of the same place.
 */
export function mergeSweeps(shards: readonly SweepShard[]): Sweep {
  if (shards.length === 0) throw new InputError('There are no sweeps to merge. Give at least one.');
  shards.forEach((shard, index) => {
    if (!isSweepShard(shard))
      throw new InputError(`Shard ${index + 1} is not a sweep with its draws. Give what sweep returned.`);
    const key = (['field', 'unit', 'values', 'names', 'second', 'metric'] as const).find(
      (name) => inSiUnits(shard[name]) !== inSiUnits(shards[0][name]),
    );
    if (key) throw new InputError(`Shards 1 and ${index + 1} differ in their ${key}. Merge only shards of one sweep.`);
  });
  // A factor is an area only where all draws have the same panel.
  const askedIn = ({ asked, second, metric }: SweepShard): string =>
    JSON.stringify([asked, second?.asked, metric?.asked]);
  const isAskedAlike = shards.every((shard) => askedIn(shard) === askedIn(shards[0]));
  const merged = summarizeSweep(
    isAskedAlike ? shards[0] : (JSON.parse(inSiUnits({ ...shards[0], draws: [] })) as SweepAxes),
    shards.flatMap(({ draws }) => draws),
  );
  const twice = merged.draws.find(({ draw }, index) => draw === merged.draws[index + 1]?.draw);
  if (twice)
    throw new InputError(`Draw ${twice.draw} is in two shards. Give each shard once, and each draw its own place.`);
  return merged;
}
