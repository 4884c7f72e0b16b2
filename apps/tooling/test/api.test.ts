import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { apiBreaks, lostNames, moduleComparer } from '../api/check.js';
import { fieldsOf } from '../api/command.js';
import { entryPoints } from '../api/surface.js';
import { root } from '../workspace.js';
import { scratchFolder } from './run.js';

test('a program that was written against any release still compiles, and finds its commands and their output', () => {
  expect(apiBreaks(root)).toEqual([]);
});

test('a lost entry point, command, flag, value or field is found', () => {
  const released = {
    entryPoints: ['io', 'io/node'],
    commands: { solve: ['--csv', '--scheme', '--method'], init: [] },
    values: { solve: { '--scheme': ['adaptive', 'independent'], '--method': ['sca', 'published'] } },
    printed: { 'solve --json': ['bound', 'gap: number', 'seconds: number', 'users[].bits[]: number'] },
  };
  const current = {
    entryPoints: ['io', 'study'],
    flagTexts: {
      solve: { '--scheme': 'not independent (choices: "adaptive", "new")', '--method': 'sca, dual, or a path' },
    },
    printed: { 'solve --json': fieldsOf({ bound: 3, gap: '0', users: [{ bits: [1], more: 2 }] }) },
  };
  expect(lostNames(released, current)).toEqual([
    'io/node is gone.',
    'coopmac solve --csv is gone.',
    'coopmac solve --scheme independent is gone.',
    'coopmac solve --method published is gone.',
    'coopmac init is gone.',
    '"gap: number" of coopmac solve --json is gone.',
    '"seconds: number" of coopmac solve --json is gone.',
  ]);
});

test('no two libraries export different things by one name, which the git URL\'s "coopmac" would then lose', () => {
  const files = entryPoints(root).flatMap(({ name, types }) => (/^@coopmac\/(?!plot$)\w+$/.test(name) ? types : []));
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const exported = files.flatMap((file) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))),
  );
  const meaningOf = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const meanings = new Map(exported.map((symbol) => [symbol.name, meaningOf(symbol)]));
  expect(meanings.size).toBeGreaterThan(100);
  expect(exported.filter((symbol) => meanings.get(symbol.name) !== meaningOf(symbol)).map(({ name }) => name)).toEqual(
    [],
  );
});

const RELEASED = `
  export type Scheme = 'cooperative' | 'independent';
  export type Pair<T> = readonly [T, T];
  export interface User { energy: readonly number[]; battery?: number }
  export interface Scenario { scheme: Scheme; slots: number; users: Pair<User> }
  export interface Options { gap?: number; onStep?: (step: number) => unknown }
  export interface Report { bits: number[]; bound: number | null; next?: Report }
  export interface Part { name: string; run(scenario: Scenario): number }
  export declare function parse(text: string | Uint8Array): Promise<Scenario>;
  export declare function solve(scenario: Scenario, options?: Options): Report;
  export declare function use(parts: Readonly<Record<string, Part>>): void;
  export declare const LIMIT = 200;
  export declare class Refusal extends Error { constructor(message: string); static is(error: unknown): boolean; path: string }
  export {};`;

/** What is replaced, by what, and the break that this is, if any. */
const CHANGES = [
  ['export declare function parse', 'declare function parse', 'parse is gone from library.'],
  ['export interface Options', 'interface Options', 'Options is gone from library.'],
  ['export declare class Refusal', 'export type { Refusal }; declare class Refusal', 'Refusal is gone from library.'],
  [" | 'independent'", '', 'Scheme was'],
  ['; battery?: number', '', 'User.battery is gone.'],
  ['battery?:', 'battery:', 'User.battery was optional, and is required.'],
  ['battery?: number', 'battery?: number; leakage: number', 'User.leakage is new, and is required.'],
  ['battery?: number', 'battery?: string', 'User.battery was number, and is string.'],
  ['slots: number', 'slots?: number', 'Scenario.slots may now be absent.'],
  ['slots: number', 'slots: number | null', 'Scenario.slots was number'],
  ['slots: number', 'slots: number | number[]', 'Scenario.slots was number'],
  ['slots: number', 'slots: 1 | 2', 'Scenario.slots was number'],
  ['slots: number', 'slots: any', 'Scenario.slots was number, and is any.'],
  ['slots: number', 'readonly slots: number', 'Scenario.slots has become read-only.'],
  ['energy: readonly number[]', 'energy: number[]', 'User.energy was'],
  ['energy: readonly number[]', 'energy: Float64Array', 'User.energy was'],
  ['bits: number[]', 'bits: readonly number[]', 'Report.bits was'],
  ['bits: number[]', 'bits: string[]', 'Report.bits[] was number, and is string.'],
  ['[T, T]', '[T, T, T]', 'Pair was'],
  ['Pair<T> = readonly [T, T]', 'Pair = readonly [User, User]', 'Pair takes other type arguments.'],
  ['string | Uint8Array', 'string', 'parse(text) was'],
  ['Promise<Scenario>', 'Scenario', 'parse() was'],
  ['options?: Options', 'options: Options', 'solve requires more arguments.'],
  [', options?: Options', '', 'solve has lost a parameter.'],
  ['(step: number)', '(step: string)', 'Options.onStep(step) was number, and is string.'],
  ['): number }', '): Report }', 'Part.run() was number'],
  ['name: string;', 'name: string; covers(): boolean;', 'Part.covers is new, and is required.'],
  ['static is(error: unknown): boolean;', '', 'Refusal.is is gone.'],
  ['; path: string', '', 'Refusal.path is gone.'],
  ['LIMIT = 200', "LIMIT = 'none'", 'LIMIT was number, and is string.'],
  ["'independent'", "'independent' | 'adaptive'"],
  ['battery?: number', 'battery?: number; leakage?: number'],
  ['gap?: number', 'gap?: number | string | undefined'],
  ['bound: number | null', 'bound: number; seconds: number'],
  ['string | Uint8Array', 'unknown'],
  ['options?: Options', 'options?: Options, slot?: number'],
  ['(step: number)', '(step: number, seconds: number)'],
  ['name: string;', 'name: string; covers?(): boolean;'],
  ['Part>>): void', 'Part>>): number'],
  ['LIMIT = 200', 'LIMIT = 1000'],
  ['export {};', 'export declare function sweep(): void;'],
];

describe('the comparison', () => {
  const scratch = scratchFolder();
  const saved = (name, text) => (writeFileSync(join(scratch, `${name}.d.ts`), text), join(scratch, `${name}.d.ts`));
  const released = saved('released', RELEASED);
  const modules = CHANGES.map(([from, to], i) => ({
    name: 'library',
    released,
    current: saved(i, RELEASED.replace(from, to)),
  }));
  const unresolved = { name: 'library', released: saved('faulty', 'export declare const a: Lost;'), current: released };
  let compare;
  beforeAll(() => void (compare = moduleComparer([...modules, unresolved])));
  afterAll(() => rmSync(scratch, { recursive: true }));

  test.each(CHANGES.map(([from, to, found], i) => ({ from, to, found, i })))(
    'replacing $from by $to is judged rightly',
    ({ from, found, i }) => {
      expect(RELEASED).toContain(from);
      const breaks = compare([modules[i]]);
      expect(breaks).toEqual(found ? expect.arrayContaining([expect.stringContaining(found)]) : []);
    },
  );

  test('does not trust a record that fails to compile', () => {
    expect(compare([unresolved])).toContain("Cannot find name 'Lost'.");
  });
});
