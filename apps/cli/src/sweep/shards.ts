import { parseJson } from '@coopmac/io';
import { readBytes } from '@coopmac/io/node';
import { InputError, LIMITS, quote } from '@coopmac/model';
import { isSweepShard, mergeSweeps, type Sweep, type SweepShard } from '@coopmac/study';
import { formatCount } from '../reports/format.js';
import type { ShardLabel } from './shard-label.js';

/** A sweep, and what to call it in a heading. */
export interface NamedSweep {
  readonly name: string;
  readonly sweep: Sweep;
  readonly shard?: ShardLabel | undefined;
}

const refusal = (message: string): InputError => new InputError([{ path: '--merge', message: `--merge: ${message}` }]);

async function readShard(path: string): Promise<SweepShard & { path: string; shard: ShardLabel }> {
  const json = parseJson(await readBytes(path, LIMITS.resultBytes), path, LIMITS.resultBytes);
  const { index, of, study, files } = (json as { shard?: Partial<ShardLabel> } | null)?.shard ?? {};
  if (isSweepShard(json) && typeof index === 'number' && typeof of === 'number' && typeof study === 'string') {
    return { ...json, path, shard: { index, of, study, files } };
  }
  throw refusal(`${quote(path)} is not a shard of a sweep. Make each with: coopmac sweep … --shard K/N --json > FILE`);
}

/** The whole sweep from the files of its shards. Throws `InputError` unless each is there once, and all are of one study. */
export async function mergeShards(paths: readonly string[]): Promise<NamedSweep> {
  const parts = await Promise.all(paths.map(readShard));
  const { of, study } = parts[0].shard;
  const seen = new Map<number, string>();
  const readers = new Map<string, { path: string; digest: string }>();
  for (const { path, shard } of parts) {
    const both = (other: string): string => `${quote(other)} and ${quote(path)}`;
    if (shard.study !== study || shard.of !== of) {
      throw refusal(
        `${both(parts[0].path)} come from other draws, flags, traces, plug-ins, versions of coopmac or numbers of shards. Run every shard on the same files, with the same flags.`,
      );
    }
    for (const [file, digest] of Object.entries(shard.files ?? {})) {
      const first = readers.get(file) ?? { path, digest };
      if (first.digest !== digest)
        throw refusal(`${both(first.path)} found other contents in ${quote(file)}. Run every shard on the same files.`);
      readers.set(file, first);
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
