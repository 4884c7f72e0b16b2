import { readFileSync } from 'node:fs';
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

endQuietlyOnClosedPipe();
try {
  await program.parseAsync(process.argv.length > 2 ? process.argv.slice(2) : ['--help'], { from: 'user' });
} catch (error) {
  process.exitCode = reportError(error);
}
