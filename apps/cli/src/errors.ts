import { printable, type InputError } from '@coopmac/model';
import { CommanderError } from 'commander';
import { clearProgress } from './output/progress.js';

/** The exit status of each way to end without a clean answer. */
export const EXIT = { failedCheck: 1, badInput: 2, unexpected: 70 } as const;

/** By name, because a user's plug-in may bring its own copy of the library. */
export const isInputError = (error: unknown): error is InputError =>
  error instanceof Error && ['InputError', 'InfeasibleError'].includes(error.name);

let explain = (line: string): string => line;

/** Has every line of a later message pass through this, which is how a fault of a user's channel gains its place. */
export function explainWith(change: typeof explain): void {
  explain = change;
}

/** A message as the user gets it. */
export const explained = (message: string): string => message.split('\n').map(explain).join('\n');

/** The message of anything that was thrown. */
export const messageOf = (error: unknown): string => explained(error instanceof Error ? error.message : String(error));

function complain(text: string): void {
  clearProgress();
  process.stderr.write(`error: ${text.split('\n').map(printable).join('\n       ')}\n`);
}

/** Tells the user what went wrong, and returns the exit status. Only what is unexpected shows its stack. */
export function reportError(error: unknown): number {
  // Commander has printed its message, the help or the version already.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT.badInput;
  if (isInputError(error)) {
    complain(messageOf(error));
    // That a node cannot stay alive is an answer about valid input.
    return error.name === 'InfeasibleError' ? EXIT.failedCheck : EXIT.badInput;
  }
  complain((error instanceof Error && error.stack) || String(error));
  return EXIT.unexpected;
}

/** Reports an error and ends the process at once, from where throwing would not reach the command. */
export function exitWith(error: unknown): never {
  process.exit(reportError(error));
}
