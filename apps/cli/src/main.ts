import { existsSync, readFileSync } from 'node:fs';
import { InputError, quote } from '@coopmac/model';
import { Command } from 'commander';
import { commands } from './commands/index.js';
import { endQuietlyOnClosedPipe, reportError } from './errors.js';

const { version } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')) as {
  version: string;
};

const program = new Command('coopmac')
  .description('Proven optimal power and rate schedules for two cooperating energy-harvesting radios.')
  .version(version)
  .exitOverride()
  .showHelpAfterError('Add --help to see what is accepted.')
  .addHelpText(
    'after',
    `
First steps:
  coopmac solve                    solve the paper's example
  coopmac init mine.json           write a scenario to edit
  coopmac solve mine.json          solve it

Exit status: 0 for an answer, 1 for a violation or a failed line of a batch, 2 for bad input.`,
  );
for (const command of commands) program.addCommand(command.copyInheritedSettings(program));

function refuseFileAsCommand(word = ''): void {
  if (word.includes('.') && existsSync(word)) {
    throw new InputError(`${quote(word)} is a file, and a command must come before it. Did you mean: solve ${word}`);
  }
}

endQuietlyOnClosedPipe();
try {
  refuseFileAsCommand(process.argv.at(2));
  await program.parseAsync(process.argv.length > 2 ? process.argv.slice(2) : ['--help'], { from: 'user' });
} catch (error) {
  process.exitCode = reportError(error);
}
