import { describeField, InputError, type Network, type Setting } from '@coopmac/model';
import type { SweepAxes, SweepPlan } from '@coopmac/study';
import { pairOf } from '../flags/scenario.js';
import { inShard } from '../flags/workers.js';
import { readDraws } from '../lines/draws.js';
import type { SweepFlags } from './flags.js';

/** A draw as a plan runs it: one scenario, or one for each value. */
export interface SweepDraw {
  readonly line: number;
  readonly scenario: Network | Network[];
}

/** The draws of this shard, and the cause for each of its lines that cannot be read. */
export interface SweepInput {
  readonly name: string;
  readonly draws: readonly SweepDraw[];
  readonly faults: ReadonlyMap<number, string>;
  readonly bytes: Uint8Array | undefined;
}

/** The slots decide what a power or a trace brings in each, so every value of these calls for a reading of its own. */
const SHAPING_FIELDS = ['slotDuration', 'durations', 'slots'];

/** What `--set` gains for each reading of the file. */
function settingsOfReadings({ field, unit, values }: SweepAxes): { settings: Setting[]; isOneForEachValue: boolean } {
  const { name } = describeField(field);
  const settings = values.map((value) => ({ field: name, value: unit === '×' ? { factor: Number(value) } : value }));
  if (SHAPING_FIELDS.includes(name)) return { settings, isOneForEachValue: true };
  // A table has no noise of its own, and cannot be read without one.
  return { settings: name === 'receiverNoise' && unit !== '×' ? settings.slice(0, 1) : [], isOneForEachValue: false };
}

/** Reads the draws of a sweep. Throws `InputError` where none can be read, or some value suits none. */
export async function readSweepDraws(
  file: string | undefined,
  flags: SweepFlags,
  plan: SweepPlan,
): Promise<SweepInput> {
  const faults = new Map<number, string>();
  const read = (more: Setting[], content?: Uint8Array): ReturnType<typeof readDraws> =>
    readDraws(
      file,
      { ...flags, set: [...(flags.set ?? []), ...more] },
      {
        wanted: (line) => inShard(line, flags.shard) && !faults.has(line),
        onFault: (line, error) => faults.set(line, error),
        content,
      },
    );

  const { settings, isOneForEachValue } = settingsOfReadings(plan.axes);
  const { name, draws: first, bytes } = await read(settings.slice(0, 1));
  const readings = new Map(first.map(({ line, scenario }) => [line, [scenario]]));
  for (const setting of settings.slice(1)) {
    for (const { line, scenario } of (await read([setting], bytes)).draws) readings.get(line)?.push(scenario);
  }
  const draws = Array.from(readings, ([line, each]) => ({ line, scenario: isOneForEachValue ? each : each[0] })).filter(
    ({ line }) => !faults.has(line),
  );

  // A shard may well hold only draws that fail. The merged sweep tells.
  if (!flags.shard) {
    const [[line, error] = []] = faults;
    if (draws.length === 0) throw new InputError(`Line ${line}: ${error}`);
    if (!isOneForEachValue) plan.check(first.map(({ scenario }) => pairOf(scenario, 'sweep')));
  }
  return { name, draws, faults, bytes };
}
