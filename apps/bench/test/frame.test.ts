import { describe, expect, it, vi } from 'vitest';
import { formatAmount } from '../src/format.js';
import { markdownSection } from '../src/report.js';
import { verdict } from '../src/suite.js';
import { median, medianSeconds, QUICK } from '../src/timing.js';

describe('timing', () => {
  it('takes the median of odd and even counts', () => {
    expect(median([10, 2, 9])).toBe(9);
    expect(median([10, 2, 9, 1])).toBe(5.5);
  });

  it('leaves the warm-up out, and waits for a promise', async () => {
    let now = 0;
    const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
    const milliseconds = [9000, 100, 700, 200];
    const work = () => Promise.resolve().then(() => (now += milliseconds.shift()));
    const seconds = await medianSeconds(work, { warmUpSeconds: 1, seconds: 0.5, runs: 3 });
    clock.mockRestore();
    expect(seconds).toBe(0.2);
    expect(milliseconds).toEqual([]);
  });

  it('runs the work once for a quick look', async () => {
    const work = vi.fn();
    await medianSeconds(work, QUICK);
    expect(work).toHaveBeenCalledOnce();
  });
});

describe('targets', () => {
  it.each([
    [{ measured: 1, atMost: 2 }, 'met'],
    [{ measured: 3, atMost: 2 }, 'missed'],
    [{ measured: 3, atLeast: 2 }, 'met'],
    [{ measured: 1, atLeast: 2 }, 'missed'],
    [{ measured: NaN, atMost: 2 }, 'missed'],
    [{ measured: 3 }, 'reported'],
    [{ measured: null, atMost: 2 }, 'skipped'],
    [{ measured: 1, atMost: 2, fault: 'not optimal' }, 'missed'],
  ])('%o is %s', (target, expected) => {
    expect(verdict(target)).toBe(expected);
  });

  it('are printed as a Markdown table', () => {
    const targets = [{ name: 'paper', measured: 0.0004321, unit: 'seconds', atMost: 0.001 }];
    expect(markdownSection('solve', 'Warm.', { targets })).toMatch(/\| paper +\| 0\.432 ms \| ≤ 1 ms +\| met +\|/);
  });

  it('are shown in a unit that suits their size', () => {
    expect(formatAmount(2.5, 'seconds')).toBe('2.5 s');
    expect(formatAmount(1.5e9, 'bytes')).toBe('1.5 GB');
    expect(formatAmount(1234, 'times')).toBe('1,230×');
  });
});
