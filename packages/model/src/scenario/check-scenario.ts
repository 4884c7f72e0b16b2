import { InputError, refuse, type Problem } from '../errors.js';
import { isRecord } from '../format/fields.js';
import { parseScenario } from '../format/parse-scenario.js';
import { SCENARIO_FIELDS, USER_FIELDS } from '../format/quantities.js';
import { allGoIn, strayKeys, type OptionRules } from '../keys.js';
import { SOLVE_OPTIONS } from '../run/solver.js';
import { isList, quote } from '../wording.js';
import { magnitudeProblems } from './magnitudes.js';
import { screen } from './screen.js';
import type { Scenario } from './scenario.js';
import { mapSeries } from './series.js';

type Fields = Record<string, unknown>;

const SCENARIO_RULES: OptionRules = {
  owner: 'A scenario',
  keys: [...SCENARIO_FIELDS, 'version'],
  elsewhere: {
    ...allGoIn(USER_FIELDS, (key) => `a user. For both, use setField(scenario, '${key}', value)`),
    ...allGoIn(
      // A scenario may well note its own start.
      SOLVE_OPTIONS.filter((key) => key !== 'start'),
      (key) => `the options: solve(scenario, { ${key} })`,
    ),
  },
};

const USER_RULES = [0, 1].map((user) => ({
  owner: `users[${user}]`,
  keys: USER_FIELDS,
  elsewhere: { ...allGoIn(SCENARIO_FIELDS, () => 'the scenario itself'), weight: 'the scenario\'s "weights"' },
}));

function keyProblems(scenario: Fields): Problem[] {
  const problems = strayKeys(scenario, SCENARIO_RULES, 'field');
  const users: unknown[] = Array.isArray(scenario.users) ? scenario.users : [];
  for (let k = 0; k < 2; k++) {
    const user = users[k];
    if (isRecord(user)) problems.push(...strayKeys(user, USER_RULES[k], 'field', k === 0 ? 'users[0].' : 'users[1].'));
  }
  return problems;
}

const only = (fields: Fields, keys: readonly string[]): Fields =>
  Object.fromEntries(keys.map((key) => [key, fields[key]]));

/** The scenario without the caller's own extra keys, which `parseScenario` would refuse in a file. */
function withoutExtras(scenario: object): Fields {
  const { users, ...known } = only(scenario as Fields, SCENARIO_RULES.keys);
  const trim = (user: unknown): unknown => (isRecord(user) ? only(user, USER_FIELDS) : user);
  return { ...known, users: Array.isArray(users) ? users.map(trim) : users };
}

/** The places where a valid file is not yet in the form that parsing gives it. */
function unparsed(given: unknown, parsed: unknown, path: string): Problem[] {
  const problem = (what: string): Problem[] => [
    {
      path,
      message: `${path} ${what}. Pass the scenario through parseScenario, which converts units and fills in defaults.`,
    },
  ];
  if (given === undefined) return path === 'version' ? [] : problem('is missing');
  if (isRecord(parsed)) {
    const under = path && `${path}.`;
    return Object.keys(parsed).flatMap((key) => unparsed((given as Fields)[key], parsed[key], under + key));
  }
  if (!isList(parsed))
    return typeof given === typeof parsed ? [] : problem(`is ${quote(given)}, not a number in SI units`);
  if (!isList(given)) return problem(`is ${quote(given)}, not a list of numbers in SI units`);
  if (path === 'users') return [0, 1].flatMap((k) => unparsed(given[k], parsed[k], `users[${k}]`));
  const at = Array.from(given).findIndex((entry) => typeof entry !== 'number');
  return at < 0 ? [] : unparsed(given[at], 0, `${path}[${at}]`);
}

/**
 * Refuses a scenario object that `parseScenario` would refuse or read differently, such as
 * `{ ...scenario, receiverNoise: '5 mW' }`, and one with a key that is a near miss or belongs elsewhere. Other extra
 * keys are harmless, and so are series longer than `slots`. It reads each number once and remembers nothing, so it
 * also sees a change made in place.
 *
 * @throws `InputError` with each problem and its path.
 */
export function checkScenario(scenario: Scenario): void {
  if (!isRecord(scenario)) {
    throw new InputError(`The scenario is ${quote(scenario)}, but must be an object, as parseScenario returns it.`);
  }
  refuse(keyProblems(scenario));
  const verdict = screen(scenario);
  if (verdict === 'valid') return;
  if (verdict === 'extreme') refuse(magnitudeProblems(mapSeries(scenario, (series) => series)));
  else refuse(unparsed(scenario, parseScenario(withoutExtras(scenario)), ''));
}
