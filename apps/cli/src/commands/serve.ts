import { Command } from 'commander';
import { addLimitFlags } from '../flags/limits.js';
import { addScenarioFlags } from '../flags/scenario.js';
import { addSolverFlags } from '../flags/solver.js';
import type { ServeFlags } from '../serve/session.js';

const PROTOCOL = `
The first line of output is { version, draws, users, fields }, where fields names the numbers of an observation.
Then each line of input is a request, and gets one line back. Draws count from 0.

  { "reset": [0, 3] }           starts those draws side by side: { observations }
  { "step": [[0.5], [1]] }      spends these shares of each battery in each: { rows }, each an observation, the reward,
                                and 1 or 0 for done and for down; with "packed": true, their doubles in base64
  { "results": true }           { alive, metrics } of each; the metrics need "metrics": true beside "reset"
  { "optimum": [0, 3] }         { optimum, warnings }, in weighted bits, or null where none is proven
  { "mean": [7.1, 6.4, 8] }     { mean, low, high }, as in a row of sweep

A faulty request gets { error }, and changes nothing. The command ends with its input.`;

/** `coopmac serve`. */
export const serveCommand = new Command('serve')
  .description('run the simulator for another program, over standard input and output')
  .argument('[file]', 'a scenario or JSON Lines of draws; with -, the input begins with such lines and an empty one')
  .addHelpText('after', PROTOCOL)
  .action(async (file: string | undefined, flags: ServeFlags) => {
    await (await import('../serve/streams.js')).serve(file, flags);
  });
addScenarioFlags(serveCommand);
addSolverFlags(serveCommand);
addLimitFlags(serveCommand);
