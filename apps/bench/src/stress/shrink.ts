import { gainAt, InputError, mapSeries, parseNetwork, type Network, type User } from '@coopmac/model';

const REQUIRED_FIELDS = ['energy', 'receiverGain', 'partnerGain'];

function rounded(scenario: Network, digits: number): Network {
  const round = (key: string, value: unknown): unknown =>
    typeof value === 'number' && key !== 'slots' ? Number(value.toPrecision(digits)) : value;
  return JSON.parse(JSON.stringify(scenario, round)) as Network;
}

/** Simpler scenarios, the boldest changes first. Some may be invalid. */
function* simplifications(scenario: Network): Generator<Network> {
  for (let count = scenario.slots >> 1; count > 0; count >>= 1) {
    for (let start = 0; start < scenario.slots; start += count) {
      yield mapSeries(scenario, (series) => series.toSpliced(start, count));
    }
  }
  for (const [index, user] of scenario.users.entries()) {
    const others = scenario.users
      .toSpliced(index, 1)
      .map((each) => ({ ...each, partnerGains: each.partnerGains?.toSpliced(index, 1) }));
    if (others.length > 1) yield { ...scenario, users: others, weights: scenario.weights.toSpliced(index, 1) };
    const optional = Object.keys(user).filter((field) => !REQUIRED_FIELDS.includes(field));
    const changes: Partial<User>[] = [
      ...optional.map((field) => ({ [field]: undefined })),
      { receiverGain: gainAt(user.receiverGain, 0) },
      { partnerGain: gainAt(user.partnerGain, 0) },
    ];
    for (const change of changes) {
      yield { ...scenario, users: scenario.users.map((each, k) => (k === index ? { ...each, ...change } : each)) };
    }
  }
  yield { ...scenario, durations: undefined };
  yield { ...scenario, weights: scenario.weights.map(() => 1) };
  for (const digits of [1, 2, 4, 8]) yield rounded(scenario, digits);
}

function isValid(scenario: Network): boolean {
  try {
    parseNetwork(scenario);
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** A valid scenario that still fails, and that no single simplification makes shorter to write down. */
export function shrink(scenario: Network, fails: (candidate: Network) => boolean): Network {
  const size = JSON.stringify(scenario).length;
  for (const candidate of simplifications(scenario)) {
    if (JSON.stringify(candidate).length < size && isValid(candidate) && fails(candidate))
      return shrink(candidate, fails);
  }
  return scenario;
}
