import leven from 'leven';
import { InputError, refuse, type Problem } from './errors.js';
import { isList, plainName, quote } from './wording.js';

/** The keys that an object of options has, and those that are known to be put in it by mistake. */
export interface OptionRules {
  /** What takes the options, as messages name it: `simulate`. */
  readonly owner: string;
  /** Every option that it has. */
  readonly keys: readonly string[];
  /** For each key that belongs elsewhere, the place as the end of "It goes in …": `primalDecomposition({ outer })`. */
  readonly elsewhere?: Readonly<Record<string, string>> | undefined;
}

/**
 * The name of which a key is a slip: in letter case or spacing, by a letter or two, or by ending early. This is
 * stricter than `closestName`, because a key that is merely unknown is the caller's own and does no harm.
 */
function slipOf(key: string, names: readonly string[], isRefused = false): string | undefined {
  const word = plainName(key.slice(0, 100));
  const letters = (text: string): string => Array.from(text).sort().join('');
  return names.find((name) => {
    const meant = plainName(name);
    if (word === meant || word === `${meant}s`) return true;
    const distance = leven(word, meant);
    if (distance <= 2 && letters(word) === letters(meant)) return true;
    // Another first letter makes another word: "leakPower" is not "peakPower".
    if (!word.startsWith(meant[0]) && word !== meant.slice(1)) return false;
    // One letter turns a short name into another word: "gap" into "map", "data" into "date".
    if (meant.length < 5) return isRefused && distance === 1;
    const isAbbreviation = /[A-Z_]/.test(key.slice(1)) && word.length >= 6 && meant.startsWith(word);
    return isAbbreviation || distance <= (meant.length < 9 ? 1 : 2);
  });
}

/** Other people's names for each key. */
type Aliases = Readonly<Record<string, { readonly aliases?: readonly string[] }>>;

/**
 * Where a stray key goes, or which was meant, as a sentence. A key that is refused in any case comes with `aliases`.
 * Mere likeness is not enough, since it would offer a key of another meaning.
 */
export function remedyFor(key: string, rules: Omit<OptionRules, 'owner'>, aliases?: Aliases): string | undefined {
  const { keys, elsewhere = {} } = rules;
  if (Object.hasOwn(elsewhere, key)) return `It goes in ${elsewhere[key]}.`;
  const known = keys.filter((name) => aliases?.[name]?.aliases?.some((alias) => plainName(alias) === plainName(key)));
  const slip = keys.find((name) => plainName(name) === plainName(key)) ?? slipOf(key, keys, aliases !== undefined);
  const meant = known.length > 0 || slip === undefined ? known : [slip];
  return meant.length > 0 ? `Did you mean ${meant.map(quote).join(' or ')}?` : undefined;
}

/** The complaint about a key of an object in a file, which may have no keys of its own. */
export function unknownField(key: string, rules: Omit<OptionRules, 'owner'>, aliases: Aliases = {}): string {
  const remedy = remedyFor(key, rules, aliases) ?? `The fields are ${rules.keys.join(', ')}.`;
  return `has the unknown field ${quote(key)}. ${remedy}`;
}

/** The keys that are a near miss or belong elsewhere. `prefix` is the object's path, and `noun` what its keys are. */
export function strayKeys(object: object, rules: OptionRules, noun: string, prefix = ''): Problem[] {
  const { owner, keys, elsewhere = {} } = rules;
  const values = object as Record<string, unknown>;
  const given = Object.keys(object);
  // A part that is an instance of a class has its methods on its prototype.
  if (Object.getPrototypeOf(object) !== Object.prototype) {
    given.push(...Object.keys(elsewhere).filter((key) => !given.includes(key)));
  }
  const problems: Problem[] = [];
  for (const key of given) {
    if (keys.includes(key) || values[key] === undefined) continue;
    const remedy = remedyFor(key, rules);
    if (remedy) problems.push({ path: prefix + key, message: `${owner} has no ${noun} ${quote(key)}. ${remedy}` });
  }
  return problems;
}

/**
 * Refuses options that would be passed over in silence: a key that is a near miss of a real one or that belongs
 * elsewhere, and anything that is not an object. Other extra keys, and keys whose value is `undefined`, are harmless.
 *
 * @throws `InputError` that says which key was meant, or where it goes.
 *
 * @example
 * ```ts
 * import { checkOptions } from '@coopmac/model';
 *
 * const rules = { owner: 'mySolver', keys: ['stepSize'], elsewhere: { gap: 'solve(scenario, { gap })' } };
 * checkOptions({ stepSize: 0.1, note: 'harmless' }, rules);
 * ```
 */
export function checkOptions(options: unknown, rules: OptionRules): void {
  if (options === undefined) return;
  if (typeof options !== 'object' || options === null || isList(options)) {
    const remedy = `Give an object with any of ${rules.keys.join(', ')}.`;
    throw new InputError(`The options of ${rules.owner} are ${quote(options)}. ${remedy}`);
  }
  refuse(strayKeys(options, rules, 'option'));
}

/**
 * An `elsewhere` that sends all these keys to one place.
 *
 * @internal
 */
export function allGoIn(keys: readonly string[], place: (key: string) => string): Record<string, string> {
  return Object.fromEntries(keys.map((key) => [key, place(key)]));
}
