import type { PolicyTable } from '@coopmac/baselines';
import { InputError, printable, quote, total, type Network } from '@coopmac/model';
import { Command } from 'commander';
import { count, flag, numberWhere, quantity, repeated } from '../flags/parsers.js';
import { addScenarioFlags, type ScenarioFlags } from '../flags/scenario.js';
import { checkDestinations, jsonText, print, printJson, save, warn } from '../output/output.js';
import { showProgress } from '../output/progress.js';
import { formatCount, formatNumber, formatShare } from '../reports/format.js';
import { styled, textTable } from '../reports/text.js';

interface Flags extends ScenarioFlags {
  readonly out?: readonly string[];
  readonly period?: number;
  readonly ending?: number;
  readonly keepBack?: number;
  readonly json?: boolean;
}

const isHeader = (path: string): boolean => /\.h$/i.test(path);

/** Learning takes a while, so its outputs are checked first. */
function checkOutputs({ out = [], json }: Flags): void {
  if (out.length === 0 && !json) {
    throw new InputError('Say where the policy goes: --out policy.json, or --out policy.h for firmware.');
  }
  for (const path of out) {
    if (path !== '-' && !isHeader(path) && !/\.json$/i.test(path)) {
      const message = `--out is ${quote(path)}. Give a name that ends in .json, or in .h for firmware.`;
      throw new InputError([{ path: '--out', message }]);
    }
    checkDestinations({ '--out': path });
  }
}

function statesOf({ batteries, queues, gainEdges, harvestEdges, period, steady, ending }: PolicyTable): string {
  const parts = [
    formatCount(batteries.length, 'level') + ' of the battery',
    queues.length > 1 && `${queues.length} of the queue`,
    harvestEdges.length > 0 && `${harvestEdges.length + 1} of the harvest`,
    gainEdges.length > 0 && `${gainEdges.length + 1} of the gain`,
    period > 1 && `${steady.length} times in a period of ${formatNumber(period)} slots`,
  ];
  const last = ending.length > 0 ? `, with rules of their own for the last ${formatCount(ending.length, 'slot')}` : '';
  const entries = (steady.length + ending.length) * steady[0].length;
  return `States: ${parts.filter(Boolean).join(', ')}.\nThe table has ${formatNumber(entries)} entries${last}.`;
}

/** The policy beside the simple ones, on the draws that it was learned from, and what to warn of. */
async function trial(
  table: PolicyTable,
  draws: readonly Network[],
): Promise<{ text: string; outages: number; warning: string }> {
  const { fixedFraction, simulate, spendAtOnce, tablePolicy } = await import('@coopmac/baselines');
  const rows = [tablePolicy(table), fixedFraction(), spendAtOnce()].map((policy) => {
    const runs = draws.map((draw, at) => {
      showProgress(() => `Trying ${policy.name}: draw ${at + 1} of ${draws.length}`);
      const { objective, outage, warnings } = simulate(draw, policy);
      return { objective, outage, warnings };
    });
    const mean = total(runs.map(({ objective }) => objective)) / draws.length;
    const failed = runs.filter(({ outage }) => outage);
    return { name: policy.name, mean, outages: failed.length, warning: failed.at(0)?.warnings.join(' ') ?? '' };
  });
  const showsOutages = rows.some(({ outages }) => outages > 0);
  const text = textTable([
    ['', 'mean bits', ...(showsOutages ? ['stays alive'] : [])],
    ...rows.map(({ name, mean, outages }) => [
      name,
      formatNumber(mean),
      ...(showsOutages ? [formatShare(1 - outages / draws.length)] : []),
    ]),
  ]);
  return { text, outages: rows[0].outages, warning: rows[0].warning };
}

async function learnFrom(file: string | undefined, flags: Flags): Promise<void> {
  checkOutputs(flags);
  const [{ learn, policyAsC }, { readDraws }] = await Promise.all([
    import('@coopmac/baselines'),
    import('../lines/draws.js'),
  ]);
  const { name, draws: lines } = await readDraws(file, flags);
  const draws = lines.map(({ scenario }) => scenario);
  const { out = [], period, ending, keepBack } = flags;
  const onSlot = (slots: number): void => {
    showProgress(() => `Learning: ${formatCount(slots, 'slot')} ahead`);
  };
  const table = learn(draws, { period, ending, keepBack, onSlot });
  for (const path of out) await save(path, isHeader(path) ? policyAsC(table) : jsonText(table));

  const { text, outages, warning } = await trial(table, draws);
  if (outages > 0) {
    warn(
      `The policy does not stay alive in ${outages} of ${formatCount(draws.length, 'draw')}. ${warning} ` +
        'Hold more back with --keep-back, or ask solve whether any schedule can.',
    );
  }
  if (flags.json) return printJson(table);
  const slots = total(draws.map((draw) => draw.slots));
  await print(
    styled(
      'bold',
      `${printable(name)}: learned from ${formatCount(slots, 'slot')} in ${formatCount(draws.length, 'draw')}`,
    ),
    statesOf(table),
    text,
    styled('dim', 'These are the draws that it learned from. Judge it on others, with --policy in compare or sweep.'),
  );
}

const slotCount = numberWhere(
  (value) => Number.isSafeInteger(value) && value >= 0,
  'a whole number of slots from 0 up',
);

/** `coopmac learn`. */
export const learnCommand = new Command('learn')
  .description('learn the best causal policy for one link, by dynamic programming')
  .argument('[file]', 'JSON Lines of draws, or one long scenario; - for standard input')
  .option('--out <file>', 'write the policy as .json, or as .h for firmware; may be repeated', repeated)
  .option('--json', 'print the policy as JSON')
  .addOption(flag('--period <slots>', 'after which the harvest repeats, or 1 for none (default: as found)', count))
  .addOption(flag('--ending <slots>', 'the last slots with rules of their own; 0 for a node with no end', slotCount))
  .addOption(flag('--keep-back <time>', 'the sleep whose energy is never spent (default: 0)', quantity('time')))
  .action(learnFrom);
addScenarioFlags(learnCommand, { weights: false });
