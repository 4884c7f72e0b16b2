import { dirname, join } from 'node:path';
import { InputError, quote } from '@coopmac/model';
import { exitWith } from '../errors.js';
import { identityOf, obstacleTo, placeOf, STANDARD_ERROR, STANDARD_INPUT, STANDARD_OUTPUT, statOf } from './places.js';
import type { Place } from './places.js';
import { watchReads } from './reads.js';

/** An output of the running command. */
export interface Destination {
  /** The flag that named it. */
  readonly name: string;
  /** As the user wrote it. */
  readonly path: string;
  readonly place: Place;
  /** Of the file that is there now. */
  identity: string | undefined;
  written: boolean;
}

const destinations: Destination[] = [];

/** What to call each file that has been read, by its identity. */
const inputs = new Map<string | undefined, string>();
const pathsRead = new Set<string>();
const [outputFile, errorFile] = [STANDARD_OUTPUT, STANDARD_ERROR].map(identityOf);

function refusal({ name, path }: Pick<Destination, 'name' | 'path'>, obstacle: string): InputError {
  const message = `${name}: ${path === '-' ? 'standard output' : quote(path)} ${obstacle}.`;
  return new InputError([{ path: name, message }]);
}

const takenBy = (owner: string): string => `is taken by ${owner}. Choose another name`;

function protect(identity: string | undefined, input: string): void {
  if (identity === undefined || inputs.has(identity)) return;
  inputs.set(identity, input);
  // Not thrown, because the reader may be a plug-in that catches errors, or one line of a batch.
  const threat = destinations.find((destination) => !destination.written && destination.identity === identity);
  if (threat) exitWith(refusal(threat, takenBy(input)));
  if (identity !== outputFile) return;
  const loss = statOf(STANDARD_OUTPUT)?.size ? '' : ', which is now empty, as ">" leaves a file';
  exitWith(new InputError(`Standard output goes to ${input}${loss}. Send it to another file.`));
}

/** Ends the command if an output would replace this file. Only a file that this thread does not read needs the call. */
export function protectInput(path: string): void {
  if (pathsRead.has(path)) return;
  pathsRead.add(path);
  protect(identityOf(path), `the input ${quote(path)}`);
  // Node reads the manifests above a module in a way that cannot be watched.
  if (/\.[cm]?[jt]s$/.test(path)) {
    for (let below = path; dirname(below) !== below; below = dirname(below)) {
      protectInput(join(dirname(below), 'package.json'));
    }
  }
}

/** The paths that the command has read or protected so far, in that order. */
export const inputPaths = (): string[] => [...pathsRead];

/** From now on, no output can replace standard input's file or anything that is read. */
export function protectInputs(): void {
  protect(identityOf(STANDARD_INPUT), 'the input that is on standard input');
  watchReads(protectInput);
}

/** Whether some output goes to a file that holds something already. */
export const mayOverwrite = (): boolean =>
  [STANDARD_OUTPUT, ...destinations.map(({ place }) => place)].some((place) => {
    const stats = statOf(place);
    return stats?.isFile() && stats.size > 0;
  });

function rivalOf(destination: Destination): string | undefined {
  const { place, identity } = destination;
  const shareable = place !== STANDARD_OUTPUT && statOf(place)?.isCharacterDevice();
  const rival = destinations.find(
    (other) =>
      other !== destination && ((other.place === place && !shareable) || (identity && other.identity === identity)),
  );
  if (rival) return rival.name;
  if (identity === undefined) return undefined;
  if (typeof place === 'string' && identity === outputFile) return 'standard output';
  if (typeof place === 'string' && identity === errorFile) return 'standard error';
  return inputs.get(identity);
}

/** Reserves a path for an output. Throws `InputError` where it cannot be written, or is an input or another output. */
export function claim(path: string, name?: string): Destination {
  const known = destinations.find((other) => other.path === path && (name ?? other.name) === other.name);
  const destination = known ?? { name: name ?? 'Output', path, place: placeOf(path), identity: '', written: false };
  // Asked anew each time: where letter case does not count, two names prove to be one file once it is written.
  destination.identity = identityOf(destination.place);
  const rival = rivalOf(destination);
  const obstacle = rival ? takenBy(rival) : obstacleTo(path, destination.place);
  if (obstacle) throw refusal(destination, obstacle);
  if (!known) destinations.push(destination);
  return destination;
}

/**
 * Claims outputs before a long solve. Those of `--json`, `--csv` and `--plot` are claimed for every command as it
 * starts, so only other outputs need this.
 *
 * @param outputs - The path of each flag, as in `{ '--out': flags.out }`.
 */
export function checkDestinations(outputs: Record<string, unknown>): void {
  for (const [name, path] of Object.entries(outputs)) if (typeof path === 'string') claim(path, name);
}

/** Whether a file's content goes to standard output, which then has no room for a report. */
export const isOutputTaken = (): boolean =>
  destinations.some(({ name, place }) => place === STANDARD_OUTPUT && name !== '--json');

/** Whether a file is still to be written. */
export const hasUnwrittenFiles = (): boolean =>
  destinations.some(({ place, written }) => place !== STANDARD_OUTPUT && !written);
