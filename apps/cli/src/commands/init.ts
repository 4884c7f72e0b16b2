import { existsSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import { InputError, quote, scenarioJsonSchema } from '@coopmac/model';
import { Command, Option } from 'commander';
import { nodeJson } from '../examples/node.js';
import { bleJson, loraJson, relayJson } from '../examples/packet-nodes.js';
import { PAPER_TABLE_FLAGS, paperJson, paperTable } from '../examples/paper.js';
import { checkDestinations, jsonText, note, save } from '../output/output.js';

const SCHEMA_FILE = 'coopmac.schema.json';

const EXAMPLES = { paper: paperJson, node: nodeJson, lora: loraJson, ble: bleJson, relay: relayJson };

interface Flags {
  readonly example: keyof typeof EXAMPLES;
  readonly force?: boolean;
}

async function init(file: string, { example, force }: Flags): Promise<void> {
  if (file === '-') return save(file, jsonText(EXAMPLES[example]()));
  const extension = extname(file).toLowerCase();
  if (!['', '.json', '.csv'].includes(extension) || file.endsWith(SCHEMA_FILE)) {
    throw new InputError(`Cannot write a scenario as ${quote(file)}. Give a name such as mine.json or mine.csv.`);
  }
  if (extension === '.csv' && example !== 'paper') {
    throw new InputError(`A table has no place for the radios of --example ${example}. Give a name such as mine.json.`);
  }
  checkDestinations({ init: file });
  if (existsSync(file) && !force) {
    throw new InputError(`${quote(file)} exists already. Give another name, or add --force to replace it.`);
  }
  const solveIt = `Edit it, then run: coopmac solve ${/^[\w./-]+$/.test(file) ? file : `"${file}"`}`;
  if (extension === '.csv') {
    await save(file, paperTable());
    note(`${solveIt} ${PAPER_TABLE_FLAGS}`);
  } else {
    // Beside the scenario, the schema still serves an editor after the folder moves to another machine.
    await save(join(dirname(file), SCHEMA_FILE), jsonText(scenarioJsonSchema()));
    await save(file, jsonText({ $schema: `./${SCHEMA_FILE}`, ...EXAMPLES[example]() }));
    note(solveIt);
  }
}

/** `coopmac init`. */
export const initCommand = new Command('init')
  .description('write a scenario to edit')
  .argument('[file]', 'a .json file, a .csv file for a table, or - for standard output', 'scenario.json')
  .addOption(
    new Option(
      '--example <name>',
      "the paper's ideal radios, lossy radios at Shannon's rates (node), or packet radios from a data sheet",
    )
      .choices(Object.keys(EXAMPLES))
      .default('paper'),
  )
  .option('--force', 'replace the file if it exists')
  .action(init);
