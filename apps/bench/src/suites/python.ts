import { execFileSync, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { bin } from '../command.js';
import type { Suite, Target } from '../suite.js';
import type { Effort } from '../timing.js';

const inPackage = (path: string): string => fileURLToPath(new URL(`../../../../python/${path}`, import.meta.url));

const CASES = {
  one: { name: 'one ideal link', draws: 1, atLeast: 5000 },
  many: { name: '64 ideal links at once', draws: 64, atLeast: 50_000 },
};

function stepping({ name, draws, atLeast }: (typeof CASES)['one'], { warmUpSeconds, seconds }: Effort): Target {
  const target = { name, unit: 'steps/s', atLeast } as const;
  if (spawnSync('python3', ['-c', 'import numpy']).status !== 0) return { ...target, measured: null };
  const printed = execFileSync(
    'python3',
    [inPackage('tests/benchmark.py'), ...[draws, 2 * warmUpSeconds, 2 * seconds].map(String)],
    { encoding: 'utf8', env: { ...process.env, COOPMAC: bin, PYTHONPATH: inPackage('src') } },
  );
  const { rate, by, isRight } = JSON.parse(printed) as { rate: number; by: string; isRight: boolean };
  const fault = isRight ? undefined : 'other bits than from simulate';
  return { ...target, name: `${name}, by \`coopmac.${by}\``, measured: rate, fault };
}

export default {
  description: 'The simulator stepped from Python, over the standard streams of the command.',
  run: ({ effort, wanted }) => ({
    targets: Object.entries(CASES).flatMap(([name, each]) => (wanted(name) ? stepping(each, effort) : [])),
  }),
} satisfies Suite;
