import { readdirSync, writeFileSync } from 'node:fs';
import { dirname, parse, resolve } from 'node:path';
import { InputError } from '@coopmac/model';
import { Argument, Command } from 'commander';
import { isFolder } from './folders.js';
import { describeMachine, thisMachine } from './machine.js';
import { markdownSection } from './report.js';
import { verdict, type Suite } from './suite.js';
import { CAREFUL, QUICK } from './timing.js';

interface Flags {
  readonly cases?: string;
  readonly filter?: string;
  readonly json?: string;
  readonly quick?: boolean;
}

// The sources name the suites: `dist` may still hold one that has been removed.
const suiteNames = readdirSync(new URL('../src/suites', import.meta.url))
  .filter((file) => file.endsWith('.ts'))
  .map((file) => parse(file).name);

// npm runs scripts in the root, and keeps the caller's folder in INIT_CWD.
const fromCaller = (path: string): string => resolve(process.env.INIT_CWD ?? '', path);

/** Checked before the run, which takes minutes. */
function reportPath(given: string): string {
  const path = fromCaller(given);
  if (!isFolder(dirname(path)) || isFolder(path)) {
    throw new InputError(`Cannot write ${path}. Give --json a file in a folder that exists.`);
  }
  return path;
}

async function runSuites(names: string[], { cases, filter = '', json, quick = false }: Flags): Promise<void> {
  const machine = thisMachine();
  const effort = quick ? QUICK : CAREFUL;
  const wanted = (name: string): boolean => filter.split(',').some((part) => name.includes(part));
  const suites: object[] = [];
  console.log(describeMachine(machine) + (quick ? ' Single cold runs: not figures to quote.' : ''));
  for (const name of names.length > 0 ? names : suiteNames) {
    const { default: suite } = (await import(`./suites/${name}.js`)) as { default: Suite };
    const findings = await suite.run({ effort, wanted, cases });
    console.log(`\n${markdownSection(name, suite.description, findings)}`);
    const targets = findings.targets.map((target) => ({ ...target, verdict: verdict(target) }));
    suites.push({ name, targets, records: findings.records });
    // After each suite, so that a run which is cut short keeps what it has measured.
    if (json !== undefined) writeFileSync(json, `${JSON.stringify({ machine, effort, suites }, null, 2)}\n`);
    if (!quick && targets.some((target) => target.verdict === 'missed')) process.exitCode = 1;
  }
}

try {
  await new Command('npm run bench --')
    .description('Measures speed and memory, and prints Markdown. Exit status 1 means that a target was missed.')
    .addArgument(new Argument('[suites...]', 'the suites to run; all by default').choices(suiteNames))
    .option('--cases <folder>', 'run the peers suite on the scenario files in this folder', fromCaller)
    .option('--filter <names>', 'only cases whose name contains one of these, split by commas')
    .option('--json <file>', 'also write every number to this file', reportPath)
    .option('--quick', 'time one cold run of each, to see that a suite works')
    .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
    .action(runSuites)
    .parseAsync();
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
}
