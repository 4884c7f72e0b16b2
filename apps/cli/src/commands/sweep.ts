import { InputError } from '@coopmac/model';
import { Command, Option } from 'commander';
import { deliverFlag } from '../flags/goal.js';
import { addLimitFlags } from '../flags/limits.js';
import { refuseFlag } from '../flags/parsers.js';
import { addPolicyFlags } from '../flags/policies.js';
import { addScenarioFlags } from '../flags/scenario.js';
import { addSolverFlags } from '../flags/solver.js';
import { jobsFlag, shardFlag } from '../flags/workers.js';
import { addPlotFlags } from '../output/chart.js';
import { PRESENTATION_FLAGS, type SweepFlags, type Variation } from '../sweep/flags.js';

function variation(text: string, earlier?: Variation): Variation {
  if (earlier?.second) {
    const message =
      '--vary is given three times, but a sweep varies one field or two. Fix the others with --set FIELD=VALUE.';
    throw new InputError([{ path: '--vary', message }]);
  }
  const at = text.indexOf('=');
  const given = { field: text.slice(0, at).trim(), values: text.slice(at + 1) };
  if (at > 0) return earlier ? { ...earlier, second: given } : given;
  return refuseFlag(text, '--vary', 'FIELD=V1,V2,… or FIELD=FROM:TO:STEP, such as battery=2mJ:10mJ:2mJ');
}

const moreNames = (text: string, earlier: string[] = []): string[] => [
  ...earlier,
  ...text.split(',').map((name) => name.trim()),
];

function refuseWorkWithMerge(file: string | undefined, command: Command): void {
  const given = command.options.find((option) => {
    const name = option.attributeName();
    return command.getOptionValueSource(name) === 'cli' && !PRESENTATION_FLAGS.includes(name);
  });
  const idle = file === undefined ? given?.long : 'the scenario';
  if (idle === undefined) return;
  const message = `--merge only joins shards that are done, so ${idle} would change nothing. Leave it out.`;
  throw new InputError([{ path: '--merge', message }]);
}

async function sweep(file: string | undefined, flags: SweepFlags, command: Command): Promise<void> {
  if (flags.merge) refuseWorkWithMerge(file, command);
  const { sweepAndReport } = await import('../sweep/command.js');
  await sweepAndReport(file, flags, command.getOptionValueSource('jobs') === 'cli');
}

/** `coopmac sweep`. */
export const sweepCommand = new Command('sweep')
  .description('solve at each value of a field, for schemes and policies, over one scenario or many draws')
  .argument(
    '[file]',
    "a scenario, or JSON Lines with a draw on each; - for standard input (default: the paper's example)",
  )
  .option(
    '--vary <field=values>',
    'such as battery=2mJ,5mJ or energy=0.5x:2x:0.25x, which is FROM:TO:STEP; twice for two fields',
    variation,
  )
  .option('--compare <list>', 'schemes, policies and paths of your own policies (default: optimum)', moreNames)
  .option(
    '--metric <name>',
    'bits, users[0].bits, delay, lost, joules, efficiency or downtime (default: weighted bits)',
  )
  .option('--size <field>', 'in place of a metric, the least value of this field that meets --deliver')
  .addOption(deliverFlag())
  .option('--json', 'print the rows as JSON')
  .option('--csv <file>', 'write the rows as CSV; - for standard output')
  .addOption(jobsFlag())
  .addOption(shardFlag())
  .option('--merge <files...>', 'join the --json outputs of all shards, instead of solving')
  .action(sweep);
addPlotFlags(
  sweepCommand,
  'draw the lines with their bands',
  new Option('--x-scale <scale>', "of the field's axis (default: by the values)").choices(['linear', 'log', 'dB']),
  new Option('--y-scale <scale>', 'of the means (default: linear)').choices(['linear', 'log']),
);
addScenarioFlags(sweepCommand);
addPolicyFlags(sweepCommand);
addSolverFlags(sweepCommand);
addLimitFlags(sweepCommand);
