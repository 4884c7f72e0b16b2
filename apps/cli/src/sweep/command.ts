import { InputError } from '@coopmac/model';
import type { Outcome } from '@coopmac/study';
import { EXIT } from '../errors.js';
import { saveChart } from '../output/chart.js';
import { print, printJson, save, warn } from '../output/output.js';
import type { SweepFlags } from './flags.js';
import { sweepCsv, sweepReport } from './report.js';
import { runSweep } from './run.js';
import { mergeShards } from './shards.js';

/** Runs or merges a sweep, and writes what the flags ask for. */
export async function sweepAndReport(file: string | undefined, flags: SweepFlags, jobsGiven: boolean): Promise<void> {
  if (flags.shard && !flags.json) warn('Only the output of --json can be merged with the other shards.');
  const { name, sweep, shard } = await (flags.merge ? mergeShards(flags.merge) : runSweep(file, flags, jobsGiven));
  const { draws, ...summary } = sweep;
  const { rows, warnings } = sweep;
  if (!shard && rows.every(({ count, dead, blank }) => count + dead + blank === 0))
    throw new InputError(warnings.join('\n'));
  // That a value does not suit the scenario, or that a node dies, is a finding.
  const isFault = (outcome: Outcome): boolean => typeof outcome === 'object' && 'error' in outcome && !outcome.kind;
  if (sweep.leftOut.length > 0 || draws.some(({ outcomes }) => outcomes.some(isFault)))
    process.exitCode = EXIT.failedCheck;

  if (flags.csv !== undefined) await save(flags.csv, sweepCsv(sweep));
  warnings.forEach(warn);
  const look = { ...summary, scale: flags.xScale ?? sweep.scale, yScale: flags.yScale };
  try {
    await saveChart(flags, (plot) => plot.sweepChart(rows, look));
  } finally {
    // A long study is not lost to a figure that cannot be drawn.
    if (flags.json) await printJson({ ...summary, ...(shard && { shard, draws }) });
    else await print(...sweepReport(shard ? `${name}, shard ${shard.index}/${shard.of}` : name, sweep));
  }
}
