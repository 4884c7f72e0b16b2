import { dualDecomposition } from '@coopmac/columns';
import { inlineNetworkCases, inlineRadioCases } from '@coopmac/fixtures';
import type { NetworkResult } from '@coopmac/model';
import { networkCase } from '../cases.js';
import { formatAmount, formatCount, NONE } from '../format.js';
import type { Suite, Target } from '../suite.js';

/** Seconds for a case of 100 slots, which the search is not expected to finish. */
const TIME_LIMIT = 20;
const LONG = ['fading-adaptive-100', 'everything-100', 'alive-100', 'mac-4-fading-100'];

export default {
  description: `The gap that \`dual\` proves with its default optimizer: on up to 10 slots, and on 100 within ${TIME_LIMIT} s.`,
  async run({ wanted }) {
    const small = [...inlineRadioCases, ...inlineNetworkCases].filter(({ slots }) => slots <= 10);
    const records: (Pick<NetworkResult, 'relativeGap' | 'evaluations' | 'seconds'> & { name: string })[] = [];
    for (const name of [...small.map((each) => each.name), ...LONG].filter(wanted)) {
      const network = await networkCase(name).load();
      if (!network) continue;
      const { relativeGap, evaluations, seconds } = dualDecomposition().solve(network, { timeLimit: TIME_LIMIT });
      records.push({ name, relativeGap, evaluations, seconds });
    }
    const gaps = records.filter(({ name }) => !LONG.includes(name)).map(({ relativeGap }) => relativeGap ?? 1);
    const within = (gap: number, share: number): Target => ({
      name: `cases of up to 10 slots within ${gap.toExponential()}, of ${gaps.length}`,
      measured: gaps.filter((each) => each <= gap).length,
      unit: 'solves',
      atLeast: Math.ceil(share * gaps.length),
    });
    const rows = records.map(({ name, relativeGap, evaluations = 0, seconds }) => [
      `\`${name}\``,
      relativeGap?.toExponential(1) ?? NONE,
      formatCount(evaluations),
      formatAmount(seconds, 'seconds'),
    ]);
    const tables = [[['case', 'proven gap', 'evaluations', 'time'], ...rows]];
    return { targets: [within(1e-3, 1), within(1e-6, 0.75)], tables, records };
  },
} satisfies Suite;
