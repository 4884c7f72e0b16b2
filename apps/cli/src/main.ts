import { existsSync } from 'node:fs';
import { InputError, quote } from '@coopmac/model';
import { Command } from 'commander';
import { commands } from './commands/index.js';
import { exitWith, reportError } from './errors.js';
import { refuseFlagAsValue } from './flags/parsers.js';
import { checkDestinations, protectInputs } from './output/destinations.js';
import { print, watchStandardStreams } from './output/output.js';
import { forTerminal } from './output/terminal.js';
import { version } from './version.js';

const program = new Command('coopmac')
  .description('Proven optimal power and rate schedules for energy-harvesting radios, on any channel.')
  .version(version)
  .exitOverride()
  .configureOutput({
    writeOut: (text) => void print(text.trimEnd()),
    writeErr: (text) => process.stderr.write(forTerminal(text)),
  })
  .hook('preSubcommand', (_, command) => {
    refuseFlagAsValue(command, process.argv.slice(2));
  })
  .hook('preAction', (_, command) => {
    const { json, csv, plot } = command.opts<Record<string, unknown>>();
    checkDestinations({ '--json': json === true && '-', '--csv': csv, '--plot': plot });
    protectInputs();
  })
  .showHelpAfterError('Add --help to see what is accepted.')
  .addHelpText(
    'after',
    `
First steps:
  coopmac solve                    solve the paper's example
  coopmac init mine.json           write a scenario to edit; add --example node for realistic radios
  coopmac solve mine.json          solve it

Exit status: 0 for an answer, 1 for a violation, a node that cannot stay alive, or a failed line or draw,
2 for bad input.`,
  );
for (const command of commands) program.addCommand(command.copyInheritedSettings(program));

function refuseFileAsCommand(word = ''): void {
  if (word.includes('.') && existsSync(word)) {
    throw new InputError(`${quote(word)} is a file, and a command must come before it. Did you mean: solve ${word}`);
  }
}

watchStandardStreams();
// A plug-in may throw from a timer of its own.
process.on('uncaughtException', exitWith);
try {
  refuseFileAsCommand(process.argv.at(2));
  await program.parseAsync(process.argv.length > 2 ? process.argv.slice(2) : ['--help'], { from: 'user' });
} catch (error) {
  process.exitCode = reportError(error);
}
