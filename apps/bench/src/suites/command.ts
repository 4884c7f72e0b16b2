import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { generateScenarios } from '@coopmac/generate';
import { bin, node } from '../command.js';
import type { Suite, Target } from '../suite.js';
import { medianSeconds, type Effort } from '../timing.js';

async function wholeProcess(effort: Effort): Promise<[Target, string[][]]> {
  const measured = await medianSeconds(() => node(bin, 'solve'), effort);
  const idle = await medianSeconds(() => node('-e', '0'), effort);
  const fault = node(bin, 'solve').includes('Optimal: 6,022,715 bits') ? undefined : 'not the optimum';
  return [
    { name: 'coopmac solve, as a whole process', measured, unit: 'seconds', atMost: 0.25, fault },
    [['node -e 0, for comparison', `${(1000 * idle).toFixed(0)} ms`]],
  ];
}

function batchScaling(effort: Effort): [Target, string[][]] {
  const target = { name: 'batch of 20-slot scenarios, two workers against one', unit: 'times', atLeast: 1.6 } as const;
  if (availableParallelism() < 2) return [{ ...target, measured: null }, []];
  // Each worker compiles the solver for itself, which takes about a second. A long batch shows the steady rate.
  const count = effort.seconds > 0 ? 200_000 : 200;
  const folder = mkdtempSync(join(tmpdir(), 'coopmac-'));
  const file = join(folder, 'draws.jsonl');
  const secondsOn = (jobs: number): number => {
    const start = performance.now();
    // A failed line gives exit status 1, which throws.
    execFileSync(process.execPath, [bin, 'batch', file, '--jobs', String(jobs)], { stdio: 'ignore' });
    return (performance.now() - start) / 1000;
  };
  try {
    writeFileSync(file, Array.from(generateScenarios(count, { slots: 20 }), (draw) => JSON.stringify(draw)).join('\n'));
    const [one, two] = [secondsOn(1), secondsOn(2)];
    const rows = [one, two].map((seconds, index) => [
      `batch of ${count}, --jobs ${index + 1}`,
      `${Math.round(count / seconds)} scenarios/s`,
    ]);
    return [{ ...target, measured: one / two }, rows];
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export default {
  description: 'The command as a whole process, with its start-up, reading and printing.',
  async run({ effort, wanted }) {
    const findings = [
      ...(wanted('solve') ? [await wholeProcess(effort)] : []),
      ...(wanted('batch') ? [batchScaling(effort)] : []),
    ];
    return {
      targets: findings.map(([target]) => target),
      tables: [[['case', 'measured'], ...findings.flatMap(([, rows]) => rows)]],
    };
  },
} satisfies Suite;
