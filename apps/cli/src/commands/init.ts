import { existsSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import { toCsv } from '@coopmac/io';
import { InputError, paperExample, quote, scenarioJsonSchema } from '@coopmac/model';
import { Command } from 'commander';
import { formatSeconds } from '../reports/format.js';
import { checkDestinations, jsonText, note, save } from '../output/output.js';

const SCHEMA_FILE = 'coopmac.schema.json';

const millijoules = paperExample.users.map(({ energy }) => energy.map((joules) => joules * 1000));
const kilobits = paperExample.users.map(({ data = [] }) => data.map((bits) => bits / 1000));

const radio = {
  bandwidth: `${paperExample.bandwidth / 1e6} MHz`,
  receiverNoise: `${paperExample.receiverNoise * 1000} mW`,
  partnerNoise: `${paperExample.partnerNoise * 1000} mW`,
};

function starterJson(): object {
  return {
    version: paperExample.version,
    description:
      'Energy and data arrive at the start of each slot. Leave out "data" for a user who always has more to send. ' +
      'Add "battery": "8 mJ" to a user to limit what it can store.',
    scheme: paperExample.scheme,
    weights: paperExample.weights,
    slotDuration: formatSeconds(paperExample.slotDuration),
    ...radio,
    users: [0, 1].map((user) => ({
      energy: { unit: 'mJ', values: millijoules[user] },
      data: { unit: 'kbit', values: kilobits[user] },
      receiverGain: '0 dB',
      partnerGain: '0 dB',
    })),
  };
}

function starterTable(): string {
  const columns = [...millijoules, ...kilobits];
  const rows = columns[0].map((_, slot) => columns.map((series) => series[slot]));
  return toCsv(['energy1 (mJ)', 'energy2 (mJ)', 'data1 (kbit)', 'data2 (kbit)'], rows);
}

async function init(file: string, flags: { force?: boolean }): Promise<void> {
  if (file === '-') return save(file, jsonText(starterJson()));
  const extension = extname(file).toLowerCase();
  if (!['', '.json', '.csv'].includes(extension) || file.endsWith(SCHEMA_FILE)) {
    throw new InputError(`Cannot write a scenario as ${quote(file)}. Give a name such as mine.json or mine.csv.`);
  }
  checkDestinations({ init: file });
  if (existsSync(file) && !flags.force) {
    throw new InputError(`${quote(file)} exists already. Give another name, or add --force to replace it.`);
  }
  const solveIt = `Edit it, then run: coopmac solve ${/^[\w./-]+$/.test(file) ? file : `"${file}"`}`;
  if (extension === '.csv') {
    const { bandwidth, receiverNoise, partnerNoise } = radio;
    await save(file, starterTable());
    note(`${solveIt} --bandwidth "${bandwidth}" --receiver-noise "${receiverNoise}" --partner-noise "${partnerNoise}"`);
  } else {
    // Beside the scenario, the schema still serves an editor after the folder moves to another machine.
    await save(join(dirname(file), SCHEMA_FILE), jsonText(scenarioJsonSchema()));
    await save(file, jsonText({ $schema: `./${SCHEMA_FILE}`, ...starterJson() }));
    note(solveIt);
  }
}

/** `coopmac init`. */
export const initCommand = new Command('init')
  .description("write the paper's example as a scenario to edit")
  .argument('[file]', 'a .json file, a .csv file for a table, or - for standard output', 'scenario.json')
  .option('--force', 'replace the file if it exists')
  .action(init);
