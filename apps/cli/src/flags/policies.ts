import { parse } from 'node:path';
import type { Policy, PolicyTable } from '@coopmac/baselines';
import { parseJson } from '@coopmac/io';
import { readBytes } from '@coopmac/io/node';
import { InputError, LIMITS, paperExample, quote, type Network, type NetworkSolver } from '@coopmac/model';
import type { NetworkContender } from '@coopmac/study';
import { Option, type Command } from 'commander';
import { isInputError } from '../errors.js';
import { limitsOf, type LimitFlags } from './limits.js';
import { loadDefaultExport, looksLikePath } from './load-module.js';
import { count, flag, numberWhere, quantity, repeated } from './parsers.js';

/** The flags that set the built-in policies, and add the user's own. */
export interface PolicyFlags extends LimitFlags {
  readonly policy?: readonly string[];
  readonly fraction?: number;
  readonly horizon?: number;
  readonly forecast: 'mean' | 'periodic' | 'perfect';
  readonly window?: number;
  readonly tradeOff?: number;
  readonly keepBack?: number;
}

const share = numberWhere((value) => value > 0 && value <= 1, 'a number above 0 and at most 1, such as 0.5');
const slots = numberWhere((value) => value > 0, 'a number of slots above 0, such as 10');

/** Adds the flags of {@link PolicyFlags}. */
export function addPolicyFlags(command: Command): Command {
  command
    .optionsGroup('Policies:')
    .option(
      '--policy <file>',
      "add your module's default export, or a .json file from learn; may be repeated",
      repeated,
    );
  return addPolicySettings(command);
}

/** Adds the flags that set the built-in policies. */
export function addPolicySettings(command: Command): Command {
  return command
    .optionsGroup('Policies:')
    .addOption(flag('--fraction <share>', 'what fixed-fraction spends of the battery (default: 0.5)', share))
    .addOption(flag('--horizon <slots>', 'how far receding-horizon plans (default: 24)', count))
    .addOption(
      new Option('--forecast <kind>', 'what it expects').choices(['mean', 'periodic', 'perfect']).default('mean'),
    )
    .addOption(flag('--window <slots>', 'the past that the forecast averages (default: 96) or repeats (24)', count))
    .addOption(
      flag('--trade-off <slots>', 'the harvest that drift-plus-penalty stores (default: the root of the slots)', slots),
    )
    .addOption(
      flag(
        '--keep-back <time>',
        'the sleep that the built-in policies keep energy for (default: 12h)',
        quantity('time'),
      ),
    )
    .optionsGroup('Options:');
}

/** A table from `learn` goes by its file's name, so that several can stand side by side. */
async function loadTable(path: string, name: string): Promise<Policy> {
  const { tablePolicy } = await import('@coopmac/baselines');
  try {
    const table = parseJson(await readBytes(path, LIMITS.resultBytes), path, LIMITS.resultBytes);
    return tablePolicy(table as PolicyTable, parse(path).name);
  } catch (error) {
    if (!isInputError(error)) throw error;
    throw new InputError([{ path: name, message: `${name} ${quote(path)}: ${error.message}` }], { cause: error });
  }
}

/** The policy in a user's module, or in a file from `learn`. `name` is the flag that gave the path, for messages. */
export async function loadPolicy(path: string, name: string): Promise<Policy> {
  if (/\.json$/i.test(path)) return loadTable(path, name);
  if (/\.h$/i.test(path)) {
    const message = `${name}: ${quote(path)} is for firmware. Give the same policy as JSON, from learn --out policy.json.`;
    throw new InputError([{ path: name, message }]);
  }
  const policy = (await loadDefaultExport(path, name)) as Partial<Policy> | null;
  if (typeof policy?.name === 'string' && typeof policy.decide === 'function') return policy as Policy;
  const message = `${name}: ${quote(path)} does not export a policy. Write: export default { name, decide(now) { … } }.`;
  throw new InputError([{ path: name, message }]);
}

/** Gives the built-in policies as the flags set them. Only a perfect forecast depends on the scenario. */
async function builtInChooser(flags: PolicyFlags, solver: NetworkSolver): Promise<(scenario: Network) => Policy[]> {
  const baselines = await import('@coopmac/baselines');
  const { fraction, horizon, tradeOff, keepBack } = flags;
  return (scenario) => {
    const forecasts = {
      mean: () => baselines.meanForecast(flags.window),
      periodic: () => baselines.periodicForecast(flags.window),
      perfect: () => baselines.perfectForecast(scenario),
    };
    const forecast = forecasts[flags.forecast]();
    return baselines.builtInPolicies(solver, { fraction, horizon, forecast, tradeOff, keepBack, ...limitsOf(flags) });
  };
}

/** Gives the policy at a path, a built-in one as the flags set it, or else the name, for a study to understand. */
export async function contenderChooser(
  flags: PolicyFlags,
  solver: NetworkSolver,
): Promise<(choice: string, flagName: string) => Promise<NetworkContender>> {
  const builtInFor = await builtInChooser(flags, solver);
  return async (name, flagName) => {
    if (looksLikePath(name)) return loadPolicy(name, flagName);
    // A perfect forecast differs from draw to draw.
    const index = builtInFor(paperExample).findIndex((policy) => policy.name === name);
    return index < 0 ? name : { name, policyFor: (network: Network) => builtInFor(network)[index] };
  };
}

/** The built-in policies, and then the user's own. One of those replaces a built-in of its name. */
export async function choosePolicies(flags: PolicyFlags, scenario: Network, solver: NetworkSolver): Promise<Policy[]> {
  const builtIn = (await builtInChooser(flags, solver))(scenario);
  const own = await Promise.all((flags.policy ?? []).map((path) => loadPolicy(path, '--policy')));
  return [...builtIn.filter(({ name }) => !own.some((policy) => policy.name === name)), ...own];
}
