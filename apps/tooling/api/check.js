import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { flagTexts, printedFields, valuesIn } from './command.js';
import { typeComparer } from './compare-types.js';
import { entryPoints, recordOf, RECORDS, releases } from './surface.js';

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

/** A flag that also takes a path has no list of choices, and names its values among other words. */
const offers = (text, value) => (text.includes('(choices: ') ? valuesIn(text) : text.split(/[^\w-]+/)).includes(value);

/** One sentence for each entry point, command, flag, flag's value or printed field that a release has and `current` lacks. */
export function lostNames({ entryPoints, commands, values = {}, printed = {} }, current) {
  const inCommands = Object.entries(commands).flatMap(([name, flags]) => {
    const texts = current.flagTexts[name];
    if (!texts) return `coopmac ${name}`;
    return flags.flatMap((flag) => {
      const words = `coopmac ${name} ${flag}`;
      if (!(flag in texts)) return words;
      return (values[name]?.[flag] ?? []).flatMap((value) => (offers(texts[flag], value) ? [] : `${words} ${value}`));
    });
  });
  const inOutput = Object.entries(printed).flatMap(([run, fields]) =>
    fields.flatMap((field) => (current.printed[run].includes(field) ? [] : `"${field}" of coopmac ${run}`)),
  );
  const inLibraries = entryPoints.filter((name) => !current.entryPoints.includes(name));
  return [...inLibraries, ...inCommands, ...inOutput].map((name) => `${name} is gone.`);
}

/** One sentence for each way in which a built checkout would break a program written against some release. */
export function apiBreaks(checkout) {
  const entries = entryPoints(checkout);
  const records = releases().map((version) => {
    const names = JSON.parse(readFileSync(join(RECORDS, version, 'names.json'), 'utf8'));
    const modules = entries
      .filter(({ name, types }) => types && names.entryPoints.includes(name))
      .map(({ name, types }) => ({ name, released: recordOf(version, name), current: types }));
    return { version, names, modules };
  });
  const runs = new Set(records.flatMap(({ names }) => Object.keys(names.printed ?? {})));
  const current = {
    entryPoints: entries.map(({ name }) => name),
    flagTexts: flagTexts(checkout),
    printed: printedFields(checkout, [...runs]),
  };
  const compare = moduleComparer(records.flatMap(({ modules }) => modules));
  return records.flatMap(({ version, names, modules }) =>
    [...lostNames(names, current), ...compare(modules)].map((sentence) => `Since ${version}: ${sentence}`),
  );
}
