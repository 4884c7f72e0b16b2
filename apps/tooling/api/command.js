// What a built checkout's command offers to programs: its flags, their values, and the fields of what it prints.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const POLICIES = 'spend-at-once,fixed-fraction,drift-plus-penalty,receding-horizon';
const RADIOS =
  '--scheme adaptive --battery 6mJ --peak-power 8mW --circuit-power 0.2mW --listen-power 0.1mW --leakage 1%/s ' +
  '--amplifier-efficiency 80% --storage-efficiency 90% --bypass --transfer-efficiency 70% --deadline 3s --buffer 2Mbit';

/** Runs that between them print every kind of JSON. `> FILE` keeps the output for those that follow. */
export const RUNS = [
  'init - > paper.json',
  `generate --slots 6 ${RADIOS} > radios.json`,
  'solve --json',
  'solve --method sca --json',
  'solve radios.json --json > result.json',
  'solve radios.json --set weights=1,0 --max-iterations 1 --json',
  'verify radios.json result.json --json',
  'inspect table.csv --json',
  'inspect table.csv --column 1 --json',
  'region --baselines --json',
  'compare radios.json --json',
  'finish --set energy=9x --json',
  'finish --json',
  `sweep --vary battery=5mJ --compare optimum,backlogged,cooperative,independent,time-division,adaptive,${POLICIES} --json`,
  'sweep radios.json --vary battery=5mJ --shard 1/1 --json',
  'size --vary battery --deliver 80% --json',
  'least-energy --deliver 50% --json',
  'parts --outer bfgs --timing --json',
  'paper --out figures --json',
  'batch radios.json',
  'batch radios.json --summary',
];

const TABLE = 'energy1 (mJ),energy2 (mJ)\n5,0\n0,3\n';

function coopmac(checkout, words, cwd) {
  const bin = join(checkout, 'apps/cli/bin/coopmac.js');
  return execFileSync(process.execPath, [bin, ...words], { cwd, encoding: 'utf8', stdio: 'pipe' });
}

/** What the help says of each flag of each command. */
export function flagTexts(checkout) {
  const help = (...words) => coopmac(checkout, [...words, '--help']).replace(/\n {5,}/g, ' ');
  const textsOf = (name) =>
    Array.from(help(name).matchAll(/^ {2}(?:-\w, )?(--[a-z\d-]+)(?: <.*?>)? *(.*)/gm), ([, flag, text]) => [flag, text])
      .filter(([flag]) => flag !== '--help')
      .sort();
  const commands = Array.from(help().matchAll(/^ {2}([a-z-]+) \[options\]/gm), ([, name]) => name);
  return Object.fromEntries(commands.map((name) => [name, Object.fromEntries(textsOf(name))]));
}

/** The names that a flag's help lists as its values. */
export function valuesIn(text) {
  const choices = /\(choices: (.*?)(?:, default: .*)?\)/.exec(text)?.[1];
  if (choices) return JSON.parse(`[${choices}]`);
  return (
    /((?:[a-z-]+, )+)or your module/.exec(text)?.[1].split(', ').slice(0, -1) ??
    /, from (.*)/.exec(text)?.[1].split(', ') ??
    []
  );
}

/** Each field of a value with its kind, such as `users[].bits[]: number`. A null may stand for any kind. */
export function fieldsOf(value, path = '') {
  if (value === null) return [path];
  if (typeof value !== 'object') return [path, `${path}: ${typeof value}`];
  // Whether there is something to warn of is no part of the promise.
  if (Array.isArray(value))
    return [
      path,
      `${path}: list`,
      ...(path.endsWith('warnings') ? [] : value.flatMap((each) => fieldsOf(each, `${path}[]`))),
    ];
  return [path, ...Object.entries(value).flatMap(([key, each]) => fieldsOf(each, path ? `${path}.${key}` : key))];
}

/** The fields that each of these runs prints. One that fails prints none. */
export function printedFields(checkout, runs) {
  const folder = mkdtempSync(join(tmpdir(), 'coopmac-'));
  function fieldsPrinted(run) {
    const [words, file] = run.split(' > ');
    try {
      const text = coopmac(checkout, words.split(' '), folder);
      if (file) writeFileSync(join(folder, file), text);
      return [...new Set(fieldsOf(JSON.parse(text)))].filter(Boolean).sort();
    } catch (error) {
      console.error(error.message);
      return [];
    }
  }
  try {
    writeFileSync(join(folder, 'table.csv'), TABLE);
    return Object.fromEntries(runs.map((run) => [run, fieldsPrinted(run)]));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
