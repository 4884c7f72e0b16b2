import { gainAt, InputError, mapPair, mapSeries, parseScenario, type Scenario, type User } from '@coopmac/model';

const REQUIRED_FIELDS = ['energy', 'receiverGain', 'partnerGain'];

function rounded(scenario: Scenario, digits: number): Scenario {
  const round = (key: string, value: unknown): unknown =>
    typeof value === 'number' && key !== 'slots' ? Number(value.toPrecision(digits)) : value;
  return JSON.parse(JSON.stringify(scenario, round)) as Scenario;
}

/** Simpler scenarios, the boldest changes first. Some may be invalid. */
function* simplifications(scenario: Scenario): Generator<Scenario> {
  for (let count = scenario.slots >> 1; count > 0; count >>= 1) {
    for (let start = 0; start < scenario.slots; start += count) {
      yield mapSeries(scenario, (series) => series.toSpliced(start, count));
    }
  }
  for (const [index, user] of scenario.users.entries()) {
    const optional = Object.keys(user).filter((field) => !REQUIRED_FIELDS.includes(field));
    const changes: Partial<User>[] = [
      ...optional.map((field) => ({ [field]: undefined })),
      { receiverGain: gainAt(user.receiverGain, 0) },
      { partnerGain: gainAt(user.partnerGain, 0) },
    ];
    for (const change of changes) {
      yield { ...scenario, users: mapPair(scenario.users, (each, k) => (k === index ? { ...each, ...change } : each)) };
    }
  }
  yield { ...scenario, durations: undefined };
  yield { ...scenario, weights: [1, 1] };
  for (const digits of [1, 2, 4, 8]) yield rounded(scenario, digits);
}

function isValid(scenario: Scenario): boolean {
  try {
    parseScenario(scenario);
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** A valid scenario that still fails, and that no single simplification makes shorter to write down. */
export function shrink(scenario: Scenario, fails: (candidate: Scenario) => boolean): Scenario {
  const size = JSON.stringify(scenario).length;
  for (const candidate of simplifications(scenario)) {
    if (JSON.stringify(candidate).length < size && isValid(candidate) && fails(candidate))
      return shrink(candidate, fails);
  }
  return scenario;
}
