// Finds where a type of today would break a program that was written against the released one.
//
// The compiler's own test will not do: it forbids a union to grow, and lets an optional field vanish. So the two types
// are walked side by side. What may change depends on the flow: a program `reads` what a library gives it, and `writes`
// what it gives the library, such as options and plug-ins. The flow turns round at each function's parameters.
import ts from 'typescript';

const { Any, Null, Undefined, Void, TypeParameter, Instantiable } = ts.TypeFlags;
const OPPOSITE = { reads: 'writes', writes: 'reads' };

const membersOf = (type) => (type.isUnion() ? type.types : [type]);
const isNothing = (type) => Boolean(type.flags & (Null | Undefined | Void));
const isOptional = (symbol) => Boolean(symbol.flags & ts.SymbolFlags.Optional);
const isReadonly = ({ valueDeclaration }) =>
  Boolean(valueDeclaration && ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.Readonly);

/** Returns `breaks(old, now, flow, path)`, which gives one sentence for each, and `flowsOf(old)` so far. */
export function typeComparer(program) {
  const checker = program.getTypeChecker();
  const text = (type) => checker.typeToString(type, undefined, ts.TypeFormatFlags.InTypeAlias);
  const isBuiltIn = ({ declarations = [] } = {}) =>
    declarations.some((declaration) => program.isSourceFileDefaultLibrary(declaration.getSourceFile()));
  /** A built-in alias such as `Readonly` only rearranges a type of ours. */
  const isOurs = (type) => {
    if (!(type.flags & ts.TypeFlags.Object)) return type.isIntersection();
    const isNamed = type.objectFlags & (ts.ObjectFlags.ClassOrInterface | ts.ObjectFlags.Reference);
    return !checker.isTupleType(type) && !(isNamed && isBuiltIn(type.symbol));
  };
  const nameOf = (type) => {
    const symbol = type.aliasSymbol ?? (type.isClassOrInterface() ? type.symbol : undefined);
    return isBuiltIn(symbol) ? undefined : symbol?.name;
  };
  const known = new Map();
  const flows = new Map();
  const changed = (old, now, path) => [`${path} was ${text(old)}, and is ${text(now)}.`];

  function unionBreaks(old, now, flow, path) {
    const [before, after] = [membersOf(old), membersOf(now)];
    const [some, someNow] = [before, after].map((members) => members.filter((member) => !isNothing(member)));
    const fits = (member) => (other) => breaks(member, other, flow, path).length === 0;
    const lost = before.filter((member) => !(flow === 'reads' && isNothing(member)) && !after.some(fits(member)));
    // Where there is one candidate, its own sentences say more.
    if (lost.length === 1 && some.length === 1 && someNow.length === 1 && lost[0] === some[0]) {
      return breaks(some[0], someNow[0], flow, path);
    }
    if (lost.length > 0) return changed(old, now, path);
    if (flow === 'writes') return [];
    // A choice may gain a member. A plain value may not become a choice, and nothing may newly be absent.
    const gained = after.filter((other) => !before.some((member) => fits(member)(other)));
    const isChoice =
      some.some((member) => member.isStringLiteral()) ||
      some.filter((member) => !(member.flags & ts.TypeFlags.BooleanLiteral)).length > 1;
    return gained.some((member) => isNothing(member) || !isChoice) ? changed(old, now, path) : [];
  }

  function propertyBreaks(old, now, flow, path) {
    const properties = (type) => new Map(checker.getPropertiesOfType(type).map((symbol) => [symbol.name, symbol]));
    const [before, after] = [properties(old), properties(now)];
    const kept = [...before].flatMap(([name, was]) => {
      const [is, place] = [after.get(name), `${path}.${name}`];
      if (!is) return `${place} is gone.`;
      if (name === 'prototype') return [];
      if (flow === 'writes' && isOptional(was) && !isOptional(is)) return `${place} was optional, and is required.`;
      if (flow === 'reads' && !isOptional(was) && isOptional(is)) return `${place} may now be absent.`;
      if (!isReadonly(was) && isReadonly(is)) return `${place} has become read-only.`;
      return breaks(checker.getTypeOfSymbol(was), checker.getTypeOfSymbol(is), flow, place);
    });
    const demanded =
      flow === 'writes' ? [...after.values()].filter((is) => !before.has(is.name) && !isOptional(is)) : [];
    const indexed = checker.getIndexInfosOfType(old).flatMap(({ keyType, type }) => {
      const is = checker.getIndexInfosOfType(now).find((info) => info.keyType === keyType);
      return is ? breaks(type, is.type, flow, `${path}[]`) : `${path} no longer takes any ${text(keyType)} as a key.`;
    });
    return [...kept, ...demanded.map(({ name }) => `${path}.${name} is new, and is required.`), ...indexed];
  }

  function signatureBreaks(was, is, flow, path) {
    const required = ({ parameters }) =>
      parameters.filter(({ valueDeclaration: node }) => !checker.isOptionalParameter(node) && !node.dotDotDotToken)
        .length;
    if (is.parameters.length < was.parameters.length) return [`${path} has lost a parameter.`];
    if (flow === 'reads' && required(is) > required(was)) return [`${path} requires more arguments.`];
    const returned = was.getReturnType();
    return [
      ...was.parameters.flatMap((parameter, i) => {
        const [old, now] = [parameter, is.parameters[i]].map((symbol) => checker.getTypeOfSymbol(symbol));
        return breaks(old, now, OPPOSITE[flow], `${path}(${parameter.name})`);
      }),
      ...(flow === 'reads' && returned.flags & Void ? [] : breaks(returned, is.getReturnType(), flow, `${path}()`)),
    ];
  }

  function callBreaks(old, now, flow, path) {
    return [ts.SignatureKind.Call, ts.SignatureKind.Construct].flatMap((kind) =>
      checker.getSignaturesOfType(old, kind).flatMap((was) => {
        const overloads = checker.getSignaturesOfType(now, kind).map((is) => signatureBreaks(was, is, flow, path));
        return overloads.find((found) => found.length === 0) ?? overloads[0] ?? `${path} can no longer be called.`;
      }),
    );
  }

  /** Arrays, tuples, promises and the like, whose own members are the language's business. */
  function containerBreaks(old, now, flow, path) {
    const [before, after] = [old, now].map((type) => (type.target ? checker.getTypeArguments(type) : []));
    const holds = (from, to) =>
      checker
        .getPropertiesOfType(to)
        .every((member) =>
          checker.getPropertiesOfType(from).some(({ escapedName }) => escapedName === member.escapedName),
        );
    if (!(flow === 'reads' ? holds(now, old) : holds(old, now))) return changed(old, now, path);
    return before.flatMap((type, i) => breaks(type, after[i] ?? after[0], flow, `${path}[]`));
  }

  function compare(old, now, flow, path) {
    if (now.flags & Any) return changed(old, now, path);
    if (flow === 'writes' && now.flags & ts.TypeFlags.Unknown) return [];
    if (old.isUnion() || now.isUnion()) return unionBreaks(old, now, flow, path);
    if (old.flags & now.flags & TypeParameter) {
      const [was, is] = [old, now].map((type) => type.getConstraint() ?? checker.getUnknownType());
      return breaks(was, is, flow, path);
    }
    if (old.flags & Instantiable) return text(old) === text(now) ? [] : changed(old, now, path);
    if (isOurs(old) && isOurs(now))
      return [...propertyBreaks(old, now, flow, path), ...callBreaks(old, now, flow, path)];
    if (!isOurs(old) && !isOurs(now) && old.typeArguments?.length && now.typeArguments?.length)
      return containerBreaks(old, now, flow, path);
    const [from, to] = flow === 'reads' ? [now, old] : [old, now];
    return checker.isTypeAssignableTo(from, to) ? [] : changed(old, now, path);
  }

  function breaks(old, now, flow, path) {
    // An instance of a generic type stands for that type.
    for (const type of [old, old.target]) flows.set(type, new Set(flows.get(type)).add(flow));
    if (old === now) return [];
    const key = `${old.id} ${now.id} ${flow}`;
    if (!known.has(key)) {
      // A type may hold itself.
      known.set(key, []);
      known.set(key, compare(old, now, flow, nameOf(old) ?? path));
    }
    return known.get(key);
  }

  return { breaks, flowsOf: (old) => [...(flows.get(old) ?? Object.keys(OPPOSITE))] };
}
