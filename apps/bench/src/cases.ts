import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { caseNamed, hasTraces, traceCases, traceNetworkCases, traceRadioCases } from '@coopmac/fixtures';
import { generateScenario } from '@coopmac/generate';
import { loadNetwork } from '@coopmac/io/node';
import { InputError, mapPair, type Network, type Scenario } from '@coopmac/model';
import { asScenario } from '@coopmac/model/internal';
import { isFolder } from './folders.js';

/** A scenario that is loaded only when its turn comes. */
export interface BenchCase<Loaded extends Network = Network> {
  readonly name: string;
  /** `null` where it needs a trace that is absent. */
  readonly load: () => Promise<Loaded> | Loaded | null;
}

const read = async (path: string): Promise<Network> => (await loadNetwork(path)).scenario;

const isPresent = (name: string): boolean =>
  hasTraces || ![...traceCases, ...traceRadioCases, ...traceNetworkCases].some((traced) => traced.name === name);

/** One of the cases of `@coopmac/fixtures`. */
export function networkCase(name: string): BenchCase {
  return { name, load: () => (isPresent(name) ? read(caseNamed(name).path) : null) };
}

/** The same, as two users. */
export function fixtureCase(name: string): BenchCase<Scenario> {
  return { name, load: () => (isPresent(name) ? read(caseNamed(name).path).then(asScenario) : null) };
}

/** Every JSON file in a folder, named after its file. */
export function folderCases(folder: string): BenchCase[] {
  const files = isFolder(folder) ? readdirSync(folder).filter((file) => file.endsWith('.json')) : [];
  if (files.length === 0) {
    const cause = isFolder(folder) ? 'has no .json file' : 'is not a folder';
    throw new InputError(`${folder} ${cause}. Give --cases a folder of scenario files.`);
  }
  return files.sort().map((file) => ({ name: basename(file, '.json'), load: () => read(join(folder, file)) }));
}

const NODE_RADIO = {
  receiverGain: 3e-13,
  partnerGain: 2e-12,
  battery: 60,
  peakPower: 0.025,
  circuitPower: 0.012,
  listenPower: 0.006,
  amplifierEfficiency: 0.35,
  storageEfficiency: 0.85,
  leakage: 6e-7,
  bypass: true,
};

/** The radios of `node-year` for so many hours, under a generated sky that needs no trace. */
export function solarNode(slots: number): Scenario {
  const channel = { scheme: 'adaptive', bandwidth: 125_000, receiverNoise: 1e-15, partnerNoise: 1e-15 } as const;
  const drawn = generateScenario({ ...channel, slots, energy: 'solar', meanPower: 0.0025, data: 'backlogged' });
  return { ...drawn, users: mapPair(drawn.users, (user) => ({ ...user, ...NODE_RADIO })) };
}
