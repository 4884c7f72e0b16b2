import { InputError, refuse } from '../errors.js';
import { namesOf, NETWORK_FIELDS, USER_FIELDS } from '../format/field-table.js';
import { isRecord, versionProblems } from '../format/fields.js';
import { fileRules } from '../format/parse-scenario.js';
import { readFields } from '../format/read-field.js';
import type { Reading } from '../format/reading.js';
import { checkLengths, checkRules } from '../format/rules.js';
import { allGoIn } from '../keys.js';
import { SOLVE_OPTIONS } from '../run/solver.js';
import { quote } from '../wording.js';
import { magnitudeProblems } from './magnitudes.js';
import type { Network } from './scenario.js';
import { mapSeries } from './series.js';

const ELSEWHERE = {
  ...allGoIn(namesOf(USER_FIELDS), (key) => `a user. For all users, use setField(scenario, '${key}', value)`),
  ...allGoIn(
    // A scenario may well note its own start.
    SOLVE_OPTIONS.filter((key) => key !== 'start'),
    (key) => `the options: solve(scenario, { ${key} })`,
  ),
};

const rulesOf: Reading['rulesOf'] = (table) =>
  table === NETWORK_FIELDS ? { ...fileRules(table), elsewhere: ELSEWHERE } : fileRules(table);

/**
 * Refuses a network or scenario object that parsing would refuse or read differently, such as
 * `{ ...scenario, receiverNoise: '5 mW' }`, and one with a key that is a near miss or belongs elsewhere. Other extra
 * keys are harmless, and so are series longer than `slots`. It reads each number once and remembers nothing, so it
 * also sees a change made in place.
 *
 * @throws `InputError` with each problem and its path.
 */
export function checkScenario(scenario: Network): void {
  if (!isRecord(scenario)) {
    throw new InputError(`The scenario is ${quote(scenario)}, but must be an object, as parseScenario returns it.`);
  }
  refuse(versionProblems(scenario, 'scenario'));
  const reading: Reading = { isFile: false, problems: [], series: [], volts: undefined, isOrdinary: true, rulesOf };
  checkRules(reading, scenario, readFields(reading, scenario, NETWORK_FIELDS, ''));
  const slots = checkLengths(reading, scenario.slots);
  refuse(reading.problems);
  // The sizes that were noted are those of whole series, so they say nothing of a part.
  if (reading.isOrdinary && reading.series.every(({ length }) => length === slots)) return;
  refuse(magnitudeProblems(mapSeries(scenario, (series) => series)));
}
