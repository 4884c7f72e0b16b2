import { formatCount, formatNumber, formatSeconds } from '../reports/format.js';
import type { Outcome } from './task.js';

/** The running totals of a batch. */
export class Tally {
  readonly counts = { optimal: 0, approximate: 0, failed: 0 };
  /** The last line that has been written. */
  lastLine = 0;
  private readonly started = performance.now();
  private mean = 0;
  private squares = 0;

  private get solved(): number {
    return this.counts.optimal + this.counts.approximate;
  }

  add(outcome: Outcome): void {
    this.lastLine = outcome.line;
    this.counts[outcome.status]++;
    if (outcome.status === 'failed') return;
    // Welford's update, which keeps its digits over millions of draws.
    const deviation = outcome.objective - this.mean;
    this.mean += deviation / this.solved;
    this.squares += deviation * (outcome.objective - this.mean);
  }

  /** Such as `1,000 scenarios in 2 s: 999 optimal, 1 failed`. */
  describe(): string {
    const seconds = (performance.now() - this.started) / 1000;
    const counts = Object.entries(this.counts).flatMap(([status, count]) =>
      count > 0 ? `${formatNumber(count)} ${status}` : [],
    );
    const all = formatCount(this.solved + this.counts.failed, 'scenario');
    return counts.length > 0 ? `${all} in ${formatSeconds(seconds)}: ${counts.join(', ')}` : all;
  }

  /** The mean objective with its standard error, where there are enough results for one. */
  describeMean(): string | undefined {
    if (this.solved < 2) return undefined;
    const error = Math.sqrt(this.squares / (this.solved - 1) / this.solved);
    return `Mean objective ${formatNumber(this.mean)} weighted bits, standard error ${formatNumber(Number(error.toPrecision(3)))}.`;
  }
}
