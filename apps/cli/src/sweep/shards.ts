import { createHash } from 'node:crypto';
import { parseJson } from '@coopmac/io';
import { readBytes } from '@coopmac/io/node';
import { InputError, LIMITS, quote } from '@coopmac/model';
import { isSweepShard, mergeSweeps, type Sweep, type SweepShard } from '@coopmac/study';
import type { Shard } from '../flags/workers.js';
import { formatCount } from '../reports/format.js';
import { PRESENTATION_FLAGS, type SweepFlags } from './flags.js';

/** Which shard of which study a file holds. */
export interface ShardLabel extends Shard {
  /** A digest of the input and of the flags that shape the figures. */
  readonly study: string;
}

/** A sweep, and what to call it in a heading. */
export interface NamedSweep {
  readonly name: string;
  readonly sweep: Sweep;
  readonly shard?: ShardLabel | undefined;
}

/** The paths of policies may differ between machines, and the names of the lines are compared anyway. */
const NOT_IN_DIGEST = [...PRESENTATION_FLAGS, 'shard', 'vary', 'compare', 'policy'];

/** The label of this run, where it is a shard. */
export function shardLabel(flags: SweepFlags, input: Uint8Array | undefined): ShardLabel | undefined {
  if (!flags.shard) return undefined;
  const settings = Object.entries(flags).filter(([name]) => !NOT_IN_DIGEST.includes(name));
  const hash = createHash('sha256').update(JSON.stringify(settings.sort(([a], [b]) => (a < b ? -1 : 1))));
  return {
    ...flags.shard,
    study: hash
      .update(input ?? '')
      .digest('hex')
      .slice(0, 16),
  };
}

const refusal = (message: string): InputError => new InputError([{ path: '--merge', message: `--merge: ${message}` }]);

async function readShard(path: string): Promise<SweepShard & { path: string; shard: ShardLabel }> {
  const json = parseJson(await readBytes(path, LIMITS.resultBytes), path, LIMITS.resultBytes);
  const { index, of, study } = (json as { shard?: Partial<ShardLabel> } | null)?.shard ?? {};
  if (isSweepShard(json) && typeof index === 'number' && typeof of === 'number' && typeof study === 'string') {
    return { ...json, path, shard: { index, of, study } };
  }
  throw refusal(`${quote(path)} is not a shard of a sweep. Make each with: coopmac sweep … --shard K/N --json > FILE`);
}

/** The whole sweep from the files of its shards. Throws `InputError` unless each is there once, and all are of one study. */
export async function mergeShards(paths: readonly string[]): Promise<NamedSweep> {
  const parts = await Promise.all(paths.map(readShard));
  const { of, study } = parts[0].shard;
  const seen = new Map<number, string>();
  for (const { path, shard } of parts) {
    const both = (other: string): string => `${quote(other)} and ${quote(path)}`;
    if (shard.study !== study || shard.of !== of) {
      throw refusal(
        `${both(parts[0].path)} come from other draws, flags or numbers of shards. Merge only shards of one sweep.`,
      );
    }
    const twin = seen.get(shard.index);
    if (twin !== undefined) throw refusal(`${both(twin)} are both shard ${shard.index}/${of}. Give each once.`);
    seen.set(shard.index, path);
  }
  if (seen.size < of) {
    const first = Array.from({ length: seen.size + 1 }, (_, i) => i + 1).find((index) => !seen.has(index));
    throw refusal(`${of - seen.size} of ${of} shards are missing. Run --shard ${first}/${of}, and give its file too.`);
  }
  return { name: formatCount(of, 'shard'), sweep: mergeSweeps(parts) };
}
