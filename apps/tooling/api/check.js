import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { typeComparer } from './compare-types.js';
import { commandFlags, entryPoints, RECORD, recordOf } from './surface.js';

const OPTIONS = { strict: true, module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2023, types: [] };

/**
 * Compares modules as `{ name, released, current }`, of which the last two are files of declarations. Returns a
 * function that gives one sentence for each break in any of them.
 */
export function moduleComparer(allModules) {
  const program = ts.createProgram(
    allModules.flatMap(({ released, current }) => [released, current]),
    OPTIONS,
  );
  const checker = program.getTypeChecker();
  const resolved = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const exportsOf = (path) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(path));
    // A class that is exported by `export type` is no value.
    const values = checker.getPropertiesOfType(checker.getTypeOfSymbol(module)).map(({ name }) => name);
    const kindsOf = (symbol) =>
      resolved(symbol).flags &
      (values.includes(symbol.name) ? ~0 : ts.SymbolFlags.Interface | ts.SymbolFlags.TypeAlias);
    return new Map(
      checker
        .getExportsOfModule(module)
        .map((symbol) => [symbol.name, { symbol: resolved(symbol), kinds: kindsOf(symbol) }]),
    );
  };
  // A constant, such as a limit, may take another value.
  const valueType = (symbol) => checker.getBaseTypeOfLiteralType(checker.getTypeOfSymbol(symbol));

  return (modules) => {
    const { breaks, flowsOf } = typeComparer(program);
    // What the compiler cannot resolve is `any`, and would match everything.
    const faults = modules.flatMap(({ released }) => program.getSemanticDiagnostics(program.getSourceFile(released)));
    const pairs = modules.flatMap(({ name: module, released, current }) => {
      const after = exportsOf(current);
      return Array.from(exportsOf(released), ([name, was]) => ({ module, name, was, is: after.get(name) }));
    });
    const ofKind = (kind, compare) =>
      pairs
        .filter(({ was }) => was.kinds & kind)
        .flatMap(({ module, name, was, is }) =>
          is?.kinds & kind ? compare(was.symbol, is.symbol, name) : `${name} is gone from ${module}.`,
        );
    // The values come first, since they show which way each type flows.
    const inValues = ofKind(ts.SymbolFlags.Value, (was, is, name) =>
      breaks(valueType(was), valueType(is), 'reads', name),
    );
    const inTypes = ofKind(ts.SymbolFlags.Type, (was, is, name) => {
      const [old, now] = [was, is].map((symbol) => checker.getDeclaredTypeOfSymbol(symbol));
      const [before, after] = [was, is].map(({ declarations }) => declarations[0].typeParameters ?? []);
      const demanded = (parameters) => parameters.filter((parameter) => !parameter.default).length;
      if (after.length < before.length || demanded(after) > demanded(before))
        return `${name} takes other type arguments.`;
      return flowsOf(old).flatMap((flow) => breaks(old, now, flow, name));
    });
    const unresolved = faults.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '));
    return [...new Set([...unresolved, ...inValues, ...inTypes])];
  };
}

/** One sentence for each entry point, command or flag that `released` has and `current` lacks. */
export function lostNames(released, current) {
  const namesIn = ({ entryPoints, commands }) => [
    ...entryPoints,
    ...Object.entries(commands).flatMap(([name, flags]) =>
      ['', ...flags].map((flag) => `coopmac ${name} ${flag}`.trim()),
    ),
  ];
  const kept = new Set(namesIn(current));
  return namesIn(released).flatMap((name) => (kept.has(name) ? [] : `${name} is gone.`));
}

/** One sentence for each way in which a built checkout would break a program written against the record. */
export function apiBreaks(checkout) {
  const released = JSON.parse(readFileSync(join(RECORD, 'names.json'), 'utf8'));
  const entries = entryPoints(checkout);
  const modules = entries
    .filter(({ name, types }) => types && released.entryPoints.includes(name))
    .map(({ name, types }) => ({ name, released: recordOf(name), current: types }));
  const current = { entryPoints: entries.map(({ name }) => name), commands: commandFlags(checkout) };
  return [...lostNames(released, current), ...moduleComparer(modules)(modules)];
}
